#include "shop_outbox.h"

#include "core/model/tr.h"
#include <QSet>

namespace postdesk {

namespace {

using namespace std::chrono_literals;

using Milliseconds = std::chrono::milliseconds;

/// A write that got no answer may still be at work in the shop. It is given at least this long, and
/// more in a slow shop, before it is repeated.
constexpr Milliseconds timeToLand = 10s;
constexpr int timesItsOwnDuration = 4;
/// Another machine's claim is believed for longer than any try can take.
constexpr Milliseconds longestClaim = 15min;
/// What must wait longer is left to a later round.
constexpr Milliseconds longestPause = 30s;

QDateTime fromNow(Milliseconds span)
{
    return QDateTime::currentDateTimeUtc().addMSecs(span.count());
}

Milliseconds sinceTried(const LinkedOrder &order)
{
    return order.triedAt.isValid()
               ? Milliseconds(qAbs(order.triedAt.msecsTo(QDateTime::currentDateTimeUtc())))
               : Milliseconds::max();
}

Milliseconds unsureFor(const LinkedOrder &order)
{
    const Milliseconds left(QDateTime::currentDateTimeUtc().msecsTo(order.unsureUntil));
    // More than that comes from a clock that was wrong.
    return left > 0ms && left <= longestClaim ? left : 0ms;
}

} // namespace

struct ShopOutbox::Sending {
    /// A shop that keeps failing is left until the next pass.
    static constexpr int mostFailures = 5;

    void beginPass()
    {
        round.waiting = 0;
        round.problems.clear();
        failuresInARow.clear();
        pause.reset();
        looksAtOnce = false;
        ++passesInVain;
    }

    void goBackAfter(Milliseconds wait)
    {
        if (wait <= longestPause)
            pause = std::max(pause.value_or(0ms), wait);
    }

    void count(const LinkedOrder &claimed, const Result<void> &outcome)
    {
        constexpr qsizetype mostProblems = 5;
        int &failures = failuresInARow[claimed.shop];
        if (outcome) {
            failures = passesInVain = 0;
            ++(claimed.wanted == QStringList() ? round.withdrawn : round.told);
            return;
        }
        const Error &error = outcome.error();
        const bool stopsAll = error.scope != Error::Scope::Request;
        const bool mayPass = !stopsAll && (error.transient || error.outcomeUnknown);
        failures += stopsAll ? mostFailures : int(mayPass);
        looksAtOnce = looksAtOnce || mayPass;
        // A shop that hangs is not waited for again and again.
        passesInVain += sinceTried(claimed) > timeToLand ? 2 : 0;
        if (error.serviceCode == QLatin1String(shopMayBeAtWork))
            goBackAfter(unsureFor(claimed) + 100ms);
        const bool isFinal = error.kind == Error::Kind::BadInput;
        round.waiting += isFinal ? 0 : 1;
        if (isFinal || round.problems.size() < mostProblems)
            (isFinal ? round.refusals : round.problems)
                .append(stopsAll
                            ? error.message
                            : Tr::tr("Order %1: %2").arg(excerpt(claimed.number), error.message));
    }

