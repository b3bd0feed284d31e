// The extra services that USPS refuses for military addresses and the islands.
#pragma once

#include "core/model/quote_request.h"
#include "tariff.h"

namespace postdesk {

/// Why `extra` cannot go on this route, or nothing.
QString refusalOnRoute(Extra extra, const QuoteRequest &request, const Tariff &tariff);

} // namespace postdesk
