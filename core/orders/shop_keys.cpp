#include "shop_keys.h"

#include "core/model/label_facts.h"
#include "core/model/tr.h"
#include "headings.h"
#include <QJsonArray>
#include <QSet>

namespace postdesk {

namespace {

/// Its number with its name, and with its street. An export may lack the company, and a buyer may
/// correct the one or the other.
QStringList cluesOf(const Order &order)
{
    const Address &to = order.to;
    const QString number = essence(order.id);
    QStringList clues;
    for (const QString &part :
         {essence(to.name.isEmpty() ? to.firm : to.name), essence(to.street)}) {
        if (!number.isEmpty() && !part.isEmpty())
            clues.append(fingerprintOfOrder({number, part}).left(16));
    }
    return clues;
}

/// Finds the order that has the most clues in common with another.
class ClueIndex
{
public:
    /// `layout` is that of its export.
    void add(const QString &key, const QStringList &clues, const QString &layout)
    {
        for (const QString &clue : clues)
            m_entries.insert(clue, {key, layout});
    }

    /// Two shops may use one number, so the layout counts for more than the clues.
    QString bestFor(const Order &order, const QSet<QString> &taken) const
    {
        constexpr int forTheLayout = 2;
        QMap<QString, int> scores;
        for (const QString &clue : m_entries.isEmpty() ? QStringList() : cluesOf(order)) {
            for (const auto &[key, layout] : m_entries.values(clue)) {
                if (!taken.contains(key))
                    scores[key] = scores.value(key, layout == order.layout ? forTheLayout : 0) + 1;
            }
        }
        const auto best = std::max_element(scores.cbegin(), scores.cend());
        if (best == scores.cend())
            return {};
        return scores.value(order.key) == *best ? order.key : best.key();
    }

private:
    QMultiHash<QString, std::pair<QString, QString>> m_entries;
};

/// The keys that its row in an export gets, with a column for the company and with none.
QStringList exportKeysOf(const Order &order)
{
    QList<Order> rows{order};
    if (!order.to.firm.isEmpty() && !order.to.name.isEmpty())
        rows.emplace_back(order).to.firm.clear();
    assignKeys(rows);
    QStringList keys;
    std::ranges::transform(rows, std::back_inserter(keys), &Order::key);
    return keys;
}

class ShopKeys
{
public:
    ShopKeys(const ShopAccount &account, const QStringList &linkedShops, const KnownOrders &known,
             const QHash<QString, LabelRecord> &fromExports)
        : m_account(account),
          m_linkedShops(linkedShops),
          m_known(known),
          m_fromExports(fromExports),
          m_taken(known.links.keyBegin(), known.links.keyEnd())
    {
        for (const Order &order : known.listed)
            addUnlinked(QStringList{order.key} + order.otherKeys, order);
        for (const auto &[key, label] : fromExports.asKeyValueRange()) {
            if (!known.isListed(key) && orderKeyOf(label) == orderKeyIn(environmentOf(label), key))
                addUnlinked({key}, {.id = label.reference, .to = label.customer});
        }
        for (const LinkedOrder &link : known.links) {
            if (link.shop != account.id() && link.kind() == account.kind)
                m_elsewhere.insert(link.shopsId, &link);
        }
    }

