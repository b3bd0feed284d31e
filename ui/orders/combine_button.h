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
    using Groups = QList<QList<qsizetype>>;

    void ask();
    bool isAsFound(const Groups &groups) const;
    void lookAgain();

    OrderList &m_list;
    Reply<Groups> m_looking;
    Groups m_groups;
    /// Their orders as they were, by their places in the list.
    QHash<qsizetype, Order> m_grouped;
};

} // namespace postdesk
