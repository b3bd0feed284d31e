#include "half_sheets.h"

#include <cstring>

namespace postdesk {

namespace {

void copyHalf(const PrintPage &from, QImage &sheet, bool toTop)
{
    const int half = sheet.height() / 2;
    const int first = from.position == SheetPosition::BottomHalf ? half : 0;
    for (int y = 0; y < half; ++y)
        std::memcpy(sheet.scanLine(y + (toTop ? 0 : half)), from.dots.constScanLine(y + first),
                    size_t(sheet.width()));
}

PrintPage movedTo(PrintPage page, bool top)
{
    QImage sheet(page.dots.size(), QImage::Format_Grayscale8);
    sheet.fill(Qt::white);
    copyHalf(page, sheet, top);
    page.dots = sheet;
    page.position = SheetPosition::AsItIs;
    return page;
}

} // namespace

QList<PrintPage> HalfSheets::add(const QList<PrintPage> &pages)
{
    QList<PrintPage> full;
    for (const PrintPage &page : pages) {
        if (page.position == SheetPosition::AsItIs) {
            full += finish();
            full.append(page);
            m_isTopNext = true;
        } else if (m_top) {
            copyHalf(page, m_top->dots, false);
            m_top->barcodes += page.barcodes;
            full += finish();
        } else if (std::exchange(m_isTopNext, true)) {
            m_top = movedTo(page, true);
        } else {
            full.append(movedTo(page, false));
        }
    }
    return full;
}

QList<PrintPage> HalfSheets::finish()
{
    return m_top ? QList{*std::exchange(m_top, {})} : QList<PrintPage>();
}

QList<PrintPage> onHalfSheets(const QList<PrintPage> &pages, SheetPosition start)
{
    HalfSheets sheets(start);
    const QList<PrintPage> full = sheets.add(pages);
    return full + sheets.finish();
}

} // namespace postdesk
