// USPS's web page of price changes, which alone gives each price file's first day.
#pragma once

#include "core/model/result.h"

#include <QDate>
#include <QList>

namespace postdesk {

struct AnnouncedPrices {
    QString title;
    QDate effective;
    /// Invalid when the page names none.
    QDate lastDay;
    /// To the zip of CSV files, as the page writes it. Empty if it has none.
    QString link;
    bool proposed = false;
};

/// In date order. Fails unless a change has both a date and a link.
Result<QList<AnnouncedPrices>> parsePricePage(const QString &html);

} // namespace postdesk
