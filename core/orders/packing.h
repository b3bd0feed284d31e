// Which orders go on a pick list or get a packing slip.
#pragma once

#include "order_results.h"

namespace postdesk {

struct Packing {
    /// With their ZIP codes as mended.
    QList<Order> orders;
    /// How many were left out, since their payment or status is in question.
    qsizetype waiting = 0;
};

Packing packingOf(const QList<OrderLine> &lines, const QList<qsizetype> &chosen);

} // namespace postdesk
