// Tells from a description or a tariff code which things with a rule are probably meant.
#pragma once

#include "mail_rules.h"

namespace postdesk {

/// Longer descriptions are read only so far.
constexpr qsizetype longestGoodsText = 500;

/// "Tequila" is a drink. A "tequila glass", a "book about tequila" and an "empty tequila bottle"
/// are not.
QList<const Thing *> thingsDescribed(const QString &description);
QList<const Thing *> thingsWithCode(const QString &tariffCode);
/// For a search as it is typed: also things whose words only have these words in them, or begin so.
QList<const Thing *> thingsLike(const QString &typed);

} // namespace postdesk
