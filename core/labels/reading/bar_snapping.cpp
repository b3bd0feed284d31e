#include "bar_snapping.h"

#include "page_source.h"
#include <QTransform>
#include <numeric>
#include <span>

namespace postdesk {

namespace {

bool isInk(uchar dot)
{
    return dot < 128;
}

/// The widths of bars and spaces in modules, from the first line of `fine` that gives a whole
/// symbol.
QList<int> modulesIn(const QImage &fine)
{
    for (int y = 0; y < fine.height(); y += 4) {
        const std::span line(fine.constScanLine(y), size_t(fine.width()));
        QList<int> runs;
        for (auto at = std::ranges::find_if(line, isInk); at != line.end();) {
            const auto next =
                std::find_if(at, line.end(), [&at](uchar dot) { return isInk(dot) != isInk(*at); });
            if (isInk(*at) || next != line.end())
                runs.append(int(next - at));
            at = next;
        }
        // Each character has 6 runs and 11 modules, and the stop has 7 and 13.
        const auto count = int(runs.size() / 6 * 11 + 2);
        const double module = std::reduce(runs.begin(), runs.end()) / double(count);
        for (int &run : runs)
            run = qRound(run / module);
        if (runs.size() > 24 && runs.size() % 6 == 1
            && std::reduce(runs.begin(), runs.end()) == count)
            return runs;
    }
    return {};
}

/// The lines that cross the bars and nothing else. Those under a stamp stay as they are.
QList<int> linesOfBars(const QImage &grey, const QRect &bars)
{
    const uchar *model = grey.constScanLine(bars.center().y());
    QList<int> lines;
    for (int y = std::max(0, bars.top() - 15); y <= std::min(grey.height() - 1, bars.bottom() + 15);
         ++y) {
        int differing = 0;
        for (int x = bars.left(); x <= bars.right(); ++x)
            differing += isInk(grey.constScanLine(y)[x]) != isInk(model[x]) ? 1 : 0;
        if (differing * 5 < bars.width())
            lines.append(y);
    }
    return lines;
}

void snapUprightBars(QImage &grey, const QRect &bars, const QList<int> &modules)
{
    const QList<int> lines = linesOfBars(grey, bars);
    const auto isFree = [&](int x) {
        return x >= 0 && x < grey.width()
               && std::ranges::none_of(
                   lines, [&](int y) { return isInk(grey.constScanLine(y)[x]); });
    };
    int left = bars.left();
    int right = bars.right() + 1;
    while (isFree(left - 1))
        --left;
    while (isFree(right))
        ++right;
    const int count = std::reduce(modules.begin(), modules.end());
    for (int dots = (bars.width() + count - 1) / count; dots >= 2; --dots) {
        // The quiet zones get ten modules, or keep what they had.
        const int first = std::min(bars.left(), left + 10 * dots);
        const int last = std::max(bars.right() + 1, right - 10 * dots) - count * dots;
        if (last < first)
            continue;
        for (const int y : lines) {
            std::fill_n(grey.scanLine(y) + bars.left(), bars.width(), 255);
            uchar *dot =
                grey.scanLine(y) + std::clamp(bars.center().x() - count * dots / 2, first, last);
            for (qsizetype run = 0; run < modules.size(); ++run)
                dot = std::fill_n(dot, modules[run] * dots, run % 2 == 0 ? 0 : 255);
        }
        return;
    }
}

QImage transposed(const QImage &picture)
{
    return inGrey(picture.transformed(QTransform().rotate(90)).mirrored(true, false));
}

} // namespace

void snapBars(QImage &grey, const QRect &bars, const QImage &fine, bool sideways)
{
    const QList<int> modules = modulesIn(sideways ? transposed(fine) : fine);
    if (modules.isEmpty() || bars.isEmpty() || !grey.rect().contains(bars))
        return;
    QImage upright = sideways ? transposed(grey) : grey;
    snapUprightBars(
        upright, sideways ? QRect(bars.y(), bars.x(), bars.height(), bars.width()) : bars, modules);
    grey = sideways ? transposed(upright) : upright;
}

} // namespace postdesk
