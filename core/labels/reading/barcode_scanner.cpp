#include "core/labels/barcodes.h"

#include "core/model/tracking_number.h"
#include "page_source.h"
#include <ZXing/ReadBarcode.h>

namespace postdesk {

namespace {

/// Bars that follow one another with no quiet zone between them, on one line of dots.
struct Stretch {
    int begin = 0;
    int end = 0;
    int bars = 0;
};

struct Patch {
    /// With the lines as rows.
    Barcode barcode;
    int lines = 0;
    int reads = 0;
    bool isSure = false;
};

/// ZXing 1.4 aborts when it is given a page with one barcode twice, and is slow on a whole page.
/// So the bars are found here, and it reads them one line at a time.
class LineScanner
{
public:
    LineScanner(const QImage &grey, bool sideways)
        : m_grey(grey),
          m_sideways(sideways),
          m_length(sideways ? grey.height() : grey.width()),
          m_count(sideways ? grey.width() : grey.height()),
          m_step(std::clamp(std::max(m_length, m_count) / 200, 2, 10)),
          m_line(size_t(m_length))
    {}

    QList<Barcode> scan()
    {
        for (int index = m_step / 2; index < m_count; index += m_step) {
            readLine(index);
            for (const Stretch &stretch : stretches()) {
                if (repeatsAt(stretch, index + (index + m_step < m_count ? m_step : -m_step)))
                    take(stretch, index);
            }
        }
        QList<Barcode> found;
        for (const Patch &patch : std::as_const(m_patches)) {
            Barcode barcode = patch.barcode;
            // The other symbologies have no check digit, so two lines must agree.
            if (!patch.isSure && patch.reads < 2)
                barcode.text.clear();
            if (barcode.text.isEmpty() && patch.lines < 5)
                continue;
            if (m_sideways) {
                barcode.bounds = {barcode.bounds.y(), barcode.bounds.x(), barcode.bounds.height(),
                                  barcode.bounds.width()};
                barcode.turn += 90;
            }
            found.append(barcode);
        }
        return found;
    }

private:
    static constexpr int fewestBars = 14;

    bool isDark(int index, int at) const
    {
        return m_grey.constBits()[m_sideways ? at * m_grey.bytesPerLine() + index
                                             : index * m_grey.bytesPerLine() + at]
               < 128;
    }

    void readLine(int index)
    {
        const qsizetype along = m_sideways ? m_grey.bytesPerLine() : 1;
        const uchar *dot = m_grey.constBits() + index * (m_sideways ? 1 : m_grey.bytesPerLine());
        for (int at = 0; at < m_length; ++at)
            m_line[size_t(at)] = dot[at * along] < 128 ? 0 : 255;
    }

    QList<Stretch> stretches() const
    {
        QList<std::pair<int, int>> bars;
        for (auto dark = std::ranges::find(m_line, 0); dark != m_line.end();) {
            const auto light = std::find(dark, m_line.end(), 255);
            bars.append({int(dark - m_line.begin()), int(light - m_line.begin())});
            dark = std::find(light, m_line.end(), 0);
        }
        // Bars are 3.7 modules apart on average, and no space is over 4 modules wide. The bars on
        // either side of a gap give its scale.
        const auto pitchFrom = [&bars](qsizetype first) {
            return first < 0 || first + 5 >= bars.size()
                       ? INT_MAX
                       : (bars[first + 5].first - bars[first].first + 4) / 5;
        };
        QList<Stretch> found;
        qsizetype first = 0;
        for (qsizetype next = 1; next <= bars.size(); ++next) {
            const int pitch = std::min(pitchFrom(next - 6), pitchFrom(next));
            if (next < bars.size() && (bars[next].first - bars[next - 1].second) * 0.6 <= pitch)
                continue;
            if (next - first >= fewestBars)
                found.append({bars[first].first, bars[next - 1].second, int(next - first)});
            first = next;
        }
        return found;
    }

    /// Bars look the same a little further on, and text does not.
    bool repeatsAt(const Stretch &stretch, int other) const
    {
        int differing = 0;
        for (int at = stretch.begin; other >= 0 && at < stretch.end; ++at)
            differing += isDark(other, at) != (m_line[size_t(at)] == 0) ? 1 : 0;
        return differing * 5 <= stretch.end - stretch.begin;
    }

