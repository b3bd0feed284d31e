#include "shop_intake.h"

#include "core/ledger/order_store.h"
#include "core/model/tr.h"
#include "core/shipping/precedents.h"
#include "order_results.h"
#include "shop_keys.h"
#include <QJsonArray>
#include <QSet>

namespace postdesk {

namespace {

/// Shopify gives no older orders, and no label is refunded so late.
constexpr int daysLinked = 90;

/// Places in LinkedOrder::asRead.
enum PartAsRead { AddressAsRead, ItemsAsRead };

QStringList partsAsRead(const Order &order)
{
    QJsonArray items;
    for (const OrderItem &item : order.items)
        items.append(QJsonArray{item.sku, item.title, item.quantity, item.value, item.weight,
                                item.tariffCode, item.origin});
    const Address &to = order.to;
    QStringList hashes;
    for (const QJsonArray &part :
         {QJsonArray{to.lines().join(u'\n'), to.country, to.phone, to.email}, items,
          QJsonArray{order.note}})
        hashes.append(fingerprintOfOrder(part).left(16));
    return hashes;
}

/// An export names the same goods in other words.
bool hasSameGoods(const Order &fresh, const Order &listed, bool isFromFile)
{
    const auto count = [](const Order &order) {
        QMap<QString, int> goods;
        for (const OrderItem &item : order.items)
            goods[item.key()] += item.quantity;
        return goods;
    };
    return isFromFile ? listed.items.isEmpty() || fresh.pieces() == listed.pieces()
                      : count(fresh) == count(listed);
}

/// What a person gave it stays, unless the shop has changed that part since it was last read.
Order withEdits(Order fresh, const Order &listed, const LinkedOrder &before, const LinkedOrder &now)
{
    const auto isAsItWas = [&](PartAsRead part) {
        return before.asRead.value(part) == now.asRead.value(part);
    };
    if (isAsItWas(AddressAsRead))
        fresh.to = listed.to;
    if (isAsItWas(ItemsAsRead))
        fresh.items = listed.items;
    if (hasSameGoods(fresh, listed, before.key.isEmpty())) {
        fresh.weight = listed.weight;
        fresh.size = listed.size;
        // The file's weight or size may still be in question.
        std::ranges::copy_if(
            listed.questions, std::back_inserter(fresh.questions), [](const Doubt &question) {
                return question.code == DoubtCode::Unit || question.code == DoubtCode::SizeUnit;
            });
    }
    for (const auto field : {&Order::insurance, &Order::signature, &Order::hazmat,
                             &Order::perishable, &Order::extras, &Order::form, &Order::traits})
        fresh.*field = listed.*field;
    if (fresh.method == listed.method || listed.method.isEmpty()) {
        fresh.product = listed.product;
        fresh.unknownService = listed.unknownService;
    }
    return fresh;
}

/// "2 orders (1001, 1002)".
QString countedOrders(const QStringList &numbers)
{
    constexpr qsizetype mostNamed = 5;
    QStringList named;
    std::ranges::transform(numbers.mid(0, mostNamed), std::back_inserter(named), excerpt);
    return Tr::tr("%n order(s) (%1)", nullptr, int(numbers.size()))
        .arg(named.join(", ") + (numbers.size() > mostNamed ? QStringLiteral("…") : QString()));
}

/// The ids of listed orders with no label that the shop's list lacks. Pages can shift, so each is
/// asked about.
QStringList vanishedFrom(const ShopOrders &found, const KnownOrders &known)
{
    QSet<QString> present;
    for (const ShopOrder &order : found.orders)
        present.insert(order.shopsId);
    QStringList ids;
    for (const LinkedOrder &link : known.latest) {
        if (!present.contains(link.shopsId) && known.isListed(link.key) && link.isUnshipped())
            ids.append(link.shopsId);
    }
    return ids;
}

struct IntakeTerms {
    ShopAccount account;
    QStringList linkedShops;
    Environment environment = Environment::Live;
    ShopUse use = ShopUse::Quote;
    QDateTime now;
};

class Intake
{
public:
    Intake(Ledger &ledger, IntakeTerms terms, KnownOrders known)
        : m_database(ledger.database()),
          m_links(ledger),
          m_store(m_database, terms.environment),
          m_terms(std::move(terms)),
          m_known(std::move(known))
    {}

