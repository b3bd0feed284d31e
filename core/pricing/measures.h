// How USPS measures a parcel, and what fits its flat-rate packaging.
#pragma once

#include "core/model/quote_request.h"
#include "tariff.h"

namespace postdesk {

/// The longest side plus the distance around the thickest part.
Length lengthAndGirth(const Size &size, Form form);

/// Why the parcel is over `heaviest` or over `largest` in length and girth; empty if it is not.
QString overLimit(const Parcel &parcel, Weight heaviest, Length largest);

/// Bulky parcels pay for the space they take (DMM 123.1.3, 133.1.4). Zero for others.
Weight dimensionalWeight(const Parcel &parcel, const Tariff &tariff);

/// Whether the volume fee is due (DMM 123.1.6).
bool isBulky(const Parcel &parcel, const Tariff &tariff);

/// The volume for cubic prices, in thousandths of a cubic foot, rounded up (DMM 223.1.3).
qint64 cubicVolume(const Size &size);

enum class Fit { Fits, Perhaps };

/// Whether the parcel goes into flat-rate `packaging`, or why it cannot.
Offered<Fit> fitIn(Packaging packaging, const Parcel &parcel, const Tariff &tariff);

/// "small-box": the row that `packaging` has in the tables.
QString packagingRow(Packaging packaging);

/// Why a piece in the sender's own packaging is too small to mail, or nothing (DMM 601.1.1).
QString underSmallestSize(const Parcel &parcel, const Tariff &tariff);

} // namespace postdesk
