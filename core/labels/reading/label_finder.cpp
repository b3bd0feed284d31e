#include "core/labels/label_finder.h"

#include "unframed_label.h"

namespace postdesk {

namespace {

bool isWithin(const QSizeF &size, double shorter, double longer)
{
    return std::min(size.width(), size.height()) <= shorter
           && std::max(size.width(), size.height()) <= longer;
}

/// Frames are drawn on the label's very edge, and scans come out a little large.
bool fitsLabel(const QSizeF &size)
{
    return isWithin(size, 4.25, 6.35);
}

/// Carriers also draw labels for 4×7 and 4×8 stock, and with frames around them.
bool mayBeLabel(const QSizeF &size)
{
    return isWithin(size, 4.9, 7.6) || isWithin(size, 4.3, 8.4);
}

/// Anything smaller is a part of a label or of a form.
constexpr double leastShorter = 2.9;
constexpr double leastLonger = 4.5;

bool isLabelSized(const QSizeF &size)
{
    return std::min(size.width(), size.height()) >= leastShorter
           && std::max(size.width(), size.height()) >= leastLonger;
}

class LabelFinder
{
public:
    LabelFinder(const QImage &page, double dpi)
        : m_map(page, dpi),
          m_page(QPointF(), QSizeF(page.size()) / dpi),
          m_ink(m_map.inkIn(m_page)),
          m_dpi(dpi),
          m_bars(findBars(page, true))
    {}

    PageLayout find() const
    {
        PageLayout layout{.ink = m_ink, .barcodes = m_bars};
        layout.barcodes.removeIf([](const Barcode &bars) { return bars.text.isEmpty(); });
        for (const QRectF &area : areas()) {
            const bool mayLoseFrame = area != m_page && fitsLabel(area.size());
            layout.labels.append({mayLoseFrame ? m_map.trimmedToPaper(area) : area, turnOf(area)});
        }
        if (!layout.labels.isEmpty())
            layout.label = layout.labels.first();
        return layout;
    }

private:
    QList<Barcode> barsIn(const QRectF &area) const
    {
        QList<Barcode> inside = m_bars;
        inside.removeIf([&](const Barcode &bars) {
            return !area.contains(QRectF(bars.bounds).center() / m_dpi);
        });
        return inside;
    }

    bool scans(const QRectF &area) const { return !barsIn(area).value(0).text.isEmpty(); }

    QList<QRectF> areas() const
    {
        if (fitsLabel(m_page.size()))
            return {m_page};
        if (m_ink.isEmpty())
            return {};
        if (fitsLabel(m_ink.size()))
            return {m_ink};
        QList<QRectF> found = framed();
        // Beside a frame of full length there is only a tab to tear off.
        const QSizeF frame = found.value(0).size();
        if (mayBeLabel(m_ink.size()) && std::max(frame.width(), frame.height()) < 5.7)
            return {m_ink};
        if (found.isEmpty() && isBlownUp())
            return {m_ink};
        for (const QRectF &area : unframed()) {
            if (std::ranges::none_of(
                    found, [&area](const QRectF &known) { return area.intersects(known); }))
                found.append(area);
        }
        std::ranges::sort(found, {}, [](const QRectF &area) {
            return std::pair(int(area.center().y() / 2.5), area.left());
        });
        return found;
    }

    /// Receipts have frames too, so one with no bars counts only on a page with nothing else.
    QList<QRectF> framed() const
    {
        QList<QRectF> frames = m_map.frames(leastShorter, leastLonger);
        frames.removeIf([](const QRectF &frame) { return !mayBeLabel(frame.size()); });
        const QList<QRectF> all = frames;
        frames.removeIf([&all](const QRectF &frame) {
            return std::ranges::any_of(all, [&frame](const QRectF &outer) {
                return outer != frame && outer.contains(frame);
            });
        });
        if (m_bars.isEmpty())
            return frames.size() == 1 && isWithin(frames.first().size(), 4.4, 6.6)
                       ? frames
                       : QList<QRectF>();
        QList<QRectF> scanning = frames;
        scanning.removeIf([this](const QRectF &frame) { return !scans(frame); });
        frames.removeIf([&](const QRectF &frame) {
            if (scanning.isEmpty())
                return barsIn(frame).isEmpty();
            return !scans(frame) && std::ranges::none_of(scanning, [&](const QRectF &label) {
                return areTwins(label, frame);
            });
        });
        return frames;
    }

