#include "quote.h"

#include <QLocale>

namespace postdesk {

Money Price::total() const
{
    Money sum;
    for (const Charge &charge : charges)
        sum = sum + charge.amount;
    return sum;
}

bool Price::estimated() const
{
    return std::ranges::any_of(charges, &Charge::estimated);
}

QDate Price::carriedFrom() const
{
    for (const Charge &charge : charges) {
        if (charge.carriedFrom.isValid())
            return charge.carriedFrom;
    }
    return {};
}

const std::optional<Price> &Offer::at(PriceLevel level) const
{
    return level == PriceLevel::Retail ? retail : commercial;
}

std::optional<Price> &Offer::at(PriceLevel level)
{
    return level == PriceLevel::Retail ? retail : commercial;
}

const Price *Offer::payable(PriceLevel level) const
{
    if (level == PriceLevel::Commercial && !commercial && commercialPlus)
        return &*commercialPlus;
    const std::optional<Price> &price = at(level) ? at(level) : retail;
    return price ? &*price : nullptr;
}

QString Delivery::text() const
{
    const auto day = [](QDate which) { return QLocale().toString(which, Tr::tr("ddd, MMM d")); };
    if (date.isValid())
        return (guaranteed ? Tr::tr("Guaranteed by %1") : Tr::tr("Arrives %1")).arg(day(date));
    if (latest.isValid())
        return Tr::tr("%1, estimated %2 to %3").arg(commitment, day(earliest), day(latest));
    if (earliest.isValid())
        return Tr::tr("%1, estimated %2 or later").arg(commitment, day(earliest));
    return commitment;
}

QString Saving::text(Units units) const
{
    if (lighterBy > Weight()) {
        const Weight tenth = Weight::milliounces(100);
        const Weight shown = units == Units::Us ? tenth * lighterBy.roundedUpIn(tenth) : lighterBy;
        return Tr::tr("%1 less saves %2 with %3")
            .arg(shown.display(units), amount.display(), offerName);
    }
    return Tr::tr("%1 off the %2 side saves %3 with %4")
        .arg(shorterBy.display(units), side.display(units), amount.display(), offerName);
}

const Offer *Quote::cheapest(PriceLevel level) const
{
    // Postage carried over from another edition cannot be compared with this edition's.
    const auto rank = [level](const Offer &offer) {
        const Price &price = *offer.payable(level);
        return std::pair(price.charges.value(0).carriedFrom.isValid(), price.total());
    };
    const Offer *best = nullptr;
    for (const Offer &offer : offers) {
        if (!offer.payable(level) || offer.ifItFits || !offer.restriction.isEmpty())
            continue;
        if (!best || rank(offer) < rank(*best))
            best = &offer;
    }
    return best;
}

QList<Offer> Quote::ranked(PriceLevel level) const
{
    QList<Offer> list = offers;
    list.removeIf([level](const Offer &offer) { return !offer.payable(level); });
    std::ranges::stable_sort(list, {}, [level](const Offer &offer) {
        return std::tuple(!offer.restriction.isEmpty(), offer.ifItFits,
                          offer.payable(level)->total());
    });
    return list;
}

QString displayDate(QDate date)
{
    return QLocale().toString(date, Tr::tr("MMM d, yyyy"));
}

QString displayTime(QTime time)
{
    return QLocale().toString(time, Tr::tr("h:mm AP"));
}

void addFact(QList<Fact> &facts, const QString &id, const QString &label, const QString &text)
{
    if (!text.isEmpty())
        facts.append({id, label, text});
}

} // namespace postdesk
