#include "core/sources/usps/shipping_calls.h"

#include "core/model/tracking_number.h"
#include "core/net/json_reply.h"
#include "core/sources/live/products.h"
#include "label_replies.h"
#include "label_requests.h"
#include "rate_requests.h"

namespace postdesk {

namespace {

constexpr auto pickupPath = "/pickup/v3/carrier-pickup";

QString constantOf(const QString &id)
{
    return id.toUpper().replace(u'-', u'_');
}

/// Rounded up, the items could add up to more than their parcel.
double poundsRoundedDown(Weight weight)
{
    constexpr qint64 parts = 10'000;
    const qint64 count = weight.steps() * parts / Weight::pounds(1).steps();
    return double(std::max<qint64>(count, 1)) / parts;
}

QJsonObject customsJson(const ShipRequest &request)
{
    const CustomsForm &form = request.customs;
    QJsonArray contents;
    for (const CustomsItem &item : form.items)
        contents.append(
            withoutEmpty({{"itemDescription", item.description},
                          {"itemQuantity", item.quantity},
                          {"itemTotalValue", dollarsFigure(item.value * item.quantity)},
                          {"weightUOM", "lb"},
                          {"itemTotalWeight", poundsRoundedDown(item.weight * item.quantity)},
                          {"HSTariffNumber", item.tariffCode},
                          {"countryofOrigin", item.origin}}));
    // The exemptions of 15 CFR 30 for Canada, and for goods of low value.
    const QString exemption = request.to.country == u"CA" ? "NO EEI 30.36" : "NO EEI 30.37(a)";
    return withoutEmpty(
        {{"customsContentType", constantOf(idOf(form.contents))},
         {"AESITN", form.itn.isEmpty() ? exemption : form.itn},
         {"contents", contents},
         {"contentComments",
          form.contents == Contents::Other ? form.items.first().description.left(25) : QString()}});
}

QJsonObject packageJson(const ShipRequest &request)
{
    const QuoteRequest &terms = request.terms;
    const bool abroad = !request.to.country.isEmpty();
    // Flat-rate packaging needs no measuring, but USPS wants sides.
    const Size size =
        terms.parcel.size.value_or(Size(Length::inches(8), Length::inches(5), Length::inches(1)));
    QJsonObject package = measuresJson(terms.parcel.weight, size);
    package["mailClass"] = mailClassName(request.service);
    const QString indicator = rateIndicatorOf(request.service, request.packaging);
    if (abroad)
        package["rateIndicator"] = indicator;
    else
        addRateIndicator(package, indicator, terms.parcel);
    package["destinationEntryFacilityType"] = "NONE";
    package["mailingDate"] = terms.mailingDate.toString(Qt::ISODate);
    if (isEnvelope(request.packaging))
        package["processingCategory"] = "FLATS";
    if (!abroad && !isMachinable(terms.parcel)) {
        package["processingCategory"] = "NONSTANDARD";
        package["hasNonstandardCharacteristics"] = true;
    }
    if (terms.parcel.size && !terms.parcel.isRectangular())
        package["girth"] = inchesFigure(girthOf(terms.parcel)).toDouble();
    QJsonArray codes;
    std::ranges::copy(labelExtraCodes(request).value_or(QList<int>()), std::back_inserter(codes));
    package["extraServices"] = codes;
    package["packageOptions"] = withoutEmpty(
        {{"packageValue", terms.value ? QJsonValue(dollarsFigure(*terms.value)) : QJsonValue()},
         {"contentType", !abroad && terms.parcel.has(Trait::Perishable) ? "PERISHABLE" : ""}});
    if (!request.reference.isEmpty())
        package["customerReference"] = QJsonArray{
            withoutEmpty({{"referenceNumber", request.reference},
                          {"printReferenceNumber", abroad ? QJsonValue() : QJsonValue(true)}})};
    return withoutEmpty(package);
}

Tracking trackingIn(const QJsonObject &json, const QDateTime &now)
{
    const QJsonValue expectation = json["deliveryDateExpectation"];
    Tracking tracking{bareNumber(textOf(json["trackingNumber"])),
                      textOf(json["status"]),
                      textOf(json["statusCategory"]),
                      textOf(json["statusSummary"]) + textOf(json["error"]["message"]),
                      {},
                      {},
                      now};
    for (const char *key :
         {"expectedDeliveryDate", "predictedDeliveryDate", "guaranteedDeliveryDate"}) {
        if (!tracking.expected.isValid())
            tracking.expected = QDate::fromString(textOf(expectation[key]).left(10), Qt::ISODate);
    }
    for (const QJsonObject &event : objectsIn(json["trackingEvents"]).mid(0, 200))
        tracking.events.append(
            {QDateTime::fromString(textOf(event["eventTimestamp"]).left(19), Qt::ISODate),
             textOf(event["eventType"]),
             joinFilled({textOf(event["eventCity"]), textOf(event["eventState"]),
                         textOf(event["eventCountry"])},
                        ", ")});
    return tracking;
}

} // namespace

QString rateIndicatorOf(Service service, Packaging packaging)
{
    using enum Packaging;
    const bool express =
        service == Service::PriorityExpress || service == Service::PriorityExpressInternational;
    if (mailClassOf(service) != service)
        return "CP";
    return QMap<Packaging, QString>{{Envelope, express ? "E4" : "FE"},
                                    {LegalEnvelope, express ? "E6" : "FA"},
                                    {PaddedEnvelope, "FP"},
                                    {SmallBox, "FS"},
                                    {MediumBox, "FB"},
                                    {LargeBox, "PL"},
                                    {MilitaryBox, "PM"}}
        .value(packaging, express ? "PA" : "SP");
}

std::optional<QList<int>> labelExtraCodes(const ShipRequest &request)
{
    static const QList<int> counterOnly{915, 917, 940, 941};
    const bool express = request.service == Service::PriorityExpress;
    QList<int> codes;
    for (const WantedExtra &extra :
         wantedExtras(request.terms,
                      request.to.country.isEmpty() ? CodeSet::Json : CodeSet::JsonInternational)) {
        int code = extra.codes.value(0);
        if (code == 0 || counterOnly.contains(code))
            return {};
        if (code == 930 && (express || request.terms.value > Money::dollars(500)))
            code = express ? 925 : 931;
        if (!extra.optional)
            codes.append(code == 921 && express ? 981 : code);
    }
    return codes;
}

UspsCall outboundLabelCall(const ShipRequest &request, const QString &key)
{
    QJsonObject to = partyJson(request.to);
    QJsonObject image{{"imageType", "PDF"}, {"labelType", "4X6LABEL"}};
    const Country *country = request.terms.foreignCountry();
    if (country) {
        to["country"] = country->name;
        to["countryISOAlpha2Code"] = country->code;
        to["postalCode"] = request.to.zip;
        to["province"] = request.to.state;
    } else {
        image["receiptOption"] = "NONE";
    }
    QJsonObject from = partyJson(request.from);
    // USPS's error 160023.
    if (!request.customs.items.isEmpty() && !from.contains("firm"))
        from["firm"] = request.from.name;
    QJsonObject body{{"imageInfo", image},
                     {"fromAddress", from},
                     {"toAddress", withoutEmpty(to)},
                     {"packageDescription", packageJson(request)}};
    if (!request.customs.items.isEmpty())
        body["customsForm"] = customsJson(request);
    return documentCall(
        country ? "/international-labels/v3/international-label" : "/labels/v3/label", body, key);
}

UspsCall trackingCall(const QStringList &numbers)
{
    QJsonArray list;
    for (const QString &number : numbers)
        list.append(QJsonObject{{"trackingNumber", number}});
    return {.path = "/tracking/v3r2/tracking", .body = list};
}

Result<QList<Tracking>> parseTracking(const QByteArray &body, const QDateTime &now)
{
    return parseJsonReply(body).and_then([&](const QJsonValue &json) -> Result<QList<Tracking>> {
        if (!json.isArray())
            return unreadableReply(body, Tr::tr("it is not a list of parcels."));
        QList<Tracking> all;
        for (const QJsonObject &entry : objectsIn(json).mid(0, 10 * mostTracked))
            all.append(trackingIn(entry, now));
        return all;
    });
}

UspsCall scanFormCall(const Address &from, QDate date, const QStringList &numbers)
{
    QJsonObject sender = partyJson(from);
    sender.remove("phone");
    return documentCall(
        "/scan-forms/v3/scan-form",
        {{"form", "5630"},
         {"imageType", "PDF"},
         {"labelType", "8.5x11LABEL"},
         {"mailingDate", date.toString(Qt::ISODate)},
         {"entryFacilityZIPCode", from.zip},
         {"destinationEntryFacilityType", "NONE"},
         {"shipment", QJsonObject{{"trackingNumbers", QJsonArray::fromStringList(numbers)}}},
         {"fromAddress", sender}});
}

Result<ScanForm> parseScanForm(const QByteArray &body, QDate date, const QStringList &asked)
{
    return openEnvelope(body).and_then([&](const Envelope &envelope) -> Result<ScanForm> {
        if (envelope.files.isEmpty())
            return unreadableReply(body, Tr::tr("it holds no form."));
        const QJsonValue listed = envelope.metadata["trackingNumbers"];
        ScanForm form{textOf(envelope.metadata["manifestNumber"]),
                      date,
                      {},
                      {},
                      envelope.files.first().second};
        for (const QString &number : asked)
            (listed.isArray() && !listed.toArray().contains(number) ? form.leftOut : form.included)
                .append(number);
        return form;
    });
}

UspsCall pickupCall(const Pickup &pickup, const QByteArray &version)
{
    const Address &at = pickup.address;
    QJsonArray parcels;
    for (const auto &[kind, count] : pickup.parcels.asKeyValueRange())
        parcels.append(QJsonObject{{"packageType", kind}, {"packageCount", count}});
    const QJsonObject place = withoutEmpty({{"streetAddress", at.street},
                                            {"secondaryAddress", at.unit},
                                            {"city", at.city},
                                            {"state", at.state},
                                            {"ZIPCode", at.zip},
                                            {"urbanization", at.urbanization}});
    const QJsonObject contact = at.email.isEmpty()
                                    ? QJsonObject{{"cellNumber", bareNumber(at.phone).right(10)}}
                                    : QJsonObject{{"email", at.email}};
    const QString date = pickup.date.toString(Qt::ISODate);
    const QJsonObject request{
        {"pickupDate", date},
        {"packages", parcels},
        {"estimatedWeight", poundsFigure(pickup.weight)},
        {"pickupAddress", withoutEmpty({{"firstName", at.name.section(u' ', 0, -2)},
                                        {"lastName", at.name.section(u' ', -1)},
                                        {"firm", at.firm},
                                        {"address", place},
                                        {"contact", QJsonArray{contact}}})},
        {"pickupLocation", withoutEmpty({{"packageLocation", constantOf(idOf(pickup.place))},
                                         {"specialInstructions", pickup.instructions}})}};
    if (pickup.confirmation.isEmpty())
        return {.path = pickupPath, .body = request, .isRead = false};
    UspsCall call = pickupCancelCall(pickup.confirmation, version);
    call.method = "PUT";
    call.body = QJsonObject{{"pickupDate", date}, {"carrierPickupRequest", request}};
    return call;
}

UspsCall pickupLookupCall(const QString &confirmation)
{
    return {.path = QLatin1String(pickupPath) + u'/' + bareNumber(confirmation)};
}

UspsCall pickupCancelCall(const QString &confirmation, const QByteArray &version)
{
    return {.path = pickupLookupCall(confirmation).path,
            .headers = {{"If-Match", version}},
            .isRead = false,
            .method = "DELETE"};
}

Result<Pickup> parsePickup(const QByteArray &body, Pickup asked)
{
    return parseJsonReply(body).and_then([&](const QJsonValue &json) -> Result<Pickup> {
        if (const QString confirmation = textOf(json["confirmationNumber"]);
            !confirmation.isEmpty())
            asked.confirmation = confirmation;
        if (asked.confirmation.isEmpty())
            return unreadableReply(body, Tr::tr("it holds no confirmation number."));
        if (const QDate date = QDate::fromString(textOf(json["pickupDate"]), Qt::ISODate);
            date.isValid())
            asked.date = date;
        return asked;
    });
}

} // namespace postdesk
