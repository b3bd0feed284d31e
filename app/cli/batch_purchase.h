// What `batch --buy` adds: buying, and printing in the file's order.
#pragma once

#include "batch_output.h"

namespace postdesk::cli {

/// Fails for what would fail every order.
Result<void> checkBuying(const Invocation &call, const BatchTerms &terms);

/// Enters the outcomes in `lines` and `report`, and says on standard error what stopped it.
void buyAndPrint(const Invocation &call, OrderChecker &checker, QList<OrderLine> &lines,
                 BatchReport &report);

} // namespace postdesk::cli
