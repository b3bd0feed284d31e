#include "label_document.h"

#include "core/model/tr.h"

#include <QBuffer>
#include <QImageReader>
#include <QPdfDocument>

namespace postdesk {

namespace {

constexpr int mostPages = 50;
constexpr double shortestSide = 0.5;
constexpr double longestSide = 17;
constexpr qint64 mostPixels = 60'000'000;

Failure tooManyPages()
{
    return badInput(
        Tr::tr("The file has over %1 pages, which is too many for a label.").arg(mostPages));
}

Failure damaged()
{
    return badInput(Tr::tr("The label file is damaged or cut off."));
}

/// Screenshots and exports often claim 72 or 96 dpi. Their proportions tell more.
QSizeF inchesOf(const QImage &image)
{
    constexpr double inchesInMetre = 39.3701;
    const QSizeF claimed(image.width() * inchesInMetre / std::max(1, image.dotsPerMeterX()),
                         image.height() * inchesInMetre / std::max(1, image.dotsPerMeterY()));
    if (image.dotsPerMeterX() > 110 * inchesInMetre)
        return claimed;
    for (const QSizeF paper : {QSizeF(4, 6), QSizeF(6, 4), QSizeF(8.5, 11), QSizeF(11, 8.5)}) {
        if (std::abs(paper.width() / paper.height() * image.height() / image.width() - 1) < 0.02)
            return paper;
    }
    return QSizeF(image.size()) / 200;
}

/// Lays anything transparent on white.
QImage inGrey(const QImage &image)
{
    if (!image.hasAlphaChannel())
        return image.convertToFormat(QImage::Format_Grayscale8);
    const QImage colours = image.convertToFormat(QImage::Format_ARGB32);
    QImage grey(image.size(), QImage::Format_Grayscale8);
    for (int y = 0; y < grey.height(); ++y) {
        const auto *from = reinterpret_cast<const QRgb *>(colours.constScanLine(y));
        std::transform(from, from + grey.width(), grey.scanLine(y), [](QRgb pixel) {
            return uchar(255 - (255 - qGray(pixel)) * qAlpha(pixel) / 255);
        });
    }
    return grey;
}

QImage imageAt(const QByteArray &bytes, int page)
{
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    if (page > 0 && !reader.jumpToImage(page))
        return {};
    const QSize size = reader.size();
    return qint64(size.width()) * size.height() > mostPixels ? QImage() : reader.read();
}

} // namespace

FileFormat formatOf(const QByteArray &bytes)
{
    if (bytes.startsWith(QByteArrayView("II*\0", 4))
        || bytes.startsWith(QByteArrayView("MM\0*", 4)))
        return FileFormat::Tif;
    if (bytes.startsWith("\x89PNG"))
        return FileFormat::Png;
    if (bytes.startsWith("\xFF\xD8\xFF"))
        return FileFormat::Jpeg;
    if (bytes.startsWith("GIF8"))
        return FileFormat::Gif;
    return bytes.left(1024).contains("%PDF-") ? FileFormat::Pdf : FileFormat::Unknown;
}

QString endingOf(FileFormat format)
{
    return QStringList{"pdf", "tif", "png", "jpg", "gif", "bin"}[int(format)];
}

Result<std::shared_ptr<LabelDocument>> LabelDocument::open(const QByteArray &bytes)
{
    if (bytes.size() > largestLabelFile)
        return badInput(Tr::tr("The file is over 32 MB, which is too large for a label."));
    const QByteArray content =
        formatOf(bytes) == FileFormat::Unknown ? QByteArray::fromBase64(bytes) : bytes;
    if (formatOf(content) == FileFormat::Unknown)
        return badInput(
            bytes.left(1024).contains("^XA")
                ? Tr::tr("This is ZPL, which only a printer can draw. Ask for the label as PDF.")
                : Tr::tr("This is not a label file. Postdesk reads PDF, TIF, PNG, JPEG and GIF."));
    const auto document = std::make_shared<LabelDocument>(content);
    if (const auto read =
            formatOf(content) == FileFormat::Pdf ? document->readPdf() : document->readImages();
        !read)
        return failureOf(read);
    for (const QSizeF size : std::as_const(document->m_sizes)) {
        if (std::min(size.width(), size.height()) < shortestSide
            || std::max(size.width(), size.height()) > longestSide)
            return badInput(
                Tr::tr("A page of %L1 × %L2 in cannot be a label. Sides may be from ½ to 17 in.")
                    .arg(size.width(), 0, 'f', 1)
                    .arg(size.height(), 0, 'f', 1));
    }
    return document;
}

LabelDocument::LabelDocument(QByteArray bytes) : m_bytes(std::move(bytes)) {}
LabelDocument::~LabelDocument() = default;

Result<void> LabelDocument::readPdf()
{
    m_buffer = std::make_unique<QBuffer>(&m_bytes);
    m_buffer->open(QIODevice::ReadOnly);
    m_pdf = std::make_unique<QPdfDocument>(nullptr);
    m_pdf->load(m_buffer.get());
    if (m_pdf->error() == QPdfDocument::Error::IncorrectPassword)
        return badInput(Tr::tr("The PDF is locked with a password."));
    if (m_pdf->pageCount() > mostPages)
        return tooManyPages();
    if (m_pdf->status() != QPdfDocument::Status::Ready || m_pdf->pageCount() < 1)
        return damaged();
    for (int page = 0; page < m_pdf->pageCount(); ++page)
        m_sizes.append(m_pdf->pagePointSize(page) / 72);
    return {};
}

Result<void> LabelDocument::readImages()
{
    QBuffer buffer(&m_bytes);
    const QImageReader reader(&buffer);
    const int count = formatOf(m_bytes) == FileFormat::Tif ? reader.imageCount() : 1;
    if (count > mostPages)
        return tooManyPages();
    if (qint64(reader.size().width()) * reader.size().height() > mostPixels)
        return badInput(
            Tr::tr("The picture has over 60 million dots, which is too large for a label."));
    for (int page = 0; page < std::max(1, count); ++page) {
        const QImage image = imageAt(m_bytes, page);
        if (image.isNull())
            return damaged();
        m_sizes.append(inchesOf(image));
        m_dpis.append(image.width() / m_sizes.last().width());
    }
    return {};
}

QImage LabelDocument::render(int page, double dpi)
{
    if (std::exchange(m_lastAsked, {page, dpi}) == std::pair(page, dpi))
        return m_last;
    const QSize size = (m_sizes[page] * dpi).toSize();
    if (m_pdf) {
        QPdfDocumentRenderOptions options;
        options.setRenderFlags(QPdfDocumentRenderOptions::RenderFlag::Annotations);
        m_last = inGrey(m_pdf->render(page, size, options));
    } else {
        m_last = inGrey(inGrey(imageAt(m_bytes, page))
                            .scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }
    return m_last;
}

} // namespace postdesk
