// Text from files in the encodings that people save them in.
#pragma once

#include "core/model/result.h"

namespace postdesk {

/// Decodes UTF-8, UTF-16, UTF-32 or Windows-1252, and ends every line with "\n".
Result<QString> decodeText(const QByteArray &bytes);
/// The same, kept as UTF-8: half the memory, for large files.
Result<QByteArray> plainUtf8(QByteArray bytes);

Result<QString> readTextFile(const QString &path, qint64 limit);

/// Whether the bytes are in some code page that cannot be told: they are not Unicode, and as
/// Windows-1252 they do not read as a Western language.
bool hasUnknownEncoding(const QByteArray &bytes);

/// The code pages to offer for those.
QStringList commonEncodings();

/// As UTF-8, from the code page of that name.
Result<QByteArray> recoded(const QByteArray &bytes, const QString &encoding);

} // namespace postdesk
