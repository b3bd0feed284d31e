// Holds an address abroad against its country's layout. It cannot tell whether the address exists.
#pragma once

#include "core/model/address.h"

namespace postdesk {

struct ForeignFindings {
    /// Probably wrong.
    QStringList doubts;
    QStringList notes;
};

ForeignFindings findingsAbout(const Address &address);

/// With a city where the country does without one, as Singapore does, since a label needs it.
Address withCityFilled(Address address);

AddressCheck checkForeignAddress(const Address &typed);

} // namespace postdesk
