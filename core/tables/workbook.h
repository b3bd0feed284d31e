// Reads the sheets of Excel workbooks as text.
#pragma once

#include "sheet.h"

namespace postdesk {

/// A workbook is refused past any of these.
constexpr qint64 largestUnpacked = qint64(512) * 1024 * 1024;
constexpr int mostRows = 1'048'576;
constexpr qint64 mostCells = 50'000'000;

Result<QList<Sheet>> readXlsx(const QString &path);
Result<QList<NamedSheet>> readNamedXlsx(QByteArray content);
Result<QList<Sheet>> readXls(const QString &path);

/// Whether a sheet of an xlsx workbook has more rows with cells. Much quicker than reading them.
bool xlsxHasMoreRowsThan(const QString &path, qsizetype count);

inline bool isXlsx(const QByteArray &content)
{
    return content.startsWith("PK\x03\x04");
}

inline bool isXls(const QByteArray &content)
{
    return content.startsWith("\xD0\xCF\x11\xE0");
}

} // namespace postdesk
