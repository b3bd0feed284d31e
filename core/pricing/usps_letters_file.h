// USPS's file of retail First-Class Mail.
#pragma once

#include "usps_price_file.h"

namespace postdesk {

Result<PriceTables> parseUspsLetters(const Sheet &sheet);

} // namespace postdesk
