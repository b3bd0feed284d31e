// First-Class postcards, letters and large envelopes, at home and abroad.
#pragma once

#include "rating.h"

namespace postdesk {

void addFirstClassOffer(Rating &rating);
void addFirstClassInternationalOffer(Rating &rating, const QString &priceGroup,
                                     const QString &tablePrefix = {});

} // namespace postdesk
