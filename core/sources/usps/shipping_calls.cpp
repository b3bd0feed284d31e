#include "shipping_calls.h"

#include "core/model/tracking_number.h"
#include "core/net/json_reply.h"
#include "core/sources/live/products.h"
#include "label_replies.h"
#include "label_requests.h"
#include "rate_requests.h"

namespace postdesk {

namespace {

constexpr auto pickupPath = "/pickup/v3/carrier-pickup";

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
            return unreadableReply(body, Tr::tr("it is not a list of packages."));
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
