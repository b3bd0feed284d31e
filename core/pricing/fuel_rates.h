// USPS's fuel surcharge, which has dates of its own. See docs/formats.md for its file.
#pragma once

#include "core/model/names.h"

#include <QDate>
#include <QList>

namespace postdesk {

/// Ground Advantage burns diesel; Priority Mail and Express burn jet fuel.
enum class Fuel { Ground, Air };
POSTDESK_NAMED_ENUM(Fuel);

struct FuelRate {
    Fuel fuel = Fuel::Ground;
    QDate from;
    /// Of base postage, in thousandths of a percent.
    qint64 percent = 0;
    bool builtIn = false;

    /// "Fuel surcharge, ground: 11% from 17 Jan 2027 · built in".
    QString text() const;
    bool operator==(const FuelRate &) const = default;
};

/// The rates of one mailing date. One that has not begun has no date.
struct FuelDue {
    FuelRate ground;
    FuelRate air;
};

class FuelRates
{
public:
    /// The built-in rates, and `own`, which replace any of the same fuel and date.
    explicit FuelRates(const QList<FuelRate> &own = {});

    /// In date order.
    const QList<FuelRate> &all() const { return m_rates; }
    FuelDue on(QDate mailingDate) const;
    /// Prices before this day have their surcharge inside them.
    QDate firstDay() const { return m_firstDay; }

private:
    QList<FuelRate> m_rates;
    QDate m_firstDay;
};

Result<QList<FuelRate>> parseFuelRates(const QString &text);
QString fuelRatesText(const QList<FuelRate> &rates);

} // namespace postdesk
