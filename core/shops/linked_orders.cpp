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
    {"place", &LinkedOrder::place},
    {"follows", &LinkedOrder::follows},
    {"claim", &LinkedOrder::claim},
    {"problem", &LinkedOrder::problem}};
constexpr std::pair<const char *, QStringList LinkedOrder::*> linkedLists[] = {
    {"ignored_labels", &LinkedOrder::ignoredLabels},
    {"clues", &LinkedOrder::clues},
    {"as_read", &LinkedOrder::asRead},
    {"told", &LinkedOrder::told},
    {"sent", &LinkedOrder::sent},
    {"refused", &LinkedOrder::refused}};
constexpr std::pair<const char *, QDateTime LinkedOrder::*> linkedTimes[] = {
    {"linked_at", &LinkedOrder::linkedAt},
    {"tried_at", &LinkedOrder::triedAt},
    {"unsure_until", &LinkedOrder::unsureUntil}};

LinkedOrder linkedFromStored(const QJsonObject &json)
{
    LinkedOrder order{.packed = json["packed"].toObject(), .pieces = json["pieces"].toInt()};
    for (const auto &[name, member] : linkedTexts)
        order.*member = json[QLatin1String(name)].toString();
    for (const auto &[name, member] : linkedLists) {
        order.*member = json[QLatin1String(name)].toVariant().toStringList();
        (order.*member).removeAll(QString());
    }
    for (const auto &[name, member] : linkedTimes)
        order.*member =
            QDateTime::fromString(json[QLatin1String(name)].toString(), Qt::ISODateWithMs);
    return order;
}

void addNumber(LinkedOrder &order, const LabelRecord &label)
{
    if (order.ignoredLabels.contains(label.id) || environmentOf(label) != Environment::Live)
        return;
    if (label.state != LabelState::Created || isCancelUnsettled(label)
        || label.issued.tracking.isEmpty())
        order.wanted.reset();
    if (order.wanted)
        order.wanted->append(label.issued.tracking);
    order.addresses.append(label.customer);
}

} // namespace

bool LinkedOrder::isDue() const
{
    return wanted && !isRefused() && (told != *wanted || sent.size() != told.size());
}

QString LinkedOrder::problemWith(const QString &labelId) const
{
    if (ignoredLabels.contains(labelId))
        return Tr::tr("The shop has another address or more items for order %1, so it is not told. "
                      "Void the label, or correct the shop and get the orders again.")
            .arg(excerpt(number));
    return isDue() || isRefused() ? problem : QString();
}

Result<QList<LinkedOrder>> LinkedOrders::select(const QString &clauses, const QVariantList &values)
{
    const auto rows = m_database.exists()
                          ? m_database.run("SELECT content FROM entries WHERE kind = ?" + clauses,
                                           QVariantList{linkedEntries} + values)
                          : Rows();
    QList<LinkedOrder> orders;
    for (const QVariantList &row : rows.value_or(Rows())) {
        const QJsonObject json = parsed(row.first());
        if (json["version"].toInt() != linkedVersion)
            return storeFailure(
                Tr::tr("A shop's order in History is damaged, or is from a newer Postdesk."));
        orders.append(linkedFromStored(json));
    }
    return rows.map([&orders](const Rows &) { return orders; });
}

Result<QList<LinkedOrder>> LinkedOrders::withWanted(const Result<QList<LinkedOrder>> &stored)
{
    if (!stored || stored->isEmpty())
        return stored;
    QList<LinkedOrder> orders = *stored;
    QHash<QString, LinkedOrder *> byKey;
    for (LinkedOrder &order : orders) {
        order.wanted.emplace();
        byKey.insert(order.key, &order);
    }
    OrderStore store(m_database);
    return store.packagesOf(byKey.keys()).and_then([&](const QStringList &packages) {
        const QStringList keys = byKey.keys() + packages;
        return store.labelsOf(keys).map([&](const QHash<QString, LabelRecord> &labels) {
            for (const QString &key : keys) {
                if (LinkedOrder *order = byKey.value(wholeOrderKey(key));
                    order && labels.contains(key))
                    addNumber(*order, *labels.find(key));
            }
            return orders;
        });
    });
}

Result<QList<LinkedOrder>> LinkedOrders::asStored()
{
    return select({}, {});
}

Result<QList<LinkedOrder>> LinkedOrders::all()
{
    return withWanted(asStored());
}

Result<QList<LinkedOrder>> LinkedOrders::withKeys(const QStringList &keys)
{
    return withWanted(select(" AND name IN " + placeholders(keys.size()),
                             QVariantList(keys.begin(), keys.end())));
}

Result<void> LinkedOrders::put(const LinkedOrder &order)
{
    QJsonObject json{
        {"version", linkedVersion}, {"packed", order.packed}, {"pieces", order.pieces}};
    for (const auto &[name, member] : linkedTexts)
        json[QLatin1String(name)] = order.*member;
    for (const auto &[name, member] : linkedLists)
        json[QLatin1String(name)] = QJsonArray::fromStringList(order.*member);
    for (const auto &[name, member] : linkedTimes)
        json[QLatin1String(name)] = (order.*member).toUTC().toString(Qt::ISODateWithMs);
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
