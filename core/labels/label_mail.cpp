#include "label_mail.h"

#include "core/model/label_facts.h"
#include "core/model/tr.h"
#include "core/model/tracking_number.h"
#include "label_saving.h"
#include <QMimeDatabase>
#include <QTranslator>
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

/// Translates for the customer, whatever the window's language is.
class MailWords
{
public:
    explicit MailWords(Language language) : m_language(language)
    {
        if (language == Language::Spanish)
            std::ignore = m_spanish.load(":/translations/postdesk_es.qm");
    }

    QString operator()(const char *english) const
    {
        const QString words = m_language == Language::System
                                  ? Tr::tr(english)
                                  : m_spanish.translate("Postdesk", english);
        return words.isEmpty() ? QString::fromUtf8(english) : words;
    }

private:
    Language m_language;
    QTranslator m_spanish;
};

QStringList stepsFor(const LabelRecord &label, const MailWords &say)
{
    const QString printing = say(QT_TRANSLATE_NOOP(
        "Postdesk",
        "Print the attached label at full size. Tape it flat to the package, with no tape over the "
        "barcode, and cover any old label. Then hand the package in at a post office."));
    const bool hasLabel = !label.file(LabelFile::Role::Label).isEmpty();
    if (hasLabel && label.file(LabelFile::Role::QrCode).isEmpty())
        return {printing};
    return {
        say(QT_TRANSLATE_NOOP("Postdesk", "You need no printer. Take the package to a post office "
                                          "that has Label Broker, and show the attached QR code.")),
        hasLabel ? say(QT_TRANSLATE_NOOP("Postdesk",
                                         "If you have a printer, you can use that instead. %1"))
                       .arg(printing)
                 : QString()};
}

/// A code stays a picture, which a phone shows best as it is.
QList<NamedFile> filesOfMail(const LabelRecord &label, const QByteArray &pdf, const QString &suffix)
{
    QList<NamedFile> files{{"label" + suffix + ".pdf", pdf}};
    for (const LabelFile &file : label.issued.files) {
        const bool isCode =
            file.role == LabelFile::Role::QrCode && !label.file(LabelFile::Role::Label).isEmpty();
        if (isCode || file.role == LabelFile::Role::Form)
            files.append({(isCode ? "qr-code" : "customs") + suffix + u'.'
                              + QMimeDatabase().mimeTypeForData(file.bytes).preferredSuffix(),
                          file.bytes});
    }
    return files;
}

Reply<QList<NamedFile>> attachmentsFrom(qsizetype next, const QList<NamedFile> &done,
                                        const QList<LabelRecord> &labels, const Renderer &render)
{
    if (next == labels.size())
        return readyReply<QList<NamedFile>>(done);
    return onSuccess(labelInPdf(labels[next].printable(), render), [=](const QByteArray &pdf) {
        const QString suffix = labels.size() > 1 ? u'-' + QString::number(next + 1) : QString();
        return attachmentsFrom(next + 1, done + filesOfMail(labels[next], pdf, suffix), labels,
                               render);
    });
}

} // namespace

bool isMailAddress(const QString &email)
{
    static const QRegularExpression dotAtoms(
        R"(\A[A-Za-z0-9_+'=&%-]+(\.[A-Za-z0-9_+'=&%-]+)*@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)+\z)");
    return email.size() <= 254 && email.contains(dotAtoms);
}

QString LabelMail::subject() const
{
    const MailWords say(language);
    return joinFilled({labels.first().kind == LabelKind::Return
                           ? say(QT_TRANSLATE_NOOP("Postdesk", "Your return label"))
                           : say(QT_TRANSLATE_NOOP("Postdesk", "Your shipping label")),
                       labels.first().reference});
}

