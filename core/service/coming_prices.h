// A change of prices that is less than a month away, and what it means for the shop's boxes.
#pragma once

#include "postal_service.h"

namespace postdesk {

struct PriceComparison {
    QString parcel;
    int zone = 0;
    /// The cheapest before the change; `after` is for the same one.
    QString service;
    Money before;
    Money after;

    /// "+$0.85".
    QString difference() const;
};

/// The edition that begins within a month of `today`, or null.
const Edition *comingEdition(const PriceBook &book, QDate today);
/// "USPS's prices change on 17 Jan 2027."
QString comingPricesNotice(const Edition &edition);
/// Says what compareAcross() compares.
QString comparisonBasis(const Settings &settings);
/// Each preset, or else a few common weights, to a near, a middle and a far zone.
QList<PriceComparison> compareAcross(QDate change, const Settings &settings,
                                     const PostalService &service);

} // namespace postdesk
