#include "unframed_label.h"

namespace postdesk {

namespace {

/// Sees the page with the label upright.
class LabelGrowth
{
public:
    LabelGrowth(const InkMap &map, const QRectF &bars, bool sideways)
        : m_map(map), m_sideways(sideways), m_area(turned(bars))
    {}

    std::optional<QRectF> find()
    {
        widen();
        while (m_area.width() <= widest) {
            const auto above = nextBlock(-step);
            const auto below = nextBlock(step);
            const auto block = above && (!below || gapTo(*above) <= gapTo(*below)) ? above : below;
            const bool isFull = block && (m_area | *block).height() > 7.3;
            if (isFull && gapTo(*block) < 0.25)
                return {};
            if (!block || isFull)
                break;
            m_area |= *block;
        }
        if (m_area.width() < 3.3 || m_area.width() > widest || m_area.height() < 5.2)
            return {};
        return m_map.inkIn(turned(m_area));
    }

private:
    static constexpr double step = 0.02;
    static constexpr double widest = 4.4;
    /// Text that comes this near from the side runs on past the label.
    static constexpr double margin = 0.2;

    QRectF turned(const QRectF &area) const
    {
        return m_sideways ? QRectF(area.y(), area.x(), area.height(), area.width()) : area;
    }
    bool hasInk(const QRectF &area) const { return m_map.inkedShare(turned(area)) > 0; }
    double gapTo(const QRectF &block) const
    {
        return std::max(block.top() - m_area.bottom(), m_area.top() - block.bottom());
    }

    /// `area` with the ink that is near it on either side.
    QRectF widened(QRectF area) const
    {
        while (area.width() <= widest
               && hasInk({area.left() - margin, area.top(), margin, area.height()}))
            area.setLeft(area.left() - step);
        while (area.width() <= widest && hasInk({area.right(), area.top(), margin, area.height()}))
            area.setRight(area.right() + step);
        return area;
    }

    /// The rules above and below the barcode show how wide the label is.
    void widen()
    {
        const QRectF band = widened(m_area.adjusted(0, -0.5, 0, 0.5));
        m_area = {band.left(), m_area.top(), band.width(), m_area.height()};
    }

    /// The next lines with ink in that direction, unless they are far off or too wide for the
    /// label.
    std::optional<QRectF> nextBlock(double direction) const
    {
        // A label that is long enough takes only what is close by.
        const double reach = m_area.height() < 5.6 ? 1.8 : 0.4;
        QRectF line(m_area.left(), direction < 0 ? m_area.top() - 2 * step : m_area.bottom() + step,
                    m_area.width(), step);
        while (!hasInk(line)) {
            line.translate(0, direction);
            if (gapTo(line) > reach)
                return {};
        }
        QRectF block = line;
        for (; hasInk(line); line.translate(0, direction))
            block |= line;
        block = widened(block);
        return block.width() > widest ? std::nullopt : std::optional(block);
    }

    const InkMap &m_map;
    bool m_sideways;
    QRectF m_area;
};

} // namespace

std::optional<QRectF> labelAround(const InkMap &map, const QRectF &bars, bool sideways)
{
    return LabelGrowth(map, bars, sideways).find();
}

} // namespace postdesk
