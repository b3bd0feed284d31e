#include "store_prices.h"

#include "address.h"
#include "counter_setup.h"
#include "numbers.h"
#include "tr.h"
#include <QJsonArray>
#include <set>

namespace postdesk {

namespace {

constexpr qint64 stepsInAPercent = 1000;

/// Only First-Class Mail has prices for letters. Any other service takes one as a package.
Shape pricedShapeOf(const Offer &offer)
{
    return offer.service == Service::FirstClass || offer.service == Service::FirstClassInternational
               ? offer.shape
               : Shape::Parcel;
}

template <typename Enum>
std::optional<Enum> valueIfNamed(const QJsonValue &id)
{
    const auto value = fromId<Enum>(id.toString());
    return value ? std::optional(*value) : std::nullopt;
}

} // namespace

Result<Rate> Rate::parse(const QString &typed, int most)
{
    QString text = typed.left(longestTypedValue).trimmed();
    if (text.endsWith(u'%'))
        text.chop(1);
    const auto steps = readQuantity(plainSpelling(text), stepsInAPercent, CommaMeans::Decimal);
    if (!steps || *steps > most * stepsInAPercent)
        return badInput(Tr::tr("Give a percentage from 0 to %1, such as 8.25.").arg(most));
    Rate rate;
    rate.m_thousandths = *steps;
    return rate;
}

Money Rate::of(Money amount) const
{
    constexpr qint64 whole = 100 * stepsInAPercent;
    return Money::fromCents((amount.cents() * m_thousandths + whole / 2) / whole);
}

QString Rate::toString() const
{
    return decimalText(m_thousandths, stepsInAPercent, 3);
}

QString Markup::text() const
{
    return Tr::tr("%1: %2").arg(
        joinFilled({service ? labelOf(*service) : Tr::tr("Any service"),
                    shape ? labelOf(*shape) : Tr::tr("Any shape")},
                   ", "),
        joinFilled({rate.isZero() ? QString() : rate.toString() + u'%',
                    amount > Money() || rate.isZero() ? amount.display() : QString()},
                   " + "));
}

Result<void> StorePrices::check() const
{
    std::set<std::pair<std::optional<Service>, std::optional<Shape>>> marked;
    for (const Markup &markup : markups) {
        if (!marked.emplace(markup.service, markup.shape).second)
            return badInput(
                Tr::tr("That service and shape have a markup already. Change that one."));
        if (markup.amount > highestItemPrice)
            return badInput(Tr::tr("A markup can be at most %1.").arg(highestItemPrice.display()));
    }
    std::set<QString> names;
    for (const StoreItem &item : items) {
        if (!names.insert(item.name.toLower()).second)
            return badInput(Tr::tr("Another item has that name."));
    }
    return {};
}

Markup StorePrices::markupOn(const Offer &offer) const
{
    const auto closeness = [&offer](const Markup &markup) {
        const bool applies =
            (!markup.service || mailClassOf(*markup.service) == mailClassOf(offer.service))
            && (!markup.shape || markup.shape == pricedShapeOf(offer));
        return applies ? 1 + int(markup.shape.has_value()) + 2 * int(markup.service.has_value())
                       : 0;
    };
    const auto best = std::ranges::max_element(markups, {}, closeness);
    return best == markups.end() || closeness(*best) == 0 ? Markup() : *best;
}

Price StorePrices::forCustomer(const Offer &offer, Price uspsPrice) const
{
    const Markup markup = markupOn(offer);
    const Money total = uspsPrice.total() + markup.rate.of(uspsPrice.total()) + markup.amount;
    if (total == uspsPrice.total() || uspsPrice.charges.isEmpty())
        return uspsPrice;
    for (Charge &charge : uspsPrice.charges)
        charge.amount = charge.amount + markup.rate.of(charge.amount);
    // The first charge takes the amount, and any cent that rounding has left.
    Charge &first = uspsPrice.charges.first();
    first.id = markedUpCharge;
    first.label = Tr::tr("Our shipping price");
    first.amount = first.amount + total - uspsPrice.total();
    return uspsPrice;
}

Quote StorePrices::forCustomer(Quote quote) const
{
    if (markups.isEmpty())
        return quote;
    for (QList<Offer> *offers : {&quote.offers, &quote.inLargeBox}) {
        for (Offer &offer : *offers) {
            for (std::optional<Price> *price : {&offer.retail, &offer.commercial}) {
                if (*price)
                    *price = forCustomer(offer, **price);
            }
            offer.commercialPlus.reset();
        }
    }
    // Their amounts are by USPS's prices.
    quote.savings.clear();
    return quote;
}

QJsonObject storedPrices(const StorePrices &prices)
{
    QJsonArray markups;
    for (const Markup &markup : prices.markups)
        markups.append(QJsonObject{{"service", markup.service ? idOf(*markup.service) : QString()},
                                   {"shape", markup.shape ? idOf(*markup.shape) : QString()},
                                   {"percent", markup.rate.toString()},
                                   {"amount", markup.amount.toString()}});
    QJsonArray items;
    for (const StoreItem &item : prices.items)
        items.append(QJsonObject{{"name", item.name},
                                 {"price", item.price.toString()},
                                 {"taxable", item.isTaxable},
                                 {"size", item.size ? typedSize(*item.size) : QString()},
                                 {"tare", typedWeight(item.tare)}});
    return {{"version", 1},
            {"markups", markups},
            {"items", items},
            {"tax_percent", prices.taxRate.toString()}};
}

StorePrices pricesFromStored(const QJsonObject &json)
{
    StorePrices prices{
        .taxRate = Rate::parse(json["tax_percent"].toString(), highestTaxPercent).value_or(Rate())};
    for (const QJsonValue entry : json["markups"].toArray())
        prices.markups.append(
            {valueIfNamed<Service>(entry["service"]), valueIfNamed<Shape>(entry["shape"]),
             Rate::parse(entry["percent"].toString(), highestMarkupPercent).value_or(Rate()),
             Money::fromFigure(entry["amount"].toString()).value_or(Money())});
    for (const QJsonValue entry : json["items"].toArray()) {
        const auto size = Size::parse(entry["size"].toString());
        prices.items.append({entry["name"].toString(),
                             Money::fromFigure(entry["price"].toString()).value_or(Money()),
                             entry["taxable"].toBool(), size ? std::optional(*size) : std::nullopt,
                             Weight::parse(entry["tare"].toString()).value_or(Weight())});
    }
    return prices;
}

} // namespace postdesk
