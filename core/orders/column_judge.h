// Gives each column of a file its field, by its heading and by what it holds, and accounts for the
// rest.
#pragma once

#include "order_columns.h"

namespace postdesk {

/// For each of `width` columns, the party that a row above the headings gives it. Empty if the row
/// names none.
QStringList groupsIn(const QStringList &above, qsizetype width);

/// Maps the columns that are not mapped yet. A shop's own layout has its address already.
void judgeColumns(OrderColumns &columns, const Sheet &rows);

/// A column that is not mapped, not ignored, and not known to be harmless.
struct UnreadColumn {
    int column = 0;
    /// Its heading says that it may matter. Otherwise only its contents can.
    bool mayMatter = false;
};

QList<UnreadColumn> unreadColumnsOf(const OrderColumns &columns);

/// The unread columns to ask about: those that these rows show to matter, and those of `holding`.
QList<int> columnsInQuestion(const OrderColumns &columns, const Sheet &rows,
                             const QSet<int> &holding);

/// Whether a cell of a column that is not understood looks like a line of an address, a status, a
/// tracking number, a weight, a size, a service or a country.
bool looksAsIfItCounts(const QString &cell);

} // namespace postdesk
