#include "label_renderer.h"

namespace postdesk {

QImage blackAndWhite(const QImage &grey, int threshold)
{
    QImage dots(grey.size(), QImage::Format_Mono);
    dots.setColorTable({qRgb(255, 255, 255), qRgb(0, 0, 0)});
    dots.fill(0);
    for (int y = 0; y < grey.height(); ++y) {
        const uchar *from = grey.constScanLine(y);
        uchar *to = dots.scanLine(y);
        for (int x = 0, width = grey.width(); x < width; x += 8) {
            int byte = 0;
            for (int bit = 0; bit < std::min(8, width - x); ++bit)
                byte |= int(from[x + bit] < threshold) << (7 - bit);
            to[x / 8] = uchar(byte);
        }
    }
    return dots;
}

QStringList RenderedLabel::barcodes() const
{
    QStringList all;
    for (const PrintPage &page : pages)
        all += page.barcodes;
    return all;
}

QList<PrintPage> RenderedLabel::pagesOn(Paper paper) const
{
    QList<PrintPage> some = pages;
    some.removeIf([paper](const PrintPage &page) { return page.paper != paper; });
    return some;
}

} // namespace postdesk
