// A WooCommerce shop, through its REST API.
#pragma once

#include "core/shops/shop.h"

namespace postdesk {

ShopKind woocommerceKind();

} // namespace postdesk
