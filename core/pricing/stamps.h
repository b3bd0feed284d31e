// Says which stamps make up the price of a letter.
#pragma once

#include "tariff.h"

namespace postdesk {

/// A sentence for the retail price of First-Class Mail, at home or abroad. Empty if the edition
/// lacks the stamps' values.
QString stampsFor(const Price &price, bool abroad, const Tariff &tariff);

} // namespace postdesk
