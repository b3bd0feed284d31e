// Offers to put the orders for one address into one package.
#pragma once

#include "core/orders/order_list.h"
#include <QPushButton>

namespace postdesk {

class CombineButton : public QPushButton
{
    Q_OBJECT

public:
    explicit CombineButton(OrderList &list);

    /// Shows only while there are such orders.
    void look();

signals:
    /// `problem` is empty if the change was stored.
    void combined(const QString &problem);

private:
    void ask();

    OrderList &m_list;
    Reply<qsizetype> m_looking;
};

} // namespace postdesk
