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

void appendRow(QByteArray &csv, const QStringList &cells)
{
    QString line;
    line.reserve(256);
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

} // namespace

QByteArray csvOf(const QList<QStringList> &rows)
{
    QByteArray csv = "\xEF\xBB\xBF";
    for (const QStringList &cells : rows)
        appendRow(csv, cells);
    return csv;
}

TableFile::TableFile(QString path, QList<int> amounts)
    : m_path(std::move(path)),
      m_amounts(std::move(amounts)),
      m_isWorkbook(m_path.endsWith(".xlsx", Qt::CaseInsensitive))
{}

void TableFile::add(const QStringList &cells)
{
    if (m_isWorkbook)
        m_rows.append(cells);
    else
        appendRow(m_csv, cells);
}

Result<void> TableFile::save() const
{
    return (m_isWorkbook ? xlsxOf(m_rows, m_amounts) : m_csv)
        .and_then([this](const QByteArray &bytes) { return writeFile(m_path, bytes); });
}

} // namespace postdesk
