// The one renderer behind preview, printers and files.
#pragma once

#include "core/model/print_setup.h"
#include "label_document.h"
#include "label_finder.h"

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
};

struct RenderedLabel {
    /// One for each page of the file. What cannot go on 4×6 is on letter.
    QList<PrintPage> pages;
    QStringList notes;
    /// Why the label may not scan, or empty. To be heard before paper is used.
    QString warning;

    QStringList barcodes() const;
    QList<PrintPage> pagesOn(Paper paper) const;
};

struct RenderOptions {
    Paper paper = Paper::FourBySix;
    int dpi = 203;
    SheetPosition position = SheetPosition::AsItIs;
    /// The number that the barcode must hold, if it is known.
    QString tracking;
    /// The user's own crops, by page.
    QMap<int, Crop> crops;
    /// A document with no tracking barcode, such as a QR code.
    bool expectsBarcode = true;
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
