// The steps by which a label's record changes. Each reads the record again inside its transaction
// and refuses what its state forbids, so a stale copy never replaces a newer one.
#pragma once

#include "core/model/shipment.h"
#include "ledger.h"

namespace postdesk::steps {

/// `paid` is the intent with its label. Gives the record as it then is, with those files.
Result<LabelRecord> bought(Ledger &ledger, const LabelRecord &paid);
/// The reply was lost. `why` has the reason and any unread reply.
Result<LabelRecord> leftUnknown(Ledger &ledger, const QString &id, const IssuedLabel &why);
/// The provider has the label, and cannot send it.
Result<LabelRecord> foundToExist(Ledger &ledger, const QString &id, const QString &note);
Result<LabelRecord> dismissed(Ledger &ledger, const QString &id, const QString &note = {});
/// The provider has no such label. Fails if the request has gone out again since `seen` was read.
Result<LabelRecord> foundNotMade(Ledger &ledger, const LabelRecord &seen, const QString &note);
/// `run` sends the request of unknown outcome again, unless another program has since `seen`.
Result<LabelRecord> sentAgain(Ledger &ledger, const LabelRecord &seen, const QString &run,
                              const QDateTime &now);
/// Adds the files that came. Gives the record with them.
Result<LabelRecord> filesFetched(Ledger &ledger, const QString &id, const IssuedLabel &fetched);
Result<LabelRecord> refundRefused(Ledger &ledger, const QString &id);
/// The shop has the return. A time that is not valid takes that back, and a null note leaves the
/// one that is there.
Result<LabelRecord> received(Ledger &ledger, const QString &id, const QDateTime &at,
                             const QString &note);
/// A record that is canceled already stays as it is.
Result<LabelRecord> cancelAsked(Ledger &ledger, const QString &id);
Result<LabelRecord> cancelRefused(Ledger &ledger, const QString &id);
Result<LabelRecord> cancelled(Ledger &ledger, const QString &id, const Cancellation &outcome);
Result<LabelRecord> printed(Ledger &ledger, const QString &id);
/// An answer with no scans leaves the known ones.
Result<LabelRecord> tracked(Ledger &ledger, const QString &id, const Tracking &tracking);
Result<LabelRecord> putOnForm(Ledger &ledger, const QString &tracking, const QString &form);
/// A label that was made by hand becomes an order's.
Result<LabelRecord> joinedToOrder(Ledger &ledger, const QString &id, const QString &orderKey);

/// What cancelled() does to a record.
void applyCancellation(LabelRecord &record, const Cancellation &outcome);

} // namespace postdesk::steps
