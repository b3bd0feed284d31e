// Looks on USPS's site for prices that the price book lacks. It never applies them.
#pragma once

#include "core/pricing/price_page.h"
#include "postal_service.h"

namespace postdesk {

struct FoundPrices {
    AnnouncedPrices announced;
    PriceFiles files;
    /// The review of `files` with the announced dates.
    PriceImport import;
    /// About the other changes that the page lists.
    QStringList remarks;

    /// That there are new prices, or that there are none.
    QString headline() const;
};

class PriceUpdates
{
public:
    PriceUpdates(Settings &settings, const PriceStore &prices, PostalService &service);

    /// Every failure says how to download the prices by hand.
    Reply<FoundPrices> check();
    /// Checks if the user turned that on and a week has passed; otherwise gives null.
    Reply<FoundPrices> checkIfDue();

private:
    Reply<QByteArray> download(const QUrl &address);
    Reply<FoundPrices> fetch(const QList<AnnouncedPrices> &listed);

    Settings &m_settings;
    const PriceStore &m_prices;
    PostalService &m_service;
};

} // namespace postdesk
