// Turns USPS's raw list into a quote that a clerk can trust.
#pragma once

#include "core/model/quote.h"
#include "core/pricing/tariff.h"
#include "core/sources/offline/offline_source.h"

namespace postdesk {

/// Merges duplicates, sets aside what the parcel cannot have, completes the fees and extras, and
/// compares with the price book. `request` must be one that `offline` can answer.
Quote reviewLiveQuote(Quote live, const QuoteRequest &request, const OfflineSource &offline,
                      const Tariff &tariff);

} // namespace postdesk
