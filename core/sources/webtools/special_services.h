// Which of RateV4's codes for one extra service goes with a class of mail.
#pragma once

#include "core/sources/live/extra_codes.h"

namespace postdesk {

/// Puts first the codes of `service`, which is a request's Service or a product's name.
QList<WantedExtra> codesForClass(QList<WantedExtra> wanted, const QString &service,
                                 PriceLevel level);

/// The level of the prices that a request's Service asks for.
PriceLevel levelOfServiceTag(const QString &service);

} // namespace postdesk
