// The labels that History lists: found, filtered and sorted over the whole ledger.
#pragma once

#include "ledger.h"

namespace postdesk {

struct LabelListing {
    enum class Filter { All, NeedsAttention, NeverScanned };
    enum class Order { Date, Customer, Tracking, Service, Status, Price };

    LabelSearch search;
    Filter filter = Filter::All;
    Order order = Order::Date;
    bool descending = true;
    QDateTime now;
};

/// At most `listing.search.limit`, without their files. Equal ones stand newest first.
Result<QList<LabelRecord>> listLabels(Ledger &ledger, const LabelListing &listing);

/// Its outcome is not settled, or its parcel is late, stuck or undelivered.
bool needsAttention(const LabelRecord &record, const QDateTime &now);

/// Where the parcel is if tracking has said, and else the label's state.
QString listedStatusOf(const LabelRecord &record, bool isBeingMade = false);

/// The name or firm, and the reference.
QString listedCustomerOf(const LabelRecord &record);

/// USPS's page for the parcel. Empty for a label that USPS does not know.
QString trackingLinkOf(const LabelRecord &record);

} // namespace postdesk
