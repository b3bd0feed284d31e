#include "core/tables/table_writer.h"

#include "files.h"
#include "xlsx_writer.h"

namespace postdesk {

namespace {

/// A spreadsheet would run it, or take it for a number and drop digits.
bool wouldBeMisread(QStringView cell)
{
    if (cell.isEmpty())
        return false;
    const QStringView start = cell.trimmed().left(1);
    if (cell[0] == u'\t' || cell[0] == u'\r'
        || (!start.isEmpty() && QStringView(u"=+@-").contains(start[0])))
        return true;
    return ((cell[0] == u'0' && cell.size() > 1) || cell.size() >= 12)
           && std::ranges::all_of(cell, [](QChar letter) { return letter.isDigit(); });
}

bool needsQuotes(QChar letter)
{
    return letter == u'"' || letter == u',' || letter == u';' || letter < u' ';
}

} // namespace

QByteArray csvOf(const QList<QStringList> &rows)
{
    QByteArray csv = "\xEF\xBB\xBF";
    QString line;
    for (const QStringList &cells : rows) {
        line.resize(0);
        for (const QString &cell : cells) {
            const bool quoted = std::ranges::any_of(cell, needsQuotes);
            if (&cell != cells.constData())
                line += u',';
            if (quoted)
                line += u'"';
            if (wouldBeMisread(cell))
                line += u'\'';
            line += quoted ? QString(QString(cell).replace(u'"', "\"\"") + u'"') : cell;
        }
        csv.append(line.toUtf8()).append("\r\n");
    }
    return csv;
}

Result<void> writeTable(const QString &path, const QList<QStringList> &rows,
                        const QList<int> &amounts)
{
    if (!path.endsWith(".xlsx", Qt::CaseInsensitive))
        return writeFile(path, csvOf(rows));
    return xlsxOf(rows, amounts).and_then([&path](const QByteArray &bytes) {
        return writeFile(path, bytes);
    });
}

} // namespace postdesk
