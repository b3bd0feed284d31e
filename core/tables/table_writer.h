// Writes rows for spreadsheets, so that text stays text.
#pragma once

#include "core/model/result.h"

#include <QStringList>

namespace postdesk {

/// UTF-8 with a byte-order mark. No cell can run as a formula, and long numbers and leading zeros
/// survive.
QByteArray csvOf(const QList<QStringList> &rows);

/// An xlsx workbook if the name ends so, and else that CSV. Nothing is written before save().
class TableFile
{
public:
    /// A workbook's cells are all text, but for the columns of `amounts`.
    explicit TableFile(QString path, QList<int> amounts = {});

    void add(const QStringList &cells);
    Result<void> save() const;

private:
    QString m_path;
    QList<int> m_amounts;
    bool m_isWorkbook;
    QList<QStringList> m_rows;
    QByteArray m_csv = csvOf({});
};

} // namespace postdesk
