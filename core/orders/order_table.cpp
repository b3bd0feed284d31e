#include "core/orders/order_table.h"

#include "core/model/tr.h"
#include "core/tables/files.h"
#include "core/tables/text_file.h"
#include "core/tables/workbook.h"

namespace postdesk {

namespace {

constexpr qsizetype headRows = 40;
constexpr qsizetype mostRowsWithHeading = mostOrderRows + 1;

Failure tooManyRows()
{
    return badInput(Tr::tr("There are more than 1,000,000 rows. Split the file."));
}

} // namespace

Result<OrderTable> OrderTable::fromFile(const QString &path, const ColumnMemory &memory)
{
    auto bytes = readFile(path, largestUnpacked);
    if (!bytes)
        return failureOf(bytes);
    const auto fromSheets = [&memory](const QList<Sheet> &sheets) -> Result<OrderTable> {
        if (std::ranges::any_of(
                sheets, [](const Sheet &sheet) { return sheet.size() > mostRowsWithHeading; }))
            return tooManyRows();
        return bestOf(QList<Content>(sheets.begin(), sheets.end()), memory);
    };
    Result<OrderTable> table;
    if (isXlsx(*bytes))
        table = xlsxHasMoreRowsThan(path, mostRowsWithHeading)
                    ? tooManyRows()
                    : readXlsx(path).and_then(fromSheets);
    else if (isXls(*bytes))
        table = readXls(path).and_then(fromSheets);
    else
        table = plainUtf8(std::move(*bytes)).and_then([&memory](QByteArray text) {
            return fromDelimited(DelimitedText(std::move(text)), memory);
        });
    return table ? table : inFile(path, table.error());
}

Result<OrderTable> OrderTable::fromText(const QString &text, const ColumnMemory &memory)
{
    return fromDelimited(DelimitedText(text.toUtf8()), memory);
}

Result<OrderTable> OrderTable::fromDelimited(const DelimitedText &delimited,
                                             const ColumnMemory &memory)
{
    if (delimited.hasMoreRowsThan(mostRowsWithHeading))
        return tooManyRows();
    const QList<DelimitedText> readings = delimited.readings();
    return bestOf(QList<Content>(readings.begin(), readings.end()), memory);
}

Result<OrderTable> OrderTable::bestOf(const QList<Content> &readings, const ColumnMemory &memory)
{
    Result<OrderTable> best = badInput(Tr::tr("There are no rows in it."));
    for (const Content &content : readings) {
        OrderTable table;
        table.m_content = content;
        const auto read = table.forEachRow([&table](SheetRow &&row) {
            table.m_head.append(std::move(row));
            return table.m_head.size() < headRows;
        });
        table.m_columns = findColumns(table.m_head, memory);
        const bool recognized = table.m_columns.layout != Layout::Plain || table.m_columns.check();
        if (!read && &content == readings.constData() && table.m_head.isEmpty())
            best = failureOf(read);
        if (recognized)
            return table;
        if (!table.m_head.isEmpty() && (!best || best->m_columns.headings.size() < 3)
            && (!best || table.m_columns.headings.size() > best->m_columns.headings.size()))
            best = table;
    }
    return best;
}

Result<void> OrderTable::forEachRow(const RowVisitor &visit) const
{
    if (const auto *text = std::get_if<DelimitedText>(&m_content))
        return text->forEachRow(visit);
    std::ignore = std::ranges::all_of(std::get<Sheet>(m_content),
                                      [&visit](SheetRow row) { return visit(std::move(row)); });
    return {};
}

} // namespace postdesk
