// What the shop has taught Postdesk about its goods, its files and its choice of service.
#pragma once

#include "core/ledger/ledger.h"
#include "core/model/order.h"
#include "order_columns.h"

namespace postdesk {

/// It applies if every condition that is filled in holds.
struct OrderRule {
    QString methodContains;
    QString skuContains;
    std::optional<Weight> heavierThan;
    /// As Order::product.
    QString product;

    bool appliesTo(const Order &order, Weight weight) const;
    QString text() const;
};

/// By an item's key: `weight` and `size` of its parcel, and for customs `title`, `value`,
/// `item_weight`, `tariff_code` and `origin`. By contentsKey(): `weight` and `size`.
using SkuMemory = QMap<QString, QJsonObject>;

/// Equal for orders of the same goods. For one piece, it is the item's key.
QString contentsKey(const QList<OrderItem> &items);

struct OrderMemory {
    SkuMemory skus;
    /// The first that applies counts.
    QList<OrderRule> rules;
    ColumnMemory columns;

    static Result<OrderMemory> load(Ledger &ledger);

    /// Each stores in the ledger, and then here. An empty entry forgets.
    Result<void> storeSkus(Ledger &ledger, const SkuMemory &changed);
    Result<void> storeRules(Ledger &ledger, const QList<OrderRule> &changed);
    Result<void> storeColumns(Ledger &ledger, const OrderColumns &mapped);

    /// With what it lacks filled in.
    OrderItem completed(OrderItem item) const;

    /// The entries that change when the user makes `before` into `after`.
    SkuMemory lessonsOf(const Order &before, const Order &after) const;
};

} // namespace postdesk
