#include "rating.h"

#include "core/model/tr.h"
#include "extra_services.h"
#include "international_rates.h"
#include "letter_rates.h"
#include "parcel_rates.h"
#include "stamps.h"

namespace postdesk {

namespace {

/// Why the service cannot take these contents, or nothing.
QString barOnContents(const QuoteRequest &request, Service service)
{
    if (!request.parcel.has(Trait::Hazardous))
        return {};
    const auto to = request.toZip();
    if ((to && to->isMilitary()) || (request.from && request.from->isMilitary()))
        return Tr::tr("Hazardous materials cannot go to or from a military address (IMM 136.1).");
    if (request.parcel.has(Trait::GroundOnly) && !goesByGround(service))
        return Tr::tr("These contents may go only by ground.");
    return {};
}

} // namespace

void Rating::add(Offer offer, const std::function<Offered<Price>(PriceLevel)> &postage)
{
    QString reason = barOnContents(request, offer.service);
    if (!reason.isEmpty()) {
        exclude(offer.service, offer.packaging, reason);
        return;
    }
    if (request.parcel.has(Trait::Hazardous) && !goesByGround(offer.service))
        offer.notes.append(Tr::tr("Few hazardous materials may fly. Perfume, aerosols and loose "
                                  "lithium batteries may not."));
    for (const PriceLevel level : {PriceLevel::Retail, PriceLevel::Commercial}) {
        auto price = postage(level);
        if (price && !request.extras.empty())
            price = plus(price, extraCharges(request, offer.service, level, tariff));
        if (price)
            offer.at(level) = *price;
        else if (reason.isEmpty())
            reason = price.error();
    }
    if (!offer.retail && !offer.commercial) {
        exclude(offer.service, offer.packaging, reason);
        return;
    }
    offer.name = productName(offer.service, offer.packaging);
    offer.restriction = restrictionOf(offer.service);
    if (const QString cover = coverNote(request, offer.service, tariff); !cover.isEmpty())
        offer.notes.append(cover);
    const bool abroad = offer.service == Service::FirstClassInternational;
    if (offer.retail && (abroad || offer.service == Service::FirstClass))
        offer.stamps = stampsFor(*offer.retail, abroad, tariff);
    quote.offers.append(offer);
}

void Rating::exclude(Service service, Packaging packaging, const QString &reason)
{
    quote.excluded.append({service, packaging, productName(service, packaging), reason});
}

Quote rate(const QuoteRequest &request, const Tariff &tariff, Zones zones)
{
    Rating rating{request, tariff, zones};
    if (const Country *country = request.foreignCountry()) {
        addInternationalOffers(rating, *country);
    } else {
        addFirstClassOffer(rating);
        addParcelOffers(rating);
    }
    return rating.quote;
}

} // namespace postdesk
