#include "live_quote_review.h"

#include "core/model/quote_text.h"
#include "core/model/tr.h"
#include "core/pricing/delivery_times.h"
#include "core/pricing/extra_services.h"
#include "core/pricing/measures.h"
#include "core/sources/live/products.h"
#include "due_fees.h"
#include "rate_conditions.h"

namespace postdesk {

namespace {

constexpr std::array levels{&Offer::retail, &Offer::commercial, &Offer::commercialPlus};

template <typename Entry>
bool isKnown(const Entry &entry)
{
    return entry.service != Service::Other && entry.packaging != Packaging::Other;
}

template <typename List, typename Entry>
auto *sameProductIn(List &list, const Entry &product)
{
    const auto found = std::ranges::find_if(list, [&product](const auto &entry) {
        return entry.service == product.service && entry.packaging == product.packaging
               && (isKnown(product) || entry.name == product.name);
    });
    return found == list.end() ? nullptr : &*found;
}

/// Gives `kept` the levels that only `twin` has. False if they disagree on a price.
bool absorb(Offer &kept, const Offer &twin)
{
    for (const auto level : levels) {
        if (kept.*level && twin.*level && (kept.*level)->total() != (twin.*level)->total())
            return false;
    }
    for (const auto level : levels) {
        if (!(kept.*level))
            kept.*level = twin.*level;
    }
    return true;
}

/// An estimate proves nothing, but a surcharge is off by no more than its rounding.
bool contradicts(const Price &live, const Price &book)
{
    const bool isEstimate = std::ranges::any_of(book.charges, [](const Charge &charge) {
        return charge.estimated && charge.id != u"surcharge";
    });
    return !isEstimate
           && qAbs(live.total().cents() - book.total().cents()) > (book.estimated() ? 1 : 0);
}

PriceLevel levelOfPrice(std::optional<Price> Offer::*level)
{
    return level == &Offer::retail ? PriceLevel::Retail : PriceLevel::Commercial;
}

QuoteRequest withNoExtras(QuoteRequest request)
{
    request.extras.clear();
    return request;
}

class Review
{
public:
    Review(Quote live, const QuoteRequest &request, const OfflineSource &offline,
           const Tariff &tariff)
        : m_quote(std::move(live)),
          m_request(request),
          m_offline(offline),
          m_tariff(tariff),
          m_book(offline.quoteNow(request).value_or(Quote())),
          m_plain(request.extras.empty()
                      ? m_book
                      : offline.quoteNow(withNoExtras(request)).value_or(Quote()))
    {}

    Quote run()
    {
        // Of two entries for one product, the first is the one that counts.
        QList<Offer> listed = std::exchange(m_quote.offers, {});
        std::ranges::stable_sort(listed, {}, [this](const Offer &offer) {
            return rateMismatch(offer, m_request.parcel, m_tariff);
        });
        for (Offer &offer : listed) {
            if (const auto usable = qualify(offer); usable)
                merge(offer);
            else if (!sameProductIn(m_quote.excluded, offer))
                m_quote.excluded.append(
                    {offer.service, offer.packaging, offer.name, usable.error()});
        }
        m_quote.excluded.removeIf([this](const Exclusion &left) {
            return isKnown(left) && sameProductIn(m_quote.offers, left);
        });
        compareWithBook();
        addWhatUspsLeftOut();

        m_quote.country = m_book.country;
        m_quote.inLargeBox = m_book.inLargeBox;
        if (std::ranges::count(m_quote.details, "Prohibitions", &Fact::id) == 0)
            m_quote.details += m_book.details;
        if (!m_quote.zone)
            m_quote.zone = m_book.zone;
        m_quote.warnings += m_offline.mailingWarnings(m_request);
        m_quote.warnings.removeDuplicates();
        return m_quote;
    }

private:
    /// Completes an offer that this very parcel can have, or says why it cannot.
    Offered<void> qualify(Offer &offer) const
    {
        return checkFit(offer)
            .and_then([&] { return checkBookRules(offer); })
            .and_then([&] { return checkRateConditions(offer, m_request.parcel, m_tariff); })
            .and_then([&] { return checkExtras(offer); })
            .and_then([&] { return completeExtras(offer); })
            .map([&] {
                completeFees(offer);
                keepBookNotes(offer);
                restrictIfUnchecked(offer);
            });
    }

    /// A gap in the price book is no rule against what USPS has priced.
    bool isGapInBook(const QString &reason) const
    {
        const Country *country = m_request.foreignCountry();
        return reason.isEmpty() || isMissingFigure(reason)
               || (country
                   && reason == Tr::tr("Not offered to %1.").arg(shortCountryName(country->name)));
    }

