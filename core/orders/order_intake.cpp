#include "order_intake.h"

#include "core/ledger/order_store.h"
#include "shop_keys.h"

namespace postdesk {
namespace {

/// Small enough for other counters to write in between.
constexpr qsizetype ordersAtOnce = 2000;

struct IntakeCount {
    qsizetype added = 0;
    qsizetype known = 0;
    qsizetype bought = 0;
};

Result<void> takeInSome(OrderStore &store, const QList<Order> &orders, bool replaces,
                        const QDateTime &now, IntakeCount &count)
{
    QStringList keys;
    std::ranges::transform(orders, std::back_inserter(keys), &Order::key);
    const auto labels = store.labelsOf(keys);
    if (!labels)
        return failureOf(labels);
    QList<Order> open;
    QList<Order> doubted;
    for (Order order : orders) {
        order.listedAt = now.toUTC().toString(Qt::ISODateWithMs);
        // A file of orders to fix may have lost the column that has these.
        if (replaces && order.uploadRows.isEmpty() && order.otherKeys.isEmpty()) {
            const Order before = store.find(order.key).value_or(std::nullopt).value_or(Order());
            order.uploadRows = before.uploadRows;
            order.otherKeys = before.otherKeys;
            order.combinedPieces = before.combinedPieces;
        }
        const auto label = labels->constFind(order.key);
        if (label == labels->cend() || label->state != LabelState::Created)
            open.append(order);
        else if (doubtAboutOwnLabel(*label, linkOf(order, false), now))
            doubted.append(order);
    }
    count.bought += orders.size() - open.size() - doubted.size();
    return store.add(open).and_then([&](qsizetype added) {
        count.added += added + doubted.size();
        count.known += open.size() - added;
        return store.put(replaces ? open + doubted : doubted);
    });
}

/// Takes off the list what an earlier reading of the file got wrong, and the orders that have since
/// been closed. Counts the second kind.
Result<qsizetype> dropOutdated(OrderStore &store, const OrderImport &import)
{
    QHash<QString, const Order *> now;
    for (qsizetype at = 0;
         !(import.earlier.isEmpty() && import.closed.isEmpty()) && at < import.orders.size(); ++at)
        now.insert(import.orders.at(at).key, &import.orders.at(at));
    QStringList misread;
    for (const Order &order : import.earlier) {
        if (const Order *same = now.value(order.key); !same || *same != order)
            misread.append(order.key);
    }
    QStringList closed;
    for (const Order &order : import.closed) {
        if (!now.contains(order.key))
            closed.append(order.key);
    }
    const auto labels = store.labelsOf(closed);
    if (!labels)
        return failureOf(labels);
    closed.removeIf([&labels](const QString &key) { return labels->contains(key); });
    return store.listed(closed).and_then([&](const QStringList &listed) {
        return (misread.isEmpty() && listed.isEmpty() ? Result<void>()
                                                      : store.remove(misread + listed))
            .map([&listed] { return listed.size(); });
    });
}

} // namespace

Result<QStringList> takeInOrders(Ledger &ledger, Environment environment, OrderImport import,
                                 const QDateTime &now, const QSet<QString> &combinedKeys)
{
    const bool replaces =
        std::ranges::any_of(import.orders, [](const Order &order) { return !order.key.isEmpty(); });
    OrderStore store(ledger.database(), environment);
    const auto dropped = assignKeys(import, ledger, environment).and_then([&] {
        return dropOutdated(store, import);
    });
    if (!dropped)
        return failureOf(dropped);
    IntakeCount count;
    count.known = import.orders.removeIf(
        [&combinedKeys](const Order &order) { return combinedKeys.contains(order.key); });
    for (qsizetype at = 0; at < import.orders.size(); at += ordersAtOnce) {
        if (const auto taken =
                takeInSome(store, import.orders.mid(at, ordersAtOnce), replaces, now, count);
            !taken)
            return failureOf(taken);
    }
    QStringList said{
        Tr::tr("%1: %n order(s) added.", nullptr, int(count.added)).arg(labelOf(import.layout))};
    if (count.known > 0)
        said.append((replaces ? Tr::tr("Replaced: %1.") : Tr::tr("Already in the list: %1."))
                        .arg(count.known));
    if (count.bought > 0)
        said.append(
            Tr::tr("Left out, since their labels were bought before: %1.").arg(count.bought));
    if (!import.earlier.isEmpty() && count.added > 0)
        said.append(Tr::tr("Orders that now read differently were replaced, so check any changes "
                           "that you made to them."));
    if (*dropped > 0)
        said.append(
            Tr::tr("Taken off the list, since the file now shows them as shipped or canceled: %1.")
                .arg(*dropped));
    return said + import.explanations();
}

Result<QList<Order>> ordersWithFile(const QList<OrderLine> &lines,
                                    const std::optional<OrderTable> &file, Ledger &ledger,
                                    Environment environment)
{
    QList<Order> orders;
    QSet<QString> listed;
    for (const OrderLine &line : lines) {
        orders.append(line.order);
        for (const QString &key : QStringList{line.order.key} + line.order.otherKeys)
            listed.insert(key);
    }
    OrderImport import = file ? readOrders(*file).value_or(OrderImport()) : OrderImport();
    return assignKeys(import, ledger, environment).map([&] {
        import.orders.removeIf(
            [&listed](const Order &order) { return listed.contains(order.key); });
        return orders + import.orders;
    });
}

} // namespace postdesk
