// Writes rows for spreadsheets, so that text stays text.
#pragma once

#include "core/model/result.h"

#include <QStringList>

namespace postdesk {

/// UTF-8 with a byte-order mark. No cell can run as a formula, and long numbers and leading zeros
/// survive.
QByteArray csvOf(const QList<QStringList> &rows);

/// An xlsx workbook if the name ends so, and else that CSV. A workbook's cells are all text, but
/// for the columns of `amounts`.
Result<void> writeTable(const QString &path, const QList<QStringList> &rows,
                        const QList<int> &amounts = {});

} // namespace postdesk
