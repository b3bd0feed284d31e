// Text in and out of the terminal.
#pragma once

#include <QStringList>

namespace postdesk::cli {

/// False if standard output could not take the text.
bool print(const QString &text);
bool printUtf8(QByteArrayView text);
void printError(const QString &text);

/// Whether a person is there to be asked.
bool isInteractive();
bool confirm(const QString &question);

/// Columns padded to their widest cell; those in `rightAligned` to the right.
QString alignedTable(const QList<QStringList> &rows, const QList<qsizetype> &rightAligned = {});

/// Each line with `prefix` before it and a line break after.
QString prefixedLines(const QString &prefix, const QStringList &lines);
/// The same for the lines of a text, without the empty ones.
QString prefixedText(const QString &prefix, const QString &text);

} // namespace postdesk::cli
