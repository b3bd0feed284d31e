// A Shopify store, through its GraphQL Admin API.
#pragma once

#include "core/shops/shop.h"

namespace postdesk {

ShopKind shopifyKind();

} // namespace postdesk
