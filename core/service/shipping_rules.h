// Checks an outbound parcel before money is spent on it.
#pragma once

#include "core/model/shipment.h"
#include "postal_service.h"

namespace postdesk {

/// The request's terms, with the route that its addresses give.
Result<QuoteRequest> routedTerms(const ShipRequest &request, const PostalService &service);

enum class CustomsNeed { None, Perhaps, Required };
CustomsNeed customsNeedOf(const QuoteRequest &terms);

Result<CustomsItem> checkCustomsItem(CustomsItem item, bool needsTariffCode,
                                     const CountryDirectory &countries);

/// Tidies the form, or empties it if none is needed.
Result<void> checkCustoms(ShipRequest &request, const CountryDirectory &countries);

/// In the letters that a label can carry.
Result<Address> foreignLabelAddress(Address address);

/// Whether USPS sells a label for this offer.
bool canBeBought(const Offer &offer);

/// Also sets `quoted`, from the price book, if the request has none.
Prepared<ShipRequest> prepareShipment(const ShipRequest &typed, const PostalService &service);

} // namespace postdesk
