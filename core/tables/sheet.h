// Rows and cells from a delimited file, for every importer.
#pragma once

#include "core/model/result.h"

#include <QStringList>

namespace postdesk {

struct SheetRow {
    /// Counted from 1, blank rows included, as a spreadsheet shows it.
    int number = 0;
    /// Trimmed, with no empty cells at the end.
    QStringList cells;
};

/// The rows that hold anything.
using Sheet = QList<SheetRow>;

/// One sheet of several, or why it cannot be read.
struct NamedSheet {
    QString name;
    Result<Sheet> sheet;
    /// As a workbook shows it.
    bool isHidden = false;
    bool wasOpen = false;
    QList<int> hiddenRows;
};

/// Splits text at commas, semicolons, tabs or bars, whichever it uses.
Result<Sheet> parseSheet(const QString &text);

/// Reads delimited text, xlsx or xls, going by the content. Sheets that are empty are left out.
Result<QList<Sheet>> readSheets(const QString &path, qint64 byteLimit);

/// The first of those.
Result<Sheet> readSheet(const QString &path, qint64 byteLimit);

/// Adds the cells as a row, unless all are empty.
void appendRow(Sheet &sheet, int number, QStringList cells);

/// Equal for "PHYSICAL ZIP 4", "Physical_Zip4" and so on.
QString headingKey(const QString &heading);

/// Undoes what spreadsheets do to a ZIP code: 1223, '01223, 1,223, 1223.0 and ="01223" all give
/// "01223". Empty if the cell is no number of up to `width` digits.
QString paddedDigits(const QString &cell, qsizetype width);

} // namespace postdesk