    Offered<void> checkBookRules(const Offer &offer) const
    {
        const Exclusion product{offer.service, offer.packaging == Packaging::Other
                                                   ? offer.smallerThan.value_or(offer.packaging)
                                                   : offer.packaging};
        const Exclusion *barred = sameProductIn(m_plain.excluded, product);
        // Not every call has a place to declare these contents, so its price proves nothing.
        const bool delicate =
            m_request.parcel.has(Trait::Hazardous) || m_request.parcel.has(Trait::Perishable);
        if (barred && (delicate || (offer.shape == Shape::Parcel && !isGapInBook(barred->reason))))
            return notOffered(barred->reason);
        return {};
    }

    /// USPS prices an extra even for a class that cannot have it, and then refuses the label.
    Offered<void> checkExtras(const Offer &offer) const
    {
        if (offer.service == Service::Other)
            return {};
        const PriceLevel level = offer.retail ? PriceLevel::Retail : PriceLevel::Commercial;
        for (const Offered<Charge> &charge :
             extraCharges(m_request, offer.service, level, m_tariff)) {
            if (!charge && !isGapInBook(charge.error()))
                return notOffered(charge.error());
        }
        return {};
    }

    void completeFees(Offer &offer) const
    {
        const Offer *printed = offer.shape == Shape::Parcel && isKnown(offer)
                                   ? sameProductIn(m_plain.offers, offer)
                                   : nullptr;
        for (const auto level : levels) {
            std::optional<Price> &price = offer.*level;
            if (!price)
                continue;
            dropRepeatedFees(*price);
            const Price *book = printed ? printed->payable(levelOfPrice(level)) : nullptr;
            if (!book)
                continue;
            if (!price->billedWeight)
                price->billedWeight = book->billedWeight;
            if (addDueFees(*price, *book))
                offer.notes.append(
                    Tr::tr("USPS left out a fee that is due, so its published amount was added."));
        }
    }

    /// What the book says of the product holds whoever prices it.
    void keepBookNotes(Offer &offer) const
    {
        if (offer.service == Service::Other)
            return;
        if (offer.delivery.text().isEmpty())
            offer.delivery = estimatedDelivery(m_request, offer.service, m_tariff);
        const bool asAsked = offer.shape == Shape::Parcel || offer.shape == m_request.parcel.shape;
        if (const Offer *printed = asAsked ? sameProductIn(m_book.offers, offer) : nullptr)
            offer.notes += printed->notes;
        else
            offer.notes.append(coverNote(m_request, offer.service, m_tariff));
        offer.notes.removeAll(QString());
        offer.notes.removeDuplicates();
        // Stamps that would not come to the live price are no advice.
        if (const Offer *printed = sameProductIn(m_book.offers, offer);
            printed && printed->retail && offer.retail
            && printed->retail->total() == offer.retail->total())
            offer.stamps = printed->stamps;
    }

    void restrictIfUnchecked(Offer &offer) const
    {
        const QString condition = uncheckedRateCondition(offer, m_request.parcel);
        if (condition.isEmpty()
            || (offer.service == Service::Other && !offer.restriction.isEmpty()))
            return;
        restrictOffer(offer, condition);
        if (!offer.uspsName.isEmpty())
            offer.name = offer.uspsName;
    }

    /// The price book's rules say whether the piece can go as a letter, flat or postcard.
    Offered<void> checkShape(const Offer &offer) const
    {
        const Shape shape = m_request.parcel.shape;
        const auto room = [](Shape of) { return of == Shape::Postcard ? 0 : int(of); };
        const bool askedFor = m_quote.coverage != Coverage::Everything;
        if (!askedFor && (shape == Shape::Parcel || room(offer.shape) < room(shape)))
            return notOffered(
                Tr::tr("This price is for the shape “%1”.").arg(labelOf(offer.shape)));
        QuoteRequest reshaped = m_request;
        reshaped.parcel.shape = offer.shape;
        reshaped.extras.clear();
        const Quote rated = m_offline.quoteNow(reshaped).value_or(Quote());
        const Exclusion firstClass{m_request.foreignCountry() ? Service::FirstClassInternational
                                                              : Service::FirstClass};
        if (const auto *left = sameProductIn(rated.excluded, firstClass))
            return notOffered(left->reason);
        return {};
    }

    Offered<void> checkFit(Offer &offer) const
    {
        const auto to = m_request.toZip();
        if (offer.shape != Shape::Parcel)
            return checkShape(offer);
        if (offer.packaging == Packaging::MilitaryBox && !(to && to->isMilitary()))
            return notOffered(Tr::tr("Only to APO, FPO and DPO addresses."));
        const Packaging container = offer.smallerThan.value_or(offer.packaging);
        offer.ifItFits = container != Packaging::Own;
        if (container == Packaging::Own || container == Packaging::Other)
            return {};
        const auto fit = fitIn(container, m_request.parcel, m_tariff);
        if (!fit)
            return notOffered(offer.smallerThan
                                  ? Tr::tr("Too large or too thick for this envelope.")
                                  : fit.error());
        offer.ifItFits = offer.smallerThan || *fit == Fit::Perhaps;
        return {};
    }

