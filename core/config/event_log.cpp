#include "event_log.h"

#include "core/model/label_facts.h"
#include "core/tables/files.h"

#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>

namespace postdesk {
namespace {

constexpr qint64 largestLog = megabyte;

} // namespace

EventLog::EventLog(const QString &home, Clock clock)
    : m_path(home + "/events.log"), m_clock(std::move(clock))
{}

void EventLog::addLabel(const LabelRecord &record)
{
    add({{"event", "label"},
         {"id", record.id},
         {"created_at", record.createdAt.toUTC().toString(Qt::ISODateWithMs)},
         {"kind", idOf(record.kind)},
         {"state", idOf(record.state)},
         {"source", record.source},
         {"environment", idOf(environmentOf(record))},
         {"product", record.product},
         {"tracking", record.issued.tracking},
         {"price", record.issued.price ? record.issued.price->toString() : QString()},
         {"country", record.customer.country},
         {"order", record.extra[kept::order].toString()},
         {"likeness", likenessOf(record)},
         {"handle", record.extra[kept::handle].toString()},
         {"mailing_date", record.extra[kept::mailingDate].toString()}});
}

void EventLog::addFailure(const QString &doing, const Error &error)
{
    static const QRegularExpression plainCode(R"(\A[\w.-]{1,40}\z)");
    add({{"event", "failure"},
         {"doing", doing},
         {"kind", QStringList{"input", "store", "service"}.at(int(error.kind))},
         {"field", error.field},
         {"status", error.httpStatus},
         {"code", error.serviceCode.contains(plainCode) ? error.serviceCode : QString()},
         {"outcome_unknown", error.outcomeUnknown}});
}

void EventLog::add(QJsonObject event)
{
    event["version"] = 1;
    event["at"] = m_clock().toUTC().toString(Qt::ISODate);
    QDir().mkpath(QFileInfo(m_path).path());
    // A log that cannot be written must not stop a label.
    if (QFileInfo(m_path).size() > largestLog)
        std::ignore = replaceFile(m_path, m_path + ".old");
    QFile file(m_path);
    if (file.open(QIODevice::Append, QFile::ReadOwner | QFile::WriteOwner))
        file.write(QJsonDocument(event).toJson(QJsonDocument::Compact) + '\n');
}

QByteArray EventLog::text() const
{
    return readFile(m_path + ".old", 2 * largestLog).value_or(QByteArray())
           + readFile(m_path, 2 * largestLog).value_or(QByteArray());
}

QList<LabelRecord> EventLog::labels(bool ofPractice) const
{
    QMap<QString, LabelRecord> latest;
    for (const QByteArray &line : text().split('\n')) {
        const QJsonObject event = QJsonDocument::fromJson(line).object();
        const auto part = [&event](const char *key) {
            return event[QLatin1String(key)].toString();
        };
        if (part("event") != u"label" || (part("source") == u"practice") != ofPractice)
            continue;
        LabelRecord record{
            .id = part("id"),
            .createdAt = QDateTime::fromString(part("created_at"), Qt::ISODateWithMs),
            .kind = fromId<LabelKind>(part("kind")).value_or(LabelKind::Outbound),
            .state = fromId<LabelState>(part("state")).value_or(LabelState::Unknown),
            .source = part("source"),
            .customer = {.country = part("country")},
            .product = part("product"),
            .issued = {
                .tracking = part("tracking"),
                .price = Money::fromFigure(part("price")),
                .notes = {Tr::tr("Restored from the log, which has no address and no picture.")}}};
        record.extra[kept::environment] = part("environment");
        record.extra[kept::order] = part("order");
        record.extra[kept::likeness] = part("likeness");
        record.extra[kept::mailingDate] = part("mailing_date");
        if (!part("handle").isEmpty())
            record.extra[kept::handle] = part("handle");
        latest.insert(record.id, record);
    }
    return latest.values();
}

} // namespace postdesk
