// The orders as a grid, with the problems on top.
#pragma once

#include "core/orders/order_list.h"

#include "core/shops/linked_orders.h"
#include <QAbstractTableModel>

namespace postdesk {

class OrderModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column {
        Status,
        Id,
        Recipient,
        Street,
        Unit,
        City,
        State,
        ZipCode,
        CountryName,
        ParcelWeight,
        ParcelSize,
        ServiceName,
        Cost,
        ShopState,
        ColumnCount
    };

    OrderModel(OrderList &list, const Settings &settings, QObject *parent);

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_indexes.size());
    }
    int columnCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex &cell, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &cell) const override;
    bool setData(const QModelIndex &cell, const QVariant &value, int role) override;

    qsizetype indexAt(int row) const { return m_indexes[row]; }
    const OrderLine &lineAt(int row) const { return m_list.lines()[m_indexes[row]]; }

    /// The column to mend; the status if there is none.
    int faultyColumn(int row) const;

    /// An edit leaves its row where it is, until this.
    void sortByState();
    void setLinks(const QList<LinkedOrder> &links);
    void setLink(const LinkedOrder &link);
    bool isLinked(const OrderLine &line) const { return !linksOf(line).isEmpty(); }
    /// Why its shop has not been told of its label, or nothing.
    QString shopProblem(const OrderLine &line) const;
    void setReadOnly(bool readOnly) { m_readOnly = readOnly; }

signals:
    /// `problem` is empty if the change was stored.
    void edited(const QString &problem);

private:
    QString text(const OrderLine &line, int column) const;
    QString statusText(const OrderLine &line) const;
    void showLinks();
    QList<LinkedOrder> linksOf(const OrderLine &line) const;
    QString shopText(const OrderLine &line) const;
    QVariant colour(const QModelIndex &cell, bool isGround) const;

    OrderList &m_list;
    const Settings &m_settings;
    QList<qsizetype> m_indexes;
    QHash<QString, LinkedOrder> m_links;
    bool m_readOnly = false;
};

/// With the unit that a bare number has for this user. Text that is no measure stays as it is.
QString weightWithUnit(const QString &typed, Units units);
QString sizeWithUnit(const QString &typed, Units units);

} // namespace postdesk
