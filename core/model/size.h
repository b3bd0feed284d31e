// Lengths that hold inches and millimetres exactly, and a parcel's three sides.
#pragma once

#include "numbers.h"
#include "quantity.h"
#include "result.h"

#include <array>

namespace postdesk {

/// Counts nanometres.
class Length : public Quantity<Length>
{
public:
    constexpr Length() : Quantity() {}
    static constexpr Length millimetres(qint64 count) { return fromSteps(count * 1'000'000); }
    static constexpr Length mils(qint64 count) { return fromSteps(count * 25'400); }
    static constexpr Length inches(qint64 count) { return mils(count * 1000); }

    constexpr qint64 roundedUpIn(Length step) const
    {
        return divideRoundingUp(steps(), step.steps());
    }
    constexpr qint64 roundedDownIn(Length step) const { return steps() / step.steps(); }
    constexpr qint64 roundedIn(Length step) const { return (*this + step / 2).roundedDownIn(step); }

    /// "8.625 in" or "21.9 cm".
    QString display(Units units = Units::Us) const;
};

/// Three sides, longest first, whatever order they were given in.
class Size
{
public:
    Size(Length a, Length b, Length c);

    /// Reads "10x8x4", "8 5/8 x 5 x 1" or "25 × 20 × 10 cm". Bare numbers are inches or
    /// centimetres.
    static Result<Size> parse(const QString &typed, Units bareUnits = Units::Us);

    Length length() const { return m_sides[0]; }
    Length width() const { return m_sides[1]; }
    Length height() const { return m_sides[2]; }
    const std::array<Length, 3> &sides() const { return m_sides; }

    bool fitsIn(const Size &container) const;
    QString display(Units units = Units::Us) const;

    bool operator==(const Size &) const = default;

private:
    std::array<Length, 3> m_sides;
};

/// As many sides as were typed, spelled as for Size::parse().
Result<QList<Length>> parseSides(const QString &typed, Units bareUnits);

} // namespace postdesk
