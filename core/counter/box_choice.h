// Compares the store's boxes and USPS's flat-rate ones for an item.
#pragma once

#include "core/service/postal_service.h"

namespace postdesk {

struct BoxOption {
    /// The store's, or USPS's packaging at no charge.
    StoreItem box;
    /// The item in that box, and the cheapest way to send it, at USPS's prices.
    QuoteRequest terms;
    Offer offer;
    /// What the customer pays for that.
    Money shipping;

    Money total() const { return shipping + box.price; }
};

/// `item` has the size and weight of the item alone. Only boxes that it fits are listed, the
/// cheapest first.
Result<QList<BoxOption>> compareBoxes(const QuoteRequest &item, const PostalService &service);

} // namespace postdesk
