#include "packing.h"

#include "order_marks.h"

namespace postdesk {

Packing packingOf(const QList<OrderLine> &lines, const QList<qsizetype> &chosen)
{
    Packing packing;
    for (const qsizetype index : chosen) {
        const OrderLine &line = lines[index];
        if (!line.label && mayNotShip(line.order)) {
            ++packing.waiting;
            continue;
        }
        Order &order = packing.orders.emplace_back(line.order);
        if (!line.verdict.zip.isEmpty())
            order.to.zip = line.verdict.zip;
    }
    return packing;
}

} // namespace postdesk
