#include "offline_source.h"

#include "core/mailability/mail_answer.h"
#include "core/pricing/delivery_times.h"
#include "core/pricing/savings.h"

namespace postdesk {
namespace {

Result<void> checkRequest(const QuoteRequest &request)
{
    if (request.parcel.weight <= Weight())
        return badInput(Tr::tr("The weight must be more than zero."), "weight");
    if (!request.mailingDate.isValid())
        return badInput(Tr::tr("Give a ship date."), "date");
    if (request.wants(Extra::Insurance) && request.value.value_or(Money()) == Money())
        return badInput(Tr::tr("Insurance needs the value of the contents."), "value");
    const auto amount = request.amountToCollect ? request.amountToCollect : request.value;
    if (request.wants(Extra::CollectOnDelivery) && amount.value_or(Money()) == Money())
        return badInput(Tr::tr("Collect on Delivery needs the amount to collect."), "collect");
    return {};
}

bool eitherEnd(const QuoteRequest &request, bool (Zip::*is)() const)
{
    const auto to = request.toZip();
    return (request.from && (*request.from.*is)()) || (to && (*to.*is)());
}

bool anyCharge(const Quote &quote, const std::function<bool(const Charge &)> &is)
{
    return std::ranges::any_of(quote.offers, [&is](const Offer &offer) {
        return (offer.retail && std::ranges::any_of(offer.retail->charges, is))
               || (offer.commercial && std::ranges::any_of(offer.commercial->charges, is));
    });
}

QStringList editionWarnings(const Quote &quote, const Edition &edition)
{
    QStringList warnings;
    if (quote.pricesExpired)
        warnings.append(Tr::tr("These prices ended on %1, and USPS may now charge more. Check for "
                               "new prices, or import its price files.")
                            .arg(displayDate(edition.lastDay)));
    else if (!quote.pricesInForce)
        warnings.append(Tr::tr("These prices begin on %1, after the ship date. USPS's prices on "
                               "that date may differ.")
                            .arg(displayDate(edition.effective)));
    QMap<QDate, bool> isRetailCarried;
    for (const Offer &offer : quote.offers) {
        if (offer.commercial && offer.commercial->carriedFrom().isValid())
            isRetailCarried.insert(offer.commercial->carriedFrom(),
                                   isRetailCarried.value(offer.commercial->carriedFrom()));
        if (offer.retail && offer.retail->carriedFrom().isValid())
            isRetailCarried[offer.retail->carriedFrom()] = true;
    }
    for (auto carried = isRetailCarried.cbegin(); carried != isRetailCarried.cend(); ++carried)
        warnings.append((*carried ? Tr::tr("Prices marked %1 are carried over, because those of %2 "
                                           "are not known. USPS may charge more.")
                                  : Tr::tr("Commercial prices marked %1 are carried over, because "
                                           "those of %2 are not known. USPS may charge more."))
                            .arg(displayDate(carried.key()), displayDate(edition.effective)));
    return warnings;
}

QStringList smallPrint(const Quote &quote)
{
    QStringList notes;
    if (quote.pricesAsFiled
        && anyCharge(quote, [](const Charge &charge) { return !charge.carriedFrom.isValid(); }))
        notes.append(Tr::tr("These prices are as filed, and USPS may revise them."));
    if (anyCharge(quote, [](const Charge &charge) { return charge.id == u"surcharge"; }))
        notes.append(Tr::tr("USPS may round the surcharge a cent differently."));
    return notes;
}

void keepUnzoned(Quote &quote)
{
    const auto isZoned = [](const Offer &offer) {
        return offer.packaging == Packaging::Own && offer.service != Service::FirstClass
               && offer.service != Service::Media && offer.service != Service::Library;
    };
    for (Offer &offer : quote.offers) {
        if (isZoned(offer))
            quote.excluded.append({offer.service, offer.packaging, offer.name,
                                   Tr::tr("Its price depends on where it goes.")});
    }
    quote.offers.removeIf(isZoned);
    quote.zone.reset();
}

QList<Offer> offersInLargeBox(QuoteRequest request, const Tariff &tariff, Zones zones)
{
    if (request.parcel.size || request.parcel.shape != Shape::Parcel
        || request.parcel.form != Form::Box)
        return {};
    const Length side = Length::inches(18);
    request.parcel.size = Size(side, side, side);
    return rate(request, tariff, zones).offers;
}

} // namespace

OfflineSource::OfflineSource(const PriceStore &prices, const ZipDirectory &zips)
    : m_prices(prices), m_zips(zips)
{}

Reply<Quote> OfflineSource::quote(const QuoteRequest &request)
{
    return readyReply(quoteNow(request));
}

Result<Quote> OfflineSource::quoteNow(const QuoteRequest &request) const
{
    const auto zones = checkRequest(request).and_then([&] { return zonesFor(request); });
    if (!zones)
        return failureOf(zones);
    const Edition &edition = m_prices.book().editionFor(request.mailingDate);
    const Tariff tariff = m_prices.tariffFor(request.mailingDate);

    Quote quote = rate(request, tariff, *zones);
    const Country *abroad = request.foreignCountry();
    const bool isSuspended = abroad && m_prices.suspensions().countries.contains(abroad->code);
    for (Offer &offer : quote.offers)
        offer.delivery =
            isSuspended ? Delivery{.commitment = Tr::tr("May not be delivered: see the warning"),
                                   .estimated = true}
                        : estimatedDelivery(request, offer.service, tariff);
    quote.source = id();
    if (!request.foreignCountry())
        quote.zone = zones->standard;
    if (const auto *country = std::get_if<Country>(&request.to))
        quote.country = country->name;
    quote.pricesEffective = edition.effective;
    quote.pricesExpired = request.mailingDate > edition.lastDay;
    quote.pricesInForce = !quote.pricesExpired && request.mailingDate >= edition.effective;
    quote.pricesAsFiled = m_prices.isAsFiled(edition, request.reach());
    quote.notes = smallPrint(quote);
    if (request.toAnywhere)
        keepUnzoned(quote);
    else
        quote.savings = findSavings(request, tariff, *zones, quote);
    quote.inLargeBox = offersInLargeBox(request, tariff, *zones);
    if (abroad)
        quote.details = countryFacts(*abroad);
    quote.warnings =
        abroad ? addressWarnings(request) + m_prices.problems() + editionWarnings(quote, edition)
               : m_prices.problems() + editionWarnings(quote, edition) + addressWarnings(request);
    return quote;
}

Result<std::optional<Place>> OfflineSource::placeOf(const Zip &zip) const
{
    if (!m_prices.zones().knows(zip.prefix()))
        return badInput(Tr::tr("No ZIP code begins with %1.").arg(zip.five().left(3)), "zip");
    return m_zips.find(zip);
}

Result<Zones> OfflineSource::zonesFor(const QuoteRequest &request) const
{
    if (request.from) {
        if (const auto place = placeOf(*request.from); !place)
            return failureOf(place, "from");
    }
    if (request.foreignCountry())
        return Zones();
    if (request.toAnywhere && request.parcel.shape == Shape::Parcel)
        return badInput(Tr::tr("A package's price depends on where it goes."), "to");
    if (const auto *zone = std::get_if<Zone>(&request.to)) {
        if (zone->number < 1 || zone->number > Zone::highest)
            return badInput(Tr::tr("A zone is a number from 1 to 9."), "zone");
        return Zones{zone->number, zone->number};
    }
    const Zip to = *request.toZip();
    if (const auto place = placeOf(to); !place)
        return failureOf(place, "to");
    if (!request.from)
        return badInput(Tr::tr("Give the ZIP code that you mail from."), "from");
    const Zones zones = m_prices.zones().between(*request.from, to);
    if (zones.standard == 0)
        return badInput(Tr::tr("The zone chart has no zone between these ZIP codes."), "to");
    return zones;
}

QStringList OfflineSource::mailingWarnings(const QuoteRequest &request) const
{
    QStringList warnings;
    if (const Country *country = request.foreignCountry()) {
        warnings << m_prices.suspensions().warningFor(*country)
                 << Tr::tr("Goods need a customs form.");
        warnings.removeAll(QString());
        return warnings;
    }
    if (const auto *country = std::get_if<Country>(&request.to))
        warnings.append(
            Tr::tr("Mail to %1 is domestic, so these are domestic prices.").arg(country->name));
    if (eitherEnd(request, &Zip::isMilitary))
        warnings.append(Tr::tr("APO, FPO and DPO mail may need a customs form, and each address "
                               "has its own limits on size, contents and Express."));
    if (eitherEnd(request, &Zip::isPacificIsland))
        warnings.append(
            request.parcel.weight >= Weight::pounds(1)
                ? Tr::tr("A piece of 1 lb or more to or from these Pacific islands needs a customs "
                         "form.")
                : Tr::tr("Goods to or from these Pacific islands may need a customs form."));
    // USPS's error 160135.
    if (request.parcel.has(Trait::Hazardous) && eitherEnd(request, &Zip::isBeyondCustoms))
        warnings.append(Tr::tr(
            "USPS refuses most hazardous materials in a package that needs a customs form."));
    return warnings;
}

QStringList OfflineSource::addressWarnings(const QuoteRequest &request) const
{
    QStringList warnings = mailingWarnings(request);
    if (request.foreignCountry())
        return warnings;
    for (const auto &zip : {request.from, request.toZip()}) {
        if (zip && !m_zips.find(*zip))
            warnings.append(Tr::tr("Postdesk does not know the ZIP code %1, and priced it by its "
                                   "first three digits. Check it.")
                                .arg(zip->five()));
    }
    if (request.from && request.from->isMilitary()
        && m_prices.zones().imported().exceptions.isEmpty())
        warnings.append(Tr::tr(
            "Mail from a military address may have zones of its own: Priority Mail, and Ground "
            "Advantage under 1 lb, can differ from these prices."));
    warnings.removeDuplicates();
    return warnings;
}

} // namespace postdesk
