#include "shop_intake.h"

#include "core/ledger/order_store.h"
#include "core/model/label_facts.h"
#include "core/model/tr.h"
#include "core/shipping/precedents.h"
#include "order_results.h"
#include "shop_changes.h"
#include "shop_keys.h"
#include <QSet>

namespace postdesk {

namespace {

/// Shopify gives no older orders, and no label is refunded so late.
constexpr int daysLinked = 90;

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
        : m_ledger(ledger),
          m_links(ledger),
          m_store(ledger.database(), terms.environment),
          m_terms(std::move(terms)),
          m_known(std::move(known))
    {}

    Result<ShopIntake> take(ShopOrders found)
    {
        const auto links = giveShopKeys(found.orders, m_terms.account, m_terms.linkedShops, m_known,
                                        m_ledger, m_terms.environment, m_terms.now);
        if (!links)
            return failureOf(links);
        QStringList keys;
        std::ranges::transform(*links, std::back_inserter(keys), &LinkedOrder::key);
        const QStringList absent = absentFromShop(keys);
        if (const auto read = readLabels(keys + absent); !read)
            return failureOf(read);
        for (qsizetype at = 0; at < links->size(); ++at)
            takeOne(found.orders.at(at), links->at(at));
        for (const QString &key : absent)
            holdAbsent(m_known.listed.value(key));
        // The list goes first. A crash then leaves links that are behind, and those stop a
        // purchase.
        const auto stored =
            m_terms.use == ShopUse::Quote ? Result<void>() : storeList().and_then([this] {
                return m_ledger.database().transact([this] { return storeLinks(); });
            });
        m_intake.said = sentences() + found.notes;
        return stored.map([this] { return m_intake; });
    }

private:
    Result<void> readLabels(const QStringList &keys)
    {
        return m_store.packagesOf(keys)
            .and_then(
                [&](const QStringList &packages) { return m_store.labelsOf(keys + packages); })
            .map([this](const QHash<QString, LabelRecord> &labels) {
                m_labels = labels;
                for (const QString &key : labels.keys())
                    m_labeled.insert(wholeOrderKey(key), key);
            });
    }

    /// Listed rows of this kind of shop's export that are none of its orders.
    QStringList absentFromShop(const QStringList &keys) const
    {
        const QSet<QString> present(keys.begin(), keys.end());
        QStringList absent;
        for (const Order &order : m_known.listed) {
            if (m_terms.use == ShopUse::List && order.layout == m_terms.account.kind
                && !present.contains(wholeOrderKey(order.key))
                && !m_known.links.contains(wholeOrderKey(order.key)))
                absent.append(order.key);
        }
        return absent;
    }

    void holdAbsent(Order order)
    {
        const Doubt question{DoubtCode::Status,
                             Tr::tr("It is not among the open orders of %1. It may have been "
                                    "canceled or shipped since its export.")
                                 .arg(m_terms.account.name())};
        if (m_labels.contains(order.key) || order.questions.contains(question))
            return;
        order.questions.append(question);
        m_absentNumbers.append(order.id);
        m_put.append(order);
    }

    /// The ids of its packages' labels that do not fit it as the shop has it.
    QStringList ignoredLabelsOf(const ShopOrder &found, const LinkedOrder &known) const
    {
        QList<LabelRecord> labels;
        int pieces = 0;
        for (const QString &key : m_labeled.values(found.order.key))
            pieces += piecesOf(labels.emplace_back(m_labels.value(key)));
        QStringList ignored = known.ignoredLabels;
        for (LabelRecord &label : labels) {
            const bool wasIgnored = ignored.removeOne(label.id);
            label.extra[kept::pieces] = pieces;
            // A number that may have reached the shop is left to the outbox.
            if ((wasIgnored || known.fingerprint != found.fingerprint)
                && !known.sent.contains(label.issued.tracking)
                && doubtAboutOwnLabel(label, linkOf(found.order, false), m_terms.now))
                ignored.append(label.id);
        }
        ignored.sort();
        return ignored;
    }

