// Standardizes an address and checks it against the ZIP table, with no network.
#pragma once

#include "core/model/address.h"
#include "zip_directory.h"

namespace postdesk {

/// A city with more ZIP codes has them in `zips` only, and not in a note.
constexpr qsizetype mostZipsInNote = 6;

/// It cannot know whether a street or house exists, so the best it says is "plausible".
AddressCheck checkAddressOffline(const Address &typed, AddressQuestion question,
                                 const ZipDirectory &zips);

/// Whether `city` is a slip of the finger for the city of `place`.
bool misspellsCity(const QString &city, const Place &place, const ZipDirectory &zips);

/// The status in words. An address with remarks is never said to look right.
QString headlineOf(const AddressCheck &check);

} // namespace postdesk
