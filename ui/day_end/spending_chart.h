// The report of spending: bars by day, split by service, and the sums.
#pragma once

#include "core/shipping/day_end.h"

#include <QRectF>

class QPainter;

namespace postdesk {

void paintSpending(QPainter &painter, const QRectF &area, const Spending &spending, QDate first,
                   QDate last, bool practice);

} // namespace postdesk
