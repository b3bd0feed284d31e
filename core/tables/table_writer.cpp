#include "core/tables/table_writer.h"

#include "core/model/tr.h"
#include "files.h"

#include <QTemporaryDir>

#include <xlsxwriter.h>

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

bool writeCells(lxw_workbook *book, const QList<QStringList> &rows, const QList<int> &amounts)
{
    lxw_worksheet *sheet = workbook_add_worksheet(book, nullptr);
    lxw_format *text = workbook_add_format(book);
    lxw_format *money = workbook_add_format(book);
    if (!sheet)
        return false;
    // So that a ZIP code keeps its zero when it is typed again.
    format_set_num_format(text, "@");
    format_set_num_format(money, "0.00");
    worksheet_set_column(sheet, 0, lxw_col_t(rows.value(0).size()), 18, text);
    worksheet_freeze_panes(sheet, 1, 0);
    for (lxw_row_t row = 0; row < rows.size(); ++row) {
        for (int column = 0; column < rows[row].size(); ++column) {
            const QString cell = rows[row][column].left(32'767);
            const lxw_error error =
                row > 0 && !cell.isEmpty() && amounts.contains(column)
                    ? worksheet_write_number(sheet, row, lxw_col_t(column), cell.toDouble(), money)
                    : worksheet_write_string(sheet, row, lxw_col_t(column),
                                             cell.toUtf8().constData(), text);
            if (error != LXW_NO_ERROR)
                return false;
        }
    }
    return true;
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
    const QTemporaryDir scratch;
    QByteArray folder = QFile::encodeName(scratch.path());
    lxw_workbook_options options{.constant_memory = LXW_TRUE, .tmpdir = folder.data()};
    lxw_workbook *book = scratch.isValid()
                             ? workbook_new_opt(QByteArray(folder + "/table").constData(), &options)
                             : nullptr;
    const bool filled = book && writeCells(book, rows, amounts);
    if (!book || workbook_close(book) != LXW_NO_ERROR || !filled)
        return storeFailure(
            Tr::tr("The workbook could not be made. Check the free space on the disk."));
    return readFile(scratch.filePath("table"), 2048 * megabyte)
        .and_then([&path](const QByteArray &bytes) { return writeFile(path, bytes); });
}

} // namespace postdesk
