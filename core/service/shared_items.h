// Presets and imported prices, which each counter keeps a copy of so that it can quote with no
// server.
#pragma once

#include "core/ledger/ledger.h"
#include "core/pricing/price_store.h"
#include "settings.h"

namespace postdesk {

/// Sends what changed here since the last exchange, and takes what changed there. If both changed,
/// the server's wins, and a price file that loses is kept as NAME.replaced.
Result<void> exchangeSharedItems(const QString &home, Ledger &ledger, Settings &settings,
                                 PriceStore &prices);

/// The next exchange is then a first one, which removes nothing on either side.
void forgetSharedItems(const QString &home);

} // namespace postdesk
