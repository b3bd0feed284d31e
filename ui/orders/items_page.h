// The items of one order, with what a customs form asks about each.
#pragma once

#include "core/orders/order_list.h"

#include <QWidget>

class QLabel;
class QTableWidget;

namespace postdesk {

class Field;
class TariffList;

class ItemsPage : public QWidget
{
    Q_OBJECT

public:
    explicit ItemsPage(OrderList &list);

    void showOrder(qsizetype index);

signals:
    void closed();

private:
    void fill();
    void store();
    void followRow();

    OrderList &m_list;
    qsizetype m_index = 0;
    QLabel *m_title, *m_state;
    QTableWidget *m_table;
    Field *m_words;
    TariffList *m_tariffs;
};

} // namespace postdesk
