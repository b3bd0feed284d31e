// The grid of orders: its look, its selection and its keys.
#pragma once

#include "order_model.h"

#include <QTableView>

namespace postdesk {

class OrderGrid : public QTableView
{
    Q_OBJECT

public:
    explicit OrderGrid(OrderModel &model);

    /// As indexes into the list, in the list's order.
    QList<qsizetype> chosen() const;

    /// Null if there is none.
    const OrderLine *currentLine() const;

    /// Goes to the cell to mend in the next order that has a problem, or that `wanted` picks. False
    /// if no other has.
    bool goToNext(const std::function<bool(const OrderLine &)> &wanted = {});

    /// Selects the open order whose slip has this code, as the only one to buy. If none has,
    /// nothing is selected or bought.
    bool singleOut(const QString &slipCode);
    /// Until another order is selected.
    bool isSingledOut() const { return !m_singled.isEmpty(); }
    void showShopColumn(bool shown);
    bool isEditing() const { return state() == EditingState; }

signals:
    void chosenChanged();

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void goTo(int row);
    void fitColumns();

    OrderModel &m_model;
    /// The code of its slip.
    QString m_singled;
};

} // namespace postdesk
