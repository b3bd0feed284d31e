// Reads WooCommerce's orders.
#pragma once

#include "core/shops/shop.h"

namespace postdesk {

/// What an order does not say of itself.
struct WooCatalog {
    /// Products and variations, by id.
    QHash<QString, QJsonObject> products;
    /// By the order's id.
    QHash<QString, QList<QJsonObject>> refunds;
    QString weightUnit;
};

/// With an empty catalog, downloads and refunded items are still in it.
ShopOrder wooOrderFrom(const QJsonObject &json, const WooCatalog &catalog = {});
/// Whether goods were added to the order since ShopOrder::packed was read.
bool hasGoodsBeyond(const QJsonObject &json, const QJsonObject &packed);

} // namespace postdesk
