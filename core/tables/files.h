// Reading and writing whole files, with errors that name the file.
#pragma once

#include "core/model/result.h"

#include <QByteArray>

namespace postdesk {

constexpr qint64 megabyte = qint64(1024) * 1024;

/// Refuses a file over `limit` bytes without reading it all.
Result<QByteArray> readFile(const QString &path, qint64 limit);

/// Replaces the file in one step, or leaves it as it was. Makes missing folders.
Result<void> writeFile(const QString &path, const QByteArray &content);

/// Puts `from` in the place of `to`, in one step.
Result<void> replaceFile(const QString &from, const QString &to);
/// Whether writeFile() could write there. It leaves the file as it is.
Result<void> checkWritable(const QString &path);
/// Absolute, and through any links.
QString resolvedPath(const QString &path);
/// Whether both paths lead to one file, or would once it exists.
bool isSameFile(const QString &first, const QString &second);

/// One of the data files compiled into the program, without a copy.
QByteArray builtInFile(const QString &name);

/// `error`, with the file's name in front.
Failure inFile(const QString &path, Error error);

} // namespace postdesk
