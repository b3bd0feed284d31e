// Which small squares of a page have ink. All measures are in inches.
#pragma once

#include <QImage>
#include <optional>
#include <vector>

namespace postdesk {

class InkMap
{
public:
    /// `page` is grey, and must outlive the map.
    InkMap(const QImage &page, double dpi);

    /// Around the ink inside `area`.
    QRectF inkIn(const QRectF &area) const;

    /// From 0 to 1.
    double inkedShare(const QRectF &area) const;

    /// For a label that only its frame makes too large: as much as fits on 4×6, from the middle.
    QRectF trimmedToPaper(const QRectF &area) const;

    /// Each box of solid or dashed lines that is at least this large.
    QList<QRectF> frames(double shorter, double longer) const;

    struct Fold {
        double begin = 0;
        double end = 0;
        /// It is a line to cut along, and no mere gap.
        bool isDrawn = false;
    };

    /// Where `area` can be cut in two near its middle without cutting anything that is printed.
    /// `across` cuts it into a top and a bottom.
    std::optional<Fold> foldOf(const QRectF &area, bool across) const;

private:
    static constexpr int darkerThan = 190;

    uchar cell(int x, int y) const { return m_cells[size_t(y) * size_t(m_width) + size_t(x)]; }
    QRect cellsOf(const QRectF &area) const;
    int inkedCells(const QRect &cells) const;
    QRect flood(QPoint start, std::vector<uchar> &left) const;
    bool hasInkAtBothEnds(const QRect &line) const;
    bool hasFourSides(const QRect &cells) const;
    bool isLine(const QRect &dots) const;
    bool hasInk(const QRect &dots) const;
    QRectF inInches(const QRect &cells) const;

    int m_step;
    double m_dpi;
    int m_width;
    int m_height;
    std::vector<uchar> m_cells;
    const QImage &m_page;
};

} // namespace postdesk
