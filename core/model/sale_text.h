// The words for a sale, the same in the window, on paper and on the command line.
#pragma once

#include "sale.h"

namespace postdesk {

/// "To Ann Lee, 3 lb", "Drop-off for UPS", or an item's name.
QString titleOf(const SaleLine &line, Units units);
/// Each charge for the whole quantity, by name. None for a drop-off.
QList<Charge> chargesOf(const SaleLine &line);
/// What is wrong with the line or still to do, or nothing.
QString remarkOn(const SaleLine &line);
/// Its label's tracking number, or its other numbers.
QStringList trackingNumbersOf(const SaleLine &line);
/// Shipping, the store's items and tax, as far as it has them.
QList<Charge> subtotalsOf(const Sale &sale);
/// "Shipping $40.00 + Items $2.00 = $42.00".
QString totalText(const Sale &sale);
/// "Sale for Ann Lee · 3 lines · $42.00", with its day unless that is `today`.
QString summaryOf(const Sale &sale, QDate today);

/// A line for each package with no label, each unconfirmed label and each missing number. Empty if
/// there is none.
QString unfinishedText(const Sale &sale, Units units);

} // namespace postdesk
