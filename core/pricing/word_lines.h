// The frame of the small stored files: a line that names the format, lines of words, and "end".
#pragma once

#include "core/model/result.h"

#include <QStringList>

#include <functional>

namespace postdesk {

/// Gives `read` the words of each line that is not a comment. It returns false for a bad line.
Result<void> readWordLines(const QString &text, QStringView format,
                           const std::function<bool(const QStringList &)> &read);

} // namespace postdesk
