#include "order_table.h"

#include "core/model/tr.h"
#include "core/tables/files.h"
#include "core/tables/read_ahead.h"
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
    const auto fromBook = [&memory](const QList<NamedSheet> &sheets) {
        return fromSheets(sheets, memory);
    };
    Result<OrderTable> table;
    if (isXlsx(*bytes)) {
        table = xlsxHasMoreRowsThan(path, mostRowsWithHeading)
                    ? tooManyRows()
                    : readNamedXlsx(std::move(*bytes)).and_then(fromBook);
    } else if (isXls(*bytes)) {
        table = readXls(path).and_then([&fromBook](const QList<Sheet> &sheets) {
            QList<NamedSheet> numbered;
            for (const Sheet &sheet : sheets)
                numbered.append({QString::number(numbered.size() + 1), sheet});
            return fromBook(numbered);
        });
    } else {
        const QByteArray undecoded = hasUnknownEncoding(*bytes) ? *bytes : QByteArray();
        table = plainUtf8(std::move(*bytes)).and_then([&memory](QByteArray text) {
            return fromDelimited(DelimitedText(std::move(text)), memory);
        });
        if (table)
            table->m_undecoded = undecoded;
    }
    return table ? table : inFile(path, table.error());
}

Result<OrderTable> OrderTable::inEncoding(const QString &encoding) const
{
    if (m_undecoded.isEmpty())
        return *this;
    return recoded(m_undecoded, encoding)
        .and_then(plainUtf8)
        .and_then([this](QByteArray text) {
            return fromDelimited(DelimitedText(std::move(text)),
                                 {{m_columns.signature(), m_columns.stored()}});
        })
        .map([this](OrderTable table) {
            table.m_undecoded = m_undecoded;
            table.m_isEncodingChosen = true;
            return table;
        });
}

QString OrderTable::sampleIn(const QString &encoding) const
{
    const qsizetype first =
        std::ranges::find_if(m_undecoded, [](char byte) { return uchar(byte) >= 0x80; })
        - m_undecoded.begin();
    const qsizetype start = std::max(first - 8, m_undecoded.lastIndexOf('\n', first) + 1);
    return excerpt(
        QString::fromUtf8(recoded(m_undecoded.mid(start, 32), encoding).value_or(QByteArray()))
            .section(u'\n', 0, 0));
}

Result<void> OrderTable::checkEncoding() const
{
    if (m_undecoded.isEmpty() || m_isEncodingChosen)
        return {};
    QStringList lines{Tr::tr("The file's encoding cannot be told. Choose the one in which these "
                             "words read right, or save the file as CSV UTF-8.")};
    for (const QString &encoding : commonEncodings())
        lines.append("  " + encoding + ": " + sampleIn(encoding));
    return badInput(lines.join(u'\n'), "encoding");
}

Result<OrderTable> OrderTable::fromSheets(const QList<NamedSheet> &sheets,
                                          const ColumnMemory &memory)
{
    struct Reading {
        const NamedSheet *sheet;
        OrderTable table;
        int merit;
    };
    QList<Reading> readings;
    bool hasHidden = false;
    for (const NamedSheet &sheet : sheets) {
        if (sheet.sheet->size() > mostRowsWithHeading)
            return tooManyRows();
        hasHidden = hasHidden || (sheet.isHidden && !sheet.sheet->isEmpty());
        auto table = sheet.isHidden ? badInput({}) : bestOf({*sheet.sheet}, memory);
        if (!table)
            continue;
        const OrderColumns &columns = table->m_columns;
        const bool hasOrders = columns.check().has_value();
        // An open sheet that is only a cover or a note gives way. One with a table in it does not.
        const bool isTable =
            columns.headings.size() > 3 && table->m_head.last().number > columns.headingRow;
        readings.append({&sheet, *table,
                         sheet.wasOpen && (hasOrders || isTable) ? 3
                         : hasOrders                             ? 2
                                                                 : int(isTable)});
    }
    if (readings.isEmpty())
        return badInput(
            hasHidden
                ? Tr::tr("Only its hidden sheets have rows, and Postdesk reads none of those.")
                : Tr::tr("There are no rows in it."));
    std::ranges::stable_sort(readings, std::greater(), &Reading::merit);
    OrderTable table = readings.first().table;
    const NamedSheet &chosen = *readings.first().sheet;
    Sheet &rows = std::get<Sheet>(table.m_content);
    rows.removeIf([&](const SheetRow &row) {
        const bool isHidden = row.number > table.m_columns.headingRow
                              && std::ranges::binary_search(chosen.hiddenRows, row.number);
        if (isHidden)
            table.m_hiddenRows.append(row.number);
        return isHidden;
    });
    table.m_head = rows.mid(0, headRows);
    QStringList others;
    for (const Reading &other : readings.mid(1))
        others.append(excerpt(other.sheet->name));
    table.m_isSheetUnsure = readings.size() > 1 && readings[0].merit == 2 && readings[1].merit == 2;
    table.m_sheetNote =
        joinFilled({others.isEmpty() ? QString()
                                     : Tr::tr("The sheet “%1” was read, and these were not: %2. To "
                                              "read another, save the workbook with that one open.")
                                           .arg(excerpt(chosen.name), others.mid(0, 10).join(", ")),
                    hasHidden ? Tr::tr("Hidden sheets were left out.") : QString()});
    return table;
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
        const bool recognized = table.m_columns.isOfAShop() || table.m_columns.check();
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
        return forEachRowReadAhead(*text, visit);
    std::ignore = std::ranges::all_of(std::get<Sheet>(m_content),
                                      [&visit](SheetRow row) { return visit(std::move(row)); });
    return {};
}

} // namespace postdesk
