// The review of an import of prices, for `import prices` and `prices --check`.
#pragma once

#include "command.h"

namespace postdesk::cli {

Output priceReviewOutput(const PriceImport &import);

} // namespace postdesk::cli
