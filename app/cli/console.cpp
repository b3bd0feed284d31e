#include "console.h"

#include "core/model/tr.h"

#include <QTextStream>

#include <cstdio>
#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace postdesk::cli {
namespace {

/// How many bytes the control character at the start takes, or 0. A line end is none.
size_t controlSize(std::string_view utf8)
{
    const auto first = uchar(utf8[0]);
    if (first == 0xC2)
        return utf8.size() > 1 && uchar(utf8[1]) < 0xA0 ? 2 : 0;
    return (first < ' ' && first != '\n') || first == 0x7F ? 1 : 0;
}

bool write(FILE *stream, QByteArrayView utf8)
{
    // Text from files and services must not steer the terminal.
    for (std::string_view rest(utf8.data(), utf8.size()); !rest.empty();) {
        size_t plain = 0;
        while (plain < rest.size() && controlSize(rest.substr(plain)) == 0)
            ++plain;
        if (std::fwrite(rest.data(), 1, plain, stream) != plain)
            return false;
        rest.remove_prefix(plain);
        rest.remove_prefix(rest.empty() ? 0 : controlSize(rest));
    }
    return std::fflush(stream) == 0;
}

} // namespace

bool printUtf8(QByteArrayView text)
{
    return write(stdout, text);
}

bool print(const QString &text)
{
    return write(stdout, text.toUtf8());
}

void printError(const QString &text)
{
    write(stderr, text.toUtf8());
}

bool isInteractive()
{
    return isatty(fileno(stdin)) != 0 && isatty(fileno(stdout)) != 0;
}

bool confirm(const QString &question)
{
    print(Tr::tr("%1 [y/N] ").arg(question));
    return QTextStream(stdin).readLine().trimmed().startsWith(Tr::tr("y", "yes"),
                                                              Qt::CaseInsensitive);
}

QString alignedTable(const QList<QStringList> &rows, const QList<qsizetype> &rightAligned)
{
    QList<qsizetype> widths;
    for (const QStringList &row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], row[i].size());
    }
    QString text;
    for (const QStringList &row : rows) {
        for (qsizetype i = 0; i < row.size(); ++i) {
            const qsizetype end = text.size() + widths[i];
            if (rightAligned.contains(i))
                text.resize(end - row[i].size(), u' ');
            text.append(row[i]).resize(end + 2, u' ');
        }
        while (text.endsWith(u' '))
            text.chop(1);
        text += u'\n';
    }
    return text;
}

QString prefixedLines(const QString &prefix, const QStringList &lines)
{
    QString text;
    for (const QString &line : lines)
        text += prefix + line + u'\n';
    return text;
}

QString prefixedText(const QString &prefix, const QString &text)
{
    return prefixedLines(prefix, text.split(u'\n', Qt::SkipEmptyParts));
}

} // namespace postdesk::cli
