// When a parcel needs a customs form, and what the form needs.
#pragma once

#include "core/addresses/country_directory.h"
#include "core/model/doubt.h"
#include "core/model/shipment.h"

namespace postdesk {

enum class CustomsNeed { None, Perhaps, Required };
CustomsNeed customsNeedOf(const QuoteRequest &terms);

Result<CustomsItem> checkCustomsItem(CustomsItem item, bool needsTariffCode,
                                     const CountryDirectory &countries);

/// Tidies the form, or empties it if none is needed.
Result<void> checkCustoms(ShipRequest &request, const CountryDirectory &countries);

/// Whether the exemption for goods of low value does not hold, so that the user must give a number.
bool needsExportFiling(const CustomsForm &form, const QString &country);

bool isInEuropeanUnion(const QString &country);
/// What goods for the European Union still lack.
QList<Doubt> europeanDoubts(const CustomsForm &form, const QString &country);

} // namespace postdesk
