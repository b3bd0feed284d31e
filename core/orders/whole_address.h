// An address that a file gives in one cell.
#pragma once

#include "core/model/address.h"
#include "core/model/doubt.h"

namespace postdesk {

/// Takes `to.street` apart, if it has a city or a ZIP code in it. Gives what is unsure.
QList<Doubt> splitWholeAddress(Address &to, bool namesBuyer);

} // namespace postdesk
