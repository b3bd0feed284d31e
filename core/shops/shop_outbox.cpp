#include "shop_outbox.h"

#include "core/model/tr.h"
#include "core/shipping/precedents.h"
#include <QSet>

namespace postdesk {

namespace {

using namespace std::chrono_literals;

/// A request whose sender is gone may still be at work in the shop. It gets this long before anyone
/// looks for its result.
constexpr auto timeToLand = 3s;
/// Another machine's claim is believed for longer than any try can take.
constexpr auto longestClaim = 15min;

std::chrono::milliseconds sinceTried(const LinkedOrder &order)
{
    return order.triedAt.isValid() ? std::chrono::milliseconds(qAbs(
                                         order.triedAt.msecsTo(QDateTime::currentDateTimeUtc())))
                                   : std::chrono::milliseconds::max();
}

Shipment shipmentOf(const LinkedOrder &order)
{
    Shipment shipment{order.shopsId, order.packed, order.wanted.value_or(QString()), order.sent};
    shipment.withdrawn.removeAll(shipment.tracking);
    return shipment;
}

Result<void> checkAgainst(const LinkedOrder &order, const ShopOrder &now)
{
    // The shop still shows the label that this one is to replace.
    if (now.closed == Closed::Shipped && !order.sent.isEmpty())
        return {};
    if (now.closed)
        return badInput(Tr::tr("Nothing was bought: in the shop, order %1 is now %2.")
                            .arg(excerpt(order.number), labelOf(*now.closed)));
    if (now.fingerprint != order.fingerprint)
        return badInput(
            Tr::tr("Nothing was bought: order %1 has changed in the shop. Get the orders again.")
                .arg(excerpt(order.number)));
    return {};
}

/// The label may be for an older export's address, or for one that a clerk has corrected.
QList<Doubt> doubtsAboutAddress(const Address &inShop, const Address &to)
{
    if (inShop.street.isEmpty() || isSamePlace(inShop, to))
        return {};
    return {{DoubtCode::Address,
             Tr::tr("The shop has another address for it: %1.")
                 .arg(joinFilled({inShop.deliveryLine(), inShop.lastLine()}, ", "))}};
}

} // namespace

struct ShopOutbox::Sending {
    OutboxRound round;
    /// By shop. A shop that keeps failing is left until the next round.
    QHash<QString, int> failuresInARow;
};

QStringList OutboxRound::sentences() const
{
    QStringList lines;
    if (told > 0)
        lines.append(Tr::tr("Tracking numbers given to the shop: %1.").arg(told));
    if (withdrawn > 0)
        lines.append(Tr::tr("Voided labels taken back in the shop: %1.").arg(withdrawn));
    if (waiting > 0)
        lines.append(
            Tr::tr("Orders that the shop has not been told of yet: %1. Postdesk will try again.")
                .arg(waiting));
    return lines + problems + refusals;
}

ShopOutbox::ShopOutbox(const QString &home, LabelOffice &office, ShopAccounts &accounts)
    : m_office(office), m_accounts(accounts), m_run(home)
{
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        m_isStale = false;
        m_round = send();
        m_round->then([this](const Result<OutboxRound> &round) {
            m_round.reset();
            if (m_isStale || !round || round->waiting > 0)
                m_timer.start(m_isStale ? 1s : 60s);
            emit finished(!round ? QStringList{round.error().message}
                          : round->problems.isEmpty() && round->refusals.isEmpty()
                              ? QStringList()
                              : round->sentences());
        });
    });
}

void ShopOutbox::watch()
{
    if (!std::exchange(m_watches, true))
        connect(&m_office, &LabelOffice::ledgerChanged, this, &ShopOutbox::sendSoon);
    sendSoon();
}

void ShopOutbox::sendSoon()
{
    m_isStale = true;
    if (!m_round && (!m_timer.isActive() || m_timer.remainingTimeAsDuration() > 1s))
        m_timer.start(1s);
}

Reply<OutboxRound> ShopOutbox::send()
{
    QSet<QString> shops;
    for (const ShopAccount &account : m_accounts.all())
        shops.insert(account.id());
    if (shops.isEmpty())
        return readyReply<OutboxRound>(OutboxRound());
    auto due = front().ask([shops](Ledger &ledger) {
        ledger.adoptRescued();
        return LinkedOrders(ledger).all().map([&shops](QList<LinkedOrder> orders) {
            orders.removeIf([&shops](const LinkedOrder &order) {
                return !order.isDue() || !shops.contains(order.shop);
            });
            return orders;
        });
    });
    return onSuccess(std::move(due), [this](const QList<LinkedOrder> &orders) {
        const auto sending = std::make_shared<Sending>();
        return thenGive(forEachInTurn(orders,
                                      [this, sending](const LinkedOrder &order) {
                                          return sendOne(order, sending);
                                      }),
                        std::shared_ptr<OutboxRound>(sending, &sending->round));
    });
}

bool ShopOutbox::isClaimedByAnother(const LinkedOrder &order) const
{
    if (order.claim.isEmpty() || m_run.isOwn(order.claim))
        return false;
    return m_run.isOfThisDesk(order.claim) ? m_run.isAlive(order.claim)
                                           : sinceTried(order) < longestClaim;
}

