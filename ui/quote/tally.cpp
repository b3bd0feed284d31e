#include "tally.h"

#include "core/model/quote_text.h"

namespace postdesk {

QList<Charge> itemsOf(const Tally::Line &line)
{
    QList<Charge> items = line.price.charges;
    items.first().label = line.product;
    return items;
}

void Tally::insert(qsizetype index, const QList<Line> &lines)
{
    m_lines = m_lines.mid(0, index) + lines + m_lines.mid(index);
    emit changed();
}

void Tally::removeAt(qsizetype index)
{
    m_lines.removeAt(index);
    emit changed();
}

void Tally::clear()
{
    m_lines.clear();
    emit changed();
}

Price Tally::sums(Money handling) const
{
    Money postage;
    Money extras;
    for (const Line &line : m_lines) {
        postage = postage + line.price.charges.first().amount;
        extras = extras + line.price.total() - line.price.charges.first().amount;
    }
    Price price{{{"postage", Tr::tr("Postage"), postage}}};
    if (extras > Money())
        price.charges.append({"extras", Tr::tr("USPS extras and fees"), extras});
    if (handling > Money())
        price.charges.append({"handling", Tr::tr("Handling"), handling * m_lines.size()});
    return price;
}

QString Tally::totalText(Money handling) const
{
    return breakdownText(sums(handling));
}

Slip Tally::slip(const QStringList &shop, Money handling, QDate today) const
{
    Slip slip{Tr::tr("Postage quote"), shop + QStringList{displayDate(today)}};
    QStringList footer;
    for (const Line &line : m_lines) {
        QStringList items;
        for (const Charge &item : itemsOf(line))
            items.append(item.label + u'\t' + item.amount.display());
        slip.facts.append(
            {{}, QString::number(slip.facts.size() + 1) + ". " + line.parcel, items.join(u'\n')});
        footer.append(line.basis);
    }
    const Price price = sums(handling);
    QStringList parts;
    for (const Charge &sum : price.charges) {
        // The customer must be able to tell USPS's charges from the shop's.
        const QString label = sum.id == u"postage"    ? Tr::tr("USPS postage")
                              : sum.id == u"handling" ? Tr::tr("Our handling charge")
                                                      : sum.label;
        parts.append(label + u'\t' + sum.amount.display());
    }
    slip.facts.append({{}, Tr::tr("Total") + u'\t' + price.total().display(), parts.join(u'\n')});
    footer.removeDuplicates();
    slip.footer = (footer << Tr::tr("This is a quote, not a receipt.")).join(u'\n');
    return slip;
}

} // namespace postdesk
