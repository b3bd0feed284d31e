#include "office_finder.h"

#include "address_service.h"
#include "core/addresses/address_checker.h"
#include "core/addresses/address_splitter.h"
#include "core/addresses/built_in_offices.h"
#include "core/addresses/office_counters.h"
#include "core/addresses/postal_words.h"
#include "core/model/office_text.h"
#include "core/model/whole_number.h"
#include "core/sources/usps/location_calls.h"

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

QList<RequestTag> OfficeFinder::filtersToShow(SourceKind source)
{
    const QList<RequestTag> own = filters(source);
    return own.isEmpty() ? locationFilters() : own;
}

Result<void> OfficeFinder::checkFiltersAreLive(const OfficeSearch &search, SourceKind source)
{
    if (search.filters.isEmpty() || !filters(source).isEmpty())
        return {};
    return badInput(Tr::tr("Filters such as passports and hours need a connection to USPS. Enter a "
                           "free USPS key in Settings, or use USPS's locator: %1")
                        .arg(uspsLocatorUrl().toString()),
                    "tag");
}

Reply<OfficeResults> OfficeFinder::findInList(const OfficeSearch &search)
{
    return onResult(m_list.prepare(), [this, search](const Result<void> &loaded) {
        return loaded.and_then([&] { return findOffline(search); });
    });
}

Result<OfficeResults> OfficeFinder::findOffline(const OfficeSearch &search)
{
    if (const auto plain = checkFiltersAreLive(search, SourceKind::Offline); !plain)
        return failureOf(plain);
    const auto centre = m_postal.zips().centreOf(search.near);
    if (!centre)
        return badInput(Tr::tr("Postdesk does not know where this place is. Try one nearby."),
                        "near");
    return m_list.near(*centre, search, m_postal.zips()).map([&](const QList<Office> &offices) {
        return OfficeResults{
            .offices = offices,
            .centre = centre,
            .notes = {Tr::tr("This list has no hours, and distances are between the centers of ZIP "
                             "codes. USPS's locator has hours and passport services: %1")
                          .arg(uspsLocatorUrl().toString())},
            .builtInDate = m_list.exists() ? QDate() : builtInOfficesDate()};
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
        markIfNoCounter(office);
    }
    putCountersFirst(results.offices);
    if (std::ranges::any_of(results.offices, &Office::approximate))
        results.notes.append(
            Tr::tr("Distances are between the centers of ZIP codes. The order is the service's."));
}

Reply<OfficeResults> OfficeFinder::find(const OfficeSearch &search, const QString &source)
{
    const auto kind = m_postal.sourceNamed(source);
    const auto checked = kind.and_then([&](SourceKind chosen) {
        return checkFiltersAreLive(search, chosen).and_then([&] {
            return resolveTags(filters(chosen), {}, search.filters);
        });
    });
    if (!checked)
        return readyReply<OfficeResults>(failureOf(checked));
    if (*kind == SourceKind::Offline)
        return findInList(search);
    auto asked = m_postal.ask(*kind, [search](Source &live) { return live.findOffices(search); });
    return onResult(std::move(asked), [this, search, kind = *kind,
                                       named = !source.isEmpty()](Result<OfficeResults> results) {
        if (results) {
            results->from.source = idOf(kind);
            locate(*results, search);
        } else if (results.error().kind == Error::Kind::BadInput) {
            return readyReply(results);
        } else if (!search.filters.isEmpty()) {
            results.error().message =
                Tr::tr("%1 These filters need a connection to USPS. Its locator has them too: %2")
                    .arg(results.error().message, uspsLocatorUrl().toString());
        } else if (!named) {
            return standInFor(results.error(), search);
        }
        return readyReply(results);
    });
}

Reply<OfficeResults> OfficeFinder::standInFor(const Error &live, const OfficeSearch &search)
{
    return onResult(findInList(search),
                    [live](Result<OfficeResults> listed) -> Result<OfficeResults> {
                        if (!listed)
                            return Failure(live);
                        listed->from.fallbackReason =
                            (listed->builtInDate.isValid()
                                 ? Tr::tr("No live answer, so this is the built-in list. %1")
                                 : Tr::tr("No live answer, so this is the imported list. %1"))
                                .arg(live.message);
                        return listed;
                    });
}

} // namespace postdesk
