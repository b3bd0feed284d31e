// Reads and draws the barcodes on labels.
#pragma once

#include <QImage>

namespace postdesk {

struct Barcode {
    /// The tracking number, without the routing code in front; other text as it is.
    QString text;
    QRect bounds;
    /// How far clockwise it is turned: 0, 90, 180 or 270.
    int turn = 0;
    /// The width of its narrowest bar, in dots.
    double module = 0;
};

/// The Code 128, Code 39 and ITF symbols in the picture, tracking numbers first. One that is there
/// twice is listed twice. `turned` also looks for those on their side.
QList<Barcode> scanBarcodes(const QImage &picture, bool turned);

/// The same, and after them any patches of bars that cannot be read, with no text.
QList<Barcode> findBars(const QImage &picture, bool turned);

/// One dot for each module, with no quiet zone. "\x1D" stands for FNC1.
QImage code128(const QString &text);
QImage qrCode(const QString &text);

} // namespace postdesk
