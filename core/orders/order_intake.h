// Adds the orders of a file to those in the ledger.
#pragma once

#include "core/ledger/ledger.h"
#include "order_reader.h"

namespace postdesk {

/// Gives what it did, in words. Orders that come with Postdesk's key replace those that have it.
Result<QStringList> takeInOrders(Ledger &ledger, Environment environment, OrderImport import,
                                 const QDateTime &now, const QSet<QString> &combinedKeys = {});

} // namespace postdesk
