// Finds earlier sales.
#pragma once

#include "core/ledger/ledger.h"
#include "core/model/sale.h"

namespace postdesk {

constexpr int mostSalesListed = 100;

/// By their sender or number, or by the recipient or number of one of their labels. The latest come
/// first.
Result<QList<Sale>> salesLike(Ledger &ledger, const QString &text);

} // namespace postdesk
