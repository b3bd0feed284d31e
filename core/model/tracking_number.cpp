#include "tracking_number.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

/// After 92 comes a mailer ID of nine digits, which begins with 9. After 93 comes one of six, which
/// does not.
bool hasItsKindOfMailerId(const QString &number)
{
    return number.startsWith(number[5] == u'9' ? "92" : "93")
           || !(number.startsWith("92") || number.startsWith("93"));
}

} // namespace

QChar uspsCheckDigit(const QString &digits)
{
    int sum = 0;
    for (qsizetype i = 0; i < digits.size(); ++i)
        sum += digits[digits.size() - 1 - i].digitValue() * (i % 2 == 0 ? 3 : 1);
    return QChar::fromLatin1(char('0' + (10 - sum % 10) % 10));
}

QChar internationalCheckDigit(const QString &digits)
{
    int sum = 0;
    qsizetype i = 0;
    for (const int weight : {8, 6, 4, 2, 3, 5, 9, 7})
        sum += digits[i++].digitValue() * weight;
    return QChar::fromLatin1("50987654321"[sum % 11]);
}

QString bareNumber(const QString &text)
{
    static const QRegularExpression other("^\\]C[01]|[^A-Z0-9]");
    return text.toUpper().remove(other);
}

std::optional<QString> trackingNumberIn(const QString &scanned)
{
    static const QRegularExpression international("^[A-Z]{2}\\d{9}[A-Z]{2}$");
    static const QRegularExpression domestic("^9[1-5](\\d{20}|\\d{24}|\\d{28})$");
    const QString text = bareNumber(scanned.left(100));
    if (text.contains(international))
        return text[10] == internationalCheckDigit(text.mid(2, 8)) ? std::optional(text)
                                                                   : std::nullopt;
    // After "420" comes a ZIP code of five or nine digits. A scanner may not send what ends it.
    const qsizetype separator = scanned.lastIndexOf(QChar(0x1D));
    QStringList candidates =
        text.startsWith("420")
            ? QStringList{bareNumber(scanned.mid(separator + 1, 100)), text.mid(8), text.mid(12)}
            : QStringList{text};
    candidates.removeIf([](const QString &number) {
        return !number.contains(domestic) || number.back() != uspsCheckDigit(number.chopped(1));
    });
    // Of 34 digits, both splits can be valid. Then the mailer ID decides, and else the longer one.
    if (separator < 0)
        std::ranges::stable_partition(candidates, hasItsKindOfMailerId);
    return candidates.isEmpty() ? std::nullopt : std::optional(candidates.first());
}

QString spacedNumber(const QString &number)
{
    static const QRegularExpression four("(\\d{4})(?=\\d)");
    return number.size() > 13 ? QString(number).replace(four, "\\1 ") : number;
}

} // namespace postdesk
