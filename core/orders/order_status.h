// What the words for an order's status mean, whichever shop wrote them.
#pragma once

#include <QString>

namespace postdesk {

enum class Standing {
    Unknown,
    Open,
    Shipped,
    PartlyShipped,
    Canceled,
    PartlyRefunded,
    Unpaid,
    AwaitingPayment,
    Pending,
    OnHold,
    NothingToShip
};

/// "Completed" is good news of a payment, and else means that the order has left.
Standing standingOf(const QString &status, bool isOfPayment);

/// Whether it speaks against shipping, even under a heading that says nothing.
bool isTellingStatus(const QString &cell);

/// For a way of delivery such as "Local pickup" or "Digital download".
bool needsNoLabel(const QString &method);

/// For free text such as "Canceled, do not ship".
bool speaksAgainstShipping(const QString &note);

} // namespace postdesk
