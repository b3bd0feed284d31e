#include "shipping_rules.h"

#include "core/addresses/postal_words.h"
#include "core/sources/live/address_findings.h"
#include "core/sources/usps/shipping_calls.h"
#include "return_rules.h"

#include "core/addresses/foreign_check.h"
#include <QRegularExpression>

namespace postdesk {

namespace {

constexpr int furthestMailingDay = 7;

Result<void> checkProduct(ShipRequest &request, const PostalService &service)
{
    const QuoteRequest &terms = request.terms;
    const qint64 days = service.today().daysTo(terms.mailingDate);
    if (days < 0 || days > furthestMailingDay)
        return badInput(
            Tr::tr("The ship date must be from today to %1 days ahead.").arg(furthestMailingDay),
            "date");
    if (request.packaging == Packaging::Own && !terms.parcel.size)
        return badInput(Tr::tr("A label for your own packaging needs its size."), "size");
    if (terms.parcel.has(Trait::Hazardous))
        return refusalOfHazardous();
    return quoteForLabel(request, service).and_then([&](const Quote &quote) -> Result<void> {
        const auto isChosen = [&request](const auto &product) {
            return product.service == request.service && product.packaging == request.packaging;
        };
        const auto offer = std::ranges::find_if(quote.offers, isChosen);
        if (offer == quote.offers.end() || !canBeBought(*offer)) {
            const auto left = std::ranges::find_if(quote.excluded, isChosen);
            return badInput(joinFilled({Tr::tr("There is no such label for this package."),
                                        left == quote.excluded.end() ? QString() : left->reason}),
                            "service");
        }
        if (!request.quoted)
            request.quoted = offer->payable(PriceLevel::Commercial)->total();
        return checkLengths({{"reference", request.reference, 30}});
    });
}

} // namespace

Result<Address> foreignLabelAddress(Address address)
{
    address = withCityFilled(withoutSymbols(address));
    for (QString *field : {&address.name, &address.firm, &address.attention, &address.street,
                           &address.unit, &address.city, &address.state, &address.zip})
        *field = inPlainLetters(*field).simplified();
    for (const auto &[field, value] : {std::pair("name", address.name + address.firm),
                                       {"street", address.street},
                                       {"city", address.city}}) {
        if (value.isEmpty())
            return badInput(Tr::tr("Fill this in."), field);
    }
    if (!isPlainAscii(address.lines().join(u' ')))
        return badInput(Tr::tr("A label can print only Latin letters. Spell this in them."),
                        isPlainAscii(address.name) ? "address" : "name");
    return checkLabelLines(address)
        .and_then(
            [&] { return checkLengths({{"zip", address.zip, 11}, {"state", address.state, 40}}); })
        .map([&] { return address; });
}

Result<QuoteRequest> routedTerms(const ShipRequest &request, const PostalService &service)
{
    QuoteRequest terms = request.terms;
    const auto from = Zip::parse(request.from.zip);
    if (!from)
        return badInput(
            Tr::tr("A label needs the address that it comes from. Enter the shop's in Settings."),
            "from");
    terms.from = *from;
    if (!request.to.country.isEmpty()) {
        return service.countries().find(request.to.country).map([&terms](const Country &country) {
            terms.to = country;
            return terms;
        });
    }
    const auto to = Zip::parse(request.to.zip);
    if (!to)
        return failureOf(to, "zip");
    terms.to = *to;
    return terms;
}

Failure refusalOfHazardous()
{
    return badInput(Tr::tr("Hazardous materials need their class declared, which Postdesk cannot "
                           "do. Take the package to a post office."),
                    "trait");
}

Result<Quote> quoteForLabel(const ShipRequest &request, const PostalService &service)
{
    return service.quoteOffline(declaredTerms(request));
}

QuoteRequest declaredTerms(const ShipRequest &request)
{
    QuoteRequest terms = request.terms;
    if (terms.foreignCountry() && !terms.wants(Extra::Insurance)
        && !request.customs.items.isEmpty())
        terms.value = request.customs.value();
    return terms;
}

const Offer *cheapestLabel(const Quote &quote, Packaging packaging)
{
    Quote buyable = quote;
    buyable.offers.removeIf([packaging](const Offer &offer) {
        return !canBeBought(offer) || offer.packaging != packaging;
    });
    // Whoever names USPS's packaging has the parcel in it.
    for (Offer &offer : buyable.offers)
        offer.ifItFits = false;
    const Offer *best = buyable.cheapest(PriceLevel::Commercial);
    return best ? &*std::ranges::find(quote.offers, best->name, &Offer::name) : nullptr;
}

QString whyNoLabel(const QuoteRequest &terms, const Offer &offer)
{
    if (!canBeBought(offer))
        return Tr::tr("Postdesk cannot buy a label for %1. Use stamps or a meter, or choose "
                      "another service.")
            .arg(offer.name);
    if (terms.parcel.has(Trait::Hazardous))
        return refusalOfHazardous().value().message;
    for (const Extra extra :
         {Extra::CollectOnDelivery, Extra::Registered, Extra::CertificateOfMailing}) {
        if (terms.wants(extra))
            return Tr::tr("%1 is sold only at a post office, so Postdesk cannot buy this label.")
                .arg(labelOf(extra));
    }
    return {};
}

Result<Money> checkReturnParcel(ReturnRequest &request, const PostalService &service)
{
    const auto from = Zip::parse(request.customer.zip);
    const auto to = Zip::parse(request.shop.zip);
    if (!from || !to)
        return failureOf(from ? to : from);
    if (request.parcel().has(Trait::Hazardous))
        return refusalOfHazardous();
    if (!request.size && !request.parcel().isRectangular())
        return badInput(Tr::tr("A tube or an irregular package needs its size."), "size");
    ShipRequest trip{.terms = {.from = *from,
                               .to = *to,
                               .parcel = request.parcel(),
                               .mailingDate = service.today()},
                     .customs = request.customs};
    const auto quote = checkCustoms(trip, service.countries()).and_then([&] {
        return service.quoteOffline(trip.terms);
    });
    if (!quote)
        return failureOf(quote);
    request.customs = trip.customs;
    const auto isChosen = [&request](const auto &product) {
        return product.service == request.service && product.packaging == Packaging::Own;
    };
    if (const auto offer = std::ranges::find_if(quote->offers, isChosen);
        offer != quote->offers.end())
        return offer->payable(PriceLevel::Commercial)->total();
    const auto left = std::ranges::find_if(quote->excluded, isChosen);
    return badInput(joinFilled({Tr::tr("There is no such label for this package."),
                                left == quote->excluded.end() ? QString() : left->reason}),
                    "size");
}

bool canBeBought(const Offer &offer)
{
    return offer.service != Service::Other && offer.packaging != Packaging::Other
           && offer.service != Service::FirstClass
           && offer.service != Service::FirstClassInternational;
}

Prepared<ShipRequest> prepareShipment(const ShipRequest &typed, const PostalService &service)
{
    Prepared<ShipRequest> prepared{typed};
    ShipRequest &request = prepared.request;
    const auto note = [&prepared](const auto &result) {
        if (!result)
            prepared.faults.append(result.error());
    };
    if (!typed.from.lines().isEmpty())
        request.from = labelAddress(typed.from, service.zips(), prepared.faults, "from");
    if (typed.sender)
        request.sender =
            labelAddress(*typed.sender, service.zips(), prepared.faults, "sender", true);
    if (typed.to.country.isEmpty())
        request.to =
            labelAddress(typed.to, service.zips(), prepared.faults, {}, typed.addressIsForced);
    else
        note(foreignLabelAddress(typed.to).map(
            [&request](const Address &address) { request.to = address; }));
    request.reference = inPlainLetters(typed.reference).simplified();
    if (prepared.faults.isEmpty())
        note(routedTerms(request, service).map([&request](const QuoteRequest &terms) {
            request.terms = terms;
        }));
    if (prepared.faults.isEmpty()) {
        note(checkProduct(request, service));
        note(checkCustoms(request, service.countries()));
    }
    return prepared;
}

} // namespace postdesk
