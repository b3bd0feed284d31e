// Reading the cells of USPS's price files, whatever a spreadsheet did to them.
#pragma once

#include "core/tables/sheet.h"
#include "edition.h"

namespace postdesk {

/// Reads "4.5", "$1,000.00", "4,50" or "15.999000000000001", in thousandths.
std::optional<qint64> numberIn(const QString &cell);

/// A price in whole cents and above zero, or an error that names the row.
Result<Figure> priceIn(const QString &cell, const SheetRow &row, bool mayBeZero = false);

Result<QDate> dateInCell(const QString &cell);

/// Every cell but the last, as lower-case words and numbers with single spaces between.
QString labelOfRow(const SheetRow &row);
QString wordsOf(const QString &text);

/// The sheet without remarks that someone typed to the right of its figures.
Sheet withoutRemarks(Sheet sheet);

Failure incompleteFile(const QString &missing);
Failure badRow(const SheetRow &row, const QString &why);

/// An empty table with one column of prices.
PriceTable priceList(const QString &heading);

} // namespace postdesk
