// What is probably wrong with a purchase, though the user may know better.
#pragma once

#include "names.h"

#include <set>

namespace postdesk {

enum class DoubtCode {
    SpendingLimit,
    Address,
    HouseNumber,
    SecondLabel,
    EarlierLabel,
    Unpaid,
    Refunded,
    SlowerService,
    HigherPrice,
    ExpiredPrices,
    SuspendedCountry,
    EuDetails,
    EuDuties,
    Column,
    Status,
    Unit,
    SizeUnit,
    ZipCode,
    Mailability
};
POSTDESK_NAMED_ENUM(DoubtCode);

struct Doubt {
    DoubtCode code = DoubtCode::SpendingLimit;
    QString message;

    bool operator==(const Doubt &) const = default;
};

/// The doubts that a person has accepted.
using Accepted = std::set<DoubtCode>;

Accepted codesOf(const QList<Doubt> &doubts);
Accepted everyDoubt();
QList<Doubt> unaccepted(QList<Doubt> doubts, const Accepted &accepted);
QStringList messagesOf(const QList<Doubt> &doubts);
QStringList idsOf(const Accepted &codes);

} // namespace postdesk