Reply<std::optional<LinkedOrder>> ShopOutbox::claim(const LinkedOrder &seen)
{
    if (isClaimedByAnother(seen))
        return readyReply<std::optional<LinkedOrder>>(std::nullopt);
    const bool mayBeUnderWay =
        !seen.claim.isEmpty() || (!seen.problem.isEmpty() && sinceTried(seen) < timeToLand);
    auto ready = mayBeUnderWay
                     ? delay(seen.claim.isEmpty() ? timeToLand - sinceTried(seen) : timeToLand)
                     : readyReply<void>({});
    return onResult(std::move(ready), [this, seen](const Result<void> &) {
        return front().ask([seen, run = m_run.name()](Ledger &ledger) {
            return LinkedOrders(ledger).change(seen.key, [&](LinkedOrder &order) {
                // Another program has been at it since it was seen.
                if (!order.isDue() || order.triedAt != seen.triedAt || order.claim != seen.claim)
                    return false;
                order.claim = run;
                order.triedAt = QDateTime::currentDateTimeUtc();
                if (const QString number = order.wanted.value_or(QString());
                    !number.isEmpty() && !order.sent.contains(number))
                    order.sent.append(number);
                return true;
            });
        });
    });
}

Reply<void> ShopOutbox::settle(const LinkedOrder &claimed, const Result<void> &outcome)
{
    return front().write([claimed, outcome](Ledger &ledger) {
        const QString number = claimed.wanted.value_or(QString());
        const bool isFinal = !outcome && outcome.error().kind == Error::Kind::BadInput;
        const auto note = [&](LinkedOrder &order) {
            order.claim.clear();
            order.triedAt = QDateTime::currentDateTimeUtc();
            order.problem = problemOf(outcome);
            order.refused = isFinal ? number : QString();
            if (outcome || (isFinal && number.isEmpty())) {
                order.told = number;
                order.sent = number.isEmpty() ? QStringList() : QStringList{number};
            }
            return true;
        };
        return LinkedOrders(ledger).change(claimed.key, note).map([](const auto &) {});
    });
}

Reply<void> ShopOutbox::sendOne(const LinkedOrder &order, const std::shared_ptr<Sending> &sending)
{
    constexpr int mostFailures = 5;
    constexpr qsizetype mostProblems = 5;
    if (sending->failuresInARow.value(order.shop) >= mostFailures) {
        ++sending->round.waiting;
        return readyReply<void>({});
    }
    const auto count = [sending](const LinkedOrder &claimed, const Result<void> &outcome) {
        OutboxRound &round = sending->round;
        int &failures = sending->failuresInARow[claimed.shop];
        if (outcome) {
            failures = 0;
            ++(claimed.wanted == QString() ? round.withdrawn : round.told);
            return;
        }
        const Error &error = outcome.error();
        const bool stopsAll = error.scope != Error::Scope::Request;
        failures += stopsAll ? mostFailures : int(error.transient || error.outcomeUnknown);
        const bool isFinal = error.kind == Error::Kind::BadInput;
        round.waiting += isFinal ? 0 : 1;
        round.isHalted = round.isHalted || stopsAll;
        if (isFinal || round.problems.size() < mostProblems)
            (isFinal ? round.refusals : round.problems)
                .append(stopsAll
                            ? error.message
                            : Tr::tr("Order %1: %2").arg(excerpt(claimed.number), error.message));
    };
    return onSuccess(claim(order), [this, sending,
                                    count](const std::optional<LinkedOrder> &claimed) {
        if (!claimed) {
            ++sending->round.waiting;
            return readyReply<void>({});
        }
        auto reported =
            onSuccess(m_accounts.open(claimed->shop),
                      [shipment = shipmentOf(*claimed)](const std::shared_ptr<OnlineShop> &shop) {
                          return keeping(shop, shop->report(shipment));
                      });
        return onResult(
            std::move(reported), [this, count, claimed = *claimed](const Result<void> &outcome) {
                count(claimed, outcome);
                return onResult(settle(claimed, outcome), [this](const Result<void> &stored) {
                    emit changed();
                    return stored;
                });
            });
    });
}

Reply<QList<Doubt>> ShopOutbox::checkStillOpen(const QStringList &orderKeys, const Address &to,
                                               Environment environment)
{
    if (m_accounts.all().isEmpty())
        return readyReply<QList<Doubt>>(QList<Doubt>());
    const auto doubts = std::make_shared<QList<Doubt>>();
    const auto check = [this, to, doubts](const LinkedOrder &order) {
        if (!m_accounts.has(order.shop))
            return readyReply<void>({});
        auto now = onSuccess(m_accounts.open(order.shop),
                             [order](const std::shared_ptr<OnlineShop> &shop) {
                                 return keeping(shop, shop->orderNow(order.shopsId));
                             });
        return onResult(
            std::move(now), [order, to, doubts](const Result<ShopOrder> &found) -> Result<void> {
                if (found) {
                    if (doubts->isEmpty())
                        *doubts = doubtsAboutAddress(found->order.to, to);
                    return checkAgainst(order, *found);
                }
                const bool stopsAll = found.error().scope != Error::Scope::Request
                                      || (found.error().transient && !found.error().outcomeUnknown);
                return shopFailure(
                    Tr::tr("Nothing was bought, since the shop could not say whether "
                           "the order still stands. %1")
                        .arg(found.error().message),
                    stopsAll ? Error::Scope::Account : Error::Scope::Request);
            });
    };
    return onSuccess(m_office.front(environment).ask([orderKeys](Ledger &ledger) {
        return LinkedOrders(ledger).withKeys(orderKeys);
    }),
                     [check, doubts](const QList<LinkedOrder> &orders) {
                         return thenGive(forEachInTurn(orders, check), doubts);
                     });
}

} // namespace postdesk
