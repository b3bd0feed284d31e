// The sheets of a zip archive, whether it is a workbook or holds CSV files.
#pragma once

#include "sheet.h"

namespace postdesk {

constexpr int mostArchiveFiles = 500;

/// A file inside that is damaged, or larger than `fileLimit`, fails alone.
Result<QList<NamedSheet>> readArchive(QByteArray content, qint64 fileLimit);

} // namespace postdesk
