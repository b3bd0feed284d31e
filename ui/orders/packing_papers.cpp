#include "packing_papers.h"

#include "core/model/tr.h"
#include "core/printing/order_pages.h"
#include "ui/widgets/printing.h"

namespace postdesk {

QString cautionAbout(const Packing &packing)
{
    if (packing.waiting > 0)
        return Tr::tr("Left out, since their payment or status is in question: %1.")
            .arg(packing.waiting);
    if (packing.orders.isEmpty())
        return Tr::tr("No order is waiting for its label. Select the orders to print.");
    return {};
}

void printPackingPapers(QWidget &parent, const Settings &settings, const Packing &packing,
                        bool asSlips)
{
    if (packing.orders.isEmpty())
        return;
    QList<Slip> slips;
    const Address shop = settings.shopAddresses().value(0);
    if (asSlips)
        std::ranges::transform(packing.orders, std::back_inserter(slips),
                               [&shop](const Order &order) { return packingSlip(order, shop); });
    else
        slips.append(pickList(packing.orders));
    printDocuments(parent, settings, slips);
}

} // namespace postdesk
