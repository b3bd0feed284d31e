#include "core/labels/label_renderer.h"

#include "bar_snapping.h"
#include "core/model/tr.h"
#include "core/model/tracking_number.h"
#include "page_source.h"
#include <QTransform>
#include <cstring>

namespace postdesk {

namespace {

/// Laser printers double it exactly, and grey pages stay small.
constexpr int letterDpi = 300;

/// Carriers draw their narrowest bars from 0.010 to 0.021 in wide.
constexpr double usualModule = 0.015;

/// One way to get dots: render this finely, then take this grey for black.
struct Attempt {
    double dpi;
    int threshold = 128;
};

/// `part`, dot for dot, in the middle of `room` on a white sheet.
QImage onSheet(const QImage &part, const QSize &sheetSize, const QRect &room)
{
    QImage sheet(sheetSize, QImage::Format_Grayscale8);
    sheet.fill(Qt::white);
    const QPoint corner =
        room.topLeft() + QPoint(room.width() - part.width(), room.height() - part.height()) / 2;
    const QRect shown = QRect(corner, part.size()) & sheet.rect();
    for (int y = shown.top(); y <= shown.bottom(); ++y)
        std::memcpy(sheet.scanLine(y) + shown.left(),
                    part.constScanLine(y - corner.y()) + shown.left() - corner.x(),
                    size_t(shown.width()));
    return sheet;
}

/// A hundredth of an inch of frame is not worth resampling for.
double scaleToFit(const Crop &crop, const QSizeF &room, bool mayGrow = false)
{
    const QSizeF size = crop.turn % 180 == 0 ? crop.area.size() : crop.area.size().transposed();
    const double scale = std::min(room.width() / size.width(), room.height() / size.height());
    return scale > 0.995 && (!mayGrow || scale <= 1.1) ? 1 : scale;
}

QStringList textsOf(const QList<Barcode> &barcodes)
{
    QStringList texts;
    std::ranges::transform(barcodes, std::back_inserter(texts), &Barcode::text);
    return texts;
}

class PageRenderer
{
public:
    PageRenderer(LabelDocument &document, int page, const RenderOptions &options,
                 RenderedLabel &result, int &notedPercent)
        : m_document(document),
          m_page(page),
          m_options(options),
          m_result(result),
          m_notedPercent(notedPercent)
    {}

    Result<void> render()
    {
        if (!analyse())
            return badInput(Tr::tr("Page %1 of the label file is damaged.").arg(m_page + 1));
        QList<Crop> labels = m_layout.labels;
        const auto first = int(m_result.pages.size());
        if (labels.isEmpty() && m_options.crops.contains(first))
            labels.append(Crop());
        bool isCropped = false;
        for (int index = 0; index < labels.size(); ++index) {
            isCropped = isCropped || m_options.crops.contains(first + index);
            labels[index] = m_options.crops.value(first + index, labels[index]);
        }

        if (m_options.wholePages)
            add(asItIs());
        else if (m_options.paper == Paper::FourBySix)
            placeOnLabels(labels, isCropped);
        else
            placeOnLetter(labels, isCropped);
        return {};
    }

private:
    void add(PrintPage page)
    {
        page.filePage = m_page;
        m_result.pages.append(page);
    }

    bool analyseAsSized()
    {
        // A picture's own dots are the surest to read; a PDF is rendered once for both jobs.
        const double native = m_document.nativeDpi(m_page);
        m_dpi = std::clamp<double>(native > 0 ? native : m_options.dpi, 200, 400);
        const QImage page = m_document.render(m_page, m_dpi);
        if (!page.isNull())
            m_layout = analysePage(page, m_dpi);
        return !page.isNull();
    }

    bool analyse()
    {
        if (!analyseAsSized())
            return false;
        // Thin bars can blur into one another at one size, and be sharp at another.
        if (m_layout.barcodes.isEmpty() && m_options.expectsBarcode && m_page == 0
            && !m_options.wholePages) {
            const QImage finer = m_document.render(m_page, 1.5 * m_dpi);
            if (PageLayout layout = analysePage(finer, 1.5 * m_dpi); !layout.barcodes.isEmpty()) {
                m_layout = std::move(layout);
                m_dpi *= 1.5;
            }
        }
        const double module = m_layout.barcodes.value(0).module / m_dpi;
        const QSizeF size = m_document.pageSize(m_page) * usualModule / std::max(module, 0.001);
        if (!m_document.isSizeGuessed(m_page) || module == 0 || (module > 0.0095 && module < 0.023)
            || std::max(size.width(), size.height()) > 24)
            return true;
        m_document.rescale(m_page, usualModule / module);
        return analyseAsSized();
    }

