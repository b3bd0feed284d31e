#include "barcodes.h"

#include <ZXing/BitMatrix.h>
#include <ZXing/MultiFormatWriter.h>

namespace postdesk {

namespace {

QImage drawn(ZXing::BarcodeFormat format, const QString &text)
{
    const ZXing::BitMatrix modules =
        ZXing::MultiFormatWriter(format).setMargin(0).encode(text.toStdWString(), 0, 1);
    QImage image(modules.width(), modules.height(), QImage::Format_Grayscale8);
    for (int y = 0; y < modules.height(); ++y) {
        for (int x = 0; x < modules.width(); ++x)
            image.scanLine(y)[x] = modules.get(x, y) ? 0 : 255;
    }
    return image;
}

} // namespace

QImage code128(const QString &text)
{
    // ZXing takes this letter for FNC1.
    return drawn(ZXing::BarcodeFormat::Code128, QString(text).replace(QChar(0x1D), QChar(0xF1)));
}

QImage qrCode(const QString &text)
{
    return drawn(ZXing::BarcodeFormat::QRCode, text);
}

} // namespace postdesk
