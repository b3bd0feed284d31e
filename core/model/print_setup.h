// Paper and printers, as Settings holds them.
#pragma once

#include "names.h"

namespace postdesk {

enum class Paper { FourBySix, Letter };
POSTDESK_NAMED_ENUM(Paper);

/// Where a label goes on letter paper.
enum class SheetPosition { AsItIs, TopHalf, BottomHalf };
POSTDESK_NAMED_ENUM(SheetPosition);

/// Corrects what one printer does wrong. The test page shows how much.
struct PrintTuning {
    static constexpr int mostNudge = 50;
    static constexpr int mostDarkness = 2;

    /// In hundredths of an inch.
    int right = 0;
    int down = 0;
    /// Steps from the printer's own setting. Lighter is below zero.
    int darkness = 0;

    bool operator==(const PrintTuning &) const = default;
};

struct PrintSetup {
    /// A system printer's name, or "zpl://host:port". Empty to be asked.
    QString labelPrinter;
    /// For whatever is on letter paper.
    QString documentPrinter;
    Paper paper = Paper::FourBySix;
    int dpi = 203;
    SheetPosition position = SheetPosition::AsItIs;
    /// For the label printer.
    PrintTuning tuning;

    /// The label printer takes what is on its own paper.
    QString printerFor(Paper wanted) const
    {
        return wanted == paper && (!labelPrinter.isEmpty() || wanted == Paper::FourBySix)
                   ? labelPrinter
                   : documentPrinter;
    }

    PrintTuning tuningFor(const QString &printer) const
    {
        return printer == labelPrinter ? tuning : PrintTuning();
    }

    bool operator==(const PrintSetup &) const = default;
};

Result<int> parseDpi(const QString &typed);

} // namespace postdesk
