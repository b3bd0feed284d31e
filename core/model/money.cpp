#include "money.h"

#include "numbers.h"
#include "tr.h"

#include <QLocale>

namespace postdesk {

Result<Money> Money::parse(const QString &typed)
{
    constexpr Money most = dollars(100'000'000);
    QString text = plainSpelling(typed.left(longestTypedValue + 1));
    text = text.remove("usd").remove("us$").remove(u'$').trimmed();
    if (text.startsWith(u'-'))
        return badInput(Tr::tr("An amount cannot be negative."), "value");
    const auto amount = readQuantity(text, 100, CommaMeans::Thousands);
    if (!amount || text.contains(u'/') || typed.size() > longestTypedValue)
        return badInput(
            Tr::tr("“%1” is not an amount. Type dollars, such as 49.99.").arg(excerpt(typed)),
            "value");
    if (fromCents(*amount) > most)
        return badInput(Tr::tr("An amount cannot be over %1.").arg(most.display()), "value");
    return fromCents(*amount);
}

QString Money::toString() const
{
    const qint64 size = qAbs(cents());
    QString text = QString::number(size).rightJustified(3, u'0');
    text.insert(text.size() - 2, u'.');
    return cents() < 0 ? u'-' + text : text;
}

QString Money::display() const
{
    const QLocale locale;
    const qint64 size = qAbs(cents());
    return (cents() < 0 ? QStringLiteral("−$") : QStringLiteral("$")) + locale.toString(size / 100)
           + locale.decimalPoint() + QString::number(size % 100).rightJustified(2, u'0');
}

std::optional<Money> Money::fromFigure(const QString &figure)
{
    constexpr qint64 highest = 100'000'000'000;
    const auto thousandths = readThousandths(figure);
    if (!thousandths || *thousandths < 0 || *thousandths > highest)
        return {};
    return fromCents((*thousandths + 5) / 10);
}

} // namespace postdesk
