#include "mail_piece.h"

#include "tr.h"

namespace postdesk {

namespace {

/// DMM 101.1 and 101.2. A thinner piece never costs more, so this never undercharges.
Length thickestOf(Shape shape)
{
    return Length::mils(shape == Shape::Postcard ? 16 : shape == Shape::Letter ? 250 : 750);
}

} // namespace

Result<Parcel> withTypedSize(Parcel piece, const QString &typed, Units bareUnits)
{
    auto sides = parseSides(typed, bareUnits);
    if (!sides)
        return failureOf(sides);
    piece.thicknessIsAssumed = sides->size() == 2 && piece.shape != Shape::Parcel;
    if (piece.thicknessIsAssumed)
        sides->append(thickestOf(piece.shape));
    if (sides->size() != 3)
        return badInput(piece.shape == Shape::Parcel
                            ? Tr::tr("Give three sides, such as 10x8x4. Two are enough for a "
                                     "letter, a large envelope or a postcard.")
                            : Tr::tr("Give its length and height, such as 9x6."),
                        "size");
    piece.size = Size(sides->at(0), sides->at(1), sides->at(2));
    return piece;
}

QuoteRequest inPostalTerms(QuoteRequest request)
{
    Parcel &piece = request.parcel;
    // No square card is within a postcard's limits, and no square letter can be sorted by machine.
    if (piece.traits.erase(Trait::Square) > 0
        && (piece.shape == Shape::Letter || piece.shape == Shape::Postcard)) {
        piece.shape = Shape::Letter;
        piece.traits.insert(Trait::Nonmachinable);
    }
    return request;
}

} // namespace postdesk
