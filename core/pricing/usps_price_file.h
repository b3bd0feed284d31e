// Turns one of USPS's own price files into price-book tables.
#pragma once

#include "core/tables/sheet.h"
#include "edition.h"

namespace postdesk {

using PriceTables = QMap<QString, PriceTable>;

/// Knows the file by its title. Fails unless it is whole.
Result<PriceTables> parseUspsPrices(const Sheet &sheet);

/// Whether the sheet is of a kind that Postdesk reads, whole or not.
bool hasKnownPriceTitle(const Sheet &sheet);
/// USPS writes "Proposed" or "Final" beside the title.
bool isMarkedProposed(const Sheet &sheet);

/// The day on which USPS made the sheet, which stands beside the title too. May be invalid.
QDate dayMadeOf(const Sheet &sheet);

} // namespace postdesk
