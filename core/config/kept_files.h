// Keeps what the user saves from landing on a file that Postdesk needs.
#pragma once

#include "core/model/result.h"

namespace postdesk {

/// Fails if `path` is, or leads to, one of the files in `home` that Postdesk keeps.
Result<void> checkNotKept(const QString &home, const QString &path);

} // namespace postdesk
