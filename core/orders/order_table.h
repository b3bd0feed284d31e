// An opened file of orders, or pasted rows, before any order is read from it.
#pragma once

#include "core/tables/delimited.h"
#include "order_columns.h"

#include <variant>

namespace postdesk {

constexpr qsizetype mostOrderRows = 1'000'000;

class OrderTable
{
public:
    /// Takes the sheet, or the separator, whose headings are recognized.
    static Result<OrderTable> fromFile(const QString &path, const ColumnMemory &memory = {});
    static Result<OrderTable> fromText(const QString &text, const ColumnMemory &memory = {});

    /// The first rows, for a preview.
    const Sheet &head() const { return m_head; }
    OrderColumns &columns() { return m_columns; }
    const OrderColumns &columns() const { return m_columns; }

    Result<void> forEachRow(const RowVisitor &visit) const;

private:
    using Content = std::variant<Sheet, DelimitedText>;

    static Result<OrderTable> fromDelimited(const DelimitedText &delimited,
                                            const ColumnMemory &memory);
    static Result<OrderTable> bestOf(const QList<Content> &readings, const ColumnMemory &memory);

    Content m_content;
    Sheet m_head;
    OrderColumns m_columns;
};

} // namespace postdesk
