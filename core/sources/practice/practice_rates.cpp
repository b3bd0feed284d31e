#include "practice_rates.h"

#include "core/net/json_reply.h"
#include "core/sources/live/products.h"
#include "core/sources/usps/rate_requests.h"
#include "core/sources/usps/shipping_calls.h"

namespace postdesk {

namespace {

/// Reads what the parcel and letter calls have in common. `thirdSide` is the one they name
/// differently.
Result<QuoteRequest> requestFrom(const QJsonObject &route, const QJsonObject &piece,
                                 WeightUnit unit, const char *thirdSide, const PracticeBooks &books)
{
    const auto weight = Weight::parse(textOf(piece["weight"]), unit);
    const auto size = Size::parse(textOf(piece["length"]) + u'x' + textOf(piece["height"]) + u'x'
                                  + textOf(piece[thirdSide]));
    if (!weight || !size)
        return Failure(weight ? size.error() : weight.error());
    QuoteRequest request;
    request.parcel.weight = *weight;
    request.parcel.size = *size;
    request.mailingDate = QDate::fromString(textOf(piece["mailingDate"]), Qt::ISODate);
    if (const auto from = Zip::parse(textOf(route["originZIPCode"])))
        request.from = *from;
    if (const auto to = Zip::parse(textOf(route["destinationZIPCode"])))
        request.to = *to;
    if (route.contains("destinationCountryCode")) {
        const auto country = books.countries.find(textOf(route["destinationCountryCode"]));
        if (!country)
            return failureOf(country);
        request.to = *country;
    }
    request.value = std::max(moneyOf(piece["packageValue"]), moneyOf(piece["itemValue"]));
    return request;
}

/// One product, with each extra priced as what it adds to the ones before it. Empty if the
/// extras cannot go with it.
QJsonObject rateOption(QuoteRequest request, const Quote &quote, const Offer &offer,
                       PriceLevel level, const QJsonArray &codes, const PracticeBooks &books)
{
    const Price &price = *offer.at(level);
    QJsonArray fees;
    for (const Charge &fee : price.charges.mid(1))
        fees.append(QJsonObject{{"name", fee.label}, {"price", dollarsFigure(fee.amount)}});
    QString description = QLatin1String(nameOf(offer.service).label);
    if (offer.packaging != Packaging::Own)
        description += u' ' + QLatin1String(nameOf(offer.packaging).label);
    if (request.parcel.form == Form::SoftPack)
        description += " Soft Pack";
    const QJsonObject rate{{"description", description},
                           {"price", dollarsFigure(price.charges.first().amount)},
                           {"fees", fees},
                           {"priceType", idOf(level).toUpper()},
                           {"zone", quote.zone.value_or(0)},
                           {"startDate", quote.pricesEffective.toString(Qt::ISODate)}};

    QJsonArray extras;
    Price before = price;
    for (const auto code : codes) {
        applyJsonCodes({code.toInt()}, request);
        const QList<Offer> offers = books.offline.quoteNow(request).value_or(Quote()).offers;
        const auto same = std::ranges::find(offers, offer.name, &Offer::name);
        if (same == offers.end() || !same->at(level))
            return {};
        const Price &after = *same->at(level);
        const auto added = std::ranges::find_if(after.charges, [&before](const Charge &charge) {
            return std::ranges::count(before.charges, charge.label, &Charge::label) == 0;
        });
        if (added != after.charges.end())
            extras.append(QJsonObject{{"extraService", textOf(code)},
                                      {"name", added->label},
                                      {"price", dollarsFigure(after.total() - before.total())}});
        before = after;
    }
    return {{"totalBasePrice", dollarsFigure(price.total())},
            {"totalPrice", dollarsFigure(before.total())},
            {"rates", QJsonArray{rate}},
            {"extraServices", extras}};
}

/// The long end of what USPS advertises for the class, whatever the distance.
/// The slow end of the published range, where there is one.
QJsonObject commitment(const Delivery &delivery)
{
    if (!delivery.latest.isValid())
        return {};
    return {{"name", delivery.commitment},
            {"scheduleDeliveryDate", delivery.latest.toString(Qt::ISODate)}};
}

void addShippingOptions(QJsonArray &shipping, const QuoteRequest &request, const Quote &quote,
                        PriceLevel level, const QJsonArray &codes, const PracticeBooks &books)
{
    for (const Offer &offer : quote.offers) {
        if (!offer.at(level))
            continue;
        QJsonObject option = rateOption(request, quote, offer, level, codes, books);
        if (option.isEmpty())
            continue;
        option["commitment"] = commitment(offer.delivery);
        shipping.append(QJsonObject{{"mailClass", mailClassName(offer.service)},
                                    {"rateOptions", QJsonArray{option}}});
    }
}

} // namespace

Result<QJsonObject> practiceShippingOptions(const QJsonObject &body, const PracticeBooks &books)
{
    const QJsonObject package = body["packageDescription"].toObject();
    auto request = requestFrom(body, package, WeightUnit::Pound, "width", books);
    if (!request)
        return failureOf(request);
    if (package.contains("girth"))
        request->parcel.form = Form::Irregular;
    if (package["hasNonstandardCharacteristics"].toBool())
        request->parcel.traits.insert(Trait::Nonstandard);
    // The call cannot say that a parcel is a soft pack, so USPS lists both cubic prices.
    QuoteRequest softPack = *request;
    softPack.parcel.form = Form::SoftPack;
    Quote softCubic;
    if (request->parcel.isRectangular())
        softCubic = books.offline.quoteNow(softPack).value_or(Quote());
    softCubic.offers.removeIf(
        [](const Offer &offer) { return mailClassOf(offer.service) == offer.service; });
    const QJsonArray codes = package["extraServices"].toArray();
    return books.offline.quoteNow(*request).map([&](const Quote &quote) {
        QJsonArray pricing;
        for (const PriceLevel level : {PriceLevel::Retail, PriceLevel::Commercial}) {
            QJsonArray shipping;
            addShippingOptions(shipping, *request, quote, level, codes, books);
            addShippingOptions(shipping, softPack, softCubic, level, codes, books);
            pricing.append(
                QJsonObject{{"priceType", idOf(level).toUpper()}, {"shippingOptions", shipping}});
        }
        return QJsonObject{{"pricingOptions", pricing}};
    });
}

Result<QJsonObject> practiceLetterRates(const QJsonObject &body, const PracticeBooks &books)
{
    auto request = requestFrom(body, body, WeightUnit::Ounce, "thickness", books);
    if (!request)
        return failureOf(request);
    Parcel &parcel = request->parcel;
    parcel.shape = QMap<QString, Shape>{{"FLATS", Shape::Flat}, {"CARDS", Shape::Postcard}}.value(
        textOf(body["processingCategory"]), Shape::Letter);
    if (body["nonMachinableIndicators"]["isRigid"].toBool())
        parcel.traits.insert(Trait::Rigid);
    if (body["nonMachinableIndicators"]["hasClosureDevices"].toBool())
        parcel.traits.insert(Trait::Nonmachinable);
    return books.offline.quoteNow(*request).map([&](Quote quote) {
        quote.zone.reset();
        for (const Offer &offer : std::as_const(quote.offers)) {
            if (offer.service != Service::FirstClass
                && offer.service != Service::FirstClassInternational)
                continue;
            if (const QJsonObject option = rateOption(*request, quote, offer, PriceLevel::Retail,
                                                      body["extraServices"].toArray(), books);
                !option.isEmpty())
                return option;
        }
        return QJsonObject{{"rateOptions", QJsonArray()}};
    });
}

std::optional<double> practicePostage(const QJsonObject &body, const PracticeBooks &books)
{
    QJsonObject package = body["packageDescription"].toObject();
    package["packageValue"] = body["packageDescription"]["packageOptions"]["packageValue"];
    const QJsonObject route = withoutEmpty(
        {{"originZIPCode", textOf(body["fromAddress"]["ZIPCode"])},
         {"destinationZIPCode", textOf(body["toAddress"]["ZIPCode"])},
         {"destinationCountryCode", textOf(body["toAddress"]["countryISOAlpha2Code"])}});
    auto request = requestFrom(route, package, WeightUnit::Pound, "width", books);
    if (!request)
        return {};
    for (const auto code : package.value("extraServices").toArray())
        applyJsonCodes({code.toInt()}, *request);
    if (package.contains("hasNonstandardCharacteristics"))
        request->parcel.traits.insert(Trait::Nonstandard);
    if (package.contains("girth") || textOf(package.value("shape")) == u"NON_RECTANGULAR")
        request->parcel.form = Form::Irregular;
    // For a soft pack or a large parcel, the request leaves it to USPS to pick the indicator.
    QString indicator = textOf(package.value("rateIndicator"));
    if (textOf(package.value("packagingType")) == u"CUBIC_SOFT_PACK") {
        request->parcel.form = Form::SoftPack;
        indicator = "CP";
    } else if (indicator.isEmpty()) {
        indicator =
            rateIndicatorOf(serviceOfMailClass(textOf(package.value("mailClass"))), Packaging::Own);
    }
    // Flat-rate packaging is sent with nominal sides.
    if (!QStringList{"SP", "PA", "CP"}.contains(indicator))
        request->parcel.size.reset();
    for (const Offer &offer : books.offline.quoteNow(*request).value_or(Quote()).offers) {
        if (mailClassName(offer.service) == textOf(package.value("mailClass"))
            && rateIndicatorOf(offer.service, offer.packaging) == indicator)
            return dollarsFigure(offer.payable(PriceLevel::Commercial)->total());
    }
    return {};
}

} // namespace postdesk
