// Fills sheets of two half-page stickers with labels as they come.
#pragma once

#include "label_renderer.h"

namespace postdesk {

class HalfSheets
{
public:
    /// The half of the first sheet that is used first.
    explicit HalfSheets(SheetPosition start) : m_isTopNext(start != SheetPosition::BottomHalf) {}

    /// Gives the sheets that are full, and any page that takes no half, in order.
    QList<PrintPage> add(const QList<PrintPage> &pages);

    /// A label waits for the next one.
    bool isHolding() const { return m_top.has_value(); }

    /// Gives the sheet that is half full, if there is one.
    QList<PrintPage> finish();

private:
    bool m_isTopNext;
    std::optional<PrintPage> m_top;
};

/// All of them at once.
QList<PrintPage> onHalfSheets(const QList<PrintPage> &pages, SheetPosition start);

} // namespace postdesk
