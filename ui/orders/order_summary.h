// The two lines under the list: what is the matter with an order, and what it is.
#pragma once

#include "core/orders/order_list.h"

class QLabel;

namespace postdesk {

void showSummary(QLabel *bar, const OrderLine &line, const QString &shopProblem);

} // namespace postdesk
