#include "quote_output.h"

#include "console.h"
#include "core/model/quote_text.h"

#include <QJsonArray>

namespace postdesk::cli {
namespace {

QJsonValue totalJson(const std::optional<Price> &price, int quantity = 1)
{
    return price ? QJsonValue((price->total() * quantity).toString()) : QJsonValue();
}

QString ouncesText(Weight weight)
{
    return decimalText(weight.steps(), Weight::ounces(1).steps(), 3);
}

QString inchesText(Length length)
{
    return decimalText(length.steps(), Length::inches(1).steps(), 3);
}

QJsonValue detailJson(const std::optional<Price> &price)
{
    if (!price)
        return {};
    QJsonArray charges;
    for (const Charge &charge : price->charges)
        charges.append(QJsonObject{
            {"id", charge.id}, {"name", charge.label}, {"amount", charge.amount.toString()}});
    return QJsonObject{{"charges", charges},
                       {"billed_oz", price->billedWeight
                                         ? QJsonValue(ouncesText(*price->billedWeight))
                                         : QJsonValue()},
                       {"estimated", price->estimated()},
                       {"carried_from", dateJson(price->carriedFrom())}};
}

QJsonValue deliveryJson(const Delivery &delivery)
{
    if (delivery.text().isEmpty())
        return {};
    return QJsonObject{
        {"commitment", delivery.commitment},       {"date", dateJson(delivery.date)},
        {"guaranteed", delivery.guaranteed},       {"estimated", delivery.estimated},
        {"earliest", dateJson(delivery.earliest)}, {"latest", dateJson(delivery.latest)}};
}

QJsonObject offerJson(const Offer &offer, int quantity)
{
    const auto isEstimate = [](const std::optional<Price> &price) {
        return price && price->estimated();
    };
    return {{"service", idOf(offer.service)},
            {"packaging", idOf(offer.packaging)},
            {"name", offer.name},
            {"retail", totalJson(offer.retail)},
            {"commercial", totalJson(offer.commercial)},
            {"retail_total", totalJson(offer.retail, quantity)},
            {"commercial_total", totalJson(offer.commercial, quantity)},
            {"commercial_plus", totalJson(offer.commercialPlus)},
            {"delivery", deliveryJson(offer.delivery)},
            {"details", factsJson(factsOf(offer))},
            {"from_price_book", offer.fromPriceBook},
            {"retail_detail", detailJson(offer.retail)},
            {"commercial_detail", detailJson(offer.commercial)},
            {"estimated", isEstimate(offer.retail) || isEstimate(offer.commercial)},
            {"if_it_fits", offer.ifItFits},
            {"stamps", offer.stamps.isEmpty() ? QJsonValue() : QJsonValue(offer.stamps)},
            {"restricted", !offer.restriction.isEmpty()},
            {"notes", QJsonArray::fromStringList(remarksOn(offer))}};
}

QJsonObject savingJson(const Saving &saving, Units units)
{
    QJsonObject json{{"level", idOf(saving.level)},
                     {"saves", saving.amount.toString()},
                     {"text", saving.text(units)}};
    if (saving.lighterBy > Weight()) {
        json["lighter_by_oz"] = ouncesText(saving.lighterBy);
    } else {
        json["side_in"] = inchesText(saving.side);
        json["shorter_by_in"] = inchesText(saving.shorterBy);
    }
    return json;
}

QJsonObject quoteJson(const Quote &quote, Units units, int quantity)
{
    QJsonArray offers;
    for (const Offer &offer : quote.offers)
        offers.append(offerJson(offer, quantity));
    QJsonArray excluded;
    for (const Exclusion &left : quote.excluded)
        excluded.append(QJsonObject{{"service", idOf(left.service)},
                                    {"packaging", idOf(left.packaging)},
                                    {"name", left.name},
                                    {"reason", left.reason}});
    QJsonArray savings;
    for (const Saving &saving : quote.savings)
        savings.append(savingJson(saving, units));
    return {{"source", quote.source},
            {"zone", quote.zone ? QJsonValue(*quote.zone) : QJsonValue()},
            {"country", quote.country.isEmpty() ? QJsonValue() : QJsonValue(quote.country)},
            {"prices_effective", dateJson(quote.pricesEffective)},
            {"prices_expired", quote.pricesExpired},
            {"prices_in_force", quote.pricesInForce},
            {"prices_as_filed", quote.pricesAsFiled},
            {"notes", QJsonArray::fromStringList(quote.notes)},
            {"answered_at", quote.answeredAt.isValid()
                                ? QJsonValue(quote.answeredAt.toUTC().toString(Qt::ISODate))
                                : QJsonValue()},
            {"details", factsJson(quote.details)},
            {"quantity", quantity},
            {"size_note", largeBoxText(quote, PriceLevel::Retail)},
            {"offers", offers},
            {"excluded", excluded},
            {"savings", savings},
            {"warnings", QJsonArray::fromStringList(quote.warnings)}};
}

QString offersTable(const Quote &quote, int quantity)
{
    if (quote.offers.isEmpty())
        return Tr::tr("No USPS service can carry this.") + u'\n';
    const auto total = [quantity](const std::optional<Price> &price) {
        if (price && quantity > 1)
            return QStringLiteral("%1 × %2 = %3")
                .arg(QString::number(quantity), price->total().display(),
                     (price->total() * quantity).display());
        return price ? price->total().display() : QStringLiteral("–");
    };
    QList<QStringList> rows{
        {Tr::tr("Service"), labelOf(PriceLevel::Retail), labelOf(PriceLevel::Commercial)}};
    const bool hasPlus = std::ranges::any_of(
        quote.offers, [](const Offer &offer) { return offer.commercialPlus.has_value(); });
    if (hasPlus)
        rows.first().append(Tr::tr("Commercial Plus"));
    QString breakdowns;
    for (const Offer &offer : quote.ranked(PriceLevel::Commercial)) {
        QStringList remarks = QStringList{offer.delivery.text()} + remarksOn(offer);
        remarks.removeAll(QString());
        rows.append({offer.name, total(offer.retail), total(offer.commercial), remarks.join("; ")});
        if (hasPlus)
            rows.last().insert(3, total(offer.commercialPlus));
        const Price &price = offer.retail ? *offer.retail : *offer.payable(PriceLevel::Commercial);
        if (price.charges.size() > 1)
            breakdowns += offer.name + ": " + breakdownText(price) + u'\n';
        if (!offer.stamps.isEmpty())
            breakdowns += offer.name + ": " + offer.stamps + u'\n';
    }
    return alignedTable(rows, {1, 2, hasPlus ? 3 : 2}) + (breakdowns.isEmpty() ? "" : "\n")
           + breakdowns;
}

QString quoteText(const Quote &quote, Units units, int quantity)
{
    QStringList blocks{destinationText(quote) + QStringLiteral(" · ") + sourceText(quote) + u'\n'
                           + prefixedLines("! ", quote.warnings),
                       offersTable(quote, quantity),
                       prefixedText({}, largeBoxText(quote, PriceLevel::Retail)),
                       prefixedLines({}, quote.notes)};
    QList<QStringList> tips;
    for (const Saving &saving : quote.savings)
        tips.append({Tr::tr("Tip (%1):").arg(labelOf(saving.level)), saving.text(units)});
    blocks.append(alignedTable(tips));
    QList<QStringList> excluded;
    for (const Exclusion &left : quote.excluded)
        excluded.append({"  " + left.name, left.reason});
    if (!excluded.isEmpty())
        blocks.append(Tr::tr("Not available:") + u'\n' + alignedTable(excluded));
    blocks.removeAll(QString());
    return blocks.join(u'\n');
}

} // namespace

QJsonValue dateJson(QDate date)
{
    return date.isValid() ? QJsonValue(date.toString(Qt::ISODate)) : QJsonValue();
}

Output quoteOutput(const Quote &quote, const QuoteStyle &style)
{
    Output output{quoteJson(quote, style.units, style.quantity),
                  quoteText(quote, style.units, style.quantity)};
    if (!style.cityNote.isEmpty()) {
        output.json["to_city"] = style.cityNote;
        output.text.prepend(style.cityNote + u'\n');
    }
    if (style.details) {
        output.text += u'\n' + factsText(quote.details);
        for (const Offer &offer : quote.offers)
            output.text +=
                u'\n' + offer.name + u'\n' + prefixedText("  ", factsText(factsOf(offer)));
    } else if (!quote.details.isEmpty()) {
        output.text +=
            u'\n'
            + (quote.answeredAt.isValid()
                   ? Tr::tr("--details shows the rest of the reply, such as restrictions.")
                   : Tr::tr("--details shows what this country prohibits and restricts."))
            + u'\n';
    }
    return output;
}

Result<Output> parcelsOutput(const Quotes &quotes, const QuoteStyle &style)
{
    const auto priced = std::ranges::find_if(quotes, &Result<Quote>::has_value);
    if (priced == quotes.end())
        return failureOf(quotes.first());
    Output all;
    QJsonArray parcels;
    for (const Result<Quote> &quote : quotes) {
        const Output one =
            quote ? quoteOutput(*quote, style)
                  : Output{{{"error", quote.error().message}}, quote.error().message + u'\n'};
        parcels.append(one.json);
        all.text += Tr::tr("Package %1").arg(parcels.size()) + u'\n' + one.text + u'\n';
        all.partial = all.partial || !quote;
    }
    all.json = {{"source", (*priced)->source}, {"parcels", parcels}};
    return all;
}

QJsonArray factsJson(const QList<Fact> &facts)
{
    QJsonArray list;
    for (const Fact &fact : facts)
        list.append(QJsonObject{{"id", fact.id}, {"name", fact.label}, {"text", fact.text}});
    return list;
}

} // namespace postdesk::cli