    void take(const Stretch &stretch, int index)
    {
        const QRect here(stretch.begin, index, stretch.end - stretch.begin, m_step);
        auto patch = std::ranges::find_if(m_patches, [&](const Patch &known) {
            const QRect shared = known.barcode.bounds.adjusted(0, 0, 0, 2 * m_step) & here;
            return shared.width() * 10 > 9 * std::max(known.barcode.bounds.width(), here.width());
        });
        Patch &found = patch == m_patches.end() ? m_patches.emplace_back() : *patch;
        found.barcode.bounds |= here;
        ++found.lines;
        if (!found.isSure && found.reads < 2)
            decode(stretch, found);
    }

    void decode(const Stretch &stretch, Patch &patch) const
    {
        using ZXing::BarcodeFormat;
        const int width = stretch.end - stretch.begin;
        const int quiet = 4 * width / stretch.bars;
        std::vector<uchar> dots(size_t(width) + 2 * size_t(quiet), 255);
        std::copy_n(m_line.begin() + stretch.begin, width, dots.begin() + quiet);
        ZXing::DecodeHints hints;
        hints.setFormats(BarcodeFormat::Code128 | BarcodeFormat::Code39 | BarcodeFormat::ITF)
            .setTryRotate(false)
            .setTryDownscale(false)
            .setMinLineCount(1)
            .setBinarizer(ZXing::Binarizer::FixedThreshold);
        const ZXing::Result result =
            ZXing::ReadBarcode({dots.data(), int(dots.size()), 1, ZXing::ImageFormat::Lum}, hints);
        const bool isCode128 = result.format() == BarcodeFormat::Code128;
        if (!result.isValid() || (!isCode128 && result.bytes().size() < 8))
            return;
        const QString raw =
            QString::fromLatin1(reinterpret_cast<const char *>(result.bytes().data()),
                                qsizetype(result.bytes().size()));
        const QString text = trackingNumberIn(raw).value_or(QString(raw).remove(QChar(0x1D)));
        patch.reads = std::exchange(patch.barcode.text, text) == text ? patch.reads + 1 : 1;
        patch.isSure = isCode128;
        patch.barcode.turn = std::abs(result.orientation()) > 90 ? 180 : 0;
        patch.barcode.module = width / (stretch.bars * (isCode128 ? 11.0 / 3 : 3.4));
    }

    const QImage &m_grey;
    bool m_sideways;
    int m_length;
    int m_count;
    int m_step;
    std::vector<uchar> m_line;
    QList<Patch> m_patches;
};

/// A stamp across the bars splits one symbol into patches.
void joinHalves(QList<Barcode> &barcodes)
{
    for (qsizetype first = 0; first < barcodes.size(); ++first) {
        for (qsizetype other = barcodes.size() - 1; other > first; --other) {
            const QRect &bounds = barcodes[first].bounds;
            const int reach = std::max(bounds.width(), bounds.height()) / 3;
            const QRect near = barcodes[first].turn % 180 == 0
                                   ? bounds.adjusted(0, -reach, 0, reach)
                                   : bounds.adjusted(-reach, 0, reach, 0);
            if (!barcodes[first].text.isEmpty() && barcodes[other].text == barcodes[first].text
                && near.intersects(barcodes[other].bounds)) {
                const QRect half = barcodes.takeAt(other).bounds;
                barcodes[first].bounds |= half;
            }
        }
    }
}

} // namespace

QList<Barcode> findBars(const QImage &picture, bool turned)
{
    const QImage grey = inGrey(picture);
    QList<Barcode> found = LineScanner(grey, false).scan();
    if (turned)
        found += LineScanner(grey, true).scan();
    joinHalves(found);
    std::ranges::stable_sort(found, std::greater(), [](const Barcode &barcode) {
        return std::pair(trackingNumberIn(barcode.text).has_value(), barcode.text.size());
    });
    return found;
}

QList<Barcode> scanBarcodes(const QImage &picture, bool turned)
{
    QList<Barcode> found = findBars(picture, turned);
    found.removeIf([](const Barcode &barcode) { return barcode.text.isEmpty(); });
    return found;
}

} // namespace postdesk
