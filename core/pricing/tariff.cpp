#include "tariff.h"

namespace postdesk {
namespace {

Offered<Charge> chargeIn(const PriceTable &table, const PriceRow *row, QStringView column,
                         const QString &id, const QString &label)
{
    const auto figure = table.cell(row, column);
    if (!figure)
        return noFigureFor(label);
    return Charge{id, label, Money::fromCents(figure->thousandths / 10), figure->estimated,
                  table.carriedFrom};
}

QString noFigureSentence()
{
    return Tr::tr("Postdesk has no published price for this (%1).");
}

} // namespace

tl::unexpected<QString> noFigureFor(const QString &what)
{
    return notOffered(noFigureSentence().arg(what));
}

bool isMissingFigure(const QString &reason)
{
    return reason.startsWith(noFigureSentence().section("%1", 0, 0));
}

Tariff::Tariff(const Edition &edition) : Tariff(edition, {}) {}

Tariff::Tariff(const Edition &edition, const FuelDue &fuel) : m_edition(edition), m_fuel(fuel)
{
    const QString effective = edition.effective.toString(Qt::ISODate);
    for (const QString &from : table("rules").columns) {
        if (m_rulesColumn.isEmpty() || from <= effective)
            m_rulesColumn = from;
    }
}

const PriceTable &Tariff::table(const QString &name) const
{
    static const PriceTable none;
    const auto found = m_edition.tables.constFind(name);
    return found == m_edition.tables.cend() ? none : *found;
}

qint64 Tariff::rule(QStringView name) const
{
    const PriceTable &rules = table(QStringLiteral("rules"));
    return rules.cell(rules.row(name), m_rulesColumn).value().thousandths;
}

Size Tariff::size(QStringView name, Length otherwise) const
{
    const PriceTable &sizes = table(QStringLiteral("sizes"));
    const auto side = [&](QStringView column) {
        const auto figure = sizes.cell(sizes.row(name), column);
        return figure ? Length::mils(figure->thousandths) : otherwise;
    };
    return {side(u"length"), side(u"width"), side(u"height")};
}

qint64 Tariff::surchargeOn(const QString &name) const
{
    const QStringView service = QStringView(name).left(name.indexOf(u'.'));
    const bool ground = service == u"ground-advantage";
    if (!ground && service != u"priority" && service != u"priority-express")
        return 0;
    // The two never add up. An import's own holds until the user sets a rate that is no older.
    const FuelRate &fuel = ground ? m_fuel.ground : m_fuel.air;
    const PriceTable &prices = table(name);
    const QDate published = prices.carriedFrom.isValid() ? prices.carriedFrom : m_edition.effective;
    const bool isSetSince = !fuel.builtIn && fuel.from >= published;
    return prices.surcharge != 0 && !isSetSince ? prices.surcharge : fuel.percent;
}

Offered<Price> Tariff::postage(const QString &name, const PriceRow *row, QStringView column) const
{
    const PriceTable &prices = table(name);
    const auto base = chargeIn(prices, row, column, "postage", Tr::tr("Postage"));
    if (!base)
        return notOffered(base.error());
    Price price{.charges = {*base}};
    if (const qint64 percent = surchargeOn(name); percent != 0) {
        // USPS has not said how it rounds, so this is to the nearest cent and an estimate.
        const qint64 cents = (base->amount.cents() * percent + 50'000) / 100'000;
        const QString label =
            percent == prices.surcharge ? Tr::tr("%1% surcharge") : Tr::tr("%1% fuel surcharge");
        price.charges.append({"surcharge", label.arg(localDecimalText(percent, 1000, 3)),
                              Money::fromCents(cents), true, prices.carriedFrom});
    }
    return price;
}

Offered<Price> Tariff::postageByWeight(const QString &name, Weight weight, QStringView column) const
{
    const PriceRow *row = table(name).step(weight.roundedUpIn(Weight::milliounces(1)));
    auto price = postage(name, row, column);
    if (price)
        price->billedWeight = Weight::milliounces(row->limit);
    return price;
}

Offered<Price> Tariff::postageUpTo(const QString &name, qint64 amount, QStringView column) const
{
    return postage(name, table(name).step(amount), column);
}

Offered<Price> Tariff::postageOf(const QString &name, QStringView row, QStringView column) const
{
    return postage(name, table(name).row(row), column);
}

Offered<Charge> Tariff::fee(const QString &name, const QString &row, const QString &label,
                            QStringView column) const
{
    return chargeIn(table(name), table(name).row(row), column, row, label);
}

Offered<Charge> Tariff::feeByValue(const QString &name, Money value, const QString &label) const
{
    return chargeIn(table(name), table(name).step(value.cents() * 10), u"price", name, label);
}

Money Tariff::highestValue(const QString &name) const
{
    const PriceTable &fees = table(name);
    return Money::fromCents(fees.rows.isEmpty() ? 0 : fees.rows.last().limit / 10);
}

QString tableName(Service service, PriceLevel level)
{
    return idOf(mailClassOf(service)) + u'.' + idOf(level);
}

Offered<Price> plus(Offered<Price> price, const QList<Offered<Charge>> &charges)
{
    for (const Offered<Charge> &charge : charges) {
        if (!price)
            break;
        if (!charge)
            return notOffered(charge.error());
        price->charges.append(*charge);
    }
    return price;
}

} // namespace postdesk