    void takeOne(const ShopOrder &found, LinkedOrder link)
    {
        const auto own = m_labels.constFind(link.key);
        const LabelRecord *label = own == m_labels.cend() ? nullptr : &*own;
        const LinkedOrder known = m_known.links.value(link.key);
        const bool isNews = known.fingerprint != found.fingerprint;
        if (found.closed) {
            ++m_intake.leftOut;
            const bool leaves = !label && m_known.isListed(link.key);
            if (leaves)
                drop(link.key, known);
            if (!leaves || m_terms.use != ShopUse::List)
                ++m_closed[*found.closed];
            return;
        }
        // Its link stays as it was, so that the combined order cannot be bought.
        if (isNews && !label && !known.key.isEmpty() && m_known.combinedInto.contains(link.key)) {
            m_tangled.append(m_known.combinedInto.value(link.key));
            return;
        }
        link.fingerprint = found.fingerprint;
        link.packed = found.packed;
        link.linkedAt = m_terms.now;
        link.ignoredLabels = ignoredLabelsOf(found, known);
        noteAsRead(link, found.order);
        const bool isOutdated = label && link.ignoredLabels.contains(label->id);
        const bool hasChanged = isNews || known.asRead != link.asRead;
        if (known.key.isEmpty() || link.ignoredLabels != known.ignoredLabels
            || (hasChanged && (!label || isOutdated)))
            m_changedLinks.append(link);
        // It is open again, or its shop has moved, so a number that was refused may now be taken.
        else if (known.isRefused() || known.shop != link.shop)
            m_changedLinks.emplace_back(known).shop = link.shop;
        if (isOutdated)
            m_untoldNumbers.append(found.order.id);
        m_intake.orders.append(found.order);
        if (label && label->state == LabelState::Created && !isOutdated)
            ++m_bought;
        else if (!m_known.isListed(link.key))
            add(found.order);
        else if (hasChanged && !m_known.combinedInto.contains(link.key))
            update(found.order, known);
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

    void update(const Order &fresh, const LinkedOrder &before)
    {
        const auto [order, hasChanged] = followShop(fresh, m_known.listed.value(fresh.key), before);
        if (hasChanged)
            m_changedNumbers.append(order.id);
        else
            ++m_unchanged;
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
                return std::tie(order.shop, order.fingerprint, order.packed, order.ignoredLabels,
                                order.place, order.clues, order.asRead, order.pieces);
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
                said.append(
                    Tr::tr("Updated from the shop: %1.").arg(countedOrders(m_changedNumbers)));
            if (m_bought > 0)
                said.append(
                    Tr::tr("Left out, since their labels were bought before: %1.").arg(m_bought));
            if (!m_droppedNumbers.isEmpty())
                said.append(
                    Tr::tr("Taken off the list, since they are no longer open in the shop: %1.")
                        .arg(countedOrders(m_droppedNumbers)));
        }
        if (!m_absentNumbers.isEmpty())
            said.append(Tr::tr("Held, since the shop does not have them as open: %1.")
                            .arg(countedOrders(m_absentNumbers)));
        if (!m_untoldNumbers.isEmpty())
            said.append(Tr::tr("Not told to the shop, since their labels no longer fit them: %1.")
                            .arg(countedOrders(m_untoldNumbers)));
        m_tangled.removeDuplicates();
        for (const QString &key : std::as_const(m_tangled))
            said.append(Tr::tr("Part of the combined order %1 has changed in the shop. Remove it, "
                               "and get the orders again.")
                            .arg(excerpt(m_known.listed.value(key).id)));
        for (const auto &[reason, count] : m_closed.asKeyValueRange())
            said.append(Tr::tr("Left out, %1: %2.").arg(labelOf(reason)).arg(count));
        return said;
    }

    Ledger &m_ledger;
    LinkedOrders m_links;
    OrderStore m_store;
    IntakeTerms m_terms;
    KnownOrders m_known;
    QHash<QString, LabelRecord> m_labels;
    /// The keys in it, by their whole order's.
    QMultiHash<QString, QString> m_labeled;

    ShopIntake m_intake;
    QList<LinkedOrder> m_changedLinks;
    QList<Order> m_put;
    QStringList m_dropped, m_tangled;
    QStringList m_changedNumbers, m_droppedNumbers, m_absentNumbers, m_untoldNumbers;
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
