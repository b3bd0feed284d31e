#include "sheet.h"

#include "core/model/tr.h"
#include "delimited.h"
#include "files.h"
#include "text_file.h"
#include "workbook.h"

#include <QFile>
#include <QRegularExpression>

namespace postdesk {
Result<Sheet> parseSheet(const QString &text)
{
    Sheet sheet;
    return DelimitedText(text.toUtf8())
        .forEachRow([&sheet](SheetRow &&row) {
            sheet.append(std::move(row));
            return true;
        })
        .map([&sheet] { return std::move(sheet); });
}

Result<QList<Sheet>> readSheets(const QString &path, qint64 byteLimit)
{
    const auto bytes = readFile(path, byteLimit);
    if (!bytes)
        return failureOf(bytes);
    Result<QList<Sheet>> sheets;
    if (isXlsx(*bytes))
        sheets = readXlsx(path);
    else if (isXls(*bytes))
        sheets = readXls(path);
    else
        sheets = decodeText(*bytes).and_then(parseSheet).map([](const Sheet &sheet) {
            return QList<Sheet>(1, sheet);
        });
    if (!sheets)
        return inFile(path, sheets.error());
    sheets->removeIf([](const Sheet &sheet) { return sheet.isEmpty(); });
    return sheets;
}

Result<Sheet> readSheet(const QString &path, qint64 byteLimit)
{
    return readSheets(path, byteLimit).map([](const QList<Sheet> &sheets) {
        return sheets.value(0);
    });
}

void appendRow(Sheet &sheet, int number, QStringList cells)
{
    while (!cells.isEmpty() && cells.last().isEmpty())
        cells.removeLast();
    if (!cells.isEmpty())
        sheet.append({number, std::move(cells)});
}

QString headingKey(const QString &heading)
{
    QString key = heading.toLower();
    key.removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
    return key;
}

QString paddedDigits(const QString &cell, qsizetype width)
{
    static const QRegularExpression dressing(
        R"([.,]0{1,2}$|^[='"]+|"$|[,.\s\x{a0}\x{202f}'](?=\d{3}\b))");
    static const QRegularExpression number("^[0-9]+$");
    QString digits = cell.normalized(QString::NormalizationForm_KC);
    if (digits.contains(u'e', Qt::CaseInsensitive) && digits.toDouble() > 0)
        digits = QString::number(digits.toDouble(), 'g', 15);
    digits.remove(dressing);
    return digits.size() <= width && digits.contains(number) ? digits.rightJustified(width, u'0')
                                                             : QString();
}

} // namespace postdesk
