// What the live sources share in turning USPS's lists into offers.
#pragma once

#include "core/model/quote.h"
#include "core/model/quote_request.h"

#include <QDateTime>

namespace postdesk {

/// Tells the packaging and the shape from USPS's name for a product.
void describeByName(Offer &offer, const QString &name);

/// Names a known product as the price book does, and any other as USPS does.
void nameOffer(Offer &offer, const QString &uspsName);

/// Makes the offer a special case of its service, which is never the cheapest.
void restrictOffer(Offer &offer, const QString &restriction);

/// Prices hold for the day, but today's delivery dates move as cut-off times pass.
QDateTime quoteHoldsUntil(QDate mailingDate, const QDateTime &now);

/// Fails unless the request names both ends, as every live call needs.
Result<void> checkLiveRoute(const QuoteRequest &request);

/// Rounded up to three decimals, which hold limits such as 6 1/8 in.
QString inchesFigure(Length length);

/// Rounded up, but never so far that the parcel goes up a price.
double poundsFigure(Weight weight);

/// The distance around the parcel's thickest part.
Length girthOf(const Parcel &parcel);

bool isMachinable(const Parcel &parcel);

/// As a JSON number.
double dollarsFigure(Money amount);

} // namespace postdesk
