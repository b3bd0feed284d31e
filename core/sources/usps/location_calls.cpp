#include "location_calls.h"

#include "address_calls.h"
#include "core/model/office_text.h"
#include "core/net/json_reply.h"
#include "core/sources/live/address_findings.h"

namespace postdesk {

namespace {

DayHours spansIn(const QJsonValue &times)
{
    DayHours spans;
    for (const QJsonObject &span : objectsIn(times)) {
        if (const QTime close = QTime::fromString(textOf(span["closeTime"]), Qt::ISODate);
            close.isValid())
            spans.append({QTime::fromString(textOf(span["openTime"]), Qt::ISODate), close});
    }
    return spans;
}

OfficeService serviceIn(const QJsonObject &json)
{
    static const QStringList days{"MONDAY", "TUESDAY",  "WEDNESDAY", "THURSDAY",
                                  "FRIDAY", "SATURDAY", "SUNDAY"};
    OfficeService service{textOf(json["service"])};
    for (const QJsonObject &day : objectsIn(json["hours"])) {
        const qsizetype index = days.indexOf(textOf(day["dayOfWeek"]).toUpper());
        if (index < 0)
            continue;
        if (!service.week)
            service.week.emplace();
        (*service.week)[size_t(index)] += spansIn(day["times"]);
    }
    return service;
}

void addDetails(Office &office, const QJsonObject &json)
{
    addFact(office.details, "type", Tr::tr("Kind"), serviceName(textOf(json["postOfficeType"])));
    addFact(office.details, "parking", Tr::tr("Parking"), serviceName(textOf(json["parking"])));
    addFact(office.details, "fax", Tr::tr("Fax"), textOf(json["phoneNumbers"]["fax"]));
    const QJsonValue passports = json["passports"];
    if (std::ranges::any_of(office.services, [](const OfficeService &service) {
            return service.id.startsWith("PASSPORT");
        })) {
        const auto photo = moneyOf(passports["photoCost"]);
        addFact(office.details, "passports", Tr::tr("Passports"),
                joinFilled({passports["appointmentRequired"].toBool() ? Tr::tr("by appointment")
                                                                      : QString(),
                            photo ? Tr::tr("photo %1").arg(photo->display()) : QString(),
                            textOf(passports["phone"])},
                           ", "));
    }
}

Office officeIn(const QJsonObject &json)
{
    Office office{.name = textOf(json["facilityName"]),
                  .address = addressFromJson(json["facilityAddress"]),
                  .phone = textOf(json["phoneNumbers"]["phone"]),
                  .temporarilyClosed = textOf(json["temporaryClosure"]) == u"true",
                  .closedSince =
                      QDate::fromString(textOf(json["temporaryClosureDate"]), Qt::ISODate),
                  .timeZone = textOf(json["timeZone"])};
    const GeoPoint position{textOf(json["geoCoordinates"]["latitude"]).toDouble(),
                            textOf(json["geoCoordinates"]["longitude"]).toDouble()};
    if (position.latitude != 0 && std::abs(position.latitude) <= 90
        && std::abs(position.longitude) <= 180)
        office.position = position;
    bool isNumber = false;
    if (const double miles = textOf(json["distance"]).toDouble(&isNumber);
        isNumber && miles >= 0 && miles < 25'000)
        office.miles = miles;
    // DSTObserved is false even for New York, so it is believed only where it can be true.
    if (office.address.state == u"AZ" && !office.timeZone.isEmpty()
        && !json["DSTObserved"].toBool())
        office.timeZone = "America/Phoenix";
    for (const QJsonObject &service : objectsIn(json["services"]))
        office.services.append(serviceIn(service));
    for (const QJsonObject &day : objectsIn(json["specialHours"])) {
        const bool open = textOf(day["open"]) == u"true";
        if (const DayHours hours = open ? spansIn(day["times"]) : DayHours();
            !open || !hours.isEmpty())
            office.specialDays.insert(QDate::fromString(textOf(day["date"]), Qt::ISODate), hours);
    }
    addDetails(office, json);
    return office;
}

} // namespace

QList<RequestTag> locationFilters()
{
    const auto several = [](const QString &id, const char *label,
                            const QList<RequestTag::Choice> &choices) {
        return RequestTag{
            .id = id, .label = label, .choices = choices, .mostValues = int(choices.size())};
    };
    return {
        {"hours",
         QT_TRANSLATE_NOOP("Postdesk", "Open"),
         {{"WEEKDAY_AFTER_5", QT_TRANSLATE_NOOP("Postdesk", "After 5:00 PM")},
          {"SATURDAY_HOURS", QT_TRANSLATE_NOOP("Postdesk", "On Saturday")},
          {"SUNDAY_HOURS", QT_TRANSLATE_NOOP("Postdesk", "On Sunday")},
          {"24-HOUR_FACILITIES", QT_TRANSLATE_NOOP("Postdesk", "24 hours")}}},
        several("postOfficeType", QT_TRANSLATE_NOOP("Postdesk", "Kind of facility"),
                {{"POST_OFFICE", QT_TRANSLATE_NOOP("Postdesk", "Post office")},
                 {"SELF_SERVICE_KIOSK", QT_TRANSLATE_NOOP("Postdesk", "Self-service kiosk")},
                 {"CONTRACT_POSTAL_UNIT", QT_TRANSLATE_NOOP("Postdesk", "Contract postal unit")},
                 {"VILLAGE_POST_OFFICE", QT_TRANSLATE_NOOP("Postdesk", "Village post office")}}),
        several("mailingService", QT_TRANSLATE_NOOP("Postdesk", "Mailing"),
                {{"LABEL_BROKER", QT_TRANSLATE_NOOP("Postdesk", "Label Broker at the counter")},
                 {"LABEL_BROKER_SELF-SERVICE_KIOSK",
                  QT_TRANSLATE_NOOP("Postdesk", "Label Broker at a kiosk")},
                 {"SELF-SERVICE_KIOSK", QT_TRANSLATE_NOOP("Postdesk", "Self-service kiosk")},
                 {"PO_BOX", QT_TRANSLATE_NOOP("Postdesk", "PO boxes")},
                 {"GENERAL_DELIVERY", QT_TRANSLATE_NOOP("Postdesk", "General delivery")},
                 {"CARRIER_SERVICES", QT_TRANSLATE_NOOP("Postdesk", "Carrier services")},
                 {"PRIORITY_MAIL_INTERNATIONAL",
                  QT_TRANSLATE_NOOP("Postdesk", "Priority Mail International")},
                 {"GLOBAL_EXPRESS_GUARANTEED",
                  QT_TRANSLATE_NOOP("Postdesk", "Global Express Guaranteed")},
                 {"USPS_CONNECT_LOCAL", QT_TRANSLATE_NOOP("Postdesk", "Connect Local")}}),
        several("pickupService", QT_TRANSLATE_NOOP("Postdesk", "Collecting"),
                {{"HOLD_FOR_PICKUP", QT_TRANSLATE_NOOP("Postdesk", "Hold For Pickup")},
                 {"PICKUP_HOLD_MAIL", QT_TRANSLATE_NOOP("Postdesk", "Held mail")},
                 {"PICKUP_NOTICE_LEFT_MAIL", QT_TRANSLATE_NOOP("Postdesk", "Missed deliveries")},
                 {"PICKUP_ACCOUNTABLE_MAIL", QT_TRANSLATE_NOOP("Postdesk", "Mail to sign for")},
                 {"PICKUP_PARCEL_LOCKER", QT_TRANSLATE_NOOP("Postdesk", "Parcel locker")}}),
        several("passportService", QT_TRANSLATE_NOOP("Postdesk", "Passports"),
                {{"PASSPORT_APPOINTMENT", QT_TRANSLATE_NOOP("Postdesk", "By appointment")},
                 {"PASSPORT_WALK-IN", QT_TRANSLATE_NOOP("Postdesk", "Walk-in")},
                 {"PASSPORT_PHOTO", QT_TRANSLATE_NOOP("Postdesk", "Photos")}}),
        several("financialService", QT_TRANSLATE_NOOP("Postdesk", "For sale"),
                {{"GIFT_CARDS", QT_TRANSLATE_NOOP("Postdesk", "Gift cards")},
                 {"GREETING_CARDS", QT_TRANSLATE_NOOP("Postdesk", "Greeting cards")},
                 {"MONEY_ORDER_DOMESTIC", QT_TRANSLATE_NOOP("Postdesk", "Money orders")},
                 {"MONEY_ORDER_INQUIRY", QT_TRANSLATE_NOOP("Postdesk", "Money order inquiries")},
                 {"DUCK_STAMP", QT_TRANSLATE_NOOP("Postdesk", "Duck stamps")},
                 {"BURIAL_FLAG", QT_TRANSLATE_NOOP("Postdesk", "Burial flags")}}),
        several("businessService", QT_TRANSLATE_NOOP("Postdesk", "For businesses"),
                {{"BULK_MAIL_ACCEPTANCE", QT_TRANSLATE_NOOP("Postdesk", "Bulk mail")},
                 {"BULK_MAIL_NEW_PERMIT", QT_TRANSLATE_NOOP("Postdesk", "Bulk mail permits")},
                 {"BULK_MAIL_ACCOUNT_BALANCE", QT_TRANSLATE_NOOP("Postdesk", "Bulk mail balances")},
                 {"BUSINESS_REPLY_MAIL_NEW_PERMIT",
                  QT_TRANSLATE_NOOP("Postdesk", "Business reply permits")},
                 {"BUSINESS_REPLY_MAIL_ACCOUNT_BALANCE",
                  QT_TRANSLATE_NOOP("Postdesk", "Business reply balances")},
                 {"CALL_REFERRAL", QT_TRANSLATE_NOOP("Postdesk", "Call referral")}})};
}

Result<UspsCall> locationsCall(const OfficeSearch &search)
{
    constexpr int mostResults = 100;
    if (search.count > mostResults)
        return badInput(Tr::tr("USPS lists at most %1 offices at once.").arg(mostResults), "count");
    return checkSendable(search.near)
        .and_then([&] { return resolveTags(locationFilters(), {}, search.filters); })
        .map([&](const TagValues &filters) {
            QueryItems query = addressQuery(search.near)
                               + QueryItems{{"radius", QString::number(search.radiusMiles)},
                                            {"limit", QString::number(search.count)}};
            for (const auto &[id, value] : filters.asKeyValueRange())
                query.append({id, value});
            // USPS wants a parcel's size with this filter. Any locker takes this one.
            if (filters.value("pickupService").contains("PICKUP_PARCEL_LOCKER"))
                query += QueryItems{{"length", "1"}, {"width", "1"}, {"height", "1"}};
            return UspsCall{"/locations/v3/post-office-locations", query};
        });
}

Result<OfficeResults> parseLocations(const QByteArray &body)
{
    return parseJsonReply(body).and_then([&](const QJsonValue &json) -> Result<OfficeResults> {
        if (json["locations"].isUndefined() && json["metadata"].isUndefined()
            && json["warnings"].isUndefined())
            return unreadableReply(body, Tr::tr("it is not a list of post offices."));
        OfficeResults results;
        for (const QJsonObject &location : objectsIn(json["locations"]).mid(0, mostOffices))
            results.offices.append(officeIn(location));
        for (const QJsonObject &warning : objectsIn(json["warnings"]))
            results.notes.append(
                Tr::tr("USPS says: %1").arg(textOf(warning["warningDescription"])));
        return results;
    });
}

} // namespace postdesk