    Result<ShopIntake> take(ShopOrders found)
    {
        const auto links =
            giveShopKeys(found.orders, m_terms.account, m_terms.linkedShops, m_known, m_store);
        const auto labels = links.and_then([this](const QList<LinkedOrder> &keyed) {
            QStringList keys;
            std::ranges::transform(keyed, std::back_inserter(keys), &LinkedOrder::key);
            return m_store.labelsOf(keys);
        });
        if (!labels)
            return failureOf(labels);
        for (qsizetype at = 0; at < links->size(); ++at) {
            const auto label = labels->constFind(links->at(at).key);
            takeOne(found.orders.at(at), links->at(at),
                    label == labels->cend() ? nullptr : &*label);
        }
        // The list goes first. A crash then leaves links that are behind, and those stop a
        // purchase.
        const auto stored =
            m_terms.use == ShopUse::Quote ? Result<void>() : storeList().and_then([this] {
                return m_database.transact([this] { return storeLinks(); });
            });
        m_intake.said = sentences() + found.notes;
        return stored.map([this] { return m_intake; });
    }

private:
    void takeOne(const ShopOrder &found, LinkedOrder link, const LabelRecord *label)
    {
        const LinkedOrder known = m_known.links.value(link.key);
        const bool isNews = known.fingerprint != found.fingerprint;
        if (found.closed) {
            ++m_closed[*found.closed];
            ++m_intake.leftOut;
            if (!label && m_known.isListed(link.key))
                drop(link.key, known);
            return;
        }
        // Its link stays as it was, so that the combined order cannot be bought.
        if (isNews && !label && !known.key.isEmpty() && m_known.combinedInto.contains(link.key)) {
            m_tangled.append(m_known.combinedInto.value(link.key));
            return;
        }
        const bool isOutdated =
            label && (isNews || known.ignoredLabel == label->id) && known.sent.isEmpty()
            && doubtAboutOwnLabel(*label, linkOf(found.order, false), m_terms.now);
        link.fingerprint = found.fingerprint;
        link.packed = found.packed;
        link.linkedAt = m_terms.now;
        link.ignoredLabel = isOutdated ? label->id : QString();
        link.asRead = partsAsRead(found.order);
        link.pieces = found.order.pieces();
        const bool hasChanged = isNews || known.asRead != link.asRead;
        if (known.key.isEmpty() || (hasChanged && (!label || isOutdated)))
            m_changedLinks.append(link);
        // It is open again, or its shop has moved, so a number that was refused may now be taken.
        else if ((known.isRefused() && !isNews) || known.shop != link.shop)
            m_changedLinks.emplace_back(known).shop = link.shop;
        m_intake.orders.append(found.order);
        if (label && label->state == LabelState::Created && !isOutdated)
            ++m_bought;
        else if (!m_known.isListed(link.key))
            add(found.order);
        else if (hasChanged && !m_known.combinedInto.contains(link.key))
            update(found.order, known, link);
        else
            ++m_unchanged;
    }

    void drop(const QString &key, const LinkedOrder &link)
    {
        if (m_known.combinedInto.contains(key)) {
            m_tangled.append(m_known.combinedInto.value(key));
            return;
        }
        m_droppedNumbers.append(m_known.listed.value(key).id);
        m_dropped.append(key);
        if (link.isUnshipped())
            m_dropped += m_known.packages.values(key);
    }

    void put(Order order)
    {
        order.listedAt = m_terms.now.toUTC().toString(Qt::ISODateWithMs);
        m_put.append(order);
    }

    void add(const Order &order)
    {
        ++m_added;
        if (m_terms.use == ShopUse::List)
            put(order);
    }

    void update(const Order &fresh, const LinkedOrder &before, const LinkedOrder &now)
    {
        const Order listed = m_known.listed.value(fresh.key);
        Order order = withEdits(fresh, listed, before, now);
        if (!isSamePlace(order.to, listed.to)) {
            m_changedNumbers.append(order.id);
            order.doubt = joinFilled(
                {order.doubt,
                 Tr::tr("Its address is now the shop's. It was %1.")
                     .arg(joinFilled({listed.to.deliveryLine(), listed.to.lastLine()}, ", "))});
        } else if (!before.key.isEmpty() || !hasSameGoods(order, listed, true)) {
            m_changedNumbers.append(order.id);
            order.doubt = joinFilled({order.doubt, Tr::tr("It has changed in the shop.")});
        } else {
            ++m_unchanged;
        }
        put(order);
    }

    Result<void> storeList()
    {
        return (m_put.isEmpty() ? Result<void>() : m_store.put(m_put)).and_then([this] {
            return m_dropped.isEmpty() ? Result<void>() : m_store.remove(m_dropped);
        });
    }

    Result<void> storeLink(const LinkedOrder &fresh)
    {
        // What the shop was told is read again, since another program may be telling it.
        return m_links.withKeys({fresh.key}).and_then([&](const QList<LinkedOrder> &stored) {
            LinkedOrder link = stored.value(0, fresh);
            const auto whatWasRead = [](auto &order) {
                return std::tie(order.shop, order.fingerprint, order.packed, order.ignoredLabel,
                                order.clues, order.asRead, order.pieces);
            };
            whatWasRead(link) = whatWasRead(fresh);
            link.refused.clear();
            return m_links.put(link);
        });
    }

