// Finds a label that has no frame among other text, by working outward from its barcode.
#pragma once

#include "ink_map.h"

namespace postdesk {

/// `bars` is in inches, and `sideways` if the label lies on its side. Empty if what belongs
/// together there has not the size of a label, or has no clear end.
std::optional<QRectF> labelAround(const InkMap &map, const QRectF &bars, bool sideways);

} // namespace postdesk
