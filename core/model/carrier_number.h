// Tells carriers' tracking numbers apart by their form and check digit.
#pragma once

#include "names.h"

namespace postdesk {

enum class Carrier { Usps, Ups, FedEx, Other };
POSTDESK_NAMED_ENUM(Carrier);

struct CarrierNumber {
    Carrier carrier = Carrier::Other;
    /// Without what a barcode has around it. For another carrier, as it was typed.
    QString number;
    /// For another carrier: that it is unknown, or has a known form and the wrong check digit.
    QString doubt;
};

/// Fails only for no text, and for more than any number has.
Result<CarrierNumber> readCarrierNumber(const QString &typed);
/// A barcode that can only be a shipping label's. Twelve digits alone may be a product's.
bool isLabelsBarcode(const QString &scanned);

} // namespace postdesk