    OutboxRound round;
    /// By shop.
    QHash<QString, int> failuresInARow;
    /// After it, all that were left unsure can be repeated.
    std::optional<Milliseconds> pause;
    /// A write whose reply was lost has mostly been done, and a look settles it.
    bool looksAtOnce = false;
    int passesInVain = 0;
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
    const auto sending = std::make_shared<Sending>();
    return thenGive(repeatWhile([this, sending] { return pass(sending); }),
                    std::shared_ptr<OutboxRound>(sending, &sending->round));
}

Reply<QList<LinkedOrder>> ShopOutbox::dueOrders()
{
    QSet<QString> shops;
    for (const ShopAccount &account : m_accounts.all())
        shops.insert(account.id());
    if (shops.isEmpty())
        return readyReply<QList<LinkedOrder>>(QList<LinkedOrder>());
    const auto adopt = [](Ledger &ledger) -> Result<bool> {
        ledger.adoptRescued();
        return true;
    };
    const auto read = [shops](Ledger &ledger) {
        return LinkedOrders(ledger).all().map([&shops](QList<LinkedOrder> orders) {
            orders.removeIf([&shops](const LinkedOrder &order) {
                return !order.isDue() || !shops.contains(order.shop);
            });
            return orders;
        });
    };
    // Aside, so that a batch's next purchase does not wait for it.
    return onSuccess(front().ask(adopt), [this, read](bool) { return front().aside(read); });
}

Reply<bool> ShopOutbox::pass(const std::shared_ptr<Sending> &sending)
{
    constexpr int mostPassesInVain = 4;
    sending->beginPass();
    auto sent = onSuccess(dueOrders(), [this, sending](const QList<LinkedOrder> &orders) {
        return forEachInTurn(
            orders, [this, sending](const LinkedOrder &order) { return sendOne(order, sending); });
    });
    return onResult(std::move(sent), [sending](const Result<void> &done) {
        if (!done || !(sending->looksAtOnce || sending->pause)
            || sending->passesInVain >= mostPassesInVain)
            return readyReply(done.map([] { return false; }));
        return thenGive(delay(sending->looksAtOnce ? 0ms : sending->pause.value_or(0ms)),
                        std::make_shared<bool>(true));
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
    return front().ask([seen, run = m_run.name()](Ledger &ledger) {
        return LinkedOrders(ledger).change(seen.key, [&](LinkedOrder &order) {
            // Another program has been at it since it was seen.
            if (!order.isDue() || order.triedAt != seen.triedAt || order.claim != seen.claim)
                return false;
            // The program that had it has died, perhaps in the middle of a write.
            if (!order.claim.isEmpty() && sinceTried(order) < longestClaim)
                order.unsureUntil = fromNow(std::max(unsureFor(order), timeToLand));
            order.claim = run;
            order.triedAt = QDateTime::currentDateTimeUtc();
            order.sent += without(order.wanted.value_or(QStringList()), order.sent);
            return true;
        });
    });
}

Reply<void> ShopOutbox::report(const LinkedOrder &claimed)
{
    const QStringList numbers = claimed.wanted.value_or(QStringList());
    const Shipment shipment{claimed.shopsId,
                            claimed.packed,
                            numbers,
                            without(claimed.sent, numbers),
                            claimed.place,
                            claimed.addresses,
                            unsureFor(claimed) > 0ms};
    // A void number that the shop does not show yet would be left there.
    if (shipment.isUnsure && !shipment.withdrawn.isEmpty())
        return readyReply<void>(earlierWriteUnsure());
    return onSuccess(m_accounts.open(claimed.shop),
                     [shipment](const std::shared_ptr<OnlineShop> &shop) {
                         return keeping(shop, shop->report(shipment));
                     });
}

Reply<std::optional<LinkedOrder>> ShopOutbox::settle(const LinkedOrder &claimed,
                                                     const Result<void> &outcome)
{
    const Milliseconds landing =
        std::clamp(timesItsOwnDuration * sinceTried(claimed), timeToLand, longestClaim);
    return front().write([claimed, outcome, landing](Ledger &ledger) {
        const QStringList numbers = claimed.wanted.value_or(QStringList());
        const bool isFinal = !outcome && outcome.error().kind == Error::Kind::BadInput;
        return LinkedOrders(ledger).change(claimed.key, [&](LinkedOrder &order) {
            order.claim.clear();
            order.triedAt = QDateTime::currentDateTimeUtc();
            order.problem = problemOf(outcome);
            order.refused = isFinal ? numbers : QStringList();
            if (outcome || (isFinal && numbers.isEmpty())) {
                order.told = order.sent = numbers;
                order.unsureUntil = {};
            } else if (outcome.error().outcomeUnknown) {
                order.unsureUntil = fromNow(std::max(unsureFor(order), landing));
            }
            return true;
        });
    });
}

Reply<void> ShopOutbox::sendOne(const LinkedOrder &order, const std::shared_ptr<Sending> &sending)
{
    if (sending->failuresInARow.value(order.shop) >= Sending::mostFailures) {
        ++sending->round.waiting;
        return readyReply<void>({});
    }
    const auto announce = [this](const std::optional<LinkedOrder> &settled) {
        if (settled)
            emit changed(*settled);
        return Result<void>();
    };
    return onSuccess(claim(order), [=, this](const std::optional<LinkedOrder> &claimed) {
        if (!claimed) {
            ++sending->round.waiting;
            sending->goBackAfter(1s);
            return readyReply<void>({});
        }
        return onResult(report(*claimed), [=, this, mine = *claimed](const Result<void> &outcome) {
            sending->count(mine, outcome);
            return onSuccess(settle(mine, outcome), announce);
        });
    });
}

} // namespace postdesk
