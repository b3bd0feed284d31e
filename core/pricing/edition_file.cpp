#include "edition_file.h"

#include "core/model/numbers.h"
#include "core/model/tr.h"

namespace postdesk {
namespace {

constexpr QStringView formatLine = u"postdesk-prices 1";
// A comment to earlier versions, which may share a ledger with this one.
constexpr QStringView filedLine = u"#status filed";
// A million dollars: far above any price, and safe to multiply.
constexpr qint64 largestFigure = 1'000'000'000;

using Words = QList<QStringView>;

bool readSetting(const Words &words, Edition &edition)
{
    if (words.size() != 2)
        return false;
    if (words[0] == u"surcharge-percent") {
        edition.surcharge = readThousandths(words[1]).value_or(-1);
        return edition.surcharge >= 0 && edition.surcharge <= 100'000;
    }
    if (words[0] != u"effective" && words[0] != u"last-day")
        return false;
    QDate &date = words[0] == u"effective" ? edition.effective : edition.lastDay;
    date = QDate::fromString(words[1], Qt::ISODate);
    return date.isValid();
}

bool readRow(const Words &words, PriceTable &table)
{
    if (table.heading.isEmpty()) {
        table.heading = words[0].toString();
        for (const QStringView column : words.sliced(1))
            table.columns.append(column.toString());
        return true;
    }
    PriceRow row{.key = words[0].toString()};
    if (table.isStepped()) {
        row.limit = limitOf(row.key).value_or(-1);
        if (row.limit <= (table.rows.isEmpty() ? -1 : table.rows.last().limit))
            return false;
    }
    for (const QStringView word : words.sliced(1)) {
        const bool estimated = word.startsWith(u'~');
        const auto number = readThousandths(estimated ? word.sliced(1) : word);
        if (number ? *number > largestFigure : word != u"-")
            return false;
        row.cells.append(number ? std::optional(Figure{*number, estimated}) : std::nullopt);
    }
    table.rows.append(row);
    return row.cells.size() == table.columns.size();
}

QString cellText(const std::optional<Figure> &figure)
{
    if (!figure)
        return "-";
    return (figure->estimated ? "~" : "") + figureText(figure->thousandths);
}

} // namespace

Result<Edition> parseEdition(const QString &text)
{
    const Words lines = QStringView(text).split(u'\n');
    if (lines[0].trimmed() != formatLine)
        return badInput(Tr::tr("This is not a price file that this version of Postdesk reads."));

    Edition edition;
    PriceTable *table = nullptr;
    for (qsizetype i = 1; i < lines.size(); ++i) {
        const Words words = lines[i].trimmed().split(u' ', Qt::SkipEmptyParts);
        edition.asFiled = edition.asFiled || lines[i].trimmed() == filedLine;
        if (words.isEmpty() || words[0].startsWith(u'#'))
            continue;
        if (words.size() == 1 && words[0] == u"end" && edition.effective.isValid())
            return edition;
        if (words.size() == 2 && words[0] == u"table")
            table = &(edition.tables[words[1].toString()] = {});
        else if (!(table ? readRow(words, *table) : readSetting(words, edition)))
            return badInput(Tr::tr("Line %1 cannot be read.").arg(i + 1));
    }
    return badInput(Tr::tr("The file is cut short."));
}

QString editionText(const Edition &edition)
{
    QStringList lines{formatLine.toString(),
                      "effective " + edition.effective.toString(Qt::ISODate)};
    if (edition.lastDay.isValid())
        lines.append("last-day " + edition.lastDay.toString(Qt::ISODate));
    if (edition.asFiled)
        lines.append(filedLine.toString());
    if (edition.surcharge != 0)
        lines.append("surcharge-percent " + decimalText(edition.surcharge, 1000, 3));
    for (auto table = edition.tables.begin(); table != edition.tables.end(); ++table) {
        QString heading = table->heading.leftJustified(10);
        for (const QString &column : table->columns)
            heading += u' ' + column.rightJustified(7);
        lines << QString() << "table " + table.key() << heading;
        for (const PriceRow &row : table->rows) {
            QString line = row.key.leftJustified(10);
            for (const auto &cell : row.cells)
                line += u' ' + cellText(cell).rightJustified(7);
            lines.append(line);
        }
    }
    return lines.join(u'\n') + "\n\nend\n";
}

} // namespace postdesk
