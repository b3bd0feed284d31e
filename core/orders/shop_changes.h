// Brings what a shop has changed into a listed order, and keeps what a clerk has.
#pragma once

#include "core/shops/linked_orders.h"

namespace postdesk {

/// Notes in the link how its order reads now.
void noteAsRead(LinkedOrder &link, const Order &order);

struct FollowedOrder {
    Order order;
    /// False if only its source has changed, from an export to the link.
    bool hasChanged = false;
};

/// `before` has no key if `listed` came from an export.
FollowedOrder followShop(Order fresh, const Order &listed, const LinkedOrder &before);

} // namespace postdesk
