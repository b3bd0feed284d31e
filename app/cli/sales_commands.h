// The counter's part of end-of-day.
#pragma once

#include "command.h"

namespace postdesk::cli {

/// Adds the sales and drop-offs of these days, and writes `--sales`.
Result<void> reportSales(const Invocation &call, QDate first, QDate last, Environment environment,
                         Output &output);

} // namespace postdesk::cli
