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

    /// `holding` is set once the file has been read: the columns that hold its orders.
    void showTable(const OrderTable &table, const std::optional<QSet<int>> &holding);

signals:
    void accepted(const postdesk::OrderTable &table);
    void cancelled();

private:
    QList<int> unread() const;
    void accept();
    void recode();
    void fill();
    void showColumns();

    OrderTable m_table;
    std::optional<QSet<int>> m_holding;
    int m_headingRow = 0;
    int m_changing = -1;
    decltype(OrderColumns::places) m_placesBefore;
    QTableWidget *m_preview;
    QList<QComboBox *> m_menus;
    QCheckBox *m_hasHeading;
    QComboBox *m_encoding, *m_sizeUnit;
    QLabel *m_lacking;
    QPushButton *m_accept;
};

} // namespace postdesk
