// The part of a review that needs neither the ledger nor the network.
#pragma once

#include "core/service/postal_service.h"
#include "review.h"

namespace postdesk {

/// The next day on which a parcel made now would leave.
QDate proposedMailingDate(const PostalService &service);
/// The same parcel, coming back.
ReturnRequest returnOf(const ShipRequest &request);

/// The spending limit, expired prices and suspended countries.
QList<Doubt> doubtsAboutPostage(Money price, const Destination &to, QDate mailingDate,
                                const PostalService &service);

Review reviewOffline(const Wish &wish, const PostalService &service);

} // namespace postdesk
