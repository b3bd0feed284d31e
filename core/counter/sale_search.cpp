#include "sale_search.h"

#include "core/ledger/sale_store.h"
#include "core/model/label_facts.h"

namespace postdesk {

Result<QList<Sale>> salesLike(Ledger &ledger, const QString &text)
{
    SaleStore store(ledger.database());
    auto sales = store.search(text, mostSalesListed);
    const auto labels = text.isEmpty() ? QList<LabelRecord>()
                                       : ledger.search({.text = text, .limit = mostSalesListed});
    if (!sales || !labels)
        return sales ? failureOf(labels) : sales;
    for (const LabelRecord &label : *labels) {
        const QString id = saleIdOf(label);
        if (id.isEmpty() || std::ranges::count(*sales, id, &Sale::id) > 0)
            continue;
        const auto sale = store.find(id);
        if (!sale)
            return failureOf(sale);
        if (sale->isBegun())
            sales->append(*sale);
    }
    std::ranges::stable_sort(*sales, std::greater(), &Sale::startedAt);
    return sales;
}

} // namespace postdesk