    QStringList barcodesIn(const QRectF &area) const
    {
        QList<Barcode> inside = m_layout.barcodes;
        inside.removeIf([&](const Barcode &one) {
            return !area.contains(QRectF(one.bounds).center() / m_dpi);
        });
        return textsOf(inside);
    }

    void noteWhatIsLeft(const QList<Crop> &labels)
    {
        QStringList left = textsOf(m_layout.barcodes);
        for (const Crop &label : labels) {
            for (const QString &text : barcodesIn(label.area))
                left.removeAll(text);
        }
        if (!left.isEmpty())
            m_result.notes.append(Tr::tr("Page %1 has another barcode outside the label. To print "
                                         "all of it, choose letter paper.")
                                      .arg(m_page + 1));
    }

    void placeOnLabels(const QList<Crop> &labels, bool isCropped)
    {
        QList<PrintPage> pages;
        double smallest = 1;
        bool scansLess = false;
        for (const Crop &label : labels) {
            const double scale = scaleFor(label, m_options.room);
            pages.append(onLabel(label, scale));
            smallest = std::min(smallest, scale);
            const QStringList had = barcodesIn(label.area);
            scansLess =
                scansLess || (!had.isEmpty() && !pages.last().barcodes.contains(had.first()));
        }
        // Letter paper is no help to a label that fits as it is.
        if (labels.isEmpty() || (scansLess && smallest < 0.94 && !isCropped)) {
            m_result.notes.append(
                Tr::tr("Page %1 has no label that fits 4×6, so it goes on letter paper.")
                    .arg(m_page + 1));
            add(onLetter());
            return;
        }
        noteScale(smallest);
        noteWhatIsLeft(labels);
        for (const PrintPage &page : std::as_const(pages))
            add(page);
    }

    void placeOnLetter(const QList<Crop> &labels, bool isCropped)
    {
        const QSizeF size = m_document.pageSize(m_page);
        if (labels.isEmpty()
            || (m_options.position == SheetPosition::AsItIs
                && std::min(size.width(), size.height()) >= 5 && !isCropped)) {
            add(onLetter());
            return;
        }
        for (const Crop &label : labels)
            add(onHalfSheet(label));
    }

    /// A label in a picture of unknown size is taken to be 4×6, if it has a barcode to go by.
    double scaleFor(const Crop &crop, const QSizeF &room) const
    {
        const bool isLabelShaped = std::max(crop.area.width(), crop.area.height())
                                   > 1.35 * std::min(crop.area.width(), crop.area.height());
        return scaleToFit(crop, room,
                          m_document.isSizeGuessed(m_page) && isLabelShaped
                              && !barcodesIn(crop.area).isEmpty()
                              && std::min(crop.area.width(), crop.area.height()) > 2.5);
    }

    void noteScale(double scale)
    {
        // Once is enough for a file of many labels.
        if (scale < 0.98 && !m_document.isSizeGuessed(m_page)
            && std::exchange(m_notedPercent, int(scale * 100)) != int(scale * 100))
            m_result.notes.append(Tr::tr("Page %1 was shrunk to %2% to fit the paper.")
                                      .arg(m_page + 1)
                                      .arg(int(scale * 100)));
    }

    QImage cutOut(const Crop &crop, double dpi)
    {
        return inGrey(
            m_document.render(m_page, dpi, crop.area).transformed(QTransform().rotate(crop.turn)));
    }

