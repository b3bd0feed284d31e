// Makes an order one order, whether it comes from its shop's link or from an export.
#pragma once

#include "core/ledger/order_store.h"
#include "core/shops/linked_orders.h"
#include "order_reader.h"

namespace postdesk {

/// What Postdesk has of orders when a shop's are read.
struct KnownOrders {
    static Result<KnownOrders> load(Ledger &ledger, const QString &shop);

    bool isListed(const QString &key) const
    {
        return listed.contains(key) || combinedInto.contains(key);
    }

    QHash<QString, Order> listed;
    /// The key of the combined order that each of its members is in.
    QHash<QString, QString> combinedInto;
    /// The keys of the further packages in the list, by their order's.
    QMultiHash<QString, QString> packages;
    QHash<QString, LinkedOrder> links;
    /// The newest link of each of this shop's orders, by its ids.
    QHash<QString, LinkedOrder> latest;
};

/// Gives each order the key that it has had, or else the one that its row in an export has or will
/// get. One that may have shipped already also gets a question. `linkedShops` are the ids of all
/// that are linked here. Gives each order's link, as far as its identity goes.
Result<QList<LinkedOrder>> giveShopKeys(QList<ShopOrder> &orders, const ShopAccount &account,
                                        const QStringList &linkedShops, const KnownOrders &known,
                                        Ledger &ledger, Environment environment,
                                        const QDateTime &now);

/// As assignKeys(), but an order that has come from a linked shop gets the key that it has there,
/// unless its own has a label.
Result<void> assignKeys(OrderImport &import, Ledger &ledger, Environment environment);

} // namespace postdesk
