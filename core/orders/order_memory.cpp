#include "core/orders/order_memory.h"

#include "core/model/counter_setup.h"
#include "core/model/tr.h"
#include "products.h"

#include <QJsonArray>

namespace postdesk {

namespace {

constexpr auto skuEntries = "sku";
constexpr auto ruleEntries = "order-rules";
constexpr auto columnEntries = "order-columns";

constexpr std::pair<const char *, QString OrderItem::*> customsFields[] = {
    {"value", &OrderItem::value},
    {"item_weight", &OrderItem::weight},
    {"tariff_code", &OrderItem::tariffCode},
    {"origin", &OrderItem::origin}};

} // namespace

bool OrderRule::appliesTo(const Order &order, Weight weight) const
{
    const auto hasSku = [this](const OrderItem &item) {
        return (item.sku.isEmpty() ? item.title : item.sku)
            .contains(skuContains, Qt::CaseInsensitive);
    };
    // Every item, since one mug among the books rules out Media Mail.
    return order.method.contains(methodContains, Qt::CaseInsensitive)
           && (!heavierThan || weight > *heavierThan)
           && (skuContains.isEmpty()
               || (!order.items.isEmpty() && std::ranges::all_of(order.items, hasSku)));
}

QString OrderRule::text() const
{
    const QString conditions = joinFilled(
        {methodContains.isEmpty() ? QString() : Tr::tr("Buyer chose “%1”").arg(methodContains),
         skuContains.isEmpty() ? QString() : Tr::tr("Every SKU has “%1”").arg(skuContains),
         heavierThan ? Tr::tr("Over %1").arg(heavierThan->display()) : QString()},
        ", ");
    return (conditions.isEmpty() ? Tr::tr("Every order") : conditions) + QStringLiteral(" → ")
           + parseProduct(product).map(&Product::name).value_or(product);
}

QString contentsKey(const QList<OrderItem> &items)
{
    if (items.size() == 1 && items.first().quantity == 1)
        return items.first().key();
    QMap<QString, qint64> counts;
    for (const OrderItem &item : items)
        counts[item.key()] += item.quantity;
    QString key;
    for (auto count = counts.cbegin(); count != counts.cend(); ++count)
        key += QString::number(count.value()) + u'\t' + count.key() + u'\n';
    // A database cannot index a long name.
    return key.size() > 500 ? QString() : key;
}

Result<OrderMemory> OrderMemory::load(Ledger &ledger)
{
    OrderMemory memory;
    ColumnMemory ruleList;
    for (const auto &[kind, target] : {std::pair(skuEntries, &memory.skus),
                                       {columnEntries, &memory.columns},
                                       {ruleEntries, &ruleList}}) {
        const auto entries = ledger.entries(kind);
        if (!entries)
            return failureOf(entries);
        *target = *entries;
    }
    for (const auto entry : ruleList.value("all").value("rules").toArray()) {
        const QJsonValue json = entry;
        const auto weight = Weight::parse(json["heavier_than"].toString());
        memory.rules.append({json["method"].toString(), json["sku"].toString(),
                             weight ? std::optional(*weight) : std::nullopt,
                             json["product"].toString()});
    }
    return memory;
}

Result<void> OrderMemory::storeSkus(Ledger &ledger, const SkuMemory &changed)
{
    return changed.isEmpty()
               ? Result<void>()
               : ledger.setEntries(skuEntries, changed).map([&] { skus.insert(changed); });
}

Result<void> OrderMemory::storeRules(Ledger &ledger, const QList<OrderRule> &changed)
{
    QJsonArray list;
    for (const OrderRule &rule : changed)
        list.append(QJsonObject{
            {"method", rule.methodContains},
            {"sku", rule.skuContains},
            {"heavier_than", rule.heavierThan ? typedWeight(*rule.heavierThan) : QString()},
            {"product", rule.product}});
    return ledger.setEntry(ruleEntries, "all", QJsonObject{{"rules", list}}).map([&] {
        rules = changed;
    });
}

Result<void> OrderMemory::storeColumns(Ledger &ledger, const OrderColumns &mapped)
{
    // Rows with no heading cannot be told from another file's.
    if (mapped.headingRow == 0)
        return {};
    return ledger.setEntry(columnEntries, mapped.signature(), mapped.stored()).map([&] {
        columns.insert(mapped.signature(), mapped.stored());
    });
}

OrderItem OrderMemory::completed(OrderItem item) const
{
    const QJsonObject known = skus.value(item.key());
    for (const auto &[name, member] : customsFields) {
        if ((item.*member).isEmpty())
            item.*member = known[name].toString();
    }
    if (known.contains("title") && !item.sku.isEmpty())
        item.title = known["title"].toString();
    return item;
}

SkuMemory OrderMemory::lessonsOf(const Order &before, const Order &after) const
{
    SkuMemory lessons;
    const auto learn = [&](const QString &key, const char *name, const QString &was,
                           const QString &is) {
        if (key.isEmpty() || key.size() > 500 || was == is)
            return;
        QJsonObject entry = lessons.value(key, skus.value(key));
        entry.insert(name, is.isEmpty() ? QJsonValue(QJsonValue::Undefined) : is);
        lessons.insert(key, entry);
    };
    if (after.weight.isEmpty() || Weight::parse(after.weight))
        learn(contentsKey(after.items), "weight", before.weight, after.weight);
    if (after.size.isEmpty() || Size::parse(after.size))
        learn(contentsKey(after.items), "size", before.size, after.size);
    for (qsizetype i = 0; i < after.items.size(); ++i) {
        const OrderItem &item = after.items[i];
        const OrderItem was = before.items.value(i);
        learn(item.sku.toLower(), "title", was.title, item.title);
        for (const auto &[name, member] : customsFields)
            learn(item.key(), name, was.*member, item.*member);
    }
    return lessons;
}

} // namespace postdesk