    /// The same with even bars. Null if they need no help.
    QImage cutOutSnapped(const Crop &crop, double dpi)
    {
        constexpr double fineDpi = 500;
        QImage grey;
        for (const Barcode &barcode : std::as_const(m_layout.barcodes)) {
            const QRectF bars(QPointF(barcode.bounds.topLeft()) / m_dpi,
                              QSizeF(barcode.bounds.size()) / m_dpi);
            if (barcode.module * dpi / m_dpi >= leastSafeModule
                || !crop.area.contains(bars.center()))
                continue;
            if (grey.isNull())
                grey = m_document.render(m_page, dpi, crop.area);
            const QRectF around = bars.adjusted(-0.01, -0.01, 0.01, 0.01);
            snapBars(grey,
                     QRectF((around.topLeft() - crop.area.topLeft()) * dpi, around.size() * dpi)
                         .toRect(),
                     m_document.render(m_page, fineDpi, around), barcode.turn % 180 != 0);
        }
        return inGrey(grey.transformed(QTransform().rotate(crop.turn)));
    }

    PrintPage labelOf(const QImage &sheet, int threshold, const Crop &crop) const
    {
        PrintPage page{blackAndWhite(sheet, threshold), m_options.dpi, Paper::FourBySix, {}, crop};
        page.barcodes = textsOf(scanBarcodes(page.dots, true));
        return page;
    }

    QList<Attempt> attemptsAt(double dpi) const
    {
        QList<Attempt> attempts{{dpi}, {dpi, 170}, {dpi, 90}};
        // Most pictures have 200 or 300 dpi. Dot for dot they are 1.5% small at 203, but every bar
        // keeps its width.
        for (const double own : {200.0, 300.0}) {
            if (own < dpi && own > dpi * 0.97)
                attempts.insert(std::abs(m_document.nativeDpi(m_page) - own) < 1 ? 0 : 1, {own});
        }
        return attempts << Attempt{dpi * 0.99} << Attempt{dpi * 0.98} << Attempt{dpi * 0.97};
    }

    PrintPage onLabel(const Crop &crop, double scale)
    {
        const QSize sheet = (m_options.room * m_options.dpi).toSize();
        const QStringList wanted = barcodesIn(crop.area);
        const bool hopesForOne = wanted.isEmpty() && m_page == 0 && m_options.expectsBarcode
                                 && m_layout.barcodes.isEmpty();
        const auto countRead = [&wanted](const PrintPage &page) {
            return std::ranges::count_if(
                wanted, [&page](const QString &text) { return page.barcodes.contains(text); });
        };
        if (const QImage snapped =
                scale < 0.98 ? cutOutSnapped(crop, m_options.dpi * scale) : QImage();
            !snapped.isNull()) {
            if (PrintPage page = labelOf(onSheet(snapped, sheet, {QPoint(), sheet}), 128, crop);
                countRead(page) == wanted.size())
                return page;
        }
        std::optional<std::pair<qsizetype, PrintPage>> best;
        std::pair<double, QImage> drawn;
        for (const Attempt &attempt : attemptsAt(m_options.dpi * scale)) {
            if (std::exchange(drawn.first, attempt.dpi) != attempt.dpi)
                drawn.second = onSheet(cutOut(crop, attempt.dpi), sheet, {QPoint(), sheet});
            PrintPage page = labelOf(drawn.second, attempt.threshold, crop);
            const qsizetype read = countRead(page);
            if (hopesForOne ? !page.barcodes.isEmpty() : read == wanted.size())
                return page;
            // The tracking number counts for more than all the others.
            const qsizetype score =
                read
                + (!wanted.isEmpty() && page.barcodes.contains(wanted.first()) ? wanted.size() : 0);
            if (!best || score > best->first)
                best = {score, page};
            if (hopesForOne && attempt.threshold < 128)
                break;
        }
        return best->second;
    }

    PrintPage asItIs()
    {
        const double own = m_document.nativeDpi(m_page);
        const int dpi = m_options.dpi > 0 ? m_options.dpi : own > 0 ? qRound(own) : letterDpi;
        return {m_document.render(m_page, dpi), dpi, Paper::Letter, textsOf(m_layout.barcodes)};
    }

    PrintPage letterPage(const Crop &crop, const QRectF &room, double scale)
    {
        const int dpi = m_options.paper == Paper::Letter ? m_options.dpi : letterDpi;
        noteScale(scale);
        const QImage sheet = onSheet(cutOut(crop, dpi * scale), (QSizeF(8.5, 11) * dpi).toSize(),
                                     QRectF(room.topLeft() * dpi, room.size() * dpi).toRect());
        return {sheet, dpi, Paper::Letter, textsOf(scanBarcodes(sheet, true)), crop};
    }

