#include "order_address.h"

#include "core/addresses/address_checker.h"
#include "core/addresses/address_layouts.h"
#include "core/addresses/foreign_check.h"
#include "core/addresses/postal_words.h"
#include "core/model/tr.h"
#include "core/shipping/return_rules.h"
#include "core/shipping/shipping_rules.h"
#include "core/tables/sheet.h"

namespace postdesk {

namespace {

bool allDigits(QStringView text)
{
    return std::ranges::all_of(text, [](QChar letter) { return letter >= u'0' && letter <= u'9'; });
}

/// 1234, 12340001, 1234-0001 and 1234.0 all begin with 01234.
void mendZip(Address &address)
{
    QString &zip = address.zip;
    if (zip.isEmpty() || (zip.size() == 5 && allDigits(zip)))
        return;
    if (const qsizetype dash = zip.indexOf(u'-'); dash >= 3 && dash <= 5 && zip.size() == dash + 5
                                                  && allDigits(QStringView(zip).first(dash))
                                                  && allDigits(QStringView(zip).last(4))) {
        address.zip4 = zip.last(4);
        zip = zip.first(dash).rightJustified(5, u'0');
        return;
    }
    const QString nine = zip.size() <= 9 && allDigits(zip)
                             ? zip.rightJustified(9, u'0')
                             : paddedDigits(zip.left(longestTypedValue), 9);
    if (nine.toInt() >= 1'000'000)
        std::tie(zip, address.zip4) = std::pair(nine.first(5), nine.last(4));
    else if (nine.toInt() >= 500 && nine.toInt() < 100'000)
        zip = nine.last(5);
    else if (const auto parsed = Zip::parse(zip))
        std::tie(zip, address.zip4) = std::pair(parsed->five(), parsed->plusFour());
}

void mendForeignCode(Address &address)
{
    const AddressLayout &layout = addressLayoutOf(address.country);
    // A spreadsheet drops a leading zero, or two.
    for (const QString &code : {QString(u'0' + address.zip), QString("00" + address.zip)}) {
        if (!address.zip.isEmpty() && allDigits(address.zip) && !layout.isPostcode(address.zip)
            && layout.isPostcode(code))
            address.zip = code;
    }
}

/// "12 Oak…" or "PO Box 12".
bool beginsLikeAStreet(QStringView street)
{
    if (street.startsWith(u"PO Box ", Qt::CaseInsensitive))
        return street.size() > 7 && allDigits(street.sliced(7));
    const qsizetype space = street.indexOf(u' ');
    return space > 0 && space + 1 < street.size() && allDigits(street.first(space))
           && street[space + 1].isLetterOrNumber();
}

bool fitsALabel(const QString &text, qsizetype most)
{
    return text.size() <= most && std::ranges::all_of(text, [](QChar letter) {
               return letter >= u' ' && letter < u'\x7f';
           });
}

void blame(AddressVerdict &verdict, const Error &error)
{
    const QString &field = error.field;
    verdict.field = field;
    verdict.fault = error.message;
    if (field == u"address")
        verdict.field =
            verdict.destination && !beginsLikeAStreet(verdict.address.street) ? "street" : "zip";
}

} // namespace

Address withMendedZip(Address address)
{
    if (address.country.isEmpty() || CountryDirectory::isUnitedStates(address.country))
        mendZip(address);
    return address;
}

const Result<std::optional<Country>> &OrderAddresses::countryOf(const QString &typed)
{
    auto known = m_countries.find(typed);
    if (known == m_countries.end())
        known = m_countries.insert(
            typed, typed.isEmpty() || CountryDirectory::isUnitedStates(typed)
                       ? Result<std::optional<Country>>()
                       : m_service.countries().find(typed).map(
                             [](const Country &country) { return std::optional(country); }));
    return *known;
}

const Result<OrderAddresses::KnownZip> &OrderAddresses::zipOf(const QString &five)
{
    auto known = m_zips.find(five);
    if (known == m_zips.end())
        known = m_zips.insert(five, Zip::parse(five).and_then([this](const Zip &zip) {
            return m_service.placeOf(zip).map(
                [&zip](const std::optional<Place> &place) { return KnownZip{zip, place}; });
        }));
    return *known;
}

/// Most addresses are, and the full check takes a hundred times as long.
bool OrderAddresses::isPlainlySound(const Address &address, const KnownZip &known)
{
    auto state = m_states.find(address.state);
    if (state == m_states.end())
        state = m_states.insert(address.state, stateOf(address.state.left(longestTypedValue)));
    if (known.zip.isMilitary() || state->isEmpty()
        || *state != (known.place ? known.place->state : m_service.zips().stateOf(known.zip)))
        return false;
    const QString name = inPlainLetters(address.name);
    return !name.isEmpty() && name[0].isLetterOrNumber()
           && fitsALabel(name, 48 - address.firm.size()) && fitsALabel(address.firm, 50)
           && !address.city.isEmpty() && address.city[0].isLetter()
           && fitsALabel(inPlainLetters(address.city), 28) && beginsLikeAStreet(address.street)
           && fitsALabel(inPlainLetters(address.street), 50)
           && fitsALabel(address.unit, 49 - address.attention.size())
           && fitsALabel(address.attention, 50) && fitsALabel(address.urbanization, 28)
           && (address.state != u"PR" || address.street.count(u' ') > 1);
}

/// USPS accepts a neighboring town's name, and many that the table lacks.
bool OrderAddresses::contradicts(const Address &address, const Place &place,
                                 bool namesCountry) const
{
    constexpr double furthestNeighbor = 30;
    const QList<Place> namesakes =
        m_service.zips().inCity(address.city, address.state.isEmpty() ? QString() : place.state);
    if (namesakes.isEmpty())
        return address.state.isEmpty() && !namesCountry;
    return std::ranges::all_of(namesakes, [&place](const Place &other) {
        return other.position().milesTo(place.position()) > furthestNeighbor;
    });
}

void OrderAddresses::checkAtHome(AddressVerdict &verdict, bool namesCountry)
{
    Address &address = verdict.address;
    mendZip(address);
    if (address.zip.isEmpty()) {
        // Only a city with one ZIP code has it filled in.
        if (const QList<Place> places =
                m_service.zips().inCity(address.city, stateOf(address.state));
            places.size() == 1)
            address.zip = places.first().zip;
        else
            return blame(verdict, {.message = Tr::tr("Add the ZIP code."), .field = "zip"});
    }
    const Result<KnownZip> &known = zipOf(address.zip);
    if (!known)
        return blame(verdict, known.error());
    verdict.destination = known->zip;
    if (!isPlainlySound(address, *known)) {
        QList<Error> faults;
        labelAddress(address, m_service.zips(), faults, {}, true);
        if (!faults.isEmpty())
            return blame(verdict, faults.first());
        verdict.hold = doubtAboutStreet(address, m_service.zips());
        if (verdict.hold)
            verdict.field = "street";
    }
    const std::optional<Place> &place = known->place;
    const bool mayBeAbroad = !namesCountry && address.state.isEmpty();
    if (!place) {
        verdict.doubt =
            Tr::tr("Postdesk does not know the ZIP code %1. It may be new, so check it.")
                .arg(address.zip);
        if (mayBeAbroad)
            verdict.zipHold = {DoubtCode::ZipCode, verdict.doubt};
    } else if (known->zip.isMilitary() || address.city.isEmpty()
               || address.city.compare(place->city, Qt::CaseInsensitive) == 0
               || cityKey(address.city) == cityKey(place->city)) {
        return;
    } else if (misspellsCity(address.city, *place, m_service.zips())) {
        verdict.doubt = Tr::tr("%1 looks like a misspelling of %2, the city of %3.")
                            .arg(address.city, place->city, address.zip);
    } else if (contradicts(address, *place, namesCountry)) {
        verdict.zipHold = {
            DoubtCode::ZipCode,
            (mayBeAbroad
                 ? Tr::tr("The ZIP code %1 is in %2, not %3. If it is abroad, give its country.")
                 : Tr::tr("The ZIP code %1 is in %2, not %3. Check both."))
                .arg(address.zip, place->display(), excerpt(address.city))};
        verdict.field = "zip";
    } else {
        verdict.doubt =
            Tr::tr(
                "The usual city for %2 is %1. USPS accepts other names too, so check the ZIP code.")
                .arg(place->city, address.zip);
    }
}

AddressVerdict OrderAddresses::check(const Address &typed)
{
    AddressVerdict verdict{typed};
    Address &address = verdict.address;
    const auto &country = countryOf(typed.country);
    if (std::ranges::any_of(std::array{&typed.name, &typed.firm, &typed.attention, &typed.street,
                                       &typed.unit, &typed.city, &typed.state},
                            [](const QString *part) { return part->size() > longestAddress; })) {
        blame(verdict, {.message = Tr::tr("The address is far too long. A quotation mark in the "
                                          "file may have swallowed other rows."),
                        .field = "street"});
    } else if (!country) {
        blame(verdict, country.error());
    } else if (*country && !(*country)->domesticZip) {
        address.country = (*country)->code;
        verdict.destination = **country;
        mendForeignCode(address);
        if (const auto label = foreignLabelAddress(address); !label)
            blame(verdict, label.error());
        else if (const QStringList doubts = findingsAbout(*label).doubts; !doubts.isEmpty())
            verdict.hold = {DoubtCode::Address, doubts.join(u' ')};
    } else {
        address.country.clear();
        checkAtHome(verdict, !typed.country.isEmpty());
    }
    if (hasSymbols(typed.name) || hasSymbols(typed.firm) || hasSymbols(typed.attention))
        verdict.doubt = joinFilled({verdict.doubt, symbolsNote()});
    return verdict;
}

} // namespace postdesk
