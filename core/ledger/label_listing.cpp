#include "label_listing.h"

#include "core/addresses/postal_words.h"
#include "core/model/label_facts.h"
#include "core/model/shipment.h"
#include "core/model/tracking_number.h"

#include <QSet>

namespace postdesk {

namespace {

struct Ranked {
    std::pair<qint64, QString> key;
    LabelRecord record;
};

std::pair<qint64, QString> sortKeyOf(const LabelRecord &record, LabelListing::Order order)
{
    using enum LabelListing::Order;
    switch (order) {
    case Date: return {record.createdAt.toMSecsSinceEpoch(), {}};
    case Price: return {record.issued.price.value_or(Money()).cents(), {}};
    case Customer: return {0, inPlainLetters(listedCustomerOf(record)).toLower()};
    case Tracking: return {0, record.issued.tracking};
    case Service: return {0, record.product};
    case Status: return {0, listedStatusOf(record).toLower()};
    }
    return {};
}

bool passesFilter(const LabelRecord &record, const LabelListing &listing)
{
    using enum LabelListing::Filter;
    if (listing.filter == NeverScanned)
        return record.state == LabelState::Created
               && record.createdAt.daysTo(listing.now) <= trackedDays
               && wasNeverScanned(record, listing.now.date());
    return listing.filter == All || needsAttention(record, listing.now);
}

} // namespace

Result<QList<LabelRecord>> listLabels(Ledger &ledger, const LabelListing &listing)
{
    const bool isNewestFirst = listing.order == LabelListing::Order::Date && listing.descending;
    if (isNewestFirst && listing.filter == LabelListing::Filter::All)
        return ledger.search(listing.search);

    // A slice at a time, so that only the best so far are ever in memory.
    LabelSearch slice = listing.search;
    slice.limit = 5000;
    QList<Ranked> best;
    QSet<QString> seen;
    for (bool hasMore = true; hasMore;) {
        const auto records = ledger.search(slice);
        if (!records)
            return records;
        const qsizetype seenBefore = seen.size();
        for (const LabelRecord &record : *records) {
            if (!seen.contains(record.id) && passesFilter(record, listing))
                best.append({sortKeyOf(record, listing.order), record});
            seen.insert(record.id);
        }
        hasMore = records->size() == slice.limit;
        if (!hasMore || best.size() > listing.search.limit) {
            std::ranges::stable_sort(best, [&listing](const Ranked &a, const Ranked &b) {
                return listing.descending ? b.key < a.key : a.key < b.key;
            });
            best.resize(std::min(best.size(), listing.search.limit));
        }
        // The next slice overlaps this one by a millisecond, which labels can share.
        if (hasMore)
            slice.until = records->last().createdAt.addMSecs(1);
        if (seen.size() == seenBefore)
            slice.limit *= 2;
    }
    QList<LabelRecord> records;
    std::ranges::transform(best, std::back_inserter(records), &Ranked::record);
    return records;
}

bool needsAttention(const LabelRecord &record, const QDateTime &now)
{
    return record.state == LabelState::Unknown || isCancelUnsettled(record) || awaitsFiles(record)
           || (record.state == LabelState::Created && record.createdAt.daysTo(now) <= trackedDays
               && trackingOf(record).needsAttention(now));
}

QString listedStatusOf(const LabelRecord &record, bool isBeingMade)
{
    if (record.state == LabelState::Created && receivedAt(record).isValid())
        return environmentOf(record) == Environment::Test
                   ? Tr::tr("%1 (test)").arg(Tr::tr("Received"))
                   : Tr::tr("Received");
    const QString whereabouts = record.state == LabelState::Created && !isCancelUnsettled(record)
                                        && !awaitsFiles(record)
                                        && environmentOf(record) != Environment::Test
                                    ? excerpt(trackingOf(record).category)
                                    : QString();
    return whereabouts.isEmpty() ? statusTextOf(record, isBeingMade) : whereabouts;
}

QString listedCustomerOf(const LabelRecord &record)
{
    const Address &customer = record.customer;
    return isErased(record) ? Tr::tr("Erased")
                            : joinFilled({customer.name.isEmpty() ? customer.firm : customer.name,
                                          record.reference},
                                         QStringLiteral(" · "));
}

QString trackingLinkOf(const LabelRecord &record)
{
    const QString number = bareNumber(record.issued.tracking);
    return number.isEmpty() || environmentOf(record) != Environment::Live
               ? QString()
               : "https://tools.usps.com/go/TrackConfirmAction?tLabels=" + number;
}

} // namespace postdesk
