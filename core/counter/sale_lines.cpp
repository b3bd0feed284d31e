#include "sale_lines.h"

#include "core/model/quote_text.h"
#include "core/model/tr.h"
#include "core/shipping/return_rules.h"

namespace postdesk {

std::optional<Price> customersPrice(const Offer &offer, const Settings &settings)
{
    const Price *price = offer.payable(settings.priceLevel());
    return price ? std::optional(settings.storePrices().forCustomer(offer, *price)) : std::nullopt;
}

Quote atCustomersPrices(Quote quote, const Settings &settings)
{
    for (QList<Offer> *offers : {&quote.offers, &quote.inLargeBox}) {
        for (Offer &offer : *offers) {
            offer.commercial = customersPrice(offer, settings);
            offer.retail.reset();
            offer.commercialPlus.reset();
        }
        offers->removeIf([](const Offer &offer) { return !offer.commercial; });
    }
    quote.savings.clear();
    return quote;
}

SaleLine quotedLine(const Offer &offer, const QuoteRequest &terms, const Settings &settings)
{
    const Price *uspsPrice = offer.payable(settings.priceLevel());
    return {.id = newLineId(),
            .name = offer.name,
            .charges = customersPrice(offer, settings).value_or(Price()).charges,
            .postage = uspsPrice ? uspsPrice->total() : Money(),
            .terms = terms,
            .service = offer.service,
            .packaging = offer.packaging,
            .delivery = offer.delivery.date.isValid() ? displayDate(offer.delivery.date)
                                                      : offer.delivery.text(),
            .caveats = caveatsOf(offer, settings.priceLevel())};
}

SaleLine labelLine(const Offer &offer, const ShipRequest &request, const Settings &settings)
{
    Offer packed = offer;
    packed.ifItFits = false;
    SaleLine line = quotedLine(packed, request.terms, settings);
    line.kind = SaleLine::Kind::Label;
    // The label's record has the rest of the address, where it can be erased.
    line.to = {.zip = request.to.country.isEmpty() ? request.to.zip.left(5) : QString(),
               .country = request.to.country};
    if (const Country *country = request.terms.foreignCountry())
        line.place = shortCountryName(country->name);
    return line;
}

Result<SaleLine> returnLine(const ReturnRequest &request, const PostalService &service)
{
    const auto from = Zip::parse(request.customer.zip);
    const auto to = Zip::parse(request.shop.zip);
    const Failure unknown =
        badInput(Tr::tr("The price of this return is not known, so it cannot join the sale."));
    if (request.isFromAbroad() || !from || !to)
        return unknown;
    const QuoteRequest terms{*from, *to, request.parcel(), service.today()};
    return service.quoteOffline(terms).and_then([&](const Quote &quote) -> Result<SaleLine> {
        const auto offer = std::ranges::find(
            quote.offers, productName(request.service, Packaging::Own), &Offer::name);
        if (offer == quote.offers.end() || !customersPrice(*offer, service.settings()))
            return unknown;
        SaleLine line = quotedLine(*offer, terms, service.settings());
        line.kind = SaleLine::Kind::Return;
        line.postage = offer->payable(PriceLevel::Commercial)->total();
        // Nobody knows when it will be mailed.
        line.delivery.clear();
        return line;
    });
}

Result<SaleLine> itemLine(const StoreItem &item, int quantity)
{
    constexpr qsizetype longestItemName = 60;
    const QString name = item.name.simplified();
    if (name.isEmpty() || name.size() > longestItemName)
        return badInput(Tr::tr("Give the item a name of up to %1 letters.").arg(longestItemName),
                        "itemName");
    if (item.price > highestItemPrice)
        return badInput(Tr::tr("An item can cost at most %1.").arg(highestItemPrice.display()),
                        "itemPrice");
    return SaleLine{.id = newLineId(),
                    .kind = SaleLine::Kind::Item,
                    .name = name,
                    .quantity = quantity,
                    .charges = {{"item", name, item.price}},
                    .isTaxable = item.isTaxable};
}

SaleLine dropOffLine(const CarrierNumber &number, Weight weight)
{
    // The same package, scanned twice, is one line.
    return {.id = "drop-off " + number.number,
            .kind = SaleLine::Kind::DropOff,
            .terms = {.parcel = {weight}},
            .numbers = {number.number},
            .carrier = number.carrier};
}

Result<QString> readFormNumber(const QString &typed)
{
    return readCarrierNumber(typed).and_then([](const CarrierNumber &read) -> Result<QString> {
        if (read.carrier == Carrier::Usps)
            return read.number;
        return badInput(Tr::tr("That is not the number of a USPS form. Scan the form, or type the "
                               "number under its barcode."));
    });
}

Result<Address> checkedSender(const Address &typed, const PostalService &service)
{
    if (!typed.country.isEmpty())
        return badInput(Tr::tr("The sender needs an address in the US."), "address");
    QList<Error> faults;
    const Address sender = labelAddress(typed, service.zips(), faults);
    return faults.isEmpty() ? Result<Address>(sender) : Failure(faults.first());
}

} // namespace postdesk
