// How far apart two spellings are.
#pragma once

#include <QStringView>

namespace postdesk {

/// How many letters must be added, dropped, changed or swapped with their neighbor.
qsizetype editDistance(QStringView a, QStringView b);

/// Whether `typed` is `name` with a slip of the finger: one, or two in a long name.
bool isNearMiss(QStringView typed, QStringView name);

} // namespace postdesk
