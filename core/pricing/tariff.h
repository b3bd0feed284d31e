// Typed look-ups in one edition, for the rating rules.
#pragma once

#include "core/model/quote.h"
#include "edition.h"
#include "fuel_rates.h"

namespace postdesk {

/// A value, or the sentence that says why USPS does not offer it.
template <typename T>
using Offered = tl::expected<T, QString>;

inline tl::unexpected<QString> notOffered(const QString &reason)
{
    return tl::unexpected(reason);
}

/// The reason for a price that the book lacks, though USPS may well sell the thing.
tl::unexpected<QString> noFigureFor(const QString &what);
bool isMissingFigure(const QString &reason);

class Tariff
{
public:
    /// With no fuel surcharge. PriceStore::tariffFor() gives the one for a mailing date.
    explicit Tariff(const Edition &edition);
    Tariff(const Edition &edition, const FuelDue &fuel);

    /// Empty if the edition has no such table.
    const PriceTable &table(const QString &name) const;

    /// A figure from the table of rules, in thousandths.
    qint64 rule(QStringView name) const;
    qint64 wholeRule(QStringView name) const { return rule(name) / 1000; }
    Length inches(QStringView name) const { return Length::mils(rule(name)); }
    Weight pounds(QStringView name) const { return Weight::milliounces(rule(name) * 16); }
    Money dollars(QStringView name) const { return Money::fromCents(rule(name) / 10); }

    /// A row of the table of sizes. A side that has no figure is `otherwise`.
    Size size(QStringView name, Length otherwise = {}) const;

    /// The postage in the first row at or above `weight`, with any surcharge.
    Offered<Price> postageByWeight(const QString &name, Weight weight, QStringView column) const;
    /// The same for a limit that is not a weight, in thousandths.
    Offered<Price> postageUpTo(const QString &name, qint64 amount, QStringView column) const;
    Offered<Price> postageOf(const QString &name, QStringView row, QStringView column) const;

    Offered<Charge> fee(const QString &name, const QString &row, const QString &label,
                        QStringView column = u"price") const;
    Offered<Charge> feeByValue(const QString &name, Money value, const QString &label) const;
    /// The highest value that a table of fees has a row for.
    Money highestValue(const QString &name) const;

private:
    Offered<Price> postage(const QString &name, const PriceRow *row, QStringView column) const;

    qint64 surchargeOn(const QString &name) const;

    const Edition &m_edition;
    FuelDue m_fuel;
    QString m_rulesColumn;
};

/// "priority.retail".
QString tableName(Service service, PriceLevel level);

/// `price` with `charges` added, or the first reason why one is not offered.
Offered<Price> plus(Offered<Price> price, const QList<Offered<Charge>> &charges);

} // namespace postdesk
