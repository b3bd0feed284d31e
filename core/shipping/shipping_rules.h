// Checks an outbound parcel before money is spent on it.
#pragma once

#include "core/model/shipment.h"
#include "core/service/postal_service.h"
#include "customs_rules.h"

namespace postdesk {

/// The request's terms, with the route that its addresses give.
Result<QuoteRequest> routedTerms(const ShipRequest &request, const PostalService &service);

/// In the letters that a label can carry.
Result<Address> foreignLabelAddress(Address address);

/// Whether USPS sells a label for this offer.
bool canBeBought(const Offer &offer);

/// Why a quoted offer cannot become a label as it is, or empty.
QString whyNoLabel(const QuoteRequest &terms, const Offer &offer);
Failure refusalOfHazardous();
/// The routed terms with the items' value, which rules out some services abroad.
QuoteRequest declaredTerms(const ShipRequest &request);
Result<Quote> quoteForLabel(const ShipRequest &request, const PostalService &service);
/// The cheapest label in just this packaging that anyone may use, or null.
const Offer *cheapestLabel(const Quote &quote, Packaging packaging);
/// Holds a prepared US return against the price book and the customs rules. Gives its price.
Result<Money> checkReturnParcel(ReturnRequest &request, const PostalService &service);
/// Also sets `quoted`, from the price book, if the request has none.
Prepared<ShipRequest> prepareShipment(const ShipRequest &typed, const PostalService &service);

} // namespace postdesk
