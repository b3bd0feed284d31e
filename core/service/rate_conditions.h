// The conditions that USPS attaches to a live rate, and whether a parcel meets them.
#pragma once

#include "core/model/quote_request.h"
#include "core/pricing/tariff.h"

namespace postdesk {

/// Fails if the rate is for other mail: presorted, or of another form or size.
Offered<void> checkRateConditions(const Offer &offer, const Parcel &parcel, const Tariff &tariff);

/// The restriction for a rate whose conditions Postdesk cannot check; empty for any other.
QString uncheckedRateCondition(const Offer &offer, const Parcel &parcel);

/// USPS lists a product once for each kind of parcel. The lowest figure is this parcel's kind.
int rateMismatch(const Offer &offer, const Parcel &parcel, const Tariff &tariff);

} // namespace postdesk
