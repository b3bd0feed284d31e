#include "known_items.h"

#include "core/model/counter_setup.h"

namespace postdesk {
namespace {

constexpr auto itemEntries = "customs-item";
constexpr std::pair<const char *, QString CustomsItem::*> productIds[] = {
    {"seller_id", &CustomsItem::sellerId},
    {"maker_id", &CustomsItem::makerId},
    {"barcode", &CustomsItem::barcode}};

} // namespace

Result<KnownItems> KnownItems::load(Ledger &ledger)
{
    return ledger.entries(itemEntries).map([](const QMap<QString, QJsonObject> &entries) {
        KnownItems known;
        for (const auto &[key, json] : entries.asKeyValueRange()) {
            CustomsItem item{json["description"].toString(),
                             1,
                             Money::fromFigure(json["value"].toString()).value_or(Money()),
                             Weight::parse(json["weight"].toString()).value_or(Weight()),
                             json["tariff_code"].toString(),
                             json["origin"].toString()};
            for (const auto &[name, member] : productIds)
                item.*member = json[name].toString();
            known.items.insert(key, item);
            if (const auto trade = fromId<Trade>(json["trade"].toString()))
                known.trades.insert(key, *trade);
        }
        return known;
    });
}

Result<void> KnownItems::remember(Ledger &ledger, const CustomsForm &form)
{
    Result<void> result;
    for (const CustomsItem &item : form.items) {
        const auto update = [&](QJsonObject &json) {
            json["description"] = item.description;
            json["value"] = item.value.toString();
            json["weight"] = typedWeight(item.weight);
            json["tariff_code"] = item.tariffCode;
            json["origin"] = item.origin;
            for (const auto &[name, member] : productIds) {
                if (!(item.*member).isEmpty())
                    json[name] = item.*member;
            }
            if (form.trade)
                json["trade"] = idOf(*form.trade);
        };
        result = result.and_then(
            [&] { return ledger.changeEntry(itemEntries, item.description.toLower(), update); });
    }
    return result;
}

void KnownItems::complete(CustomsForm &form) const
{
    std::set<Trade> earlier;
    for (CustomsItem &item : form.items) {
        const QString key = item.description.toLower();
        for (const auto &[name, member] : productIds) {
            if ((item.*member).isEmpty())
                item.*member = items.value(key).*member;
        }
        if (trades.contains(key))
            earlier.insert(trades[key]);
    }
    if (!form.trade && earlier.size() == 1)
        form.trade = *earlier.begin();
}

} // namespace postdesk
