#include "size.h"

#include "tr.h"

#include <QRegularExpression>

namespace postdesk {
namespace {

constexpr Length longestSide = Length::inches(10'000);

std::optional<Length> unitNamed(const QString &word)
{
    static const QList<std::pair<QStringList, Length>> names{
        {{"in", "i", "\"", "''", "inch", "inches", "pulg", "pulgadas"}, Length::inches(1)},
        {{"ft", "'", "foot", "feet"}, Length::inches(12)},
        {{"cm", "c", "centimeters", "centimetres"}, Length::millimetres(10)},
        {{"mm", "millimeters", "millimetres"}, Length::millimetres(1)},
        {{"m"}, Length::millimetres(1000)}};
    for (const auto &[words, unit] : names) {
        if (words.contains(word))
            return unit;
    }
    return {};
}

QStringList splitSides(const QString &text)
{
    static const QRegularExpression times(QStringLiteral("[x×*]|by|por"));
    static const QRegularExpression gap(R"(,? (?=[\d.]+(?![\d/])))");
    QStringList sides = text.split(text.contains(times) ? times : gap, Qt::SkipEmptyParts);
    for (QString &side : sides)
        side = side.trimmed();
    return sides;
}

QString numberOf(Length length, Units units)
{
    return units == Units::Metric
               ? localDecimalText(length.steps(), Length::millimetres(10).steps(), 1)
               : localDecimalText(length.steps(), Length::inches(1).steps(), 3);
}

QString withUnit(const QString &number, Units units)
{
    return (units == Units::Metric ? Tr::tr("%1 cm") : Tr::tr("%1 in")).arg(number);
}

} // namespace

QString Length::display(Units units) const
{
    return withUnit(numberOf(*this, units), units);
}

Size::Size(Length a, Length b, Length c) : m_sides{a, b, c}
{
    std::ranges::sort(m_sides, std::greater());
}

Result<QList<Length>> parseSides(const QString &typed, Units bareUnits)
{
    static const QRegularExpression sidePattern(
        QString(R"(^(-?)(%1) ?(?:([a-z"']+)\.?)?$)").arg(quantityPattern()));
    const auto unreadable = [&] {
        return badInput(
            Tr::tr("“%1” is not a size. Type it like 10x8x4 or 25x20x10 cm.").arg(excerpt(typed)),
            "size");
    };
    if (typed.size() > longestTypedValue)
        return unreadable();

    const QStringList parts = splitSides(plainSpelling(typed));
    QList<Length> sides;
    // A unit also covers the sides before it: "25 x 20 x 10 cm".
    std::optional<Length> unit =
        bareUnits == Units::Metric ? Length::millimetres(10) : Length::inches(1);
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
        const auto match = sidePattern.match(*part);
        if (match.hasCaptured(3))
            unit = unitNamed(match.captured(3));
        if (!match.hasMatch() || !unit)
            return unreadable();
        const auto comma =
            unit == Length::millimetres(1) ? CommaMeans::Thousands : CommaMeans::Decimal;
        const auto amount = readQuantity(match.captured(2), unit->steps(), comma);
        if (!amount)
            return unreadable();
        if (*amount == 0 || !match.captured(1).isEmpty())
            return badInput(Tr::tr("Each side must be more than zero."), "size");
        if (Length::fromSteps(*amount) > longestSide)
            return badInput(Tr::tr("A side cannot be over %1.").arg(longestSide.display()), "size");
        sides.append(Length::fromSteps(*amount));
    }
    return sides;
}

Result<Size> Size::parse(const QString &typed, Units bareUnits)
{
    return parseSides(typed, bareUnits).and_then([](const QList<Length> &sides) -> Result<Size> {
        if (sides.size() != 3)
            return badInput(Tr::tr("Give three sides: length, width and height, such as 10x8x4."),
                            "size");
        return Size(sides[0], sides[1], sides[2]);
    });
}

bool Size::fitsIn(const Size &container) const
{
    return std::ranges::equal(m_sides, container.m_sides, std::less_equal());
}

QString Size::display(Units units) const
{
    return withUnit(
        QStringLiteral("%1 × %2 × %3")
            .arg(numberOf(length(), units), numberOf(width(), units), numberOf(height(), units)),
        units);
}

} // namespace postdesk
