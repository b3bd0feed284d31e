#include "price_changes.h"

#include "core/model/catalog.h"

#include <QLocale>

namespace postdesk {
namespace {

std::optional<Money> priceAt(const PriceTable &table, const QString &row, const QString &column)
{
    const auto figure = table.cell(table.row(row), column);
    return figure ? std::optional(Money::fromCents(figure->thousandths / 10)) : std::nullopt;
}

QString percentText(double percent)
{
    return (percent < 0 ? QStringLiteral("−") : QStringLiteral("+"))
           + Tr::tr("%1%").arg(QLocale().toString(qAbs(percent), 'f', 1));
}

} // namespace

QString PriceChange::text() const
{
    const auto shown = [](std::optional<Money> price) {
        return price ? price->display() : Tr::tr("none");
    };
    QString place = row;
    if (column.toInt() != 0)
        place = Tr::tr("%1, zone %2").arg(row, column);
    else if (column != u"price")
        place += ", " + (column == u"metered" ? Tr::tr("metered") : Tr::tr("stamped"));
    return Tr::tr("%1: %2 → %3").arg(place, shown(before), shown(after));
}

QString TableChanges::title() const
{
    const QMap<QString, QString> words{{"fees", Tr::tr("fees")},
                                       {"flat-rate", Tr::tr("flat rate")},
                                       {"oversized", Tr::tr("oversized")},
                                       {"letter", Tr::tr("letters")},
                                       {"flat", Tr::tr("large envelopes")},
                                       {"other", Tr::tr("postcards and fees")},
                                       {"retail", Tr::tr("retail")},
                                       {"commercial", Tr::tr("commercial")},
                                       {"extra-services", Tr::tr("Extra services")},
                                       {"insurance", labelOf(Extra::Insurance)},
                                       {"registered", labelOf(Extra::Registered)},
                                       {"collect-on-delivery", labelOf(Extra::CollectOnDelivery)}};
    QStringList parts = table.split(u'.');
    for (QString &part : parts)
        part = fromId<Service>(part).map(labelOf<Service>).value_or(words.value(part, part));
    return parts.join(", ");
}

QString TableChanges::summary() const
{
    if (changes.isEmpty())
        return Tr::tr("No change");
    QList<double> percents;
    for (const PriceChange &change : changes) {
        if (change.before > Money() && change.after)
            percents.append(100.0 * double((*change.after - *change.before).cents())
                            / double(change.before->cents()));
    }
    QString count = Tr::tr("%1 of %2 changed").arg(changes.size()).arg(prices);
    if (percents.isEmpty())
        return count;
    const auto [least, most] = std::ranges::minmax(percents);
    if (percentText(least) == percentText(most))
        return Tr::tr("%1, by %2").arg(count, percentText(least));
    return Tr::tr("%1, by %2 to %3").arg(count, percentText(least), percentText(most));
}

TableChanges compareTables(const QString &name, const PriceTable &before, const PriceTable &after)
{
    QStringList keys;
    for (const PriceRow &row : after.rows + before.rows)
        keys.append(row.key);
    keys.removeDuplicates();

    TableChanges result{.table = name};
    for (const QString &key : std::as_const(keys)) {
        for (const QString &column : after.columns) {
            const PriceChange change{key, column, priceAt(before, key, column),
                                     priceAt(after, key, column)};
            ++result.prices;
            if (change.before != change.after)
                result.changes.append(change);
        }
    }
    return result;
}

} // namespace postdesk