    LinkedOrder give(ShopOrder &one)
    {
        Order &order = one.order;
        order.layout = m_account.kind;
        const QStringList clues = cluesOf(order);
        LinkedOrder link = m_known.latest.value(one.shopsId);
        if (const LinkedOrder *twin = twinOf(one.shopsId, clues)) {
            // The shop has been linked anew, by another address.
            if (link.key.isEmpty() && twin->told.isEmpty() && !m_linkedShops.contains(twin->shop))
                link = *twin;
            else if (link.key.isEmpty() || twin->linkedAt < link.linkedAt)
                order.questions.append(
                    {DoubtCode::EarlierLabel,
                     Tr::tr(
                         "%1 has an order with this number and buyer too. It may be the same one.")
                         .arg(twin->shopName())});
        }
        order.key = link.key.isEmpty() ? keyInExport(order) : link.key;
        const QString shipped = link.key.isEmpty() ? m_fromExports.value(order.key).issued.tracking
                                : link.isTold()    ? link.told.first()
                                                   : QString();
        // What is open after its package has been reported is a further package.
        const bool hasGone = link.key.isEmpty() ? one.isPartlyShipped
                                                : one.shippedAs.contains(shipped)
                                                      || link.fingerprint != one.fingerprint;
        const bool isFurther = !one.closed && !shipped.isEmpty() && hasGone;
        if (isFurther || (link.key.isEmpty() && m_taken.contains(order.key)))
            order.key = u'k' + fingerprintOfOrder({m_account.id(), one.shopsId, link.key}).left(24);
        m_taken.insert(order.key);
        const QString follows = isFurther ? shipped : link.follows;
        if (!follows.isEmpty())
            order.questions.append(
                {DoubtCode::EarlierLabel,
                 Tr::tr("A package for this order has shipped already, as %1. Check which of its "
                        "items are still to ship, and weigh those.")
                     .arg(follows)});
        return {.key = order.key,
                .shop = m_account.id(),
                .shopsId = one.shopsId,
                .number = order.id,
                .follows = follows,
                .clues = clues};
    }

private:
    /// A combined order has its members' numbers, in the order of their keys.
    void addUnlinked(const QStringList &keys, Order order)
    {
        const QStringList numbers = order.id.split(u'+');
        for (qsizetype at = 0; at < keys.size() && (at == 0 || numbers.size() == keys.size());
             ++at) {
            order.id = numbers.at(at);
            if (!m_taken.contains(keys[at]) && wholeOrderKey(keys[at]) == keys[at])
                m_unlinked.add(keys[at], cluesOf(order), order.layout);
        }
    }

    /// The same order, as it came from a shop at another address.
    const LinkedOrder *twinOf(const QString &shopsId, const QStringList &clues) const
    {
        const LinkedOrder *newest = nullptr;
        for (const LinkedOrder *link : m_elsewhere.values(shopsId)) {
            if (without(clues, link->clues) != clues
                && (!newest || newest->linkedAt < link->linkedAt))
                newest = link;
        }
        return newest;
    }

    QString keyInExport(const Order &order) const
    {
        const QStringList choices = exportKeysOf(order);
        for (const QString &choice : choices) {
            if (!m_taken.contains(choice)
                && (m_known.isListed(choice) || m_fromExports.contains(choice)))
                return choice;
        }
        const QString alike = m_unlinked.bestFor(order, m_taken);
        return alike.isEmpty() ? choices.first() : alike;
    }

