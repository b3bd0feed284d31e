#include "weight.h"

#include "tr.h"

#include <QRegularExpression>

namespace postdesk {
namespace {

constexpr Weight heaviest = Weight::pounds(100'000);

std::optional<WeightUnit> weightUnitNamed(const QString &word)
{
    static const QList<std::pair<QStringList, WeightUnit>> names{
        {{"lb", "lbs", "l", "#", "pound", "pounds", "libra", "libras"}, WeightUnit::Pound},
        {{"oz", "ozs", "o", "ounce", "ounces", "onza", "onzas"}, WeightUnit::Ounce},
        {{"kg", "kgs", "k", "kilo", "kilos", "kilogram", "kilograms", "kilogramo", "kilogramos"},
         WeightUnit::Kilogram},
        {{"g", "gr", "gm", "gram", "grams", "gramo", "gramos"}, WeightUnit::Gram}};
    for (const auto &[words, unit] : names) {
        if (words.contains(word))
            return unit;
    }
    return {};
}

std::optional<qint64> readIn(const QString &number, WeightUnit unit)
{
    switch (unit) {
    case WeightUnit::Pound:
        return readQuantity(number, Weight::pounds(1).steps(), CommaMeans::Unclear);
    case WeightUnit::Ounce:
        return readQuantity(number, Weight::ounces(1).steps(), CommaMeans::Unclear);
    case WeightUnit::Kilogram:
        return readQuantity(number, Weight::grams(1000).steps(), CommaMeans::Decimal);
    case WeightUnit::Gram:
        return readQuantity(number, Weight::grams(1).steps(), CommaMeans::Thousands);
    }
    return {};
}

std::optional<qint64> readSteps(const QString &text, WeightUnit bareUnit)
{
    static const QRegularExpression pattern(
        QString(R"(^(%1) ?(?:([a-z#]+)\.?(?:(?:,| and| y)? ?(%1) ?(?:([a-z]+)\.?)?)?)?$)")
            .arg(quantityPattern()));
    const auto match = pattern.match(text);
    if (!match.hasMatch())
        return {};
    const auto unit = match.hasCaptured(2) ? weightUnitNamed(match.captured(2)) : bareUnit;
    if (!unit)
        return {};
    const auto first = readIn(match.captured(1), *unit);
    if (!first || !match.hasCaptured(3))
        return first;

    if (unit != WeightUnit::Pound && unit != WeightUnit::Kilogram)
        return {};
    const WeightUnit smaller = unit == WeightUnit::Pound ? WeightUnit::Ounce : WeightUnit::Gram;
    const auto second = readIn(match.captured(3), smaller);
    if (!second || (match.hasCaptured(4) && weightUnitNamed(match.captured(4)) != smaller))
        return {};
    return *first + *second;
}

} // namespace

Result<Weight> Weight::parse(const QString &typed, WeightUnit bareUnit)
{
    const QString text = plainSpelling(typed.left(longestTypedValue));
    if (text.isEmpty())
        return badInput(Tr::tr("Type a weight, such as 2 lb 3 oz."), "weight");
    const auto amount = readSteps(text, bareUnit);
    if (text.startsWith(u'-') || amount == 0)
        return badInput(Tr::tr("The weight must be more than zero."), "weight");
    if (!amount || typed.size() > longestTypedValue)
        return badInput(Tr::tr("“%1” is not a weight. Type it like 2 lb 3 oz, 35 oz or 1.2 kg.")
                            .arg(excerpt(typed)),
                        "weight");
    if (fromSteps(*amount) > heaviest)
        return badInput(Tr::tr("A weight cannot be over %1.").arg(heaviest.display()), "weight");
    return fromSteps(*amount);
}

QString Weight::display(Units units) const
{
    if (units == Units::Metric) {
        const qint64 whole = roundedUpIn(grams(1));
        return whole < 1000 ? Tr::tr("%1 g").arg(whole)
                            : Tr::tr("%1 kg").arg(localDecimalText(whole, 1000, 3));
    }
    // Price rows such as 15.999 oz keep their digits; converted weights show hundredths.
    const qint64 exact = roundedUpIn(milliounces(1));
    const qint64 shown = milliounces(exact) == *this ? exact : roundedUpIn(milliounces(10)) * 10;
    const qint64 wholePounds = shown / 16'000;
    const QString rest = localDecimalText(shown % 16'000, 1000, 3);
    if (wholePounds == 0)
        return Tr::tr("%1 oz").arg(rest);
    if (shown % 16'000 == 0)
        return Tr::tr("%1 lb").arg(wholePounds);
    return Tr::tr("%1 lb %2 oz").arg(wholePounds).arg(rest);
}

QString symbolOf(WeightUnit unit)
{
    switch (unit) {
    case WeightUnit::Pound: return Tr::tr("lb");
    case WeightUnit::Ounce: return Tr::tr("oz");
    case WeightUnit::Kilogram: return Tr::tr("kg");
    case WeightUnit::Gram: return Tr::tr("g");
    }
    return {};
}

} // namespace postdesk
