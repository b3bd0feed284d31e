// What a clerk can say of a letter, a large envelope or a postcard without a gauge.
#pragma once

#include "quote_request.h"

namespace postdesk {

/// `piece` with the typed size. Two sides are enough for any shape but a parcel.
Result<Parcel> withTypedSize(Parcel piece, const QString &typed, Units bareUnits = Units::Us);

/// `request` in the terms that the price list and USPS's services have.
QuoteRequest inPostalTerms(QuoteRequest request);

} // namespace postdesk
