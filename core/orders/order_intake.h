// Adds the orders of a file to those in the ledger.
#pragma once

#include "core/ledger/ledger.h"
#include "order_reader.h"
#include "order_results.h"

namespace postdesk {

/// Gives what it did, in words. Orders that come with Postdesk's key replace those that have it.
Result<QStringList> takeInOrders(Ledger &ledger, Environment environment, OrderImport import,
                                 const QDateTime &now, const QSet<QString> &combinedKeys = {});

/// The orders of these lines, and those of the file that are not among them.
Result<QList<Order>> ordersWithFile(const QList<OrderLine> &lines,
                                    const std::optional<OrderTable> &file, Ledger &ledger,
                                    Environment environment);

} // namespace postdesk
