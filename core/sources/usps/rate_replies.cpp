#include "core/sources/usps/rate_replies.h"

#include "core/model/numbers.h"
#include "core/model/tr.h"
#include "core/net/json_reply.h"
#include "core/sources/live/products.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

constexpr qsizetype mostOffers = 1000;

QDate dateIn(const QJsonObject &object, std::initializer_list<const char *> keys)
{
    for (const char *key : keys) {
        if (const QDate date = QDate::fromString(textOf(object[key]).left(10), Qt::ISODate);
            date.isValid())
            return date;
    }
    return {};
}

QStringList warningsIn(const QJsonObject &object)
{
    QStringList texts;
    for (const auto warning : object["warnings"].toArray())
        texts.append(
            textOf(warning.isObject() ? warning.toObject().value("warningDescription") : warning));
    texts.removeAll(QString());
    return texts;
}

/// One product at one price level. The calls put the class and level in different places.
struct RateOption {
    QJsonObject option;
    QJsonObject rate;
    QString mailClass;
    QString priceType;

    RateOption(const QJsonObject &from, const QString &outerClass = {},
               const QString &outerType = {})
        : option(from),
          rate(objectsIn(from["rates"]).value(0)),
          mailClass(outerClass.isEmpty() ? textOf(rate.value("mailClass")) : outerClass),
          priceType(rate.contains("priceType") ? textOf(rate.value("priceType")) : outerType)
    {}

    QString description() const
    {
        return textOf(rate[textOf(rate["description"]).isEmpty() ? "productName" : "description"]);
    }
    QList<QJsonObject> extras() const
    {
        return objectsIn(option["extraServices"]) + objectsIn(rate["extraServices"]);
    }
};

std::optional<QList<RateOption>> optionsIn(const QJsonObject &reply)
{
    QList<RateOption> options;
    if (reply["rates"].isArray())
        return QList{RateOption(reply)};
    if (!reply["rateOptions"].isArray() && !reply["pricingOptions"].isArray())
        return {};
    for (const QJsonObject &option : objectsIn(reply["rateOptions"]))
        options.append(RateOption(option));
    for (const QJsonObject &pricing : objectsIn(reply["pricingOptions"])) {
        for (const QJsonObject &shipping : objectsIn(pricing["shippingOptions"])) {
            for (const QJsonObject &option : objectsIn(shipping["rateOptions"]))
                options.append(RateOption(option, textOf(shipping["mailClass"]),
                                          textOf(pricing["priceType"])));
        }
    }
    return options;
}

/// The code says what a label would buy, so it wins over the name.
void describeByIndicator(Offer &offer, const QString &indicator)
{
    using enum Packaging;
    static const QHash<QString, Packaging> flatRate{
        {"FE", Envelope},      {"E4", Envelope},       {"FA", LegalEnvelope},
        {"E6", LegalEnvelope}, {"FP", PaddedEnvelope}, {"FS", SmallBox},
        {"FB", MediumBox},     {"PL", LargeBox},       {"PM", MilitaryBox}};
    if (offer.packaging != Other)
        offer.packaging = flatRate.value(indicator, offer.packaging);
}

Offer productOf(const RateOption &listed, const QuoteRequest &request, const RatePlan &plan)
{
    Offer offer;
    const QString name = listed.description();
    const QString indicator = textOf(listed.rate["rateIndicator"]).trimmed().toUpper();
    if (plan.coverage == Coverage::Letters) {
        // This call's own mailClass is not to be trusted: USPS's sample calls a letter Ground
        // Advantage.
        offer.service =
            request.foreignCountry() ? Service::FirstClassInternational : Service::FirstClass;
        offer.shape = request.parcel.shape;
    } else {
        offer.service = serviceOfMailClass(listed.mailClass);
        describeByName(offer, name);
        describeByIndicator(offer, indicator);
    }
    const bool cubic = name.contains("Cubic")
                       || QStringList{"CP", "P5", "P6", "P7", "P8", "P9"}.contains(indicator);
    if (cubic && offer.service == Service::Priority)
        offer.service = Service::PriorityCubic;
    if (cubic && offer.service == Service::GroundAdvantage)
        offer.service = Service::GroundAdvantageCubic;
    // USPS itself takes mail for abroad to its service center.
    static const QStringList anyCounter{"", "NONE", "INTERNATIONAL_SERVICE_CENTER"};
    static const QRegularExpression facility(R"(\bD(DU|SCF|NDC|HUB|RPDC)\b)");
    if (!anyCounter.contains(textOf(listed.rate["destinationEntryFacilityType"]))
        || name.contains(facility) || listed.mailClass == u"PARCEL_SELECT"
        || listed.mailClass.startsWith("USPS_CONNECT"))
        restrictOffer(
            offer, Tr::tr("Only for mail that you take to a USPS facility near its destination"));
    else if (name.contains("Sunday") || name.contains("Open and Distribute")
             || name.contains("Return") || listed.mailClass == u"BOUND_PRINTED_MATTER")
        restrictOffer(offer, Tr::tr("Only under this product's own conditions"));
    nameOffer(offer, name.isEmpty() ? listed.mailClass : name);
    return offer;
}

