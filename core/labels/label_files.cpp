#include "label_files.h"

#include "core/tables/files.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageWriter>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>

namespace postdesk {

bool paintPage(const PrintPage &page, QPainter &painter, QPagedPaintDevice &device)
{
    const QSizeF inches = QSizeF(page.dots.size()) / page.dpi;
    device.setPageSize(inches == QSizeF(8.5, 11)
                           ? QPageSize(QPageSize::Letter)
                           : QPageSize(inches, QPageSize::Inch, {}, QPageSize::ExactMatch));
    device.setPageMargins({});
    if (painter.isActive() ? !device.newPage() : !painter.begin(&device))
        return false;
    painter.setRenderHint(QPainter::LosslessImageRendering);
    painter.drawImage(QRectF(QPointF(), inches * device.logicalDpiX()), page.dots);
    return true;
}

bool paintPages(const QList<PrintPage> &pages, QPagedPaintDevice &device)
{
    QPainter painter;
    return std::ranges::all_of(
               pages, [&](const PrintPage &page) { return paintPage(page, painter, device); })
           && painter.end();
}

QByteArray asPdf(const QList<PrintPage> &pages)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(pages.first().dpi);
    paintPages(pages, writer);
    return buffer.data();
}

QByteArray asPicture(const PrintPage &page, const char *format)
{
    QImage image = page.dots;
    const int dotsInMetre = qRound(page.dpi / 0.0254);
    image.setDotsPerMeterX(dotsInMetre);
    image.setDotsPerMeterY(dotsInMetre);
    QBuffer buffer;
    QImageWriter writer(&buffer, format);
    // JPEG's usual quality blurs bars. For TIF, 1 is LZW.
    if (writer.format() == "jpg")
        writer.setQuality(98);
    else if (writer.format().startsWith("tif"))
        writer.setCompression(1);
    writer.write(image);
    return buffer.data();
}

QByteArray asZpl(const QList<PrintPage> &pages)
{
    // Some printers take no larger count in one graphic.
    constexpr int largestBand = 99'999;
    QByteArray zpl;
    for (const PrintPage &page : pages) {
        const QImage &dots = page.dots;
        const int rowBytes = (dots.width() + 7) / 8;
        zpl += QString("^XA^PW%1^LL%2^LH0,0\n").arg(dots.width()).arg(dots.height()).toLatin1();
        for (int top = 0; top < dots.height(); top += largestBand / rowBytes) {
            const int rows = std::min(largestBand / rowBytes, dots.height() - top);
            zpl += QString("^FO0,%1^GFA,%2,%2,%3,")
                       .arg(top)
                       .arg(rows * rowBytes)
                       .arg(rowBytes)
                       .toLatin1();
            for (int y = top; y < top + rows; ++y)
                zpl += QByteArray(reinterpret_cast<const char *>(dots.constScanLine(y)), rowBytes)
                           .toHex()
                           .toUpper();
            zpl += "^FS\n";
        }
        zpl += "^XZ\n";
    }
    return zpl;
}

Result<QStringList> saveRendered(const RenderedLabel &label, const QString &path)
{
    const FileFormat format = formatNamedBy(path);
    const QString ending = QFileInfo(path).suffix();
    const QString stem = path.chopped(std::min(path.size(), ending.size() + 1));
    if (format == FileFormat::Unknown || format == FileFormat::Gif)
        return badInput(Tr::tr("The name must end in .pdf, .png, .tif, .jpg or .zpl."), "out");
    if (format != FileFormat::Zpl && !label.zpl.isEmpty())
        return badInput(
            Tr::tr("A ZPL label can be saved only as ZPL, so the name must end in .zpl."), "out");

    QList<std::pair<QString, QByteArray>> files;
    if (format == FileFormat::Pdf) {
        files.append({path, asPdf(label.pages)});
    } else if (format == FileFormat::Zpl) {
        if (const QByteArray zpl = label.zpl + asZpl(label.pagesOn(Paper::FourBySix));
            !zpl.isEmpty())
            files.append({path, zpl});
        if (const QList<PrintPage> large = label.pagesOn(Paper::Letter); !large.isEmpty())
            files.append({stem + "-letter.pdf", asPdf(large)});
    } else {
        for (const PrintPage &page : label.pages)
            files.append({files.isEmpty()
                              ? path
                              : stem + u'-' + QString::number(files.size() + 1) + u'.' + ending,
                          asPicture(page, qPrintable(endingOf(format)))});
    }
    QStringList paths;
    for (const auto &[name, bytes] : std::as_const(files)) {
        if (const auto written = writeFile(name, bytes); !written)
            return failureOf(written);
        paths.append(name);
    }
    return paths;
}

} // namespace postdesk
