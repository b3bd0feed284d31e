#include "shipment.h"

#include "label_facts.h"
#include <QJsonArray>
#include <QRegularExpression>

namespace postdesk {

POSTDESK_NAMED_ENUM(PickupPlace)
{
    using enum PickupPlace;
    static const Name<PickupPlace> names[] = {
        {FrontDoor, "front-door", QT_TRANSLATE_NOOP("Postdesk", "Front door")},
        {BackDoor, "back-door", QT_TRANSLATE_NOOP("Postdesk", "Back door")},
        {SideDoor, "side-door", QT_TRANSLATE_NOOP("Postdesk", "Side door")},
        {KnockOnDoor, "knock-on-door", QT_TRANSLATE_NOOP("Postdesk", "Knock on the door")},
        {MailRoom, "mail-room", QT_TRANSLATE_NOOP("Postdesk", "Mail room")},
        {Office, "office", QT_TRANSLATE_NOOP("Postdesk", "Office")},
        {Porch, "porch", QT_TRANSLATE_NOOP("Postdesk", "Porch")},
        {Reception, "reception", QT_TRANSLATE_NOOP("Postdesk", "Reception")},
        {Mailbox, "mailbox", QT_TRANSLATE_NOOP("Postdesk", "Mailbox")}};
    return names;
}

bool Tracking::isDelivered() const
{
    return category.startsWith("Delivered", Qt::CaseInsensitive);
}

bool Tracking::wasScanned() const
{
    static const QRegularExpression onPaperOnly(
        "pre-shipment|label created|awaiting item|info(rmation)? (sent|received)",
        QRegularExpression::CaseInsensitiveOption);
    return isDelivered() || std::ranges::any_of(events, [](const TrackingEvent &event) {
               return !event.what.contains(onPaperOnly);
           });
}

bool Tracking::needsAttention(const QDateTime &now) const
{
    static const QRegularExpression trouble(
        "alert|attempt|available for pickup|notice left|return|undeliverable|exception",
        QRegularExpression::CaseInsensitiveOption);
    constexpr int mostStillDays = 5;
    if (QString(category + u' ' + status).contains(trouble))
        return true;
    return wasScanned() && !isDelivered()
           && ((expected.isValid() && expected < now.date())
               || events.first().at.daysTo(now) > mostStillDays);
}

QString Tracking::timeline() const
{
    QStringList lines{summary.isEmpty() ? status : summary,
                      expected.isValid() && !isDelivered()
                          ? Tr::tr("Expected on %1").arg(displayDate(expected))
                          : QString()};
    for (const TrackingEvent &event : events)
        lines.append(joinFilled({displayDate(event.at.date()) + u' ' + displayTime(event.at.time()),
                                 event.what, event.where},
                                QStringLiteral(" · ")));
    return joinFilled(lines, "\n");
}

QJsonObject storedTracking(const Tracking &tracking)
{
    QJsonArray events;
    for (const TrackingEvent &event : tracking.events)
        events.append(QJsonObject{
            {"at", event.at.toString(Qt::ISODate)}, {"what", event.what}, {"where", event.where}});
    return {{"status", tracking.status},
            {"category", tracking.category},
            {"summary", tracking.summary},
            {"expected", tracking.expected.toString(Qt::ISODate)},
            {"events", events},
            {"checked_at", tracking.checkedAt.toUTC().toString(Qt::ISODate)}};
}

void setTracking(LabelRecord &record, const Tracking &tracking)
{
    record.extra[kept::tracking] = storedTracking(tracking);
}

Tracking trackingOf(const LabelRecord &record)
{
    const QJsonValue json = record.extra[kept::tracking];
    Tracking tracking{record.issued.tracking,
                      json["status"].toString(),
                      json["category"].toString(),
                      json["summary"].toString(),
                      QDate::fromString(json["expected"].toString(), Qt::ISODate),
                      {},
                      QDateTime::fromString(json["checked_at"].toString(), Qt::ISODate)};
    for (const auto entry : json["events"].toArray()) {
        const QJsonObject event = entry.toObject();
        tracking.events.append({QDateTime::fromString(event["at"].toString(), Qt::ISODate),
                                event["what"].toString(), event["where"].toString()});
    }
    return tracking;
}

QDate mailingDateOf(const LabelRecord &record)
{
    return QDate::fromString(record.extra[kept::mailingDate].toString(), Qt::ISODate);
}

bool wasNeverScanned(const LabelRecord &record, QDate today)
{
    return record.kind == LabelKind::Outbound && record.state == LabelState::Created
           && !isErased(record) && mailingDateOf(record) < today
           && !trackingOf(record).wasScanned();
}

} // namespace postdesk
