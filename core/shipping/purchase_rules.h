// The part of a review that needs neither the ledger nor the network.
#pragma once

#include "core/service/postal_service.h"
#include "review.h"

namespace postdesk {

constexpr int mostBoxes = 20;

/// The next day on which a parcel made now would leave.
QDate proposedMailingDate(const PostalService &service);
/// The same parcel, coming back.
ReturnRequest returnOf(const ShipRequest &request);

Doubt higherPrice(Money now, Money shown);
QList<Doubt> doubtsAboutSpending(Money amount, const Settings &settings);
/// For the review of a US return.
QString whenReturnIsCharged(const Review &review);

QString returnPriceText(const Review &review);

/// The spending limit, expired prices and suspended countries.
QList<Doubt> doubtsAboutPostage(Money price, const Destination &to, QDate mailingDate,
                                const PostalService &service);

Review reviewOffline(const Wish &wish, const PostalService &service);

} // namespace postdesk
