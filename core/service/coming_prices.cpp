#include "coming_prices.h"

namespace postdesk {
namespace {

constexpr Weight comparedContents = Weight::pounds(2);

QList<std::pair<QString, Parcel>> parcelsToCompare(const Settings &settings)
{
    QList<std::pair<QString, Parcel>> parcels;
    for (const Preset &preset : settings.presets())
        parcels.append({preset.name, {preset.tare + comparedContents, preset.size}});
    if (parcels.isEmpty()) {
        for (const Weight weight : {Weight::ounces(8), Weight::pounds(2), Weight::pounds(10)})
            parcels.append({weight.display(), {weight}});
    }
    return parcels;
}

} // namespace

QString PriceComparison::difference() const
{
    return after < before ? QStringLiteral("−") + (before - after).display()
                          : u'+' + (after - before).display();
}

const Edition *comingEdition(const PriceBook &book, QDate today)
{
    for (const Edition &edition : book.editions()) {
        if (edition.effective > today && edition.effective <= today.addMonths(1)
            && &edition != &book.editions().first())
            return &edition;
    }
    return nullptr;
}

QString comingPricesNotice(const Edition &edition)
{
    return (edition.asFiled ? Tr::tr("USPS's prices change on %1. Postdesk has the prices that "
                                     "USPS proposed, and picks them by the ship date.")
                            : Tr::tr("USPS's prices change on %1. Postdesk has them, and picks "
                                     "them by the ship date."))
        .arg(displayDate(edition.effective));
}

QString comparisonBasis(const Settings &settings)
{
    const QString level = labelOf(settings.priceLevel());
    if (settings.presets().isEmpty())
        return Tr::tr("%1 prices of common packages, with any surcharge. Save your own boxes to "
                      "compare them.")
            .arg(level);
    return Tr::tr("%1 prices of your saved boxes with %2 inside, with any surcharge.")
        .arg(level, comparedContents.display());
}

QList<PriceComparison> compareAcross(QDate change, const Settings &settings,
                                     const PostalService &service)
{
    const PriceLevel level = settings.priceLevel();
    QList<PriceComparison> rows;
    for (const auto &[name, parcel] : parcelsToCompare(settings)) {
        for (const int zone : {2, 5, 8}) {
            QuoteRequest request{
                .to = Zone{zone}, .parcel = parcel, .mailingDate = change.addDays(-1)};
            Quote before = service.quoteOffline(request).value_or(Quote());
            before.offers.removeIf(
                [](const Offer &offer) { return offer.packaging != Packaging::Own; });
            request.mailingDate = change;
            const Quote after = service.quoteOffline(request).value_or(Quote());
            const Offer *cheapest = before.cheapest(level);
            for (const Offer &offer : after.offers) {
                if (cheapest && offer.name == cheapest->name && offer.payable(level))
                    rows.append({name, zone, offer.name, cheapest->payable(level)->total(),
                                 offer.payable(level)->total()});
            }
        }
    }
    return rows;
}

} // namespace postdesk
