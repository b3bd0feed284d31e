// Tells public counters from USPS's other units, which its lists mix with them.
#pragma once

#include "core/model/office.h"

namespace postdesk {

/// Marks an annex, a unit for carriers or PO boxes, or a sorting plant. Only the name tells.
void markIfNoCounter(Office &office);

/// Moves the marked offices to the end, and keeps the order otherwise.
void putCountersFirst(QList<Office> &offices);

} // namespace postdesk
