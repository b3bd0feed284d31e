// Text with separators, read row by row so that a large file is never held as cells.
#pragma once

#include "sheet.h"

#include <functional>

namespace postdesk {

/// Gives false to stop.
using RowVisitor = std::function<bool(SheetRow &&)>;

class DelimitedText
{
public:
    /// Finds the separator: a comma, semicolon, tab or bar.
    explicit DelimitedText(QByteArray utf8);

    /// This reading first, then those with the other separators.
    QList<DelimitedText> readings() const;

    /// Visits the rows that hold anything.
    Result<void> forEachRow(const RowVisitor &visit) const;

    /// Much quicker than reading them.
    bool hasMoreRowsThan(qsizetype count) const;

private:
    QByteArray m_bytes;
    char m_separator = ',';
};

} // namespace postdesk
