#include "measure_fields.h"
#include "core/model/mail_piece.h"

namespace postdesk {

std::optional<Weight> readWeight(Field &field, Units units, Shape shape)
{
    const bool metric = units == Units::Metric;
    const WeightUnit unit = shape == Shape::Parcel
                                ? (metric ? WeightUnit::Kilogram : WeightUnit::Pound)
                                : (metric ? WeightUnit::Gram : WeightUnit::Ounce);
    field.setUnit(symbolOf(unit));
    const auto weight =
        field.read([unit](const QString &text) { return Weight::parse(text, unit); });
    if (weight)
        field.showNote(weight->display(Units::Us) + QStringLiteral(" · ")
                       + weight->display(Units::Metric));
    return weight;
}

void readSize(Field &field, Units units, Parcel &piece)
{
    field.setUnit(units == Units::Metric ? Tr::tr("cm") : Tr::tr("in"));
    piece = field.read([&](const QString &text) { return withTypedSize(piece, text, units); })
                .value_or(piece);
    if (piece.size && piece.thicknessIsAssumed)
        field.showNote(Tr::tr("%1 × %2, up to %3 thick")
                           .arg(piece.size->length().display(units),
                                piece.size->width().display(units),
                                piece.size->height().display(units)));
    else if (piece.size)
        field.showNote(piece.size->display(units));
}

std::optional<Size> readSize(Field &field, Units units)
{
    field.setUnit(units == Units::Metric ? Tr::tr("cm") : Tr::tr("in"));
    const auto size = field.read([units](const QString &text) { return Size::parse(text, units); });
    if (size)
        field.showNote(size->display(units));
    return size;
}

} // namespace postdesk
