// The pictures that labels are found in, and the answers of the helper that draws them.
#include "core/labels/label_finder.h"
#include "core/labels/render_messages.h"
#include "tests/fuzz/families.h"

namespace postdesk::test {

void fuzzLabels(Desk & /*desk*/, const QByteArray &bytes)
{
    std::ignore = decodedAnswer("PDR1" + bytes);
    std::ignore = unwrapped(bytes);
    // Each byte is the width of a bar or a space, and each 128 of them are a band of the page.
    QImage page(425, 550, QImage::Format_Grayscale8);
    page.fill(Qt::white);
    for (int y = 0; y < page.height(); ++y) {
        int x = 0;
        uchar shade = 0;
        for (const char run : bytes.mid(qsizetype(y / 25) * 128, 128)) {
            const int width = std::min(int(uchar(run)), page.width() - x);
            std::fill_n(page.scanLine(y) + std::exchange(x, x + width), width, shade = 255 - shade);
        }
    }
    std::ignore = analysePage(page, 50);
}

} // namespace postdesk::test
