// Packs rows into a workbook of one sheet.
#pragma once

#include "core/model/result.h"

#include <QStringList>

namespace postdesk {

/// The cells are all text, but for the columns of `amounts` below the heading.
Result<QByteArray> xlsxOf(const QList<QStringList> &rows, const QList<int> &amounts);

} // namespace postdesk
