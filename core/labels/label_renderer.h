// The one renderer behind preview, printers and files.
#pragma once

#include "core/model/print_setup.h"
#include "label_document.h"
#include "label_finder.h"
#include <functional>

namespace postdesk {

/// The very dots that go to the printer.
struct PrintPage {
    /// 4×6 pages are pure black and white; letter pages are grey.
    QImage dots;
    int dpi = 203;
    Paper paper = Paper::FourBySix;
    /// What scans from these dots.
    QStringList barcodes;
    /// What was taken from the file's page, if not all of it.
    std::optional<Crop> crop;
    /// The file of a job, and its page, that it came from.
    int file = 0;
    int filePage = 0;
    /// On letter paper, the half that it takes.
    SheetPosition position = SheetPosition::AsItIs;
};

struct RenderedLabel {
    /// One for each label of the file, or for each page that has none. What cannot go on 4×6 is on
    /// letter.
    QList<PrintPage> pages;
    QStringList notes;
    /// Why the label may not scan, or empty. To be heard before paper is used.
    QString warning;
    /// Of a ZPL file, which has no pages and goes to the printer as it is.
    QByteArray zpl;

    bool isEmpty() const { return pages.isEmpty() && zpl.isEmpty(); }
    QStringList barcodes() const;
    QList<PrintPage> pagesOn(Paper paper) const;
};

struct RenderOptions {
    Paper paper = Paper::FourBySix;
    int dpi = 203;
    SheetPosition position = SheetPosition::AsItIs;
    /// The number that the barcode must hold, if it is known.
    QString tracking;
    /// The user's own crops, by their place in RenderedLabel::pages.
    QMap<int, Crop> crops;
    /// A document with no tracking barcode, such as a QR code.
    bool expectsBarcode = true;
    /// The part of a 4×6 label that its printer can reach, in inches.
    QSizeF room{4, 6};
    /// Each page whole and grey, at its own size. A `dpi` of zero keeps a picture's own dots.
    bool wholePages = false;
    /// Told of each page of the file before it is drawn.
    std::function<void(int page, int count)> progress;
};

/// A label printer's own dots; letter paper gets 300 to the inch.
inline RenderOptions renderOptionsOf(const PrintSetup &setup)
{
    return {setup.paper, setup.paper == Paper::Letter ? 300 : setup.dpi, setup.position};
}

Result<RenderedLabel> renderLabel(LabelDocument &document, const RenderOptions &options);

/// Opens the bytes first.
Result<RenderedLabel> renderLabel(const QByteArray &bytes, const RenderOptions &options);

/// Black where `grey` is darker than `threshold`, with no dithering.
QImage blackAndWhite(const QImage &grey, int threshold = 128);

} // namespace postdesk
