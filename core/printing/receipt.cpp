#include "receipt.h"

#include "core/model/label_facts.h"
#include "core/model/sale_text.h"
#include "core/model/tr.h"
#include "core/model/tracking_number.h"

namespace postdesk {

namespace {

QString amountLine(const QString &name, Money amount)
{
    return name + u'\t' + amount.display();
}

QString momentText(const QDateTime &moment)
{
    const QDateTime local = moment.toLocalTime();
    return displayDate(local.date()) + ", " + displayTime(local.time());
}

QStringList linesAbout(const SaleLine &line, bool isTaxed)
{
    QStringList lines;
    if (line.label) {
        const Address &to = line.label->customer;
        lines.append(joinFilled({to.deliveryLine(), to.lastLine(), line.place}, ", "));
        if (const auto sender = walkInOf(*line.label))
            lines.append(Tr::tr("Sender: %1").arg(sender->lines().value(0)));
    }
    if (line.kind == SaleLine::Kind::DropOff)
        lines << labelOf(line.carrier) << Tr::tr("Received on %1").arg(momentText(line.at));
    for (const Charge &charge : chargesOf(line))
        lines.append(amountLine(charge.label, charge.amount));
    if (isTaxed && line.isTaxable)
        lines.append(Tr::tr("Taxable"));
    if (line.counts() && line.terms.value
        && (line.terms.wants(Extra::Insurance) || line.terms.wants(Extra::Registered)))
        lines.append(Tr::tr("Insured value: %1").arg(line.terms.value->display()));
    if (line.counts() && !line.delivery.isEmpty())
        lines.append(Tr::tr("Expected delivery: %1").arg(line.delivery));
    lines.removeAll(QString());
    return lines;
}

Slip slipOf(const Sale &sale, const QString &title, const Address &shop, Units units,
            bool isReceipt)
{
    Slip slip{sale.isPractice ? Tr::tr("PRACTICE: %1").arg(title) : title,
              shop.lines() << momentText(
                  sale.endedAt.isValid()
                      ? sale.endedAt
                      : sale.entries.value(sale.entries.size() - 1, {.at = sale.startedAt}).at)};
    if (sale.sender)
        slip.lines.append(Tr::tr("%1: %2").arg(Tr::tr("Customer"), sale.sender->lines().value(0)));
    QStringList footer;
    for (const SaleLine &line : sale.lines()) {
        QStringList text = linesAbout(line, !sale.taxRate.isZero());
        if (isReceipt && !line.takesFormNumbers())
            text.append(remarkOn(line));
        for (const QString &number : trackingNumbersOf(line)) {
            text.append(line.carrier == Carrier::Usps ? spacedNumber(number) : number);
            if (line.counts())
                slip.qrCodes[slip.facts.size()].append(number);
        }
        slip.facts.append({{},
                           QString::number(slip.facts.size() + 1) + ". " + titleOf(line, units),
                           joinFilled(text, "\n")});
        if (line.charges.value(0).id == QLatin1String(markedUpCharge))
            footer.append(
                Tr::tr("Our shipping prices include our own charge. They are not USPS's postage."));
        else if (!isReceipt)
            footer.append(line.basis);
        if (line.kind == SaleLine::Kind::DropOff)
            footer.append(
                Tr::tr("A drop-off was prepaid. Its tracking begins when the carrier scans it."));
    }
    QStringList parts;
    for (const Charge &part : subtotalsOf(sale))
        parts.append(amountLine(part.label, part.amount));
    if (parts.size() > 1)
        slip.facts.append({{}, {}, parts.join(u'\n')});
    slip.facts.append({{}, amountLine(Tr::tr("Total"), sale.totals().total())});
    footer.append(isReceipt ? Tr::tr("Receipt number %1").arg(sale.id)
                            : Tr::tr("This is a quote, not a receipt."));
    footer.removeDuplicates();
    slip.footer = joinFilled(footer, "\n");
    return slip;
}

} // namespace

Slip receiptOf(const Sale &sale, const Address &shop, Units units)
{
    return slipOf(sale, Tr::tr("Receipt"), shop, units, true);
}

Slip quoteSlipOf(const Sale &sale, const Address &shop, Units units)
{
    return slipOf(sale, Tr::tr("Shipping quote"), shop, units, false);
}

} // namespace postdesk
