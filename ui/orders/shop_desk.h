// The Orders screen's dealings with shops: their orders, what they were told, and their upload
// files.
#pragma once

#include "core/orders/order_list.h"
#include "core/orders/upload_files.h"
#include "core/shops/linked_orders.h"

namespace postdesk {

class OrderGrid;
class OrderModel;

class ShopDesk : public QObject
{
    Q_OBJECT

public:
    ShopDesk(Workspace &workspace, OrderList &list, OrderModel &model, OrderGrid &grid);

    /// From every linked shop. One that fails does not stop the others.
    Reply<QStringList> getOrders();
    /// For the list, and for the orders of the file that was opened last, which may have left it.
    void saveUploadFiles(const std::optional<OrderTable> &lastFile);
    /// For a shop that takes its numbers only by hand.
    void copyNextNumber();

signals:
    void said(const QString &text, const char *role);

private:
    void readWhatWasTold();
    void save(Uploads uploads, const QStringList &done);

    Workspace &m_workspace;
    OrderList &m_list;
    OrderModel &m_model;
    OrderGrid &m_grid;
    QTimer m_pause;
    Reply<QList<LinkedOrder>> m_reading;
    Reply<Uploads> m_gathering;
    /// The key of the order whose number was copied last.
    QString m_copied;
};

} // namespace postdesk