    const ShopAccount &m_account;
    const QStringList &m_linkedShops;
    const KnownOrders &m_known;
    const QHash<QString, LabelRecord> &m_fromExports;
    QSet<QString> m_taken;
    ClueIndex m_unlinked;
    QMultiHash<QString, const LinkedOrder *> m_elsewhere;
};

/// By their keys: the labels that these orders' rows in an export would have, and all that were
/// bought lately for orders, whose rows may have been spelled otherwise.
Result<QHash<QString, LabelRecord>> labelsFromExports(const QList<Order> &orders, Ledger &ledger,
                                                      Environment environment, const QDateTime &now)
{
    constexpr int daysSearched = 30;
    if (orders.isEmpty())
        return {};
    QStringList keys;
    for (const Order &order : orders)
        keys += exportKeysOf(order);
    return ledger.search({.from = now.addDays(-daysSearched), .limit = LabelSearch::all})
        .and_then([&](const QList<LabelRecord> &recent) {
            return OrderStore(ledger.database(), environment)
                .labelsOf(keys)
                .map([&](QHash<QString, LabelRecord> labels) {
                    for (const LabelRecord &label : recent) {
                        const QString key = orderKeyOf(label).section(u':', -1);
                        if (!key.isEmpty() && environmentOf(label) == environment
                            && !labels.contains(key)
                            && (label.state == LabelState::Created
                                || label.state == LabelState::Unknown))
                            labels.insert(key, label);
                    }
                    return labels;
                });
        });
}

Result<void> assignLinkedKeys(QList<Order> &orders, const ClueIndex &links, OrderStore &store)
{
    QList<bool> hadKey;
    std::ranges::transform(orders, std::back_inserter(hadKey),
                           [](const Order &order) { return !order.key.isEmpty(); });
    assignKeys(orders);
    QSet<QString> taken;
    for (const Order &order : std::as_const(orders))
        taken.insert(order.key);
    for (qsizetype at = 0; at < orders.size(); ++at) {
        Order &order = orders[at];
        taken.remove(order.key);
        if (const QString key = hadKey[at] ? QString() : links.bestFor(order, taken);
            !key.isEmpty() && key != order.key) {
            const auto own = store.labelsOf({order.key});
            if (!own)
                return failureOf(own);
            order.key = own->isEmpty() ? key : order.key;
        }
        taken.insert(order.key);
    }
    return {};
}

} // namespace

Result<KnownOrders> KnownOrders::load(Ledger &ledger, const QString &shop)
{
    constexpr qsizetype ordersAtATime = 5000;
    KnownOrders known;
    for (qint64 place = 0;;) {
        const auto page = OrderStore(ledger.database()).page(place, ordersAtATime);
        if (!page)
            return failureOf(page);
        if (page->isEmpty())
            break;
        for (const Order &order : *page) {
            known.listed.insert(order.key, order);
            if (wholeOrderKey(order.key) != order.key)
                known.packages.insert(wholeOrderKey(order.key), order.key);
            for (const QString &member : order.otherKeys.isEmpty()
                                             ? QStringList()
                                             : QStringList{order.key} + order.otherKeys)
                known.combinedInto.insert(member, order.key);
        }
    }
    return LinkedOrders(ledger).all().map([&](QList<LinkedOrder> links) {
        std::ranges::stable_sort(links, {}, &LinkedOrder::linkedAt);
        for (const LinkedOrder &link : std::as_const(links)) {
            known.links.insert(link.key, link);
            if (link.shop == shop)
                known.latest.insert(link.shopsId, link);
        }
        return known;
    });
}

Result<QList<LinkedOrder>> giveShopKeys(QList<ShopOrder> &orders, const ShopAccount &account,
                                        const QStringList &linkedShops, const KnownOrders &known,
                                        Ledger &ledger, Environment environment,
                                        const QDateTime &now)
{
    QList<Order> unlinked;
    for (const ShopOrder &one : std::as_const(orders)) {
        if (!one.closed && !known.latest.contains(one.shopsId))
            unlinked.append(one.order);
    }
    return labelsFromExports(unlinked, ledger, environment, now)
        .map([&](const QHash<QString, LabelRecord> &fromExports) {
            ShopKeys keys(account, linkedShops, known, fromExports);
            QList<LinkedOrder> links;
            for (ShopOrder &one : orders)
                links.append(keys.give(one));
            return links;
        });
}

Result<void> assignKeys(OrderImport &import, Ledger &ledger, Environment environment)
{
    return LinkedOrders(ledger).asStored().and_then([&](const QList<LinkedOrder> &links) {
        ClueIndex index;
        for (const LinkedOrder &link : links) {
            if (link.follows.isEmpty())
                index.add(link.key, link.clues, link.kind());
        }
        OrderStore store(ledger.database(), environment);
        Result<void> result;
        for (QList<Order> *orders : {&import.orders, &import.earlier, &import.closed}) {
            if (links.isEmpty())
                assignKeys(*orders);
            else
                result = result.and_then([&] { return assignLinkedKeys(*orders, index, store); });
        }
        return result;
    });
}

} // namespace postdesk
