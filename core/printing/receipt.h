// A sale on paper: its receipt, or the slip of a customer who only asked.
#pragma once

#include "core/model/sale.h"
#include "slip.h"

namespace postdesk {

/// It never shows what the store paid, and calls none of its prices postage.
Slip receiptOf(const Sale &sale, const Address &shop, Units units);
Slip quoteSlipOf(const Sale &sale, const Address &shop, Units units);

} // namespace postdesk
