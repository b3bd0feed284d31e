// Reads Shopify's orders, and works out what to fulfill.
#pragma once

#include "core/shops/shop.h"
#include <QJsonArray>

namespace postdesk {

/// An order with every page of its parts and their items.
struct ShopifyOrder {
    struct Part {
        QJsonObject json;
        QList<QJsonObject> items;
    };

    QJsonObject json;
    QList<Part> parts;

    /// `customs` has inventory items by id.
    ShopOrder read(const QHash<QString, QJsonObject> &customs = {}) const;
    /// Those of its items that are to ship, if a customs form may be needed.
    QStringList inventoryForCustoms() const;
    /// The id and all the numbers of each standing fulfillment that has one of these.
    QList<std::pair<QString, QStringList>> fulfillmentsWith(const QStringList &numbers) const;
    /// For each location that was packed from and still has those items open, the input that
    /// fulfills just them.
    QList<QJsonArray> stillToFulfill(const QJsonObject &packed, qsizetype locationsDone) const;
};

} // namespace postdesk
