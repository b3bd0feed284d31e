// Makes the lines of a sale, at the store's prices.
#pragma once

#include "core/model/sale.h"
#include "core/model/shipment.h"
#include "core/service/postal_service.h"

namespace postdesk {

/// What the customer pays for the offer, or nothing if it has no price at the level in Settings.
std::optional<Price> customersPrice(const Offer &offer, const Settings &settings);
/// For a list of labels: each offer's commercial price becomes the customer's.
Quote atCustomersPrices(Quote quote, const Settings &settings);

/// `offer` is at USPS's prices.
SaleLine quotedLine(const Offer &offer, const QuoteRequest &terms, const Settings &settings);
SaleLine labelLine(const Offer &offer, const ShipRequest &request, const Settings &settings);
/// Fails for a return from abroad, whose price is not known.
Result<SaleLine> returnLine(const ReturnRequest &request, const PostalService &service);
Result<SaleLine> itemLine(const StoreItem &item, int quantity);
SaleLine dropOffLine(const CarrierNumber &number, Weight weight);

/// The number on a form for Certified or Registered Mail. Fails for a wrong check digit.
Result<QString> readFormNumber(const QString &typed);
/// As a label can carry it. It must be in the US.
Result<Address> checkedSender(const Address &typed, const PostalService &service);

} // namespace postdesk
