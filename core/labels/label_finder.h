// Finds the label on a larger page.
#pragma once

#include "barcodes.h"

namespace postdesk {

/// The part of a page to print, in inches, and how far to turn it clockwise to stand it upright.
struct Crop {
    QRectF area;
    int turn = 0;
};

struct PageLayout {
    /// Empty if nothing on the page can be told to be a label.
    std::optional<Crop> label;
    /// Around all that is printed, in inches. Empty for a blank page.
    QRectF ink;
    QList<Barcode> barcodes;
    /// Every label of the page, in reading order. The first is `label`.
    QList<Crop> labels;
};

/// `page` is grey, at `dpi`.
PageLayout analysePage(const QImage &page, double dpi);

} // namespace postdesk
