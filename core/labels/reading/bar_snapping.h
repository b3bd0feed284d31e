// Redraws a Code 128 that shrinking has left with bars of uneven widths.
#pragma once

#include <QImage>

namespace postdesk {

/// Under this many dots to a module, rounding each edge to a dot can change what a scanner reads.
constexpr double leastSafeModule = 2.7;

/// `bars` is where the symbol stands in `grey`, and `fine` a finer picture of that part. Each
/// module gets a whole number of dots. The picture stays as it is if there is no room, or `fine` is
/// no Code 128.
void snapBars(QImage &grey, const QRect &bars, const QImage &fine, bool sideways);

} // namespace postdesk
