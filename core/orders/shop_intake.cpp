#include "shop_intake.h"

#include "core/ledger/order_store.h"
#include "core/model/tr.h"
#include "core/shipping/precedents.h"
#include "order_reader.h"
#include "order_results.h"
#include <QJsonArray>
#include <QSet>

namespace postdesk {

namespace {

/// Shopify gives no older orders, and no label is refunded so late.
constexpr int daysLinked = 90;

/// The list of orders, as far as a shop's changes concern it.
struct Listed {
    QHash<QString, Order> orders;
    /// The key of the combined order that each of its members is in.
    QHash<QString, QString> combinedInto;

    bool has(const QString &key) const
    {
        return orders.contains(key) || combinedInto.contains(key);
    }
};

Result<Listed> readListed(OrderStore &store)
{
    constexpr qsizetype ordersAtATime = 5000;
    Listed listed;
    for (qint64 place = 0;;) {
        const auto page = store.page(place, ordersAtATime);
        if (!page || page->isEmpty())
            return page.map([&listed](const QList<Order> &) { return listed; });
        for (const Order &order : *page) {
            listed.orders.insert(order.key, order);
            for (const QString &member : order.otherKeys.isEmpty()
                                             ? QStringList()
                                             : QStringList{order.key} + order.otherKeys)
                listed.combinedInto.insert(member, order.key);
        }
    }
}

/// What a person gave it stays, unless its goods have changed.
Order withEdits(Order fresh, const Order &listed)
{
    const auto count = [](const Order &order) {
        QMap<QString, int> goods;
        for (const OrderItem &item : order.items)
            goods[item.key()] += item.quantity;
        return goods;
    };
    if (count(fresh) == count(listed)) {
        fresh.weight = listed.weight;
        fresh.size = listed.size;
    }
    for (const auto field : {&Order::insurance, &Order::signature, &Order::hazmat,
                             &Order::perishable, &Order::extras, &Order::form, &Order::traits})
        fresh.*field = listed.*field;
    if (fresh.method == listed.method || listed.method.isEmpty())
        fresh.product = listed.product;
    return fresh;
}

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

/// Those whose labels decide which key an order gets.
QStringList exportKeysInDoubt(const QList<ShopOrder> &orders)
{
    QStringList keys;
    for (const ShopOrder &one : orders) {
        if (!one.order.to.firm.isEmpty() || !one.shippedAs.isEmpty())
            keys += exportKeysOf(one.order);
    }
    return keys;
}

class Intake
{
public:
    Intake(Ledger &ledger, Environment environment, ShopAccount account, ShopUse use, QDateTime now)
        : m_database(ledger.database()),
          m_links(ledger),
          m_store(m_database, environment),
          m_account(std::move(account)),
          m_use(use),
          m_now(std::move(now))
    {}

    /// The ids of listed orders with no label that the shop's list lacks. Pages can shift, so each
    /// is asked about.
    Result<QStringList> vanishedFrom(const ShopOrders &found)
    {
        QSet<QString> present;
        for (const ShopOrder &order : found.orders)
            present.insert(order.shopsId);
        return load().map([&] {
            QStringList ids;
            for (const LinkedOrder &link : std::as_const(m_latest)) {
                if (!present.contains(link.shopsId) && m_listed.has(link.key)
                    && link.wanted == QString() && link.sent.isEmpty())
                    ids.append(link.shopsId);
            }
            return ids;
        });
    }

    Result<ShopIntake> take(ShopOrders found)
    {
        const auto labels =
            load()
                .and_then([&] { return m_store.labelsOf(exportKeysInDoubt(found.orders)); })
                .and_then([&](const QHash<QString, LabelRecord> &fromExports) {
                    return m_store.labelsOf(giveKeys(found.orders, fromExports));
                });
        if (!labels)
            return failureOf(labels);
        for (const ShopOrder &order : std::as_const(found.orders)) {
            const auto label = labels->constFind(order.order.key);
            takeOne(order, label == labels->cend() ? nullptr : &*label);
        }
        // The list goes first. A crash then leaves links that are behind, and those stop a
        // purchase.
        const auto stored = m_use == ShopUse::Quote ? Result<void>() : storeList().and_then([this] {
            return m_database.transact([this] { return storeLinks(); });
        });
        m_intake.said = sentences() + found.notes;
        return stored.map([this] { return m_intake; });
    }

private:
    Result<void> load()
    {
        const auto listed = m_use == ShopUse::List ? readListed(m_store) : Listed();
        return listed
            .and_then([this](const Listed &list) {
                m_listed = list;
                return m_links.all();
            })
            .map([this](QList<LinkedOrder> links) {
                std::ranges::stable_sort(links, {}, &LinkedOrder::linkedAt);
                for (const LinkedOrder &link : std::as_const(links)) {
                    m_byKey.insert(link.key, link);
                    if (link.shop == m_account.id())
                        m_latest.insert(link.shopsId, link);
                }
            });
    }

