#include "sale_text.h"

#include "quote_text.h"
#include "tr.h"

namespace postdesk {

QString titleOf(const SaleLine &line, Units units)
{
    const Weight weighs = line.terms.parcel.weight;
    const QString weight = weighs > Weight() ? weighs.display(units) : QString();
    const Address customer = line.label.value_or(LabelRecord()).customer;
    const QString name = customer.name.isEmpty() ? customer.firm : customer.name;
    switch (line.kind) {
    case SaleLine::Kind::Quote:
        return joinFilled({line.place.isEmpty() ? labelOf(line.terms.parcel.shape)
                                                : Tr::tr("To %1").arg(line.place),
                           weight},
                          ", ");
    case SaleLine::Kind::Label:
        return joinFilled({name.isEmpty() ? labelOf(line.kind) : Tr::tr("To %1").arg(name), weight},
                          ", ");
    case SaleLine::Kind::Return:
        return joinFilled(
            {name.isEmpty() ? labelOf(line.kind) : Tr::tr("Return from %1").arg(name), weight},
            ", ");
    case SaleLine::Kind::DropOff: return joinFilled({labelOf(line.kind), weight}, ", ");
    case SaleLine::Kind::Item: break;
    }
    return labelOf(line.kind);
}

QList<Charge> chargesOf(const SaleLine &line)
{
    QList<Charge> charges = line.charges;
    if (!charges.isEmpty())
        charges.first().label =
            line.caveats.isEmpty() ? line.name : line.name + " (" + line.caveats.join(", ") + u')';
    for (Charge &charge : charges) {
        if (line.quantity > 1)
            charge.label =
                QStringLiteral("%1, %2 × %3")
                    .arg(charge.label, QString::number(line.quantity), charge.amount.display());
        charge.amount = line.counts() ? charge.amount * line.quantity : Money();
    }
    return charges;
}

QString remarkOn(const SaleLine &line)
{
    switch (line.state) {
    case SaleLine::State::Unconfirmed: return Tr::tr("This label is not confirmed yet.");
    case SaleLine::State::Voided:
        return Tr::tr("This label was voided, and its %1 is off the total.")
            .arg(line.each().display());
    case SaleLine::State::TestLabel:
        return Tr::tr("This is a TEST label. It cannot be mailed, and is not charged.");
    default: break;
    }
    if (line.takesFormNumbers())
        return line.numbers.size() < line.quantity
                   ? Tr::tr("The number of its paper form is missing.")
                   : QString();
    return line.awaitsLabel() ? Tr::tr("No label has been bought for this.") : QString();
}

QStringList trackingNumbersOf(const SaleLine &line)
{
    if (!line.label)
        return line.numbers;
    return line.label->issued.tracking.isEmpty() ? QStringList()
                                                 : QStringList{line.label->issued.tracking};
}

QList<Charge> subtotalsOf(const Sale &sale)
{
    const SaleTotals totals = sale.totals();
    QList<Charge> parts{{"shipping", Tr::tr("Shipping"), totals.shipping},
                        {"items", Tr::tr("Store items"), totals.items},
                        {"tax", Tr::tr("Tax at %1%").arg(sale.taxRate.toString()), totals.tax}};
    parts.removeIf([](const Charge &part) { return part.amount == Money(); });
    return parts;
}

QString totalText(const Sale &sale)
{
    const QList<Charge> parts = subtotalsOf(sale);
    return breakdownText({parts.size() > 1
                              ? parts
                              : QList<Charge>{{"total", Tr::tr("Total"), sale.totals().total()}}});
}

QString summaryOf(const Sale &sale, QDate today)
{
    const QDate day = sale.startedAt.toLocalTime().date();
    const QString name = sale.sender.value_or(Address()).lines().value(0);
    return joinFilled({name.isEmpty() ? Tr::tr("This sale") : Tr::tr("Sale for %1").arg(name),
                       day == today ? QString() : Tr::tr("begun on %1").arg(displayDate(day)),
                       Tr::tr("%n line(s)", nullptr, int(sale.lines().size())),
                       sale.totals().total().display()},
                      QStringLiteral(" · "));
}

QString unfinishedText(const Sale &sale, Units units)
{
    constexpr qsizetype mostListed = 8;
    QStringList open;
    for (const SaleLine &line : sale.lines()) {
        if (line.counts() && !remarkOn(line).isEmpty())
            open.append(Tr::tr("%1: %2").arg(titleOf(line, units), remarkOn(line)));
    }
    return open.mid(0, mostListed).join(u'\n');
}

} // namespace postdesk
