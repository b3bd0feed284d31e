// Paper and printers, as Settings holds them.
#pragma once

#include "names.h"

namespace postdesk {

enum class Paper { FourBySix, Letter };
POSTDESK_NAMED_ENUM(Paper);

/// Where a label goes on letter paper.
enum class SheetPosition { AsItIs, TopHalf, BottomHalf };
POSTDESK_NAMED_ENUM(SheetPosition);

struct PrintSetup {
    /// A system printer's name, or "zpl://host:port". Empty to be asked.
    QString labelPrinter;
    /// For whatever is on letter paper.
    QString documentPrinter;
    Paper paper = Paper::FourBySix;
    int dpi = 203;
    SheetPosition position = SheetPosition::AsItIs;

    /// The label printer takes what is on its own paper.
    QString printerFor(Paper wanted) const
    {
        return wanted == paper && (!labelPrinter.isEmpty() || wanted == Paper::FourBySix)
                   ? labelPrinter
                   : documentPrinter;
    }

    bool operator==(const PrintSetup &) const = default;
};

Result<int> parseDpi(const QString &typed);

} // namespace postdesk
