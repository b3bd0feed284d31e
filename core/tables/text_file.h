// Text from files in the encodings that people save them in.
#pragma once

#include "core/model/result.h"

namespace postdesk {

/// Decodes UTF-8, UTF-16, UTF-32 or Windows-1252, and ends every line with "\n".
Result<QString> decodeText(const QByteArray &bytes);
/// The same, kept as UTF-8: half the memory, for large files.
Result<QByteArray> plainUtf8(QByteArray bytes);

Result<QString> readTextFile(const QString &path, qint64 limit);

} // namespace postdesk
