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
    void saveUploadFiles();
    /// For a shop that takes its numbers only by hand.
    void copyNextNumber();

signals:
    void said(const QString &text, const char *role);

private:
    void readWhatWasTold();
    void save(QList<UploadFile> files, const QStringList &done);

    Workspace &m_workspace;
    OrderList &m_list;
    OrderModel &m_model;
    OrderGrid &m_grid;
    QTimer m_pause;
    Reply<QList<LinkedOrder>> m_reading;
    /// The key of the order whose number was copied last.
    QString m_copied;
};

} // namespace postdesk
