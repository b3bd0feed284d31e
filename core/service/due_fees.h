// The fees for a parcel's shape and contents, which a live price must hold once each.
#pragma once

#include "core/model/quote.h"

namespace postdesk {

/// Adds the fees in `book` that `live` lacks, as estimates. True if it added any.
bool addDueFees(Price &live, const Price &book);

/// A reply can list one fee both among its fees and among its extra services.
void dropRepeatedFees(Price &live);

} // namespace postdesk
