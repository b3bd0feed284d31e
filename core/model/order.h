// A shop's order, as its file gave it and the user mended it.
#pragma once

#include "address.h"

#include "doubt.h"
#include <QList>

namespace postdesk {

/// Text, not checked values, here and in Order: it also holds what was typed wrong.
struct OrderItem {
    QString sku;
    QString title;
    int quantity = 1;
    /// Of one, for customs.
    QString value;
    QString weight;
    QString tariffCode;
    QString origin;

    /// What it is remembered by.
    QString key() const { return (sku.isEmpty() ? title : sku).toLower(); }

    bool operator==(const OrderItem &) const = default;
};

struct Order {
    /// The same whenever this order is read again. Empty until assignKeys().
    QString key;
    /// The shop's number for it, if the file has one.
    QString id;
    /// The id of the file's layout.
    QString layout;
    /// The country is as the file spells it.
    Address to;
    QString weight;
    QString size;
    /// "priority" or "priority/flat-rate-small-box". Empty leaves it to the rules.
    QString product;
    /// What the buyer chose in the shop.
    QString method;
    QString note;
    /// What the file leaves unsure.
    QString doubt;
    QList<OrderItem> items;
    int row = 0;
    /// As the file says them: a value to insure, a kind of signature, yes or no, and ids.
    QString insurance;
    QString signature;
    QString hazmat;
    QString perishable;
    QString extras;
    QString form;
    QString traits;
    /// A service that the file asks for and Postdesk does not know.
    QString unknownService;
    /// "pending", "partially_refunded" or empty.
    QString payment;
    /// For an order with no number, a hash of its goods as they were read.
    QString likeness;
    /// When it joined the window's list, in ISO 8601.
    QString listedAt;
    /// What its file leaves open. They hold it.
    QList<Doubt> questions;
    /// Of the orders that were combined into this one.
    QStringList otherKeys;
    /// What its marketplace wants back with the tracking number: for each row, the kind of file and
    /// then its cells.
    QList<QStringList> uploadRows;
    /// If others were combined into it: how many items it had, and then each of them.
    QList<int> combinedPieces;

    int pieces() const
    {
        constexpr qint64 most = 1'000'000'000;
        qint64 count = 0;
        for (const OrderItem &item : items)
            count += item.quantity;
        return int(std::min(count, most));
    }

    bool operator==(const Order &) const = default;
};

} // namespace postdesk

// A long list then grows in place.
Q_DECLARE_TYPEINFO(postdesk::Order, Q_RELOCATABLE_TYPE);
