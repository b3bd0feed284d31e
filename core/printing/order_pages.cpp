#include "order_pages.h"

#include "core/model/label_facts.h"
#include "core/model/tr.h"
#include "core/model/tracking_number.h"

namespace postdesk {

Slip packingSlip(const Order &order, const LabelRecord &label)
{
    Slip slip{order.id.isEmpty() ? Tr::tr("Packing slip")
                                 : Tr::tr("Order %1").arg(excerpt(order.id))};
    for (const OrderItem &item : order.items)
        slip.lines.append(QStringLiteral("%1 × %2").arg(
            QString::number(item.quantity),
            joinFilled({item.title.left(200), item.sku.left(60)}, QStringLiteral(" · "))
                .simplified()));
    Address to = label.customer;
    // The label has it in plain letters.
    to.name = order.to.name;
    slip.facts = {{"to", Tr::tr("To"), joinFilled(to.lines() << to.country, "\n")},
                  {"from", Tr::tr("From"),
                   addressFromStored(label.extra["from"].toObject()).lines().join(u'\n')}};
    if (!order.note.isEmpty())
        slip.facts.append({"note", Tr::tr("Note"), order.note.left(1000)});
    slip.footer = joinFilled({environmentOf(label) == Environment::Live ? QString() : labelOf(environmentOf(label)).toUpper(),
                              label.product, spacedNumber(label.issued.tracking)},
                             "\n");
    return slip;
}

Reply<RenderedLabel> orderPages(const Order &order, const LabelRecord &label, RenderOptions options,
                                bool withSlip, const Renderer &render)
{
    options.tracking = label.issued.tracking;
    options.expectsBarcode = hasReadableBarcode(label);
    auto pages = awaitsFiles(label)
                     ? readyReply<RenderedLabel>(serviceFailure(label.issued.notes.join(u' ')))
                     : renderFiles(filesToPrint({label}), options, render);
    if (!withSlip)
        return pages;
    // On stickers, a slip takes the other half of its label's sheet.
    const bool isWhole =
        options.paper == Paper::Letter && options.position == SheetPosition::AsItIs;
    const QByteArray pdf =
        slipAsPdf(packingSlip(order, label), isWhole ? SlipPaper::Letter : SlipPaper::FourBySix);
    options.tracking.clear();
    options.expectsBarcode = false;
    return onSuccess(std::move(pages), [=](const RenderedLabel &first) {
        return onSuccess(render(pdf, options),
                         [first](const RenderedLabel &slip) -> Result<RenderedLabel> {
                             RenderedLabel both = first;
                             both.pages += slip.pages;
                             return both;
                         });
    });
}

} // namespace postdesk