    /// The key that it has had, or else the one that its row in an export gets.
    QStringList giveKeys(QList<ShopOrder> &orders, const QHash<QString, LabelRecord> &fromExports)
    {
        QSet<QString> taken(m_byKey.keyBegin(), m_byKey.keyEnd());
        QStringList keys;
        for (ShopOrder &one : orders) {
            const LinkedOrder link = m_latest.value(one.shopsId);
            QString key = link.key;
            QString shipped = link.isTold() ? link.told : QString();
            if (key.isEmpty()) {
                const QStringList choices = exportKeysOf(one.order);
                const auto met = std::ranges::find_if(choices, [&](const QString &choice) {
                    return m_listed.has(choice) || fromExports.contains(choice);
                });
                key = met == choices.end() ? choices.first() : *met;
                shipped = fromExports.value(key).issued.tracking;
            }
            // What is open after its package has been reported is a further package.
            const bool isFurther = !one.closed && !shipped.isEmpty()
                                   && (one.shippedAs.contains(shipped)
                                       || (link.isTold() && link.fingerprint != one.fingerprint));
            if (isFurther || (link.key.isEmpty() && taken.contains(key)))
                key = u'k' + fingerprintOfOrder({m_account.id(), one.shopsId, link.key}).left(24);
            if (const QString follows = m_follows[key] = isFurther ? shipped : link.follows;
                !follows.isEmpty())
                one.order.questions.append(
                    {DoubtCode::EarlierLabel,
                     Tr::tr("A package for this order has shipped already, as %1.").arg(follows)});
            taken.insert(key);
            keys.append(one.order.key = key);
            one.order.layout = m_account.kind;
        }
        return keys;
    }

    void takeOne(const ShopOrder &found, const LabelRecord *label)
    {
        const QString &key = found.order.key;
        const LinkedOrder known = m_byKey.value(key);
        const bool isNews = known.fingerprint != found.fingerprint;
        if (found.closed) {
            ++m_closed[*found.closed];
            ++m_intake.leftOut;
            if (!label && m_listed.has(key))
                (m_listed.combinedInto.contains(key) ? m_tangled : m_dropped)
                    .append(m_listed.combinedInto.value(key, key));
            return;
        }
        // Its link stays as it was, so that the combined order cannot be bought.
        if (isNews && !label && !known.key.isEmpty() && m_listed.combinedInto.contains(key)) {
            m_tangled.append(m_listed.combinedInto.value(key));
            return;
        }
        const bool isMisaddressed =
            label && (isNews || known.ignoredLabel == label->id) && known.sent.isEmpty()
            && doubtAboutOwnLabel(*label, linkOf(found.order, false), m_now);
        const bool isBought = label && label->state == LabelState::Created && !isMisaddressed;
        if (known.key.isEmpty() || (isNews && (!label || isMisaddressed)))
            m_changedLinks.append({key, m_account.id(), found.shopsId, found.order.id,
                                   found.fingerprint, found.packed, m_now,
                                   isMisaddressed ? label->id : QString(), m_follows.value(key)});
        // It is open again, so the shop may now take the number that it refused.
        else if (known.isRefused() && !isNews)
            m_changedLinks.append(known);
        m_intake.orders.append(found.order);
        if (isBought)
            ++m_bought;
        else
            list(found.order, isNews, !known.key.isEmpty());
    }

    void list(Order order, bool isNews, bool wasLinked)
    {
        const auto listed = m_listed.orders.constFind(order.key);
        if (m_listed.combinedInto.contains(order.key)
            || (listed != m_listed.orders.cend() && !isNews)) {
            ++m_known;
            return;
        }
        order.listedAt = m_now.toUTC().toString(Qt::ISODateWithMs);
        if (listed == m_listed.orders.cend()) {
            ++m_added;
            m_put.append(order);
            return;
        }
        ++(wasLinked ? m_changed : m_known);
        if (wasLinked)
            order.doubt = joinFilled({order.doubt, Tr::tr("It has changed in the shop.")});
        m_put.append(withEdits(order, *listed));
    }

    Result<void> storeList()
    {
        if (m_use != ShopUse::List)
            return {};
        return (m_put.isEmpty() ? Result<void>() : m_store.put(m_put)).and_then([this] {
            return m_dropped.isEmpty() ? Result<void>() : m_store.remove(m_dropped);
        });
    }

