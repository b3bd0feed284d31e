#include "sales_report.h"

#include "core/model/tr.h"

namespace postdesk {

Result<SalesReport> SalesReport::of(QDate first, QDate last, SaleStore store)
{
    return store.between(first, last).map([](QList<Sale> sales) {
        SalesReport report;
        std::ranges::reverse(sales);
        for (const Sale &sale : std::as_const(sales)) {
            const QList<SaleLine> lines = sale.lines();
            report.isPractice = sale.isPractice;
            for (const SaleLine &line : lines) {
                if (line.kind == SaleLine::Kind::DropOff)
                    report.dropOffs[line.carrier].append(line);
            }
            if (sale.isOnlyQuoted()
                || std::ranges::count(lines, SaleLine::Kind::DropOff, &SaleLine::kind)
                       == lines.size())
                continue;
            for (Day *day : {&report.days[sale.startedAt.toLocalTime().date()], &report.all}) {
                ++day->sales;
                day->totals.add(sale.totals());
            }
            report.open += sale.endedAt.isValid() ? 0 : 1;
        }
        return report;
    });
}

QStringList SalesReport::summary() const
{
    if (all.sales == 0)
        return {};
    const auto line = [](const QString &name, Money amount) {
        return QString(name + u'\t' + amount.display());
    };
    QStringList lines{line(Tr::tr("%n sale(s)", nullptr, all.sales), all.totals.total())};
    if (all.totals.tax > Money())
        lines.append(line(Tr::tr("Tax"), all.totals.tax));
    lines << line(Tr::tr("Postage, with stamps"), all.totals.postage)
          << line(all.totals.items > Money() ? Tr::tr("Margin, before the cost of items")
                                             : Tr::tr("Margin"),
                  all.totals.margin());
    if (open > 0)
        lines.append(Tr::tr("Sales that are still open") + u'\t' + QString::number(open));
    return lines;
}

QList<Fact> SalesReport::dropOffFacts(Units units) const
{
    QList<Fact> facts;
    for (const auto &[carrier, lines] : dropOffs.asKeyValueRange()) {
        QStringList numbers;
        for (const SaleLine &line : lines) {
            const Weight weight = line.terms.parcel.weight;
            numbers.append(joinFilled(
                {line.numbers.value(0), weight > Weight() ? weight.display(units) : QString()},
                "\t"));
        }
        facts.append({idOf(carrier),
                      Tr::tr("Drop-offs, %1: %2").arg(labelOf(carrier)).arg(lines.size()),
                      numbers.join(u'\n')});
    }
    return facts;
}

QList<QStringList> SalesReport::exportRows() const
{
    QList<QStringList> rows{
        {"date", "sales", "shipping", "items", "tax", "total", "postage", "margin"}};
    for (const auto &[date, day] : days.asKeyValueRange()) {
        rows.append({date.toString(Qt::ISODate), QString::number(day.sales)});
        for (const Money amount : {day.totals.shipping, day.totals.items, day.totals.tax,
                                   day.totals.total(), day.totals.postage, day.totals.margin()})
            rows.last().append(amount.toString());
    }
    if (isPractice)
        rows.append({"PRACTICE"});
    return rows;
}

} // namespace postdesk
