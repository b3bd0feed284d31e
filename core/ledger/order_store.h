// The orders that are being worked on, and the labels that were bought for them.
#pragma once

#include "core/model/label.h"
#include "core/model/order.h"
#include "database.h"

#include <QHash>

namespace postdesk {

/// The key of the order that a label was bought for, or empty.
QString orderKeyOf(const LabelRecord &record);

/// What a label stores as its order's key. A test label's differs, so that no counter, however old,
/// takes it for the real one.
QString orderKeyIn(Environment environment, const QString &key);

/// For a further package of the order that has this key. It begins with the order's own.
QString newPackageKey(const QString &key);
/// The order's own key, from that of any of its packages.
QString wholeOrderKey(const QString &key);

/// What ties an order to its shop: its upload rows, and the orders that were combined into it.
QJsonObject storedTies(const Order &order);
void takeStoredTies(Order &order, const QJsonValue &json);

class OrderStore
{
public:
    /// Only labels of `environment` fill its orders.
    explicit OrderStore(Database &database, Environment environment = Environment::Live)
        : m_database(database), m_environment(environment)
    {}

    /// Appends those whose keys are new, and counts them.
    Result<qsizetype> add(const QList<Order> &orders);

    /// Stores each over the one with its key, or appends it.
    Result<void> put(const QList<Order> &orders);
    Result<void> remove(const QStringList &keys);

    /// Up to `count` orders in the order they were added, from after `place`, which moves on.
    Result<QList<Order>> page(qint64 &place, qsizetype count);
    Result<std::optional<Order>> find(const QString &key);

    /// For each key that has one, the newest label that is valid or whose outcome is unknown.
    /// Without files.
    Result<QHash<QString, LabelRecord>> labelsOf(const QStringList &keys);

    /// The keys of these orders' further packages that have had a real label, sorted.
    Result<QStringList> packagesOf(const QStringList &keys);

    /// Those of the keys that have had a label which was voided.
    Result<QStringList> voided(const QStringList &keys);
    /// Those of the keys that are in the list.
    Result<QStringList> listed(const QStringList &keys);
    /// Differs after any change to the orders or their labels.
    Result<QString> revision();
    /// These orders, with so many items each, go in the parcel of that label too. It is for the
    /// transaction that stores the label.
    Result<void> shareLabel(const QString &labelId, const QStringList &keys,
                            const QList<int> &pieces);

private:
    Result<qsizetype> write(const QList<Order> &orders, const QString &onConflict);

    Database &m_database;
    Environment m_environment;
};

} // namespace postdesk
