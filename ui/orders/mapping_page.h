// Asks which column holds what, above the first rows of the file.
#pragma once

#include "core/orders/order_table.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;
class QTableWidget;

namespace postdesk {

class MappingPage : public QWidget
{
    Q_OBJECT

public:
    MappingPage();

    void showTable(const OrderTable &table);

signals:
    void accepted(const postdesk::OrderTable &table);
    void cancelled();

private:
    void fill();
    void showColumns();

    OrderTable m_table;
    int m_headingRow = 0;
    QTableWidget *m_preview;
    QList<QComboBox *> m_menus;
    QCheckBox *m_hasHeading;
    QLabel *m_lacking;
    QPushButton *m_accept;
};

} // namespace postdesk