QString LabelMail::text() const
{
    const MailWords say(language);
    const LabelRecord &first = labels.first();
    QStringList parts;
    if (environmentOf(first) == Environment::Practice)
        parts << say(
            QT_TRANSLATE_NOOP("Postdesk", "PRACTICE. Nothing here comes from USPS or goes to it."));
    if (environmentOf(first) == Environment::Test)
        parts << say(QT_TRANSLATE_NOOP("Postdesk", "TEST. This label cannot be mailed."));
    parts << say(QT_TRANSLATE_NOOP("Postdesk", "Hello %1,"))
                 .arg(first.customer.name.isEmpty() ? first.customer.firm : first.customer.name);
    if (labels.size() > 1)
        parts << say(QT_TRANSLATE_NOOP("Postdesk",
                                       "There are %1 labels. Use a different one for each box."))
                     .arg(labels.size());
    parts << stepsFor(first, say)
          << (first.kind == LabelKind::Return ? instructions.trimmed() : QString());
    for (const LabelRecord &label : labels) {
        parts << say(QT_TRANSLATE_NOOP("Postdesk", "Tracking number: %1"))
                     .arg(spacedNumber(label.issued.tracking));
        if (!label.issued.brokerId.isEmpty())
            parts << say(QT_TRANSLATE_NOOP("Postdesk",
                                           "In place of the QR code, you can give the number %1."))
                         .arg(label.issued.brokerId);
    }
    if (!first.reference.isEmpty())
        parts << say(QT_TRANSLATE_NOOP("Postdesk", "Reference: %1")).arg(first.reference);
    return joinFilled(parts << (shop.firm.isEmpty() ? shop.name : shop.firm), "\n\n");
}

Reply<QList<NamedFile>> attachmentsOf(const QList<LabelRecord> &labels, const Renderer &render)
{
    return attachmentsFrom(0, {}, labels, render);
}

QByteArray draftOf(const LabelMail &mail, const QList<NamedFile> &attachments, const QDateTime &now)
{
    const Address &shop = mail.shop;
    // A message must have a sender. The mail program puts in its own for a shop that has none.
    const QByteArray sender =
        mailbox(shop.firm.isEmpty() ? shop.name : shop.firm,
                isMailAddress(shop.email) ? shop.email : "sender@" + QString(unknownDomain));
    const QByteArray recipient =
        isMailAddress(mail.to) ? "To: " + mail.to.toLatin1() + "\r\n" : QByteArray();
    // Base64 has no hyphen, so the parts cannot hold the boundary.
    const QByteArray part =
        "--postdesk-part\r\nContent-Transfer-Encoding: base64\r\nContent-Type: ";
    QByteArray draft =
        "Date: " + now.toOffsetFromUtc(now.offsetFromUtc()).toString(Qt::RFC2822Date).toLatin1()
        + "\r\nMessage-ID: <" + QUuid::createUuid().toByteArray(QUuid::Id128) + '@' + unknownDomain
        + ">\r\nFrom: " + sender + "\r\n" + recipient + "Subject: " + encodedHeader(mail.subject())
        + "\r\nX-Unsent: 1\r\nMIME-Version: 1.0\r\nContent-Type: multipart/mixed; "
          "boundary=postdesk-part\r\n\r\n"
        + part + "text/plain; charset=UTF-8\r\n\r\n"
        + wrappedBase64(mail.text().replace(u'\n', "\r\n").toUtf8());
    for (const NamedFile &file : attachments)
        draft += part
                 + QMimeDatabase()
                       .mimeTypeForFile(file.name, QMimeDatabase::MatchExtension)
                       .name()
                       .toLatin1()
                 + "\r\nContent-Disposition: attachment; filename=" + file.name.toLatin1()
                 + "\r\n\r\n" + wrappedBase64(file.bytes);
    return draft + "--postdesk-part--\r\n";
}

QByteArray emailWith(const QByteArray &pdf, const LabelRecord &record, const Address &shop,
                     const QDateTime &now)
{
    return draftOf({{record}, shop, record.customer.email}, filesOfMail(record, pdf, {}), now);
}

} // namespace postdesk
