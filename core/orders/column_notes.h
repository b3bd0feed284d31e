// Says which columns of a file were read, and which were not.
#pragma once

#include "order_columns.h"

namespace postdesk {

/// `filled` are the unread columns that have something in them, and `holding` those that may
/// matter.
QStringList columnNotes(const OrderColumns &columns, const QSet<int> &filled,
                        const QSet<int> &holding);

} // namespace postdesk
