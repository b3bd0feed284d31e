// When a piece should arrive, by USPS's published ranges.
#pragma once

#include "core/model/quote_request.h"
#include "tariff.h"

namespace postdesk {

/// Always has a commitment: a range of days, or plain words where USPS publishes none.
Delivery estimatedDelivery(const QuoteRequest &request, Service service, const Tariff &tariff);

} // namespace postdesk
