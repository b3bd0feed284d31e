#include "stored_label.h"

#include "core/model/label_facts.h"
#include <QJsonArray>

namespace postdesk {

QJsonObject storedLabel(const LabelRecord &record, bool withFiles)
{
    const IssuedLabel &issued = record.issued;
    QJsonObject json{{"version", 1},
                     {"id", record.id},
                     {"created_at", record.createdAt.toUTC().toString(Qt::ISODateWithMs)},
                     {"kind", idOf(record.kind)},
                     {"state", idOf(record.state)},
                     {"source", record.source},
                     {"counter", record.counter},
                     {"customer", storedAddress(record.customer)},
                     {"reference", record.reference},
                     {"product", record.product},
                     {"fingerprint", record.fingerprint},
                     {"tracking", issued.tracking},
                     {"price", issued.price ? QJsonValue(issued.price->toString()) : QJsonValue()},
                     {"label_broker_id", issued.brokerId},
                     {"notes", QJsonArray::fromStringList(issued.notes)},
                     {"extra", record.extra}};
    if (withFiles) {
        QJsonArray files;
        for (const LabelFile &file : issued.files)
            files.append(QJsonObject{{"role", idOf(file.role)},
                                     {"bytes", QString::fromLatin1(file.bytes.toBase64())}});
        json["files"] = files;
    }
    return json;
}

LabelRecord labelFromStored(const QJsonObject &json)
{
    const auto text = [&json](const char *key) { return json[QLatin1String(key)].toString(); };
    LabelRecord record{text("id"),
                       QDateTime::fromString(text("created_at"), Qt::ISODateWithMs),
                       fromId<LabelKind>(text("kind")).value_or(LabelKind::Outbound),
                       fromId<LabelState>(text("state")).value_or(LabelState::Unknown),
                       text("source"),
                       text("counter"),
                       addressFromStored(json["customer"].toObject()),
                       text("reference"),
                       text("product"),
                       text("fingerprint"),
                       {text("tracking"),
                        Money::fromFigure(text("price")),
                        text("label_broker_id"),
                        {},
                        json["notes"].toVariant().toStringList()},
                       json["extra"].toObject()};
    for (const auto entry : json["files"].toArray()) {
        const QJsonObject file = entry.toObject();
        record.issued.files.append(
            {fromId<LabelFile::Role>(file["role"].toString()).value_or(LabelFile::Role::Receipt),
             QByteArray::fromBase64(file["bytes"].toString().toLatin1())});
    }
    return record;
}

LabelRecord withoutCustomer(LabelRecord record)
{
    QJsonObject extra;
    extra[kept::erased] = true;
    extra[kept::environment] = idOf(environmentOf(record));
    if (record.kind == LabelKind::Return && wasCharged(record))
        extra[kept::chargedWhenMade] = true;
    for (const QStringView key : {kept::order, kept::mailingDate, kept::scanForm})
        extra[key] = record.extra.value(key).toString();
    for (const QStringView key : {kept::handle, kept::exists, kept::cancelAsked, kept::sentAt,
                                  kept::refundRefused, kept::receivedAt, kept::sale}) {
        if (record.extra.contains(key))
            extra[key] = record.extra.value(key);
    }
    record.customer = {.country = record.customer.country};
    record.reference.clear();
    record.fingerprint.clear();
    record.issued = {record.issued.tracking, record.issued.price};
    record.extra = extra;
    return record;
}

QList<QStringList> exportRows(const QList<LabelRecord> &records)
{
    QList<QStringList> rows{{"date", "kind", "state", "source", "product", "tracking", "price",
                             "reference", "name", "firm", "street", "city", "state_or_province",
                             "zip", "country"}};
    for (const LabelRecord &record : records) {
        const Address &customer = record.customer;
        rows.append({record.createdAt.toLocalTime().toString("yyyy-MM-dd HH:mm"), idOf(record.kind),
                     idOf(record.state), record.source, record.product, record.issued.tracking,
                     record.issued.price ? record.issued.price->toString() : QString(),
                     record.reference, customer.name, customer.firm, customer.deliveryLine(),
                     customer.city, customer.state, customer.postalCode(), customer.country});
    }
    return rows;
}

} // namespace postdesk
