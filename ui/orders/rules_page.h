// The rules that choose an order's service.
#pragma once

#include "core/orders/order_list.h"

class QWidget;

namespace postdesk {

/// Reads the rules as it is made.
QWidget *rulesPage(OrderList &list, const std::function<void()> &close);

} // namespace postdesk
