#include "label_mail.h"

#include "core/model/quote_text.h"
#include "core/model/tr.h"
#include "core/model/tracking_number.h"
#include "label_saving.h"
#include <QMimeDatabase>
#include <QUuid>

namespace postdesk {

namespace {

/// Reserved, so that nobody can take it for a real one (RFC 2606).
constexpr auto unknownDomain = "postdesk.invalid";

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

bool isMailAddress(const QString &email)
{
    static const QRegularExpression dotAtoms(
        R"(\A[A-Za-z0-9_+'=&%-]+(\.[A-Za-z0-9_+'=&%-]+)*@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)+\z)");
    return email.size() <= 254 && email.contains(dotAtoms);
}

/// With a name only if it needs no encoding, since programs disagree on how to join encoded words
/// in a name.
QByteArray mailbox(const QString &name, const QString &email)
{
    static const QRegularExpression quotable(R"(\A[ !#-\[\]-~]{1,70}\z)");
    return (name.contains(quotable) && !name.contains("=?")
                ? QString("\"%1\" <%2>").arg(name, email)
                : email)
        .toLatin1();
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

QByteArray emailWith(const QByteArray &pdf, const LabelRecord &record, const Address &shop,
                     const QDateTime &now)
{
    // A message must have a sender. The mail program puts in its own for a shop that has none.
    const QByteArray sender =
        mailbox(shop.firm.isEmpty() ? shop.name : shop.firm,
                isMailAddress(shop.email) ? shop.email : "sender@" + QString(unknownDomain));
    const QByteArray recipient = isMailAddress(record.customer.email)
                                     ? "To: " + record.customer.email.toLatin1() + "\r\n"
                                     : QByteArray();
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
        "Date: " + now.toOffsetFromUtc(now.offsetFromUtc()).toString(Qt::RFC2822Date).toLatin1()
        + "\r\nMessage-ID: <" + QUuid::createUuid().toByteArray(QUuid::Id128) + '@' + unknownDomain
        + ">\r\nFrom: " + sender + "\r\n" + recipient + "Subject: " + encodedHeader(subject)
        + "\r\nX-Unsent: 1\r\nMIME-Version: 1.0\r\nContent-Type: multipart/mixed; "
          "boundary=postdesk-part\r\n\r\n"
        + part + "text/plain; charset=UTF-8\r\n\r\n"
        + wrappedBase64(instructions(record, shop).toUtf8()) + part
        + "application/pdf\r\nContent-Disposition: attachment; filename=label.pdf\r\n\r\n"
        + wrappedBase64(pdf) + qrPart + "--postdesk-part--\r\n");
}

Reply<QByteArray> emailFor(const LabelRecord &record, const Address &shop, const QDateTime &now,
                           const Renderer &render)
{
    return onSuccess(labelInPdf(record.printable(), render),
                     [=](const QByteArray &pdf) -> Result<QByteArray> {
                         return emailWith(pdf, record, shop, now);
                     });
}

} // namespace postdesk
