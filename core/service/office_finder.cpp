#include "core/service/office_finder.h"

#include "address_service.h"
#include "core/addresses/address_checker.h"
#include "core/addresses/address_splitter.h"
#include "core/addresses/postal_words.h"
#include "core/model/whole_number.h"

namespace postdesk {

Result<int> parseRadius(const QString &typed)
{
    return parseWholeNumber(typed, widestRadius);
}

Result<int> parseOfficeCount(const QString &typed)
{
    return parseWholeNumber(typed, mostOffices);
}

Result<Address> OfficeFinder::placeNamed(const QString &text) const
{
    const ZipDirectory &zips = m_postal.zips();
    if (text.trimmed().isEmpty())
        return badInput(Tr::tr("Type a ZIP code, a city or an address."), "near");
    auto typed = splitAddress(text, zips);
    if (!typed)
        return failureOf(typed, "near");
    // "New York" and "Washington" by themselves are cities here.
    if (typed->city.isEmpty() && typed->zip.isEmpty() && !zips.inCity(text, {}).isEmpty())
        typed = Address{.city = text.trimmed()};
    Address lastLine{
        .city = typed->city, .state = typed->state, .zip = typed->zip, .zip4 = typed->zip4};
    const AddressCheck check = checkAddressOffline(lastLine, AddressQuestion::FindZip, zips);
    if (check.status != AddressStatus::Plausible || (check.zips.isEmpty() && typed->zip.isEmpty()))
        return badInput(check.address.city.isEmpty() && typed->zip.isEmpty()
                            ? Tr::tr("“%1” is not a place that Postdesk knows. Type a ZIP code, or "
                                     "a city and state.")
                                  .arg(excerpt(text))
                            : check.notes.first(),
                        "near");
    lastLine.street = typed->street;
    lastLine.unit = typed->unit;
    lastLine.urbanization = typed->urbanization;
    return addressToSend(lastLine, check);
}

QList<RequestTag> OfficeFinder::filters(SourceKind source)
{
    return m_postal.source(source).officeFilters();
}

Result<OfficeResults> OfficeFinder::findOffline(const OfficeSearch &search)
{
    const auto centre = m_postal.zips().centreOf(search.near);
    if (!centre)
        return badInput(Tr::tr("The ZIP table has no position for this place. Try one nearby."),
                        "near");
    return m_list.near(*centre, search, m_postal.zips()).map([&](const QList<Office> &offices) {
        return OfficeResults{offices,
                             centre,
                             {Tr::tr("The imported list has no hours, and distances are between "
                                     "the centres of ZIP codes.")}};
    });
}

void OfficeFinder::locate(OfficeResults &results, const OfficeSearch &search) const
{
    results.centre = m_postal.zips().centreOf(search.near);
    for (Office &office : results.offices) {
        if (!office.position)
            office.position = m_postal.zips().centreOf(office.address);
        if (!office.miles && office.position && results.centre) {
            office.miles = office.position->milesTo(*results.centre);
            office.approximate = true;
        }
    }
    if (std::ranges::any_of(results.offices, &Office::approximate))
        results.notes.append(
            Tr::tr("Distances are between the centres of ZIP codes. The order is the service's."));
}

Reply<OfficeResults> OfficeFinder::find(const OfficeSearch &search, const QString &source)
{
    const auto kind = m_postal.sourceNamed(source);
    const auto checked = kind.and_then(
        [&](SourceKind chosen) { return resolveTags(filters(chosen), {}, search.filters); });
    if (!checked || *kind == SourceKind::Offline)
        return readyReply(checked.and_then([&](const TagValues &) { return findOffline(search); }));
    auto asked = m_postal.ask(*kind, [search](Source &live) { return live.findOffices(search); });
    return onResult(std::move(asked), [this, search, kind = *kind,
                                       named = !source.isEmpty()](Result<OfficeResults> results) {
        if (results) {
            results->from.source = idOf(kind);
            locate(*results, search);
        } else if (!named && search.filters.isEmpty()
                   && results.error().kind != Error::Kind::BadInput) {
            if (auto listed = findOffline(search)) {
                listed->from.fallbackReason =
                    Tr::tr("No live answer, so this is the imported list. %1")
                        .arg(results.error().message);
                return listed;
            }
        }
        return results;
    });
}

} // namespace postdesk
