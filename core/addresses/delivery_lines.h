// Sorts the lines above the city into name, firm, street and unit.
#pragma once

#include "address_words.h"
#include "core/model/address.h"

namespace postdesk {

void readDeliveryLines(const Words &words, Address &address);

/// Moves a unit from the end of the street to the front of the unit field.
void separateUnit(Address &address);

/// Whether an urbanization that begins with this standard word needs no URB (Publication 28,
/// I51.4).
bool standsWithoutUrb(const QString &word);

} // namespace postdesk
