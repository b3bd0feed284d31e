// Orders that can share a parcel.
#pragma once

#include "order_results.h"

namespace postdesk {

/// Open orders for one name and address that ask for the same, by their indexes.
QList<QList<qsizetype>> combinableOrders(const QList<OrderLine> &lines);

/// The first, with the others' goods, numbers and weights. It needs a box anew.
Order combined(const QList<Order> &orders);

} // namespace postdesk
