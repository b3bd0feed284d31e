// Fields that hold a weight or a size.
#pragma once

#include "core/model/catalog.h"
#include "core/model/quote_request.h"
#include "core/model/size.h"
#include "core/model/weight.h"
#include "field.h"

namespace postdesk {

/// Shows the unit of a bare number, and what was understood.
std::optional<Weight> readWeight(Field &field, Units units, Shape shape = Shape::Parcel);
std::optional<Size> readSize(Field &field, Units units);

/// The same into `piece`, whose shape may need only two sides.
void readSize(Field &field, Units units, Parcel &piece);

} // namespace postdesk
