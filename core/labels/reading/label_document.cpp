#include "core/labels/label_document.h"

#include "core/model/tr.h"
#include "page_source.h"
#include <array>
#include <cstring>

namespace postdesk {

namespace {

uchar shadeOf(QRgb colour)
{
    return uchar(255 - (255 - qGray(colour)) * qAlpha(colour) / 255);
}

QImage dotsInGrey(const QImage &dots)
{

    std::array<std::array<uchar, 8>, 256> spread{};
    for (size_t byte = 0; byte < spread.size(); ++byte) {
        for (size_t bit = 0; bit < 8; ++bit)
            spread.at(byte).at(bit) = shadeOf(dots.color(int(byte >> (7 - bit)) % 2));
    }
    QImage grey(dots.size(), QImage::Format_Grayscale8);
    const int width = grey.width();
    for (int y = 0; y < grey.height(); ++y) {
        const uchar *from = dots.constScanLine(y);
        uchar *to = grey.scanLine(y);
        for (int x = 0; x < width; x += 8)
            std::copy_n(spread.at(from[x / 8]).begin(), std::min(8, width - x), to + x);
    }
    return grey;
}

} // namespace

Failure tooManyPages()
{
    return badInput(
        Tr::tr("The file has over %1 pages, which is too many for a label.").arg(mostLabelPages));
}

Failure damagedLabelFile()
{
    return badInput(Tr::tr("The label file is damaged or cut off."));
}

QImage inGrey(const QImage &image)
{
    if (image.format() == QImage::Format_Grayscale8 || image.isNull())
        return image;
    if (image.format() == QImage::Format_Mono && image.colorCount() == 2)
        return dotsInGrey(image);
    // Qt's own conversion goes through a color space, and is ten times slower.
    const QImage colours = image.format() == QImage::Format_RGB32
                               ? image
                               : image.convertToFormat(QImage::Format_ARGB32);
    QImage grey(image.size(), QImage::Format_Grayscale8);
    const int width = grey.width();
    for (int y = 0; y < grey.height(); ++y) {
        const auto *from = reinterpret_cast<const QRgb *>(colours.constScanLine(y));
        uchar *to = grey.scanLine(y);
        for (int x = 0; x < width;) {
            // A label is mostly long runs of one color.
            const QRgb pixel = from[x];
            const int begin = x;
            while (x + 8 < width && std::memcmp(from + x, from + x + 1, 8 * sizeof(QRgb)) == 0)
                x += 8;
            while (x < width && from[x] == pixel)
                ++x;
            std::fill(to + begin, to + x, shadeOf(pixel));
        }
    }
    return grey;
}

Result<std::shared_ptr<LabelDocument>> LabelDocument::open(const QByteArray &bytes)
{
    if (bytes.size() > largestLabelFile)
        return badInput(Tr::tr("The file is over 32 MB, which is too large for a label."));
    const auto document = std::make_shared<LabelDocument>(unwrapped(bytes));
    const FileFormat format = formatOf(document->m_bytes);
    if (format == FileFormat::Zpl)
        return badInput(Tr::tr("This is ZPL, which only a ZPL printer can draw. Print it on one, "
                               "or ask for the label as a PDF."));
    if (format == FileFormat::Unknown)
        return badInput(
            Tr::tr("This is not a label file. Postdesk reads PDF, TIF, PNG, JPEG, GIF and ZPL."));
    auto pages =
        format == FileFormat::Pdf ? openPdf(document->m_bytes) : openPicture(document->m_bytes);
    if (!pages)
        return failureOf(pages);
    document->m_pages = std::move(*pages);
    for (int page = 0; page < document->m_pages->pageCount(); ++page) {
        const QSizeF size = document->m_sizes.emplace_back(document->m_pages->pageSize(page));
        if (std::min(size.width(), size.height()) < 0.5
            || std::max(size.width(), size.height()) > 17)
            return badInput(
                Tr::tr("A page of %L1 × %L2 in cannot be a label. Sides may be from ½ to 17 in.")
                    .arg(size.width(), 0, 'f', 1)
                    .arg(size.height(), 0, 'f', 1));
    }
    return document;
}

LabelDocument::LabelDocument(QByteArray bytes) : m_bytes(std::move(bytes)) {}

LabelDocument::~LabelDocument() = default;

double LabelDocument::nativeDpi(int page) const
{
    return m_pages->dotsAcross(page) / m_sizes[page].width();
}

bool LabelDocument::isSizeGuessed(int page) const
{
    return m_pages->isSizeGuessed(page);
}

QImage LabelDocument::render(int page, double dpi)
{
    if (std::exchange(m_lastAsked, {page, dpi}) != std::pair(page, dpi)) {
        const QSize size = (m_sizes[page] * dpi).toSize();
        m_last = m_pages->render(page, size, {QPoint(), size});
    }
    return m_last;
}

QImage LabelDocument::render(int page, double dpi, const QRectF &area)
{
    const QSize size = (m_sizes[page] * dpi).toSize();
    const QRect part =
        QRectF(area.topLeft() * dpi, area.size() * dpi).toRect() & QRect(QPoint(), size);
    return m_lastAsked == std::pair(page, dpi) ? m_last.copy(part)
                                               : m_pages->render(page, size, part);
}

} // namespace postdesk
