#include "print_setup.h"

namespace postdesk {

POSTDESK_NAMED_ENUM(Paper)
{
    static const Name<Paper> names[] = {
        {Paper::FourBySix, "4x6", QT_TRANSLATE_NOOP("Postdesk", "4×6")},
        {Paper::Letter, "letter", QT_TRANSLATE_NOOP("Postdesk", "Letter paper")}};
    return names;
}

POSTDESK_NAMED_ENUM(SheetPosition)
{
    static const Name<SheetPosition> names[] = {
        {SheetPosition::AsItIs, "whole", QT_TRANSLATE_NOOP("Postdesk", "Whole page")},
        {SheetPosition::TopHalf, "top", QT_TRANSLATE_NOOP("Postdesk", "Top half")},
        {SheetPosition::BottomHalf, "bottom", QT_TRANSLATE_NOOP("Postdesk", "Bottom half")}};
    return names;
}

Result<int> parseDpi(const QString &typed)
{
    const int dpi = typed.toInt();
    if (dpi < 100 || dpi > 600)
        return badInput(Tr::tr("Give 100 to 600 dots per inch. Thermal printers have 203 or 300."));
    return dpi;
}

} // namespace postdesk