std::optional<Price> priceOf(const RateOption &listed, const RatePlan &plan)
{
    const auto postage = moneyOf(listed.rate["price"]);
    const auto total = moneyOf(listed.option["totalBasePrice"]);
    if (std::max(postage, total).value_or(Money()) == Money())
        return {};
    Price price{{{"postage", Tr::tr("Postage"), postage ? *postage : *total}}};
    for (const QJsonObject &fee : objectsIn(listed.rate["fees"])) {
        if (const auto amount = moneyOf(fee["price"]); postage && amount && *amount > Money())
            price.charges.append({"fee", textOf(fee["name"]), *amount});
    }
    if (total && *total > Money() && *total != price.total())
        price.charges.append(
            {"adjustment", Tr::tr("Other, as USPS totals it"), *total - price.total()});

    QList<ListedExtra> extras;
    for (const QJsonObject &extra : listed.extras()) {
        if (const auto amount = moneyOf(extra["price"]))
            extras.append({textOf(extra["extraService"]).toInt(), textOf(extra["name"]), *amount});
    }
    addExtras(price, plan.wanted, extras);
    return price;
}

void addFacts(Offer &offer, const RateOption &listed)
{
    const auto add = [&](const char *key, const QString &label) {
        if (const QString text = textOf(listed.rate[key]); text != u"0")
            addFact(offer.details, key, label, text);
    };
    add("productDefinition", Tr::tr("About the service"));
    add("dimWeight", Tr::tr("Dimensional weight in pounds"));
    if (!listed.rate.contains("dimWeight"))
        add("dimensionalWeight", Tr::tr("Dimensional weight in pounds"));
    add("zone", Tr::tr("Zone or price group"));
    add("startDate", Tr::tr("Price in force from"));
    add("endDate", Tr::tr("Price in force until"));
    add("SKU", Tr::tr("Product number"));
    add("rateIndicator", Tr::tr("Rate indicator"));
    add("processingCategory", Tr::tr("Processing category"));
    offer.notes += warningsIn(listed.rate);
    for (const QJsonObject &extra : listed.extras()) {
        addFact(offer.details, "extraServices", Tr::tr("Extra service"),
                textOf(extra["name"]) + u' ' + moneyOf(extra["price"]).value_or(Money()).display());
        offer.notes += warningsIn(extra);
    }
}

} // namespace

Result<void> addRates(Quote &quote, const QByteArray &body, const QuoteRequest &request,
                      const RatePlan &plan)
{
    const auto json = parseJsonReply(body);
    if (!json)
        return failureOf(json);
    const auto options = optionsIn(json->toObject());
    if (!options)
        return unreadableReply(body, Tr::tr("it is not a list of prices."));
    if (options->size() > mostOffers)
        return serviceFailure(
            Tr::tr("The reply lists over %1 services, so it was refused.").arg(mostOffers));

    for (const RateOption &listed : *options) {
        Offer offer = productOf(listed, request, plan);
        const bool retail = listed.priceType.isEmpty() || listed.priceType == u"RETAIL";
        offer.at(retail ? PriceLevel::Retail : PriceLevel::Commercial) = priceOf(listed, plan);
        if (!offer.retail && !offer.commercial) {
            quote.excluded.append({offer.service, offer.packaging, offer.name,
                                   Tr::tr("USPS listed it with no price.")});
            continue;
        }
        const QJsonObject commitment = listed.option["commitment"].toObject();
        offer.delivery = {textOf(commitment["name"]),
                          dateIn(commitment, {"scheduleDeliveryDate", "scheduledDeliveryDate",
                                              "expectedDeliveryDate"}),
                          textOf(commitment["guaranteedDelivery"]) == u"true"};
        addFacts(offer, listed);
        quote.offers.append(offer);
        quote.pricesEffective = std::max(quote.pricesEffective, dateIn(listed.rate, {"startDate"}));
        if (const int zone = textOf(listed.rate["zone"]).toInt();
            zone > 0 && !quote.zone && !request.foreignCountry())
            quote.zone = zone;
    }
    return {};
}

Result<void> addDeliveryDates(Quote &quote, const QByteArray &body, const Parcel &parcel)
{
    const auto json = parseJsonReply(body);
    if (!json)
        return failureOf(json);
    const QString otherWeight =
        parcel.weight < Weight::pounds(1) ? "WEIGHT_GREATER" : "WEIGHT_LESS";
    bool found = false;
    for (const QJsonObject &estimate : objectsIn(*json).mid(0, mostOffers)) {
        const QJsonObject delivery = estimate["delivery"].toObject();
        const Delivery promised{
            textOf(estimate["serviceStandardMessage"]),
            dateIn(delivery, {"scheduledDeliveryDateTime", "expectedDeliveryDateTime"}),
            textOf(delivery["guaranteedDelivery"]) == u"true"};
        if (promised.text().isEmpty() || textOf(estimate["notes"]).startsWith(otherWeight))
            continue;
        found = true;
        for (Offer &offer : quote.offers) {
            const bool applies = offer.shape != Shape::Parcel
                                 || mailClassName(offer.service) == textOf(estimate["mailClass"]);
            if (!applies || !offer.delivery.text().isEmpty())
                continue;
            offer.delivery = promised;
            addFact(offer.details, "cutOffTime", Tr::tr("Cut-off time"),
                    textOf(estimate["cutOffTime"]));
        }
    }
    if (!found)
        return serviceFailure(Tr::tr("USPS has no delivery dates for these ZIP codes."));
    return {};
}

} // namespace postdesk
