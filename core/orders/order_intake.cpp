#include "order_intake.h"

#include "core/ledger/order_store.h"
#include "order_results.h"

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

} // namespace

Result<QStringList> takeInOrders(Ledger &ledger, Environment environment, OrderImport import,
                                 const QDateTime &now)
{
    const bool replaces =
        std::ranges::any_of(import.orders, [](const Order &order) { return !order.key.isEmpty(); });
    assignKeys(import.orders);
    OrderStore store(ledger.database(), environment);
    IntakeCount count;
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
    return said + import.explanations();
}

} // namespace postdesk
