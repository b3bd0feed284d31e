#include "day_records.h"

#include "core/ledger/label_steps.h"
#include "core/model/label_facts.h"

#include <QJsonArray>

namespace postdesk {
namespace {

constexpr auto pickupEntries = "pickup";
constexpr auto unansweredEntries = "unanswered-scan-form";

QString formEntries(QDate date)
{
    return "scan-form-" + date.toString(Qt::ISODate);
}

} // namespace

QString DayRecords::entriesOf(const QString &kind) const
{
    return m_environment == Environment::Test ? "test-" + kind : kind;
}

Result<QList<LabelRecord>> DayRecords::labelsLeaving(QDate first, QDate last)
{
    // A label is bought at most a week ahead.
    return m_ledger
        .search({.state = LabelState::Created,
                 .from = first.addDays(-8).startOfDay(),
                 .limit = LabelSearch::all})
        .map([&](QList<LabelRecord> records) {
            records.removeIf([&](const LabelRecord &record) {
                return record.kind != LabelKind::Outbound || environmentOf(record) != m_environment
                       || isCancelUnsettled(record) || mailingDateOf(record) < first
                       || mailingDateOf(record) > last;
            });
            std::ranges::reverse(records);
            return records;
        });
}

Result<QDate> DayRecords::dayToClose(QDate today)
{
    return labelsLeaving(today, today.addDays(8)).map([today](const QList<LabelRecord> &records) {
        return records.isEmpty()
                   ? today
                   : mailingDateOf(std::ranges::min(records, {}, [](const LabelRecord &record) {
                         return mailingDateOf(record);
                     }));
    });
}

Result<QList<LabelRecord>> DayRecords::labelsWaiting(QDate date)
{
    return labelsLeaving(date, date).map([](QList<LabelRecord> records) {
        records.removeIf(isOnScanForm);
        return records;
    });
}

Result<Spending> DayRecords::spending(QDate first, QDate last)
{
    return m_ledger
        .search({.from = first.startOfDay(),
                 .until = last.addDays(1).startOfDay(),
                 .limit = LabelSearch::all})
        .map([](const QList<LabelRecord> &records) {
            Spending spent;
            QMap<std::pair<QDate, QString>, Spending::Row> rows;
            for (const LabelRecord &record : records) {
                if (!wasCharged(record) || environmentOf(record) == Environment::Test)
                    continue;
                // A label that was fetched again comes with no price.
                const Money price =
                    record.issued.price.value_or(quotedPriceOf(record).value_or(Money()));
                const QDate day = record.createdAt.toLocalTime().date();
                Spending::Row &row = rows[{day, record.product}];
                row = {day, record.product, row.labels + 1, row.postage + price};
                spent.total = spent.total + price;
                if (record.state == LabelState::RefundRequested && !wasRefundRefused(record))
                    spent.refundsRequested = spent.refundsRequested + price;
            }
            spent.rows = rows.values();
            return spent;
        });
}

Result<QList<ScanForm>> DayRecords::scanForms(QDate date)
{
    return m_ledger.entries(entriesOf(formEntries(date)))
        .map([date](const QMap<QString, QJsonObject> &entries) {
            QList<ScanForm> forms;
            for (const QJsonObject &json : entries)
                forms.append({json["number"].toString(), date,
                              json["included"].toVariant().toStringList(),
                              json["left_out"].toVariant().toStringList(),
                              QByteArray::fromBase64(json["file"].toString().toLatin1())});
            return forms;
        });
}

Result<void> DayRecords::storeForm(const ScanForm &form, const QDateTime &now)
{
    const QString name = joinFilled(
        {form.date.toString(Qt::ISODate), now.toUTC().toString(Qt::ISODate), form.number});
    Result<void> result;
    if (!form.file.isEmpty())
        result =
            m_ledger.setEntry(entriesOf(formEntries(form.date)), name,
                              QJsonObject{{"number", form.number},
                                          {"included", QJsonArray::fromStringList(form.included)},
                                          {"left_out", QJsonArray::fromStringList(form.leftOut)},
                                          {"file", QString::fromLatin1(form.file.toBase64())}});
    for (const QString &number : form.included + form.onOtherForms)
        result = result.and_then([&] {
            return steps::putOnForm(m_ledger, number, name).map([](const LabelRecord &) {});
        });
    return result.and_then([&] { return setUnansweredForm(form.date, {}); });
}

Result<QStringList> DayRecords::unansweredForm(QDate date)
{
    return m_ledger.entries(entriesOf(unansweredEntries))
        .map([date](const QMap<QString, QJsonObject> &entries) {
            return entries.value(date.toString(Qt::ISODate))
                .value("numbers")
                .toVariant()
                .toStringList();
        });
}

Result<void> DayRecords::setUnansweredForm(QDate date, const QStringList &numbers)
{
    return m_ledger.setEntry(entriesOf(unansweredEntries), date.toString(Qt::ISODate),
                             numbers.isEmpty()
                                 ? QJsonValue()
                                 : QJsonObject{{"numbers", QJsonArray::fromStringList(numbers)}});
}

Result<QList<Pickup>> DayRecords::pickups(QDate today)
{
    return m_ledger.entries(entriesOf(pickupEntries))
        .map([today](const QMap<QString, QJsonObject> &entries) {
            QList<Pickup> booked;
            for (const auto &[confirmation, json] : entries.asKeyValueRange())
                booked.append(
                    {confirmation,
                     QDate::fromString(json["date"].toString(), Qt::ISODate),
                     addressFromStored(json["address"].toObject()),
                     fromId<PickupPlace>(json["place"].toString()).value_or(PickupPlace::Office),
                     json["instructions"].toString(),
                     {},
                     {},
                     {},
                     fromId<Seller>(json["seller"].toString()).value_or(Seller::Usps),
                     json["handle"].toString()});
            booked.removeIf([today](const Pickup &pickup) { return pickup.date < today; });
            std::ranges::sort(booked, {}, &Pickup::date);
            return booked;
        });
}

Result<void> DayRecords::storePickup(const Pickup &pickup, const QString &replaced)
{
    QMap<QString, QJsonObject> entries{{replaced, {}}};
    entries[pickup.confirmation] = {{"date", pickup.date.toString(Qt::ISODate)},
                                    {"address", storedAddress(pickup.address)},
                                    {"place", idOf(pickup.place)},
                                    {"instructions", pickup.instructions},
                                    {"seller", idOf(pickup.seller)},
                                    {"handle", pickup.handle}};
    return m_ledger.setEntries(entriesOf(pickupEntries), entries);
}

Result<void> DayRecords::removePickup(const QString &confirmation)
{
    return m_ledger.setEntry(entriesOf(pickupEntries), confirmation, {});
}

QList<QStringList> exportRows(const Spending &spending)
{
    QList<QStringList> rows{{"date", "product", "labels", "postage"}};
    for (const Spending::Row &row : spending.rows)
        rows.append({row.day.toString(Qt::ISODate), row.product, QString::number(row.labels),
                     row.postage.toString()});
    return rows;
}

} // namespace postdesk
