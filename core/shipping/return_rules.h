// Checks a return against its service's limits, and repairs what people type.
#pragma once

#include "core/addresses/zip_directory.h"
#include "core/model/doubt.h"
#include "core/model/label.h"

namespace postdesk {

/// The addresses and the service's limits. Checkout also holds the parcel against the price book.
Prepared<ReturnRequest> prepareReturn(const ReturnRequest &typed, const ZipDirectory &zips);

/// Whether each line fits a label of the JSON APIs.
Result<void> checkLabelLines(const Address &address);

/// A US address as a label can carry it, in the user's own spelling. A fault blames `field`, or
/// with none the part of the address that is wrong.
Address labelAddress(const Address &typed, const ZipDirectory &zips, QList<Error> &faults,
                     const QString &field = {}, bool anyStreet = false);
/// For an address whose only fault is its street line, such as one with no house number.
std::optional<Doubt> doubtAboutStreet(const Address &typed, const ZipDirectory &zips);

/// "514-555-0142" for any way of writing a North American number; else empty.
QString northAmericanPhone(const QString &typed);

} // namespace postdesk