    PrintPage onHalfSheet(Crop crop)
    {
        // A label that was blown up, or whose size is a guess, comes back to 4×6.
        const bool isOversized = std::min(crop.area.width(), crop.area.height()) > 5.5;
        const double scale =
            isOversized || m_document.isSizeGuessed(m_page) ? scaleFor(crop, {4, 6}) : 1;
        if ((crop.turn % 180 == 0 ? crop.area.height() : crop.area.width()) * scale > 5.1)
            crop.turn = (crop.turn + 90) % 360;
        const bool isBottom = m_options.position == SheetPosition::BottomHalf;
        // Laser printers cannot reach the edge of the sheet.
        const double fitting = scaleToFit(crop, QSizeF(8.1, 5.1) / scale) * scale;
        PrintPage page = letterPage(crop, {0, isBottom ? 5.5 : 0, 8.5, 5.5}, fitting);
        page.position = m_options.position;
        return page;
    }

    PrintPage onLetter()
    {
        const QSizeF size = m_document.pageSize(m_page);
        const QRectF sheet(0, 0, 8.5, 11);
        Crop crop{{QPointF(), size}, size.width() > 8.6 && size.width() > size.height() ? 90 : 0};
        // A4 is longer than letter, but only its margins are.
        if (scaleToFit(crop, sheet.size()) < 1 && !m_layout.ink.isEmpty())
            crop.area &= m_layout.ink.adjusted(-0.2, -0.2, 0.2, 0.2);
        return letterPage(crop, sheet, scaleToFit(crop, sheet.size()));
    }

    LabelDocument &m_document;
    int m_page;
    const RenderOptions &m_options;
    RenderedLabel &m_result;
    int &m_notedPercent;
    PageLayout m_layout;
    /// That of the layout's barcodes.
    double m_dpi = 0;
};

QString warningFor(const QStringList &scanned, const QString &tracking)
{
    if (scanned.isEmpty())
        return Tr::tr("No barcode scans from this print, so it may be refused. If it has one, try "
                      "letter paper or a 300 dpi printer.");
    const QString wanted = bareNumber(tracking);
    if (std::ranges::none_of(
            scanned, [&wanted](const QString &text) { return bareNumber(text).contains(wanted); }))
        return Tr::tr("The barcode reads %1, but the tracking number is %2. Check the label before "
                      "it is used.")
            .arg(excerpt(scanned.first()), tracking);
    return {};
}

/// One page that scans says nothing for the others. A packing slip has no bars, so that is only
/// noted.
void tellOfUnreadLabels(RenderedLabel &label)
{
    for (qsizetype index = 0; index < label.pages.size(); ++index) {
        const PrintPage &page = label.pages[index];
        if (!page.barcodes.isEmpty()
            || (page.paper == Paper::Letter && page.position == SheetPosition::AsItIs))
            continue;
        const QString text = Tr::tr("No barcode scans on page %1 of the %2 that will print.")
                                 .arg(index + 1)
                                 .arg(label.pages.size());
        if (label.warning.isEmpty() && !findBars(page.dots, true).isEmpty())
            label.warning = text;
        else
            label.notes.append(text);
    }
}

} // namespace

Result<RenderedLabel> renderLabel(LabelDocument &document, const RenderOptions &options)
{
    RenderedLabel label;
    int notedPercent = 100;
    for (int page = 0; page < document.pageCount(); ++page) {
        if (options.progress)
            options.progress(page, document.pageCount());
        if (const auto drawn = PageRenderer(document, page, options, label, notedPercent).render();
            !drawn)
            return failureOf(drawn);
    }
    if (options.expectsBarcode && !options.wholePages)
        label.warning = warningFor(label.barcodes(), options.tracking);
    if (options.expectsBarcode && !options.wholePages && label.warning.isEmpty()
        && options.tracking.isEmpty())
        tellOfUnreadLabels(label);
    return label;
}

Result<RenderedLabel> renderLabel(const QByteArray &bytes, const RenderOptions &options)
{
    return LabelDocument::open(bytes).and_then(
        [&options](const std::shared_ptr<LabelDocument> &document) {
            return renderLabel(*document, options);
        });
}

} // namespace postdesk
