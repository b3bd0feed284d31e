#include "fuel_rates.h"

#include "core/model/numbers.h"
#include "core/model/quote.h"
#include "core/tables/files.h"
#include "word_lines.h"

namespace postdesk {

namespace {

constexpr QStringView fuelFormat = u"postdesk-fuel 1";

} // namespace

POSTDESK_NAMED_ENUM(Fuel)
{
    static constexpr Name<Fuel> names[] = {
        {Fuel::Ground, "ground", QT_TRANSLATE_NOOP("Postdesk", "Ground Advantage")},
        {Fuel::Air, "air", QT_TRANSLATE_NOOP("Postdesk", "Priority Mail and Express")}};
    return names;
}

QString FuelRate::text() const
{
    return Tr::tr("Fuel surcharge on %1: %2% from %3")
               .arg(labelOf(fuel), localDecimalText(percent, 1000, 3), displayDate(from))
           + QStringLiteral(" · ") + (builtIn ? Tr::tr("built in") : Tr::tr("set by you"));
}

FuelRates::FuelRates(const QList<FuelRate> &own)
{
    QMap<std::pair<QDate, Fuel>, FuelRate> byDate;
    const QString shipped = QString::fromUtf8(builtInFile("prices/built-in.fuel"));
    QList<FuelRate> builtIn = parseFuelRates(shipped).value();
    for (FuelRate &rate : builtIn) {
        rate.builtIn = true;
        byDate.insert({rate.from, rate.fuel}, rate);
    }
    m_firstDay = byDate.first().from;
    for (const FuelRate &rate : own)
        byDate.insert({rate.from, rate.fuel}, rate);
    m_rates = byDate.values();
}

FuelDue FuelRates::on(QDate mailingDate) const
{
    FuelDue due;
    for (const FuelRate &rate : m_rates) {
        if (rate.from <= mailingDate)
            (rate.fuel == Fuel::Ground ? due.ground : due.air) = rate;
    }
    return due;
}

Result<QList<FuelRate>> parseFuelRates(const QString &text)
{
    QList<FuelRate> rates;
    const auto readRate = [&rates](const QStringList &words) {
        const auto fuel = fromId<Fuel>(words[0]);
        const QDate from = QDate::fromString(words.value(1), Qt::ISODate);
        const qint64 percent = readThousandths(words.value(2)).value_or(-1);
        rates.append({fuel.value_or(Fuel::Ground), from, percent});
        return words.size() == 3 && fuel && from.isValid() && percent >= 0 && percent <= 100'000;
    };
    return readWordLines(text, fuelFormat, readRate).map([&rates] { return rates; });
}

QString fuelRatesText(const QList<FuelRate> &rates)
{
    QStringList lines{fuelFormat.toString()};
    for (const FuelRate &rate : rates)
        lines.append(idOf(rate.fuel) + u' ' + rate.from.toString(Qt::ISODate) + u' '
                     + decimalText(rate.percent, 1000, 3));
    return lines.join(u'\n') + "\nend\n";
}

} // namespace postdesk
