// The ledger's tables, and the steps from each version to the next.
#pragma once

#include <QStringList>

namespace postdesk {

/// Each entry takes the schema from the version of its index to the next. Entries are never
/// changed, only added.
const QList<QStringList> &migrations();

struct LedgerTable {
    QString name;
    /// Those of the primary key come first.
    QStringList columns;
    int keyColumns = 1;
};

/// Each after those that it refers to.
const QList<LedgerTable> &ledgerTables();

} // namespace postdesk
