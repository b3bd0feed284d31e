#include "letter_rates.h"

namespace postdesk {
namespace {

Weight heaviestIn(const PriceTable &table)
{
    return Weight::milliounces(table.rows.isEmpty() ? 0 : table.rows.last().limit);
}

/// The shape whose price the piece pays: one that outgrows its own moves up (DMM 101.1, 101.2).
Offered<Shape> pricedShape(const Parcel &piece, Service service, const Tariff &tariff)
{
    const auto within = [&](QStringView limit) {
        return !piece.size || piece.size->fitsIn(tariff.size(limit));
    };
    if (piece.shape == Shape::Parcel)
        return notOffered(Tr::tr("Only for letters, large envelopes and postcards."));
    if (!piece.isRectangular())
        return notOffered(Tr::tr("Only for rectangular pieces."));
    for (const Trait trait : {Trait::Hazardous, Trait::Perishable}) {
        if (piece.has(trait))
            return noFigureFor(labelOf(trait));
    }

    const Size smallest =
        tariff.size(isInternational(service) ? u"international-letter-min" : u"letter-min");
    if (piece.size
        && (piece.thicknessIsAssumed || piece.size->height() <= tariff.size(u"letter-max").height())
        && !smallest.fitsIn(*piece.size))
        return notOffered(Tr::tr("Under the smallest size, %1.").arg(smallest.display()));

    if (piece.shape == Shape::Postcard && within(u"postcard-max")
        && piece.weight <= Weight::ounces(1))
        return Shape::Postcard;
    const bool couldBeLetter = piece.shape != Shape::Flat || piece.size;
    if (couldBeLetter && within(u"letter-max")
        && piece.weight <= heaviestIn(tariff.table(idOf(service) + ".letter")))
        return Shape::Letter;

    const Weight heaviestFlat = heaviestIn(tariff.table(idOf(service) + ".flat"));
    if (piece.weight > heaviestFlat)
        return notOffered(Tr::tr("Over the weight limit of %1.").arg(heaviestFlat.display()));
    if (!within(u"flat-max"))
        return notOffered(
            Tr::tr("Over the largest envelope size, %1.").arg(tariff.size(u"flat-max").display()));
    if (piece.has(Trait::Rigid))
        return notOffered(Tr::tr("A rigid or lumpy large envelope pays package prices."));
    return Shape::Flat;
}

/// DMM 101.1.2, as far as a size and the clerk's answers can tell.
bool isNonmachinable(const Parcel &letter, const Tariff &tariff)
{
    if (letter.has(Trait::Nonmachinable) || letter.has(Trait::Rigid))
        return true;
    if (!letter.size)
        return false;
    const Size &size = *letter.size;
    const Size card = tariff.size(u"postcard-max");
    const bool flimsy = size.height() < Length::mils(9)
                        && (size.length() > card.length() || size.width() > card.width());
    return flimsy || size.length() * 10 < size.width() * 13
           || size.length() * 10 > size.width() * 25;
}

/// `columnFor` names the column of a shape's table, or gives nothing where a level has no price.
void addOffer(Rating &rating, Offer offer, const QString &tablePrefix,
              const std::function<QString(Shape, PriceLevel)> &columnFor)
{
    const Tariff &tariff = rating.tariff;
    const Parcel &piece = rating.parcel();
    const auto shape = pricedShape(piece, offer.service, tariff);
    if (!shape) {
        rating.exclude(offer.service, Packaging::Own, shape.error());
        return;
    }
    offer.shape = *shape;
    if (*shape != piece.shape)
        offer.notes.append(
            Tr::tr("At this size and weight USPS prices it as: %1.").arg(labelOf(*shape)));

    const Size letter = tariff.size(u"letter-max");
    if (*shape == Shape::Flat && piece.shape == Shape::Flat && piece.thicknessIsAssumed
        && Size(piece.size->length(), piece.size->width(), letter.height()).fitsIn(letter))
        offer.notes.append(Tr::tr("If it is at most %1 thick, it may go as a letter for less.")
                               .arg(letter.height().display()));
    const QString tables = tablePrefix + idOf(offer.service) + u'.';
    rating.add(offer, [&](PriceLevel level) -> Offered<Price> {
        const QString column = columnFor(*shape, level);
        if (column.isEmpty())
            return notOffered({});
        if (*shape == Shape::Postcard)
            return tariff.postageOf(tables + "other", u"postcard", column);
        auto price = tariff.postageByWeight(tables + idOf(*shape), piece.weight, column);
        if (*shape != Shape::Letter || !isNonmachinable(piece, tariff))
            return price;
        return plus(
            price, {tariff.fee(tables + "other", "nonmachinable", Tr::tr("Nonmachinable surcharge"),
                               columnFor(Shape::Postcard, PriceLevel::Retail))});
    });
}

} // namespace

void addFirstClassOffer(Rating &rating)
{
    addOffer(rating, {.service = Service::FirstClass}, {},
             [](Shape shape, PriceLevel level) -> QString {
                 if (shape == Shape::Letter)
                     return level == PriceLevel::Retail ? "stamped" : "metered";
                 return level == PriceLevel::Retail ? "price" : "";
             });
}

void addFirstClassInternationalOffer(Rating &rating, const QString &priceGroup,
                                     const QString &tablePrefix)
{
    addOffer(rating,
             {.service = Service::FirstClassInternational,
              .notes = {Tr::tr("For documents only, not goods.")}},
             tablePrefix, [&](Shape, PriceLevel level) {
                 return level == PriceLevel::Retail ? priceGroup : QString();
             });
}

} // namespace postdesk