    Result<void> storeLinks()
    {
        Result<void> result;
        for (const LinkedOrder &fresh : std::as_const(m_changedLinks))
            result = result.and_then([&] { return storeLink(fresh); });
        QSet<QString> open;
        for (const Order &order : std::as_const(m_intake.orders))
            open.insert(order.key);
        for (const LinkedOrder &link : std::as_const(m_known.links)) {
            if (link.shop == m_terms.account.id() && link.linkedAt.daysTo(m_terms.now) > daysLinked
                && !link.isDue() && !open.contains(link.key)
                && (link.isTold() || !m_known.isListed(link.key)))
                result = result.and_then([&] { return m_links.remove(link.key); });
        }
        return result;
    }

    QStringList sentences()
    {
        QStringList said;
        if (m_terms.use == ShopUse::List) {
            said.append(
                Tr::tr("%1: %n order(s) added.", nullptr, m_added).arg(m_terms.account.name()));
            if (m_unchanged > 0)
                said.append(Tr::tr("Already in the list: %1.").arg(m_unchanged));
            if (!m_changedNumbers.isEmpty())
                said.append(Tr::tr("Changed in the shop, and so here: %1.")
                                .arg(countedOrders(m_changedNumbers)));
            if (m_bought > 0)
                said.append(
                    Tr::tr("Left out, since their labels were bought before: %1.").arg(m_bought));
            if (!m_droppedNumbers.isEmpty())
                said.append(
                    Tr::tr("Taken off the list, since they are no longer open in the shop: %1.")
                        .arg(countedOrders(m_droppedNumbers)));
        }
        m_tangled.removeDuplicates();
        for (const QString &key : std::as_const(m_tangled))
            said.append(Tr::tr("Part of the combined order %1 has changed in the shop. Remove it, "
                               "and get the orders again.")
                            .arg(excerpt(m_known.listed.value(key).id)));
        for (const auto &[reason, count] : m_closed.asKeyValueRange())
            said.append(Tr::tr("Left out, %1: %2.").arg(labelOf(reason)).arg(count));
        return said;
    }

    Database &m_database;
    LinkedOrders m_links;
    OrderStore m_store;
    IntakeTerms m_terms;
    KnownOrders m_known;

    ShopIntake m_intake;
    QList<LinkedOrder> m_changedLinks;
    QList<Order> m_put;
    QStringList m_dropped, m_tangled;
    QStringList m_changedNumbers, m_droppedNumbers;
    QMap<Closed, int> m_closed;
    int m_added = 0, m_unchanged = 0, m_bought = 0;
};

/// Runs `work` with what is known of orders, on a thread of its own.
template <typename Work>
auto withKnownOrders(LedgerFront &front, const QString &shop, const Work &work)
{
    // Changes that are on their way to the ledger go first.
    return onSuccess(front.ask([](Ledger &) -> Result<bool> { return true; }), [=, &front](bool) {
        return front.aside([=](Ledger &ledger) {
            return KnownOrders::load(ledger, shop).and_then([&](const KnownOrders &known) {
                return work(ledger, known);
            });
        });
    });
}

/// Adds the listed orders that the shop has closed.
Reply<ShopOrders> withClosedOrders(const ShopOrders &open, const std::shared_ptr<OnlineShop> &shop,
                                   LedgerFront &front, const QString &shopId)
{
    const auto found = std::make_shared<ShopOrders>(open);
    const auto addIfClosed = [shop, found](const QString &id) {
        return onSuccess(shop->orderNow(id), [found, id](ShopOrder order) {
            order.shopsId = id;
            if (order.closed)
                found->orders.append(order);
            return Result<void>();
        });
    };
    const auto vanished = [open](Ledger &, const KnownOrders &known) -> Result<QStringList> {
        return vanishedFrom(open, known);
    };
    return onSuccess(withKnownOrders(front, shopId, vanished),
                     [found, addIfClosed](const QStringList &ids) {
                         return thenGive(forEachInTurn(ids, addIfClosed), found);
                     });
}

} // namespace

Reply<ShopIntake> getShopOrders(Workspace &workspace, const ShopAccount &account,
                                Environment environment, ShopUse use,
                                const std::function<void(qsizetype)> &progress)
{
    IntakeTerms terms{account, {}, environment, use, workspace.service.now()};
    std::ranges::transform(workspace.shops.all(), std::back_inserter(terms.linkedShops),
                           &ShopAccount::id);
    LedgerFront &front = workspace.labels.front(environment);
    auto read = onSuccess(
        workspace.shops.open(account.id()), [=, &front](const std::shared_ptr<OnlineShop> &shop) {
            return onSuccess(shop->openOrders(progress), [=, &front](const ShopOrders &open) {
                return use == ShopUse::List ? withClosedOrders(open, shop, front, account.id())
                                            : keeping(shop, readyReply<ShopOrders>(open));
            });
        });
    return onSuccess(std::move(read), [terms, &front](const ShopOrders &found) {
        return withKnownOrders(front, terms.account.id(),
                               [terms, found](Ledger &ledger, const KnownOrders &known) {
                                   return Intake(ledger, terms, known).take(found);
                               });
    });
}

} // namespace postdesk
