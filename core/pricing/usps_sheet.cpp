#include "usps_sheet.h"

#include "core/model/numbers.h"
#include "core/model/tr.h"

#include "core/model/quote_text.h"
#include <QRegularExpression>

namespace postdesk {

std::optional<qint64> numberIn(const QString &cell)
{
    static const QRegularExpression decoration(
        R"(^'|usd|us\$|\$|\s)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression grouped(R"(^\d{1,3}(,\d{3})+\.\d+$)");
    static const QRegularExpression groupedWithPoints(R"(^\d{1,3}(\.\d{3})+,\d+$)");
    if (cell.size() > 40)
        return {};
    QString text = cell;
    text.remove(decoration);
    if (grouped.match(text).hasMatch())
        text.remove(u',');
    else if (groupedWithPoints.match(text).hasMatch())
        text.remove(u'.');
    text.replace(u',', u'.');
    // A narrow column makes a spreadsheet write 9.04E+00.
    if (bool ok = false; text.contains(u'e', Qt::CaseInsensitive) && text.toDouble(&ok) > 0 && ok)
        text = QString::number(text.toDouble(), 'f', 4);
    return readThousandths(text.startsWith(u'.') ? u'0' + text : text);
}

Result<Figure> priceIn(const QString &cell, const SheetRow &row, bool mayBeZero)
{
    constexpr qint64 dearest = 100'000'000;
    const auto number = numberIn(cell);
    if (!number || *number % 10 != 0 || *number > dearest || (*number == 0 && !mayBeZero))
        return badRow(row, Tr::tr("“%1” is not a price.").arg(excerpt(cell)));
    return Figure{*number};
}

Result<QDate> dateInCell(const QString &cell)
{
    // A workbook holds a date as its count of days.
    const int days = cell.toInt();
    return days > 36'000 && days < 73'000 ? QDate(1899, 12, 30).addDays(days) : parseDate(cell);
}

QString wordsOf(const QString &text)
{
    static const QRegularExpression others("[^a-z0-9]+");
    return text.left(400).toLower().replace(others, " ").trimmed();
}

QString labelOfRow(const SheetRow &row)
{
    return wordsOf(row.cells.first(std::max<qsizetype>(row.cells.size() - 1, 1)).join(u' '));
}

Sheet withoutRemarks(Sheet sheet)
{
    const auto hasDigit = [](const QString &cell) {
        return std::ranges::any_of(cell, [](QChar letter) { return letter.isDigit(); });
    };
    for (SheetRow &row : sheet) {
        const qsizetype kept =
            row.cells.rend() - std::find_if(row.cells.rbegin(), row.cells.rend(), hasDigit);
        if (kept > 1)
            row.cells.resize(kept);
    }
    return sheet;
}

Failure incompleteFile(const QString &missing)
{
    return badInput(Tr::tr("The file is incomplete: it has no price for “%1”. Download it again.")
                        .arg(missing));
}

Failure badRow(const SheetRow &row, const QString &why)
{
    return badInput(Tr::tr("Row %1: %2").arg(row.number).arg(why));
}

PriceTable priceList(const QString &heading)
{
    return {.heading = heading, .columns = {"price"}};
}

} // namespace postdesk
