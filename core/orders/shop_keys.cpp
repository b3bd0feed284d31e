#include "shop_keys.h"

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
        for (const Order &order : known.listed) {
            if (!m_taken.contains(order.key) && wholeOrderKey(order.key) == order.key)
                m_unlinked.add(order.key, cluesOf(order), order.layout);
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
        const bool isFurther = !one.closed && !shipped.isEmpty()
                               && (one.shippedAs.contains(shipped)
                                   || (link.isTold() && link.fingerprint != one.fingerprint));
        if (isFurther || (link.key.isEmpty() && m_taken.contains(order.key)))
            order.key = u'k' + fingerprintOfOrder({m_account.id(), one.shopsId, link.key}).left(24);
        m_taken.insert(order.key);
        const QString follows = isFurther ? shipped : link.follows;
        if (!follows.isEmpty())
            order.questions.append(
                {DoubtCode::EarlierLabel,
                 Tr::tr("A package for this order has shipped already, as %1.").arg(follows)});
        return {.key = order.key,
                .shop = m_account.id(),
                .shopsId = one.shopsId,
                .number = order.id,
                .follows = follows,
                .clues = clues};
    }

private:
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
        const QString listed = m_unlinked.bestFor(order, m_taken);
        return listed.isEmpty() ? choices.first() : listed;
    }

    const ShopAccount &m_account;
    const QStringList &m_linkedShops;
    const KnownOrders &m_known;
    const QHash<QString, LabelRecord> &m_fromExports;
    QSet<QString> m_taken;
    ClueIndex m_unlinked;
    QMultiHash<QString, const LinkedOrder *> m_elsewhere;
};

void assignLinkedKeys(QList<Order> &orders, const ClueIndex &links)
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
            !key.isEmpty())
            order.key = key;
        taken.insert(order.key);
    }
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
                                        OrderStore &store)
{
    // Only these orders' keys depend on the labels that were bought from exports.
    QStringList inDoubt;
    for (const ShopOrder &one : std::as_const(orders)) {
        if (!one.order.to.firm.isEmpty() || !one.shippedAs.isEmpty())
            inDoubt += exportKeysOf(one.order);
    }
    return store.labelsOf(inDoubt).map([&](const QHash<QString, LabelRecord> &fromExports) {
        ShopKeys keys(account, linkedShops, known, fromExports);
        QList<LinkedOrder> links;
        for (ShopOrder &one : orders)
            links.append(keys.give(one));
        return links;
    });
}

Result<void> assignKeys(OrderImport &import, Ledger &ledger)
{
    return LinkedOrders(ledger).asStored().map([&import](const QList<LinkedOrder> &links) {
        ClueIndex index;
        for (const LinkedOrder &link : links) {
            if (link.follows.isEmpty())
                index.add(link.key, link.clues, link.kind());
        }
        for (QList<Order> *orders : {&import.orders, &import.earlier, &import.closed}) {
            if (links.isEmpty())
                assignKeys(*orders);
            else
                assignLinkedKeys(*orders, index);
        }
    });
}

} // namespace postdesk