    /// A label whose barcode is spoiled still looks like the one beside it.
    bool areTwins(const QRectF &one, const QRectF &other) const
    {
        return std::abs(one.width() - other.width()) < 0.4
               && std::abs(one.height() - other.height()) < 0.4
               && (!barsIn(other).isEmpty()
                   || std::abs(m_map.inkedShare(other) / m_map.inkedShare(one) - 1) < 0.3);
    }

    struct Part {
        QRectF ink;
        /// Nothing that is printed comes near it, or a line says where to cut.
        bool standsApart = false;
    };

    /// The surest first.
    QList<QRectF> unframed() const
    {
        const QList<Part> parts = partsOf(m_page, 2);
        QList<QRectF> found;
        for (const Part &part : parts) {
            if (std::ranges::any_of(parts, [&](const Part &other) {
                    return &other != &part && (scans(other.ink) || scans(part.ink))
                           && areTwins(other.ink, part.ink);
                }))
                found.append(part.ink);
        }
        for (const Barcode &bars : m_bars) {
            const QRectF inches(QPointF(bars.bounds.topLeft()) / m_dpi,
                                QSizeF(bars.bounds.size()) / m_dpi);
            if (const auto label = bars.text.isEmpty()
                                       ? std::nullopt
                                       : labelAround(m_map, inches, bars.turn % 180 != 0))
                found.append(*label);
        }
        for (const Part &part : parts) {
            if (part.standsApart && scans(part.ink))
                found.append(part.ink);
        }
        return found;
    }

    /// Labels with no frame take a half or a quarter of a sheet.
    QList<Part> partsOf(const QRectF &sheet, int cuts) const
    {
        const bool across = sheet.height() >= sheet.width();
        const auto fold = cuts > 0 ? m_map.foldOf(sheet, across) : std::nullopt;
        if (!fold)
            return {};
        QRectF first = sheet;
        QRectF second = sheet;
        (first.*(across ? &QRectF::setBottom : &QRectF::setRight))(fold->begin);
        (second.*(across ? &QRectF::setTop : &QRectF::setLeft))(fold->end);
        QList<Part> found;
        for (const QRectF &half : {first, second}) {
            const QRectF ink = m_map.inkIn(half);
            if (!isLabelSized(ink.size()) || barsIn(ink).isEmpty())
                continue;
            // With no line to cut along, ink as wide as the sheet is part of a form. Quarters count
            // only in pairs, since the addresses may stand beside the barcode.
            const QList<Part> quarters = partsOf(half, cuts - 1);
            if (quarters.size() > 1)
                found += quarters;
            else if (isWithin(ink.size(), 4.6, 7.2)
                     || (fold->isDrawn && isWithin(ink.size(), 5.5, 8.3)))
                found.append({ink, fold->isDrawn || fold->end - fold->begin > 0.4});
        }
        return found;
    }

    /// A label that was printed to fill a sheet has bars that are far wider than any carrier's.
    bool isBlownUp() const
    {
        const double shorter = std::min(m_ink.width(), m_ink.height());
        const double longer = std::max(m_ink.width(), m_ink.height());
        const double module = m_bars.value(0).module / m_dpi;
        return longer / shorter > 1.3 && longer / shorter < 1.9
               && module * std::min(4 / shorter, 6 / longer) >= 0.0115;
    }

    int turnOf(const QRectF &area) const
    {
        const QList<Barcode> bars = barsIn(area);
        const Barcode main = bars.value(0);
        const bool isWide = area.width() > std::max(4.25, area.height());
        if (!main.text.isEmpty()) {
            const int turn = (360 - main.turn) % 360;
            const QSizeF upright = turn % 180 == 0 ? area.size() : area.size().transposed();
            return upright.width() > std::max(4.25, upright.height()) ? (turn + 90) % 360 : turn;
        }
        // Bars that cannot be read still lie toward the foot of a label.
        QPointF sum;
        for (const Barcode &one : bars)
            sum += (QRectF(one.bounds).center() / m_dpi - area.center()) * one.bounds.width()
                   * one.bounds.height();
        return !isWide ? 0 : sum.x() < 0 && main.turn == 90 ? 270 : 90;
    }

    InkMap m_map;
    QRectF m_page;
    QRectF m_ink;
    double m_dpi;
    QList<Barcode> m_bars;
};

} // namespace

PageLayout analysePage(const QImage &page, double dpi)
{
    return LabelFinder(page, dpi).find();
}

} // namespace postdesk
