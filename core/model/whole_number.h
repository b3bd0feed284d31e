// A count as people type it.
#pragma once

#include "result.h"
#include "tr.h"

namespace postdesk {

inline Result<int> parseWholeNumber(const QString &typed, int most)
{
    const int number = typed.toInt();
    if (number < 1 || number > most)
        return badInput(Tr::tr("Type a whole number from 1 to %1.").arg(most));
    return number;
}

} // namespace postdesk
