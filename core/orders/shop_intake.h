// Gets a linked shop's open orders, and makes each one order with any that Postdesk has already.
#pragma once

#include "core/shops/linked_orders.h"
#include "core/workspace/workspace.h"

namespace postdesk {

struct ShopIntake {
    /// Those that are open, with their keys.
    QList<Order> orders;
    qsizetype leftOut = 0;
    /// What was done, in sentences.
    QStringList said;
};

enum class ShopUse {
    /// Nothing is stored.
    Quote,
    /// The orders are linked, so that their labels are told to the shop. Those that are in the
    /// window's list follow the shop's changes.
    Buy,
    /// The others join that list.
    List
};

Reply<ShopIntake> getShopOrders(Workspace &workspace, const ShopAccount &account,
                                Environment environment, ShopUse use,
                                const std::function<void(qsizetype)> &progress = {});

} // namespace postdesk
