#include "zip.h"

#include "numbers.h"
#include "quantity.h"
#include "tr.h"

#include <QRegularExpression>

namespace postdesk {

Zip::Zip(QString five, QString plusFour) : m_five(std::move(five)), m_plusFour(std::move(plusFour))
{}

Result<Zip> Zip::parse(const QString &typed)
{
    // Spreadsheets put an apostrophe in front to keep a leading zero.
    static const QRegularExpression pattern(R"(^'?([0-9]{5}) ?[-+]? ?([0-9]{4})?$)");
    static const QRegularExpression tooShort("^[0-9]{0,4}$");
    // A batch has tens of thousands that need no pattern.
    if (typed.size() == 5 && std::ranges::all_of(typed, [](QChar letter) {
            return letter >= u'0' && letter <= u'9';
        }))
        return Zip(typed, {});
    const QString text = plainSpelling(typed.left(longestTypedValue));
    const auto match = pattern.match(text);
    if (match.hasMatch() && typed.size() <= longestTypedValue)
        return Zip(match.captured(1), match.captured(2));
    if (tooShort.match(text).hasMatch())
        return badInput(Tr::tr("A ZIP code has five digits, with any leading zero."), "zip");
    return badInput(
        Tr::tr("“%1” is not a ZIP code. Type it like 94105 or 94105-1234.").arg(excerpt(typed)),
        "zip");
}

QString Zip::toString() const
{
    return m_plusFour.isEmpty() ? m_five : m_five + u'-' + m_plusFour;
}

QString Zip::militaryState() const
{
    const int area = prefix();
    if (area >= 90 && area <= 99)
        return "AE";
    if (area == 340)
        return "AA";
    if (area >= 962 && area <= 966)
        return "AP";
    return {};
}

bool Zip::isPacificIsland() const
{
    return prefix() == 969 || m_five == u"96799";
}

bool Zip::isFreelyAssociated() const
{
    const int number = m_five.toInt();
    return (number >= 96939 && number <= 96944) || number == 96960 || number == 96970;
}

bool Zip::isTerritory() const
{
    return isPacificIsland() || (prefix() >= 6 && prefix() <= 9);
}

} // namespace postdesk
