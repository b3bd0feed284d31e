// The part of sorting a failure that is the same for every provider of labels.
#pragma once

#include "core/net/call_quota.h"

namespace postdesk {

/// Sets the scope. A failure with no answer at all, such as a missing key or no network, would meet
/// the next request too.
inline Error sortedFailure(Error error)
{
    if (error.outcomeUnknown || error.kind == Error::Kind::BadInput)
        return error;
    const bool isUnanswered = error.httpStatus == 0 && error.serviceCode.isEmpty();
    if (error.serviceCode == quotaSpent || error.httpStatus == 429)
        error.scope = Error::Scope::Quota;
    else if (isUnanswered || (error.httpStatus >= 401 && error.httpStatus <= 403))
        error.scope = Error::Scope::Account;
    return error;
}

} // namespace postdesk
