#include "linked_orders.h"

#include "core/ledger/ledger_text.h"
#include "core/ledger/order_store.h"
#include "core/model/label_facts.h"
#include "core/model/tr.h"
#include <QJsonArray>

namespace postdesk {

namespace {

constexpr auto linkedEntries = "linked-order";
constexpr int linkedVersion = 1;

constexpr std::pair<const char *, QString LinkedOrder::*> linkedTexts[] = {
    {"key", &LinkedOrder::key},
    {"shop", &LinkedOrder::shop},
    {"shops_id", &LinkedOrder::shopsId},
    {"number", &LinkedOrder::number},
    {"fingerprint", &LinkedOrder::fingerprint},
    {"ignored_label", &LinkedOrder::ignoredLabel},
    {"follows", &LinkedOrder::follows},
    {"told", &LinkedOrder::told},
    {"claim", &LinkedOrder::claim},
    {"problem", &LinkedOrder::problem},
    {"refused", &LinkedOrder::refused}};

LinkedOrder linkedFromStored(const QJsonObject &json)
{
    LinkedOrder order{
        .packed = json["packed"].toObject(),
        .linkedAt = QDateTime::fromString(json["linked_at"].toString(), Qt::ISODateWithMs),
        .sent = json["sent"].toVariant().toStringList(),
        .triedAt = QDateTime::fromString(json["tried_at"].toString(), Qt::ISODateWithMs)};
    for (const auto &[name, member] : linkedTexts)
        order.*member = json[QLatin1String(name)].toString();
    return order;
}

std::optional<QString> numberToShow(const LinkedOrder &order,
                                    const QHash<QString, LabelRecord> &labels)
{
    const auto label = labels.find(order.key);
    if (label == labels.end() || label->id == order.ignoredLabel
        || environmentOf(*label) != Environment::Live)
        return QString();
    if (label->state != LabelState::Created || isCancelUnsettled(*label)
        || label->issued.tracking.isEmpty())
        return {};
    return label->issued.tracking;
}

} // namespace

bool LinkedOrder::isDue() const
{
    if (!wanted || isRefused())
        return false;
    return told != *wanted || sent != (told.isEmpty() ? QStringList() : QStringList{told});
}

Result<QList<LinkedOrder>> LinkedOrders::select(const QString &clauses, const QVariantList &values)
{
    const auto rows = m_database.exists()
                          ? m_database.run("SELECT content FROM entries WHERE kind = ?" + clauses,
                                           QVariantList{linkedEntries} + values)
                          : Rows();
    if (!rows || rows->isEmpty())
        return rows.map([](const Rows &) { return QList<LinkedOrder>(); });
    QList<LinkedOrder> orders;
    QStringList keys;
    for (const QVariantList &row : *rows) {
        const QJsonObject json = parsed(row.first());
        if (json["version"].toInt() != linkedVersion)
            return storeFailure(
                Tr::tr("A shop's order in History is damaged, or is from a newer Postdesk."));
        keys.append(orders.emplace_back(linkedFromStored(json)).key);
    }
    return OrderStore(m_database)
        .labelsOf(keys)
        .map([&orders](const QHash<QString, LabelRecord> &labels) {
            for (LinkedOrder &order : orders)
                order.wanted = numberToShow(order, labels);
            return orders;
        });
}

Result<QList<LinkedOrder>> LinkedOrders::all()
{
    return select({}, {});
}

Result<QList<LinkedOrder>> LinkedOrders::withKeys(const QStringList &keys)
{
    return select(" AND name IN " + placeholders(keys.size()),
                  QVariantList(keys.begin(), keys.end()));
}

Result<void> LinkedOrders::put(const LinkedOrder &order)
{
    QJsonObject json{{"version", linkedVersion},
                     {"packed", order.packed},
                     {"linked_at", order.linkedAt.toUTC().toString(Qt::ISODateWithMs)},
                     {"sent", QJsonArray::fromStringList(order.sent)},
                     {"tried_at", order.triedAt.toUTC().toString(Qt::ISODateWithMs)}};
    for (const auto &[name, member] : linkedTexts)
        json[QLatin1String(name)] = order.*member;
    return writeEntry(m_database, linkedEntries, order.key, json);
}

Result<void> LinkedOrders::remove(const QString &key)
{
    return writeEntry(m_database, linkedEntries, key, {});
}

Result<std::optional<LinkedOrder>>
LinkedOrders::change(const QString &key, const std::function<bool(LinkedOrder &)> &edit)
{
    std::optional<LinkedOrder> changed;
    const auto work = [&] {
        return withKeys({key}).and_then([&](QList<LinkedOrder> found) {
            return found.isEmpty() || !edit(found.first()) ? Result<void>()
                                                           : put(changed.emplace(found.first()));
        });
    };
    return m_database.transact(work).map([&changed] { return changed; });
}

} // namespace postdesk
