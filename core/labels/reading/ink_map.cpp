#include "ink_map.h"

namespace postdesk {

InkMap::InkMap(const QImage &page, double dpi)
    : m_step(std::max(1, int(dpi / 50))),
      m_dpi(dpi),
      m_width((page.width() + m_step - 1) / m_step),
      m_height((page.height() + m_step - 1) / m_step),
      m_cells(size_t(m_width) * size_t(m_height)),
      m_page(page)
{
    for (int y = 0; y < page.height(); ++y) {
        const uchar *line = page.constScanLine(y);
        uchar *cells = &m_cells[size_t(y / m_step) * size_t(m_width)];
        const uchar *end = line + page.width();
        const auto isDark = [](uchar grey) { return grey < darkerThan; };
        for (const uchar *dot = std::find_if(line, end, isDark); dot != end;) {
            const auto column = int(dot - line) / m_step;
            cells[column] = 1;
            dot =
                std::find_if(line + std::min<qsizetype>(end - line, qsizetype(column + 1) * m_step),
                             end, isDark);
        }
    }
}

QRect InkMap::cellsOf(const QRectF &area) const
{
    return QRectF(area.topLeft() * m_dpi / m_step, area.size() * m_dpi / m_step).toRect()
           & QRect(0, 0, m_width, m_height);
}

int InkMap::inkedCells(const QRect &cells) const
{
    int count = 0;
    for (int y = cells.top(); y <= cells.bottom(); ++y) {
        for (int x = cells.left(); x <= cells.right(); ++x)
            count += cell(x, y);
    }
    return count;
}

double InkMap::inkedShare(const QRectF &area) const
{
    const QRect cells = cellsOf(area);
    return cells.isEmpty() ? 0 : double(inkedCells(cells)) / cells.width() / cells.height();
}

QRectF InkMap::inkIn(const QRectF &area) const
{
    QRect cells = cellsOf(area);
    while (!cells.isEmpty() && inkedCells({cells.left(), cells.top(), cells.width(), 1}) == 0)
        cells.adjust(0, 1, 0, 0);
    while (!cells.isEmpty() && inkedCells({cells.left(), cells.bottom(), cells.width(), 1}) == 0)
        cells.adjust(0, 0, 0, -1);
    while (!cells.isEmpty() && inkedCells({cells.left(), cells.top(), 1, cells.height()}) == 0)
        cells.adjust(1, 0, 0, 0);
    while (!cells.isEmpty() && inkedCells({cells.right(), cells.top(), 1, cells.height()}) == 0)
        cells.adjust(0, 0, -1, 0);
    return inInches(cells);
}

QRectF InkMap::trimmedToPaper(const QRectF &area) const
{
    QRect inside = QRectF(area.topLeft() * m_dpi, area.size() * m_dpi).toRect() & m_page.rect();
    const QRect whole = inside;
    // The first dot may be a blurred one.
    const int most = int(m_dpi / 8);
    for (int step = 0; step < most && !inside.isEmpty(); ++step)
        inside.adjust(step == 0 || isLine({inside.left(), whole.top(), 1, whole.height()}),
                      step == 0 || isLine({whole.left(), inside.top(), whole.width(), 1}),
                      -int(step == 0 || isLine({inside.right(), whole.top(), 1, whole.height()})),
                      -int(step == 0 || isLine({whole.left(), inside.bottom(), whole.width(), 1})));
    QRectF kept(QPointF(),
                area.size()
                    .boundedTo(area.width() < area.height() ? QSizeF(4, 6) : QSizeF(6, 4))
                    .expandedTo(QSizeF(inside.size()) / m_dpi));
    kept.moveCenter(QRectF(inside).center() / m_dpi);
    return kept.size() == area.size() ? area : kept;
}

QList<QRectF> InkMap::frames(double shorter, double longer) const
{
    std::vector<uchar> left = m_cells;
    QList<QRectF> found;
    for (auto inked = std::ranges::find(left, 1); inked != left.end();
         inked = std::find(inked, left.end(), 1)) {
        const auto at = int(inked - left.begin());
        const QRect patch = flood({at % m_width, at / m_width}, left);
        if (std::min(patch.width(), patch.height()) * m_step >= shorter * m_dpi
            && std::max(patch.width(), patch.height()) * m_step >= longer * m_dpi
            && hasFourSides(patch))
            found.append(inInches(patch));
    }
    return found;
}

/// Around the ink that touches `start`, or is as near as the dashes of a line are.
QRect InkMap::flood(QPoint start, std::vector<uchar> &left) const
{
    constexpr int dashGap = 4;
    QRect bounds;
    std::vector<QPoint> open;
    const auto reach = [&](int x, int y) {
        if (x >= 0 && y >= 0 && x < m_width && y < m_height
            && std::exchange(left[size_t(y) * size_t(m_width) + size_t(x)], 0) != 0)
            open.emplace_back(x, y);
    };
    for (reach(start.x(), start.y()); !open.empty();) {
        const QPoint at = open.back();
        open.pop_back();
        bounds |= QRect(at, at);
        for (int step = -dashGap; step <= dashGap; ++step) {
            reach(at.x() + step, at.y());
            reach(at.x(), at.y() + step);
        }
        for (const QPoint corner : {QPoint(2, 2), {2, -2}, {-2, 2}, {-2, -2}})
            reach(at.x() + corner.x(), at.y() + corner.y());
    }
    return bounds;
}

/// A caption may touch the frame from outside, so each side may lie a little within the patch.
bool InkMap::hasFourSides(const QRect &cells) const
{
    constexpr int depth = 14;
    const auto hasLine = [this](QRect line, QPoint inward) {
        for (int step = 0; step < depth; ++step, line.translate(inward)) {
            if (inkedCells(line) * 2 > line.width() * line.height())
                return true;
        }
        return false;
    };
    return hasLine({cells.left(), cells.top(), cells.width(), 1}, {0, 1})
           && hasLine({cells.left(), cells.bottom(), cells.width(), 1}, {0, -1})
           && hasLine({cells.left(), cells.top(), 1, cells.height()}, {1, 0})
           && hasLine({cells.right(), cells.top(), 1, cells.height()}, {-1, 0});
}

bool InkMap::hasInkAtBothEnds(const QRect &line) const
{
    QRect tip(line.topLeft(), (line.size() / 8).expandedTo({1, 1}));
    const bool begins = inkedCells(tip) > 0;
    tip.moveBottomRight(line.bottomRight());
    return begins && inkedCells(tip) > 0;
}

std::optional<InkMap::Fold> InkMap::foldOf(const QRectF &area, bool across) const
{
    const QRect cells = cellsOf(area);
    const double inch = m_dpi / m_step;
    const int length = across ? cells.width() : cells.height();
    const int middle = across ? cells.center().y() : cells.center().x();
    const int reach = std::min(int(0.8 * inch), (across ? cells.height() : cells.width()) / 4);
    const auto lineAt = [&](int at) {
        return across ? QRect(cells.left(), at, length, 1) : QRect(at, cells.top(), 1, length);
    };
    QList<int> inked;
    for (int at = middle - reach; at <= middle + reach; ++at)
        inked.append(inkedCells(lineAt(at)));

    // A line to cut along is thin, runs most of the way, and has next to nothing beside it.
    const auto isBare = [&](qsizetype at) { return inked.value(at, length) * 8 < length; };
    std::optional<Fold> best;
    double bestScore = 0;
    for (qsizetype begin = 0, end = 0; begin < inked.size(); begin = std::max(end, begin + 1)) {
        const bool isGap = inked[begin] == 0;
        for (end = begin;
             end < inked.size() && (isGap ? inked[end] == 0 : inked[end] * 5 > length * 2);)
            ++end;
        const bool isCutLine = !isGap && end > begin && end - begin <= 3 && isBare(begin - 2)
                               && isBare(end + 1)
                               && hasInkAtBothEnds(lineAt(middle - reach + int(begin)));
        const double score = isCutLine ? 1000 - std::abs(double(begin) - reach)
                             : isGap   ? double(end - begin)
                                       : 0;
        if (score > bestScore && score >= 0.1 * inch) {
            bestScore = score;
            best = Fold{double(middle - reach + begin - int(isCutLine)) / inch,
                        double(middle - reach + end + int(isCutLine)) / inch, isCutLine};
        }
    }
    return best;
}

bool InkMap::isLine(const QRect &dots) const
{
    qsizetype dark = 0;
    for (int y = dots.top(); y <= dots.bottom(); ++y) {
        const uchar *line = m_page.constScanLine(y) + dots.left();
        dark +=
            std::count_if(line, line + dots.width(), [](uchar grey) { return grey < darkerThan; });
    }
    return dark * 10 > qsizetype(dots.width()) * dots.height() * 9;
}

bool InkMap::hasInk(const QRect &dots) const
{
    for (int y = dots.top(); y <= dots.bottom(); ++y) {
        const uchar *line = m_page.constScanLine(y) + dots.left();
        if (*std::min_element(line, line + dots.width()) < darkerThan)
            return true;
    }
    return false;
}

/// To the dot: a label of exactly 4×6 must not come out larger than its paper.
QRectF InkMap::inInches(const QRect &cells) const
{
    if (cells.isEmpty())
        return {};
    QRect dots = QRect(cells.topLeft() * m_step, cells.size() * m_step) & m_page.rect();
    while (dots.width() > 1 && !hasInk({dots.left(), dots.top(), 1, dots.height()}))
        dots.adjust(1, 0, 0, 0);
    while (dots.width() > 1 && !hasInk({dots.right(), dots.top(), 1, dots.height()}))
        dots.adjust(0, 0, -1, 0);
    while (dots.height() > 1 && !hasInk({dots.left(), dots.top(), dots.width(), 1}))
        dots.adjust(0, 1, 0, 0);
    while (dots.height() > 1 && !hasInk({dots.left(), dots.bottom(), dots.width(), 1}))
        dots.adjust(0, 0, 0, -1);
    return {QPointF(dots.topLeft()) / m_dpi, QSizeF(dots.size()) / m_dpi};
}

} // namespace postdesk
