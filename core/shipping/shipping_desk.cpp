#include "shipping_desk.h"

#include "core/ledger/label_steps.h"
#include "core/model/label_facts.h"
#include "purchase_rules.h"

namespace postdesk {
namespace {

using Records = QList<LabelRecord>;

Result<Records> storeTracking(Ledger &ledger, const Records &asked, const QList<Tracking> &answers)
{
    Records updated;
    for (const Tracking &tracking : answers) {
        const auto record = std::ranges::find(
            asked, tracking.number, [](const LabelRecord &one) { return one.issued.tracking; });
        if (record == asked.end())
            continue;
        const auto changed = steps::tracked(ledger, record->id, tracking);
        if (!changed)
            return failureOf(changed);
        updated.append(*changed);
    }
    return updated;
}

} // namespace

QDate ShippingDesk::proposedMailingDate() const
{
    return postdesk::proposedMailingDate(m_postal);
}

Result<Records> ShippingDesk::dueIn(Ledger &ledger, Environment environment, const QDateTime &now)
{
    return ledger
        .search({.state = LabelState::Created,
                 .from = now.addDays(-trackedDays),
                 .limit = LabelSearch::all})
        .map([&](Records records) {
            records.removeIf([&](const LabelRecord &record) {
                const Tracking known = trackingOf(record);
                return (environmentOf(record) == Environment::Test
                        && environment != Environment::Test)
                       || isErased(record) || known.isDelivered()
                       || (known.checkedAt.isValid() && known.checkedAt.secsTo(now) < 1800);
            });
            // If the quota ends the round early, the next one starts with those that waited
            // longest.
            std::ranges::stable_sort(records, {}, [](const LabelRecord &record) {
                return trackingOf(record).checkedAt;
            });
            return records;
        });
}

Reply<Records> ShippingDesk::trackDue(Environment environment)
{
    auto due = m_office.front(environment).ask([environment, now = m_postal.now()](Ledger &ledger) {
        return dueIn(ledger, environment, now);
    });
    return onSuccess(std::move(due), [this](const Records &records) { return track(records); });
}

Reply<Records> ShippingDesk::track(Records records)
{
    const auto first = std::ranges::find_if(records, [this](const LabelRecord &record) {
        return m_office.abilitiesFor(record).trackedAtOnce > 0;
    });
    if (first == records.end())
        return readyReply<Records>(Records());
    LabelProvider *provider = m_office.providerOf(*first);
    const qsizetype most = provider->abilities().trackedAtOnce;
    Records asked;
    QStringList numbers;
    records.removeIf([&](const LabelRecord &record) {
        if (asked.size() == most || m_office.providerOf(record) != provider)
            return false;
        asked.append(record);
        numbers.append(record.issued.tracking);
        return true;
    });
    auto stored = onSuccess(
        provider->track(numbers), [this, asked, provider](const QList<Tracking> &answers) {
            return m_office.front(provider->environment()).ask([asked, answers](Ledger &ledger) {
                return storeTracking(ledger, asked, answers);
            });
        });
    return onSuccess(std::move(stored), [this, records](const Records &updated) {
        emit m_office.ledgerChanged();
        return onSuccess(track(records), [updated](const Records &rest) -> Result<Records> {
            return updated + rest;
        });
    });
}

} // namespace postdesk
