#include "page_source.h"

#include "core/labels/label_document.h"
#include "core/model/tr.h"
#include <QBuffer>
#include <QImageReader>

namespace postdesk {

namespace {

constexpr qint64 mostPixels = 60'000'000;

/// The size that the picture states, unless that is only a screen's or a program's default.
std::optional<QSizeF> statedSizeOf(const QImage &image)
{
    const double across = image.dotsPerMeterX() * 0.0254;
    const double down = image.dotsPerMeterY() * 0.0254;
    if (std::min(across, down) < 97)
        return {};
    const QSizeF inches(image.width() / across, image.height() / down);
    const double longer = std::max(inches.width(), inches.height());
    // With no display, Qt's own default is 100, so that is believed only for a sheet of paper.
    const bool isSheet = longer > 10.6 && longer < 11.9;
    return (across > 110 && longer <= 17) || isSheet ? std::optional(inches) : std::nullopt;
}

/// Labels first. The barcode corrects a wrong guess.
QSizeF sizeByShape(const QImage &image)
{
    const double longer = std::max(image.width(), image.height());
    const double shape = longer / std::min(image.width(), image.height());
    for (const QSizeF paper : {QSizeF(4, 6), {4, 7}, {4, 8}, {8.5, 11}, {8.27, 11.69}}) {
        if (std::abs(shape * paper.width() / paper.height() - 1) < 0.02)
            return QSizeF(image.size()) * paper.height() / longer;
    }
    return QSizeF(image.size()) / std::max(200.0, longer / 12);
}

/// A screenshot has one flat shade down both sides, and the page is the white within it.
QImage withoutSurround(const QImage &grey)
{
    constexpr int white = 250;
    const auto isFlatShade = [&grey](int x) {
        const int shade = grey.constScanLine(grey.height() / 2)[x];
        int alike = 0;
        for (int y = 0; y < grey.height(); ++y)
            alike += std::abs(grey.constScanLine(y)[x] - shade) <= 1 ? 1 : 0;
        return shade < white && alike * 4 > grey.height() * 3;
    };
    if (grey.width() < 100 || !isFlatShade(6) || !isFlatShade(grey.width() - 7))
        return grey;
    QList<int> inColumn(grey.width());
    QList<int> inRow(grey.height());
    for (int y = 0; y < grey.height(); ++y) {
        for (int x = 0; x < grey.width(); ++x) {
            const int isWhite = grey.constScanLine(y)[x] >= white ? 1 : 0;
            inColumn[x] += isWhite;
            inRow[y] += isWhite;
        }
    }
    const auto whiteSpan = [](const QList<int> &counts) {
        const auto isWhite = [most = std::ranges::max(counts)](int count) {
            return count * 10 >= most;
        };
        return std::pair(int(std::ranges::find_if(counts, isWhite) - counts.begin()),
                         int(counts.rend() - std::find_if(counts.rbegin(), counts.rend(), isWhite))
                             - 1);
    };
    const auto [left, right] = whiteSpan(inColumn);
    const auto [top, bottom] = whiteSpan(inRow);
    const QRect page(QPoint(left, top), QPoint(right, bottom));
    // A scan of gray paper has only specks of white.
    return std::ranges::max(inRow) * 10 >= page.width() * 9 && page.width() > 100 ? grey.copy(page)
                                                                                  : grey;
}

class PicturePages : public PageSource
{
public:
    explicit PicturePages(QByteArray bytes) : m_bytes(std::move(bytes)) {}

    Result<void> read()
    {
        QBuffer buffer(&m_bytes);
        const QImageReader reader(&buffer);
        const int count = formatOf(m_bytes) == FileFormat::Tif ? reader.imageCount() : 1;
        if (count > mostLabelPages)
            return tooManyPages();
        if (qint64(reader.size().width()) * reader.size().height() > mostPixels)
            return badInput(
                Tr::tr("The picture has over 60 million dots, which is too large for a label."));
        for (int page = 0; page < std::max(1, count); ++page) {
            const QImage image = decode(page);
            if (image.isNull())
                return damagedLabelFile();
            const auto stated = statedSizeOf(image);
            m_pages.append({stated.value_or(sizeByShape(image)), image.width(), !stated});
            if (page == 0)
                m_decoded = {0, image};
        }
        return {};
    }

    int pageCount() const override { return int(m_pages.size()); }
    QSizeF pageSize(int page) const override { return m_pages[page].inches; }
    int dotsAcross(int page) const override { return m_pages[page].dotsAcross; }
    bool isSizeGuessed(int page) const override { return m_pages[page].isGuessed; }

    QImage render(int page, const QSize &size, const QRect &part) override
    {
        if (m_decoded.first != page)
            m_decoded = {page, decode(page)};
        const QImage &grey = m_decoded.second;
        if (grey.isNull())
            return {};
        return inGrey(
            grey.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).copy(part));
    }

private:
    struct Page {
        QSizeF inches;
        int dotsAcross;
        bool isGuessed;
    };

    QImage decode(int page)
    {
        QBuffer buffer(&m_bytes);
        QImageReader reader(&buffer);
        reader.setAutoTransform(true);
        if (page > 0 && !reader.jumpToImage(page))
            return {};
        const QSize size = reader.size();
        const QImage image =
            qint64(size.width()) * size.height() > mostPixels ? QImage() : reader.read();
        QImage grey = withoutSurround(inGrey(image));
        grey.setDotsPerMeterX(image.dotsPerMeterX());
        grey.setDotsPerMeterY(image.dotsPerMeterY());
        return grey;
    }

    QByteArray m_bytes;
    QList<Page> m_pages;
    std::pair<int, QImage> m_decoded{-1, {}};
};

} // namespace

Result<std::unique_ptr<PageSource>> openPicture(const QByteArray &bytes)
{
    auto pages = std::make_unique<PicturePages>(bytes);
    if (const auto read = pages->read(); !read)
        return failureOf(read);
    return pages;
}

} // namespace postdesk
