// What an earlier label gives to the next one: its customer and its parcel.
#pragma once

#include "core/ledger/ledger.h"
#include "core/model/shipment.h"

namespace postdesk {

/// The label's parcel, coming back to its sender or else to `shop`.
Result<ReturnRequest> returnFor(const LabelRecord &label, const Address &shop);

/// As a quote names it. Empty if the label does not say.
QString offerNameOf(const LabelRecord &label);

/// Those whose name or company has words that begin as `typed`'s do, the latest first.
Result<QList<Address>> earlierCustomers(Ledger &ledger, const QString &typed);

} // namespace postdesk
