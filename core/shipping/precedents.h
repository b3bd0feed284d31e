// Whether a label that is asked for was bought before.
#pragma once

#include "core/ledger/ledger.h"
#include "core/model/doubt.h"
#include "core/model/shipment.h"

namespace postdesk {

/// Ties a purchase to an order.
struct OrderLink {
    /// Empty for a label that is made by hand.
    QString key;
    /// Empty takes any label with the key for the order's.
    Address to;
    /// Equal for the same goods and services.
    QString likeness;
    /// It stands in the window's list since then, so a later label was bought for this very entry.
    std::optional<QDateTime> listedAt;
    QString batch;
    /// With none, its key is only a name and a street, and may stand for a later order too.
    bool hasNumber = false;
    /// Of other orders in the same parcel.
    QStringList otherKeys;
    /// How many items it has, and each of those others. Zero if that is not known.
    int pieces = 0;
    QList<int> otherPieces;
};

/// Whatever the names and the spelling.
bool isSamePlace(const Address &first, const Address &second);

struct Precedent {
    /// This very label, so nothing is to be bought.
    std::optional<LabelRecord> same;
    /// A request of unknown outcome that may have made it.
    std::optional<LabelRecord> unsettled;
    QList<Doubt> doubts;
};

/// Set if `label`, which has the order's key, may be for another order or an old address.
std::optional<Doubt> doubtAboutOwnLabel(const LabelRecord &label, const OrderLink &order,
                                        const QDateTime &now);

/// `intent` has its time. With no `request`, only its fingerprint tells the same label.
Result<Precedent> findPrecedent(Ledger &ledger, const LabelRecord &intent,
                                const std::optional<LabelRequest> &request, const OrderLink &order);

} // namespace postdesk
