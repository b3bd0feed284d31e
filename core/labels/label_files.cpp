#include "label_files.h"

#include "core/model/quote_text.h"
#include "core/model/tracking_number.h"
#include "core/tables/files.h"

#include <QBuffer>
#include <QFileInfo>
#include <QMimeDatabase>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>

namespace postdesk {

namespace {

QByteArray wrappedBase64(const QByteArray &bytes)
{
    constexpr qsizetype bytesInLine = 57;
    QByteArray text;
    for (qsizetype at = 0; at < bytes.size(); at += bytesInLine)
        text += bytes.mid(at, bytesInLine).toBase64() + "\r\n";
    return text;
}

/// RFC 2047, so that no text can start a header of its own.
QByteArray encodedHeader(const QString &text)
{
    QByteArrayList words;
    for (qsizetype at = 0; at < text.size();) {
        const qsizetype length = at + 15 < text.size() && text[at + 15].isLowSurrogate() ? 14 : 15;
        words.append("=?UTF-8?B?" + text.mid(at, length).toUtf8().toBase64() + "?=");
        at += length;
    }
    return words.join("\r\n ");
}

QByteArray addressHeader(const QByteArray &name, const QString &email)
{
    static const QRegularExpression plain(R"(\A[A-Za-z0-9._+'-]+@[A-Za-z0-9.-]+\z)");
    return email.contains(plain) ? name + ": " + email.toLatin1() + "\r\n" : QByteArray();
}

/// USPS sends the code as a picture, which a phone shows best as it is.
QByteArray qrCodeHeading(const QByteArray &code)
{
    const QMimeType type = QMimeDatabase().mimeTypeForData(code);
    return QString("%1\r\nContent-Disposition: attachment; filename=qr-code.%2\r\n\r\n")
        .arg(type.name(), type.preferredSuffix())
        .toLatin1();
}

QString instructions(const LabelRecord &record, const Address &shop)
{
    QString steps = Tr::tr(
        "Print the attached label at full size. Tape it flat to the package, with no tape over the "
        "barcode, and cover any old label. Then hand the package in at a post office.");
    const bool hasLabel = !record.file(LabelFile::Role::Label).isEmpty();
    if (hasLabel && !record.file(LabelFile::Role::QrCode).isEmpty())
        steps = Tr::tr("You need no printer. Take the package to a post office that has Label "
                       "Broker, and show the attached QR code, or give the number %1.")
                    .arg(record.issued.brokerId)
                + "\r\n\r\n"
                + Tr::tr("If you have a printer, you can use that instead. %1").arg(steps);
    else if (!hasLabel)
        steps = Tr::tr("You need no printer. Take the package to a post office that has Label "
                       "Broker, and show the attached QR code, or give the number %1.")
                    .arg(record.issued.brokerId);
    return joinFilled(
        {record.source == u"practice" ? practiceNotice() : QString(),
         Tr::tr("Hello %1,").arg(record.customer.name), steps,
         Tr::tr("Tracking number: %1").arg(spacedNumber(record.issued.tracking)),
         record.reference.isEmpty() ? QString() : Tr::tr("Reference: %1").arg(record.reference),
         shop.firm.isEmpty() ? shop.name : shop.firm},
        "\r\n\r\n");
}

} // namespace

bool paintPage(const PrintPage &page, QPainter &painter, QPagedPaintDevice &device)
{
    const QSizeF inches = QSizeF(page.dots.size()) / page.dpi;
    device.setPageSize(page.paper == Paper::Letter
                           ? QPageSize(QPageSize::Letter)
                           : QPageSize(QSizeF(4, 6), QPageSize::Inch, {}, QPageSize::ExactMatch));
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
    image.save(&buffer, format);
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
    const QString ending = QFileInfo(path).suffix().toLower();
    const QString stem = path.chopped(std::min(path.size(), ending.size() + 1));
    QList<std::pair<QString, QByteArray>> files;
    if (ending == u"pdf") {
        files.append({path, asPdf(label.pages)});
    } else if (ending == u"png") {
        for (const PrintPage &page : label.pages)
            files.append(
                {files.isEmpty() ? path : stem + u'-' + QString::number(files.size() + 1) + ".png",
                 asPicture(page, "png")});
    } else if (ending == u"zpl") {
        if (const QList<PrintPage> small = label.pagesOn(Paper::FourBySix); !small.isEmpty())
            files.append({path, asZpl(small)});
        if (const QList<PrintPage> large = label.pagesOn(Paper::Letter); !large.isEmpty())
            files.append({stem + "-letter.pdf", asPdf(large)});
    } else {
        return badInput(Tr::tr("The name must end in .png, .pdf or .zpl."), "out");
    }
    QStringList paths;
    for (const auto &[name, bytes] : std::as_const(files)) {
        if (const auto written = writeFile(name, bytes); !written)
            return failureOf(written);
        paths.append(name);
    }
    return paths;
}

Result<QByteArray> labelAsPdf(const QByteArray &bytes)
{
    if (formatOf(bytes) == FileFormat::Pdf)
        return bytes;
    return renderLabel(bytes, {.paper = Paper::Letter, .dpi = 300})
        .map([](const RenderedLabel &label) { return asPdf(label.pages); });
}

Result<QByteArray> labelAsEmail(const LabelRecord &record, const Address &shop)
{
    return labelAsPdf(record.printable()).map([&](const QByteArray &pdf) {
        // Base64 has no hyphen, so the parts cannot hold the boundary.
        const QByteArray part =
            "--postdesk-part\r\nContent-Transfer-Encoding: base64\r\nContent-Type: ";
        QByteArray qrPart;
        if (const QByteArray code = record.file(LabelFile::Role::QrCode);
            !code.isEmpty() && code != record.printable())
            qrPart = part + qrCodeHeading(code) + wrappedBase64(code);
        const QString subject =
            joinFilled({record.kind == LabelKind::Return ? Tr::tr("Your return label")
                                                         : Tr::tr("Your shipping label"),
                        record.reference});
        return QByteArray(
            addressHeader("From", shop.email) + addressHeader("To", record.customer.email)
            + "Subject: " + encodedHeader(subject)
            + "\r\nX-Unsent: 1\r\nMIME-Version: 1.0\r\nContent-Type: multipart/mixed; "
              "boundary=postdesk-part\r\n\r\n"
            + part + "text/plain; charset=UTF-8\r\n\r\n"
            + wrappedBase64(instructions(record, shop).toUtf8()) + part
            + "application/pdf\r\nContent-Disposition: attachment; filename=label.pdf\r\n\r\n"
            + wrappedBase64(pdf) + qrPart + "--postdesk-part--\r\n");
    });
}

} // namespace postdesk
