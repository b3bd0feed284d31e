// Asks an order's shop about it, just before its label is bought.
#pragma once

#include "core/ledger/ledger_front.h"
#include "core/shipping/precedents.h"
#include "shop_accounts.h"

namespace postdesk {

/// Fails if a shop has changed or closed one of the orders with these keys since it was read, or
/// cannot be asked. Gives a doubt if it has another address or more goods than `parcel`.
Reply<QList<Doubt>> lastLookAtShops(ShopAccounts &accounts, LedgerFront &front,
                                    const QStringList &keys, const OrderLink &parcel);

} // namespace postdesk