    /// Takes the extras that USPS did not price from the price book, as estimates.
    Offered<void> completeExtras(Offer &offer) const
    {
        for (const auto level : levels) {
            std::optional<Price> &price = offer.*level;
            if (price && !price->missingCodes.isEmpty())
                offer.notes.append(
                    Tr::tr("Without extra service %1, which USPS did not price for it.")
                        .arg(price->missingCodes.join(", ")));
            if (!price || price->missingExtras.empty())
                continue;
            if (offer.service == Service::Other) {
                offer.restriction =
                    Tr::tr("Without the extra services, which USPS did not price for it");
                continue;
            }
            // The book's rules hold for the extras together, so it prices them all.
            price->charges.removeIf(
                [](const Charge &charge) { return fromId<Extra>(charge.id).has_value(); });
            for (const Offered<Charge> &charge :
                 extraCharges(m_request, offer.service, levelOfPrice(level), m_tariff)) {
                if (!charge)
                    return notOffered(charge.error());
                price->charges.append(*charge);
                price->charges.last().estimated = true;
            }
            offer.notes.append(Tr::tr(
                "USPS did not price the extra services, so these are their published prices."));
        }
        offer.notes.removeDuplicates();
        return {};
    }

    void merge(Offer offer)
    {
        Offer *kept = sameProductIn(m_quote.offers, offer);
        if (kept && kept->shape == offer.shape && absorb(*kept, offer))
            return;
        if (!kept || !isKnown(offer)) {
            m_quote.offers.append(offer);
        } else if (kept->shape != offer.shape) {
            // A letter may go as a large envelope too. The ids go to the one that was asked for.
            if (offer.shape == m_request.parcel.shape)
                std::swap(*kept, offer);
            offer.service = Service::Other;
            merge(offer);
        } else {
            offer.service = Service::Other;
            offer.name = offer.uspsName;
            offer.restriction = Tr::tr("Only where USPS's description fits the package");
            merge(offer);
        }
    }

    void compareWithBook()
    {
        if (m_quote.source == u"practice" || m_quote.coverage == Coverage::Chosen)
            return;
        for (const Offer &offer : std::as_const(m_quote.offers)) {
            const Offer *printed = isKnown(offer) ? sameProductIn(m_book.offers, offer) : nullptr;
            for (const PriceLevel level : {PriceLevel::Retail, PriceLevel::Commercial}) {
                if (!printed || !printed->at(level) || !offer.at(level)
                    || !contradicts(*offer.at(level), *printed->at(level)))
                    continue;
                m_quote.warnings.append(Tr::tr("Postdesk's prices may be out of date: it has %1 "
                                               "for %2, where the live price is %3.")
                                            .arg(printed->at(level)->total().display(), offer.name,
                                                 offer.at(level)->total().display()));
                return;
            }
        }
        m_quote.savings = m_book.savings;
        m_quote.savings.removeIf([this](const Saving &saving) {
            const Offer *printed = m_book.cheapest(saving.level);
            return !printed || !sameProductIn(m_quote.offers, *printed);
        });
    }

    void addWhatUspsLeftOut()
    {
        if (m_quote.coverage == Coverage::Chosen)
            return;
        const auto isListed = [this](const auto &product) {
            return sameProductIn(m_quote.offers, product)
                   || sameProductIn(m_quote.excluded, product);
        };
        for (Offer offer : std::as_const(m_book.offers)) {
            if (isListed(offer))
                continue;
            const bool isLetter = offer.service == Service::FirstClass
                                  || offer.service == Service::FirstClassInternational;
            // RateV4 leaves out letters and flats that are not machinable.
            const bool neverListed = m_quote.source == u"webtools"
                                     && offer.service == Service::FirstClass
                                     && !isMachinable(m_request.parcel);
            offer.fromPriceBook =
                neverListed || (m_quote.coverage == Coverage::Letters && !isLetter);
            if (offer.fromPriceBook)
                m_quote.offers.append(offer);
            else
                m_quote.excluded.append(
                    {offer.service, offer.packaging, offer.name,
                     Tr::tr("The live answer does not list it. Its published price is %1.")
                         .arg(
                             (offer.retail ? offer.retail : offer.commercial)->total().display())});
        }
        for (const Exclusion &left : std::as_const(m_book.excluded)) {
            if (!isListed(left))
                m_quote.excluded.append(left);
        }
    }

    Quote m_quote;
    const QuoteRequest &m_request;
    const OfflineSource &m_offline;
    const Tariff &m_tariff;
    Quote m_book;
    /// With no extras, so that a refused one hides neither a rule nor a fee.
    Quote m_plain;
};

} // namespace

Quote reviewLiveQuote(Quote live, const QuoteRequest &request, const OfflineSource &offline,
                      const Tariff &tariff)
{
    return Review(std::move(live), request, offline, tariff).run();
}

} // namespace postdesk