    Result<void> storeLinks()
    {
        Result<void> result;
        for (const LinkedOrder &fresh : std::as_const(m_changedLinks)) {
            // What the shop was told is read again, since another program may be telling it.
            result = result.and_then([&] { return m_links.withKeys({fresh.key}); })
                         .and_then([&](const QList<LinkedOrder> &stored) {
                             LinkedOrder link = stored.value(0, fresh);
                             std::tie(link.fingerprint, link.packed, link.ignoredLabel) =
                                 std::tie(fresh.fingerprint, fresh.packed, fresh.ignoredLabel);
                             link.refused.clear();
                             return m_links.put(link);
                         });
        }
        QSet<QString> open;
        for (const Order &order : std::as_const(m_intake.orders))
            open.insert(order.key);
        for (const LinkedOrder &link : std::as_const(m_byKey)) {
            if (link.shop == m_account.id() && link.linkedAt.daysTo(m_now) > daysLinked
                && !link.isDue() && !open.contains(link.key)
                && (link.isTold() || (m_use == ShopUse::List && !m_listed.has(link.key))))
                result = result.and_then([&] { return m_links.remove(link.key); });
        }
        return result;
    }

    QStringList sentences()
    {
        QStringList said;
        const auto say = [&said](qsizetype count, const QString &sentence) {
            if (count > 0)
                said.append(sentence.arg(count));
        };
        if (m_use == ShopUse::List) {
            said.append(Tr::tr("%1: %n order(s) added.", nullptr, m_added).arg(m_account.name()));
            say(m_known, Tr::tr("Already in the list: %1."));
            say(m_changed, Tr::tr("Changed in the shop, and so here: %1."));
            say(m_bought, Tr::tr("Left out, since their labels were bought before: %1."));
            say(m_dropped.size(),
                Tr::tr("Taken off the list, since they are no longer open in the shop: %1."));
        }
        m_tangled.removeDuplicates();
        for (const QString &key : std::as_const(m_tangled))
            said.append(Tr::tr("Part of the combined order %1 has changed in the shop. Remove it, "
                               "and get the orders again.")
                            .arg(excerpt(m_listed.orders.value(key).id)));
        for (const auto &[reason, count] : m_closed.asKeyValueRange())
            said.append(Tr::tr("Left out, %1: %2.").arg(labelOf(reason)).arg(count));
        return said;
    }

    Database &m_database;
    LinkedOrders m_links;
    OrderStore m_store;
    ShopAccount m_account;
    ShopUse m_use;
    QDateTime m_now;
    Listed m_listed;
    QHash<QString, LinkedOrder> m_byKey;
    /// This shop's, by its ids.
    QHash<QString, LinkedOrder> m_latest;
    /// By key, as LinkedOrder has it.
    QHash<QString, QString> m_follows;

    ShopIntake m_intake;
    QList<LinkedOrder> m_changedLinks;
    QList<Order> m_put;
    QStringList m_dropped, m_tangled;
    QMap<Closed, int> m_closed;
    int m_added = 0, m_known = 0, m_changed = 0, m_bought = 0;
};

} // namespace

Reply<ShopIntake> getShopOrders(Workspace &workspace, const ShopAccount &account,
                                Environment environment, ShopUse use,
                                const std::function<void(qsizetype)> &progress)
{
    const auto inLedger = [&workspace, account, environment, use](const auto &work) {
        LedgerFront &front = workspace.labels.front(environment);
        // Changes that are on their way to the ledger go first.
        return onSuccess(front.ask([](Ledger &) -> Result<bool> { return true; }),
                         [=, &front, now = workspace.service.now()](bool) {
                             return front.aside([=](Ledger &ledger) {
                                 return work(Intake(ledger, environment, account, use, now));
                             });
                         });
    };
    return onSuccess(
        workspace.shops.open(account.id()), [=](const std::shared_ptr<OnlineShop> &shop) {
            auto whole = onSuccess(shop->openOrders(progress), [=](const ShopOrders &listed) {
                const auto found = std::make_shared<ShopOrders>(listed);
                const auto addIfClosed = [shop, found](const QString &id) {
                    return onSuccess(shop->orderNow(id), [found, id](ShopOrder order) {
                        order.shopsId = id;
                        if (order.closed)
                            found->orders.append(order);
                        return Result<void>();
                    });
                };
                return onSuccess(
                    inLedger([listed](Intake intake) { return intake.vanishedFrom(listed); }),
                    [found, addIfClosed](const QStringList &ids) {
                        return thenGive(forEachInTurn(ids, addIfClosed), found);
                    });
            });
            return onSuccess(std::move(whole), [inLedger](const ShopOrders &found) {
                return inLedger([found](Intake intake) { return intake.take(found); });
            });
        });
}

} // namespace postdesk
