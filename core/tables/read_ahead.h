// Parses a long text on another thread while its rows are being used.
#pragma once

#include "delimited.h"

namespace postdesk {

/// As `text.forEachRow(visit)`. `visit` is called on this thread, in order.
Result<void> forEachRowReadAhead(const DelimitedText &text, const RowVisitor &visit);

} // namespace postdesk
