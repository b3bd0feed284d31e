#include "box_choice.h"

#include "core/model/tr.h"
#include "sale_lines.h"

namespace postdesk {

namespace {

/// A saved box that is not among the items has no price.
QList<StoreItem> boxesOf(const Settings &settings)
{
    QList<StoreItem> boxes = settings.storePrices().items;
    for (const Preset &preset : settings.presets()) {
        const auto sold =
            std::ranges::find(boxes, preset.name.toLower(),
                              [](const StoreItem &item) { return item.name.toLower(); });
        StoreItem &box = sold == boxes.end() ? boxes.emplace_back(StoreItem{preset.name}) : *sold;
        if (!box.size)
            std::tie(box.size, box.tare) = std::pair(preset.size, preset.tare);
    }
    return boxes;
}

/// Those that anyone may use, and that the piece is known to fit, the cheapest first.
QList<BoxOption> optionsFor(const QuoteRequest &terms, const StoreItem &box,
                            const PostalService &service)
{
    QList<BoxOption> options;
    const Quote quote = service.quoteOffline(terms).value_or(Quote());
    for (const Offer &offer : quote.offers) {
        if (const auto price = customersPrice(offer, service.settings());
            price && offer.restriction.isEmpty() && !offer.ifItFits)
            options.append({box, terms, offer, price->total()});
    }
    std::ranges::stable_sort(options, {}, &BoxOption::shipping);
    return options;
}

} // namespace

Result<QList<BoxOption>> compareBoxes(const QuoteRequest &item, const PostalService &service)
{
    if (!item.parcel.size || item.parcel.shape != Shape::Parcel)
        return badInput(
            Tr::tr("To compare boxes, give the three sides of the item with its padding."), "size");
    QList<BoxOption> options;
    for (BoxOption option : optionsFor(item, {}, service)) {
        option.box.name = labelOf(option.offer.packaging);
        if (option.offer.packaging != Packaging::Own)
            options.append(option);
    }
    for (const StoreItem &box : boxesOf(service.settings())) {
        if (!box.size || !item.parcel.size->fitsIn(*box.size))
            continue;
        QuoteRequest packed = item;
        packed.parcel.size = box.size;
        packed.parcel.form = Form::Box;
        packed.parcel.weight = item.parcel.weight + box.tare;
        QList<BoxOption> ways = optionsFor(packed, box, service);
        ways.removeIf([](const BoxOption &way) { return way.offer.packaging != Packaging::Own; });
        options += ways.mid(0, 1);
    }
    std::ranges::stable_sort(options, {}, &BoxOption::total);
    if (options.isEmpty())
        return badInput(
            Tr::tr("It fits none of USPS's flat-rate boxes, and none of those in Settings."),
            "size");
    return options;
}

} // namespace postdesk
