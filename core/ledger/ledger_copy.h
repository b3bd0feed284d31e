// Copies one ledger into another, and checks the copy.
#pragma once

#include "database.h"

#include <QMap>

namespace postdesk {

struct LedgerCopy {
    /// Rows by table.
    QMap<QString, qint64> copied;
    /// Rows that the target had under the same key, such as another counter's rules. They stay as
    /// they were.
    qint64 alreadyThere = 0;

    QString text() const;
};

/// Adds to `to` and changes nothing in `from`. Every row is read back and compared. A copy that was
/// cut off can be run again.
Result<LedgerCopy> copyLedger(Database &from, Database &to);

/// The same with no lock on `from`, whose writers go on meanwhile.
Result<LedgerCopy> copyRows(Database &from, Database &to);

} // namespace postdesk
