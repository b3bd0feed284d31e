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
    /// The same text file in another code page, with the same columns.
    Result<OrderTable> inEncoding(const QString &encoding) const;
    static Result<OrderTable> fromText(const QString &text, const ColumnMemory &memory = {});

    /// The first rows, for a preview.
    const Sheet &head() const { return m_head; }
    OrderColumns &columns() { return m_columns; }
    const OrderColumns &columns() const { return m_columns; }

    Result<void> forEachRow(const RowVisitor &visit) const;

    /// Whether its code page could not be told, and so can be chosen.
    bool hasChoiceOfEncoding() const { return !m_undecoded.isEmpty(); }
    /// Fails, with a preview in each code page, until one is chosen.
    Result<void> checkEncoding() const;
    /// Some words of it that depend on the code page, as they read in this one.
    QString sampleIn(const QString &encoding) const;
    /// Of a workbook: the rows that were left out, and what to say of its other sheets.
    const QList<int> &hiddenRows() const { return m_hiddenRows; }
    const QString &sheetNote() const { return m_sheetNote; }
    /// Several sheets have orders, and nothing says which one is meant.
    bool isSheetUnsure() const { return m_isSheetUnsure; }

private:
    using Content = std::variant<Sheet, DelimitedText>;

    static Result<OrderTable> fromDelimited(const DelimitedText &delimited,
                                            const ColumnMemory &memory);
    static Result<OrderTable> fromSheets(const QList<NamedSheet> &sheets,
                                         const ColumnMemory &memory);
    static Result<OrderTable> bestOf(const QList<Content> &readings, const ColumnMemory &memory);

    Content m_content;
    Sheet m_head;
    OrderColumns m_columns;
    QByteArray m_undecoded;
    bool m_isEncodingChosen = false;
    QList<int> m_hiddenRows;
    QString m_sheetNote;
    bool m_isSheetUnsure = false;
};

} // namespace postdesk
