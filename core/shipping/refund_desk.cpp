#include "refund_desk.h"

#include "core/ledger/label_listing.h"
#include "core/ledger/label_steps.h"
#include "core/model/label_facts.h"
#include "open_returns.h"

namespace postdesk {

namespace {

constexpr int daysToClaim = 30;
/// USPS often scans a parcel some days after it left.
constexpr int daysToScan = 5;

bool seemsUnused(const LabelRecord &label, QDate today)
{
    if (label.state != LabelState::Created || !wasCharged(label) || isErased(label)
        || receivedAt(label).isValid() || trackingOf(label).wasScanned()
        || today > lastRefundDayOf(label))
        return false;
    const QDate made = label.createdAt.toLocalTime().date();
    return label.kind == LabelKind::Return
               ? made.daysTo(today) >= daysToUseReturn
               : std::max(made, mailingDateOf(label)).daysTo(today) >= daysToScan;
}

Result<Refunds> refundsIn(Ledger &ledger, Environment environment, const QDateTime &now)
{
    const auto good = ledger.search({.state = LabelState::Created,
                                     .from = now.addDays(-daysToClaim - 1),
                                     .until = now.addDays(1 - daysToScan),
                                     .limit = LabelSearch::all});
    const auto asked = ledger.search({.state = LabelState::RefundRequested,
                                      .from = now.addDays(-trackedDays),
                                      .limit = LabelSearch::all});
    if (!good || !asked)
        return failureOf(good ? asked : good);
    Refunds refunds{*good, *asked};
    refunds.unused.removeIf([&](const LabelRecord &label) {
        return environmentOf(label) != environment || !seemsUnused(label, now.date());
    });
    refunds.pending.removeIf([&](const LabelRecord &label) {
        return environmentOf(label) != environment || wasRefundRefused(label);
    });
    std::ranges::reverse(refunds.unused);
    return refunds;
}

} // namespace

Money postageOf(const QList<LabelRecord> &labels)
{
    Money total;
    for (const LabelRecord &label : labels)
        total = total + label.issued.price.value_or(quotedPriceOf(label).value_or(Money()));
    return total;
}

QStringList Refunds::summary() const
{
    QStringList lines;
    if (!pending.isEmpty())
        lines.append(Tr::tr("Refunds that are pending: %1, for %2.")
                         .arg(pending.size())
                         .arg(postageOf(pending).display()));
    if (!unused.isEmpty())
        lines.append(
            Tr::tr("Paid labels with no known scan: %1, for %2. Ask for their refund by %3.")
                .arg(unused.size())
                .arg(postageOf(unused).display(), displayDate(lastRefundDayOf(unused.first()))));
    return lines;
}

QString balanceText(Money balance)
{
    return Tr::tr("Your EasyPost balance is %1.").arg(balance.display());
}

QDate lastRefundDayOf(const LabelRecord &label)
{
    // The last day ends at the hour of the purchase, so it is not counted on.
    return label.createdAt.toLocalTime().date().addDays(daysToClaim - 1);
}

Reply<Refunds> RefundDesk::read(Environment environment)
{
    return m_office.front(environment)
        .ask([environment, now = m_office.postal().now()](Ledger &ledger) {
            return refundsIn(ledger, environment, now);
        });
}

Reply<Refunds> RefundDesk::update(Environment environment)
{
    return onSuccess(read(environment), [this, environment](const Refunds &known) {
        auto settled =
            onSuccess(m_shipping.track(known.unused),
                      [this, known](const QList<LabelRecord> &) { return settle(known.pending); });
        return onResult(std::move(settled), [this, environment](const Result<void> &done) {
            return done ? read(environment) : readyReply<Refunds>(failureOf(done));
        });
    });
}

Reply<void> RefundDesk::settle(QList<LabelRecord> pending)
{
    pending.removeIf(
        [this](const LabelRecord &label) { return !m_office.abilitiesFor(label).tellsOfRefunds; });
    if (pending.isEmpty())
        return readyReply<void>({});
    const LabelRecord label = pending.takeFirst();
    auto stored = onSuccess(
        m_office.providerOf(label)->askAboutRefund(label), [this, label](RefundNews news) {
            if (news == RefundNews::Pending)
                return readyReply<LabelRecord>(label);
            return m_office.front(environmentOf(label))
                .write([id = label.id, news](Ledger &ledger) {
                    return news == RefundNews::Paid ? steps::cancelled(ledger, id, {})
                                                    : steps::refundRefused(ledger, id);
                });
        });
    return onResult(std::move(stored), [this, pending](const Result<LabelRecord> &record) {
        // One that was bought with another key must not hold up the rest.
        return record || record.error().httpStatus == 404 ? settle(pending)
                                                          : readyReply<void>(failureOf(record));
    });
}

Reply<RefundOutcome> RefundDesk::claim(const QList<LabelRecord> &labels)
{
    return m_office.toTheEnd("refund", onSuccess(m_shipping.track(labels),
                                                 [this, labels](const QList<LabelRecord> &tracked) {
                                                     return claimRest(labels, tracked, {});
                                                 }));
}

Reply<RefundOutcome> RefundDesk::claimRest(QList<LabelRecord> labels,
                                           const QList<LabelRecord> &tracked,
                                           const RefundOutcome &done)
{
    if (labels.isEmpty())
        return readyReply<RefundOutcome>(done);
    const LabelRecord label = labels.takeFirst();
    const auto fresh = std::ranges::find(tracked, label.id, &LabelRecord::id);
    auto asked = fresh == tracked.end()
                     ? readyReply<LabelRecord>(serviceFailure(
                           Tr::tr("Tracking gave no answer, so it may be in the mail. Void it in "
                                  "History if you are sure that it is not.")))
                 : !seemsUnused(*fresh, m_office.postal().today())
                     ? readyReply<LabelRecord>(
                           serviceFailure(Tr::tr("It has been used, or voided, meanwhile.")))
                     : m_office.cancel(*fresh);
    return onResult(std::move(asked), [=, this](const Result<LabelRecord> &voided) {
        RefundOutcome more = done;
        if (voided)
            more.asked.append(*voided);
        else
            more.left.append(Tr::tr("%1: %2").arg(
                joinFilled({listedCustomerOf(label), label.issued.tracking}, ", "),
                voided.error().message));
        return claimRest(labels, tracked, more);
    });
}

Reply<std::optional<Money>> RefundDesk::balance(Environment environment)
{
    LabelProvider *provider = m_office.providerFor(ShipRequest(), environment);
    if (!provider->abilities().tellsBalance)
        return readyReply<std::optional<Money>>(std::nullopt);
    return onSuccess(provider->balance(),
                     [](Money amount) -> Result<std::optional<Money>> { return amount; });
}

} // namespace postdesk
