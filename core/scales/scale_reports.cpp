#include "scale_reports.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

using enum ScaleReading::State;

/// Seven data bits come with their parity on some adapters.
QString sevenBitText(const QByteArray &bytes)
{
    QString text;
    for (const char byte : bytes.right(100))
        text += QChar(byte & 0x7F);
    return text;
}

std::optional<ScaleReading> stableAt(const QString &text, WeightUnit bareUnit)
{
    static const QRegularExpression nonZero("[1-9]");
    if (!text.contains(nonZero))
        return text.contains(u'0') ? std::optional(ScaleReading{Stable}) : std::nullopt;
    if (text.contains(u'-'))
        return ScaleReading{BelowZero};
    const auto weight = Weight::parse(text, bareUnit);
    return weight ? std::optional(ScaleReading{Stable, *weight}) : std::nullopt;
}

} // namespace

std::optional<ScaleReading> parseHidReport(const QByteArray &report)
{
    const auto byte = [&report](int index) { return int(uchar(report[index])); };
    if (report.size() < 6 || (byte(0) != 3 && byte(0) != 4))
        return {};
    if (byte(1) != 4)
        return ScaleReading{QMap<int, ScaleReading::State>{
            {2, Stable},
            {3, Moving},
            {5, BelowZero},
            {6, Overweight}}.value(byte(1), Fault)};
    const QString unit =
        QMap<int, QString>{{2, "g"}, {3, "kg"}, {11, "oz"}, {12, "lb"}}.value(byte(2));
    const int power = byte(3) < 128 ? byte(3) : byte(3) - 256;
    if (unit.isEmpty() || power < -6 || power > 3)
        return ScaleReading{Fault};
    QString digits = QString::number(byte(4) + 256 * byte(5)).rightJustified(7, u'0')
                     + QString(std::max(0, power), u'0');
    if (power < 0)
        digits.insert(digits.size() + power, u'.');
    return stableAt(digits + unit, WeightUnit::Pound);
}

std::optional<ScaleReading> parseNciReply(const QByteArray &reply)
{
    static const QRegularExpression frame(
        R"((?:\n([^\n\r]*)\r)?\n?S?([0-?p-\x7f])([0-?p-\x7f])[0-?p-\x7f]*\r\x03)");
    const auto match = frame.match(sevenBitText(reply));
    if (!match.hasMatch())
        return {};
    const int first = match.captured(2)[0].unicode();
    const int second = match.captured(3)[0].unicode();
    if ((second & 3) != 0)
        return ScaleReading{(second & 2) != 0 ? Overweight : BelowZero};
    if ((first & 1) != 0)
        return ScaleReading{Moving};
    if (((first | second) & 12) != 0)
        return ScaleReading{Fault};
    return (first & 2) != 0 ? ScaleReading{Stable} : stableAt(match.captured(1), WeightUnit::Pound);
}

std::optional<ScaleReading> parseToledoReply(const QByteArray &reply, bool inKilograms)
{
    static const QRegularExpression frame(
        R"(\x02(?:\?([\s\S])|([ \d.-]+(?:lb[ \d.]+)?(lb|oz|kg|g)?) ?N?)\r)",
        QRegularExpression::CaseInsensitiveOption);
    const auto match = frame.match(sevenBitText(reply));
    if (!match.hasMatch())
        return {};
    if (match.capturedLength(1) == 0)
        return match.captured(2).contains(u'.') || match.capturedLength(3) > 0
                   ? stableAt(match.captured(2),
                              inKilograms ? WeightUnit::Kilogram : WeightUnit::Pound)
                   : ScaleReading{Fault};
    const int status = match.captured(1)[0].unicode();
    for (const auto &[bit, state] :
         {std::pair(2, Overweight), {4, BelowZero}, {1, Moving}, {16, Stable}}) {
        if ((status & bit) != 0)
            return ScaleReading{state};
    }
    return ScaleReading{Fault};
}

} // namespace postdesk
