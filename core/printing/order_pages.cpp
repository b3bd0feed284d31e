#include "order_pages.h"

#include "core/model/label_facts.h"
#include "core/model/tr.h"
#include "core/model/tracking_number.h"
#include <QCryptographicHash>
#include <QRegularExpression>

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
    slip.barcode = slipCodeOf(order);
    Address to = label.customer;
    // The label has it in plain letters.
    to.name = order.to.name;
    slip.facts = {{"to", Tr::tr("To"), joinFilled(to.lines() << to.country, "\n")},
                  {"from", Tr::tr("From"),
                   addressFromStored(label.extra["from"].toObject()).lines().join(u'\n')}};
    if (!order.note.isEmpty())
        slip.facts.append({"note", Tr::tr("Note"), order.note.left(1000)});
    slip.footer = joinFilled({environmentOf(label) == Environment::Live
                                  ? QString()
                                  : labelOf(environmentOf(label)).toUpper(),
                              label.product, spacedNumber(label.issued.tracking)},
                             "\n");
    return slip;
}

Slip packingSlip(const Order &order, const Address &shop)
{
    LabelRecord unbought{.customer = order.to};
    unbought.extra[kept::from] = storedAddress(shop);
    return packingSlip(order, unbought);
}

QString slipCodeOf(const Order &order)
{
    // A key from a file may be any text.
    const QByteArray hash =
        QCryptographicHash::hash(order.key.toUtf8(), QCryptographicHash::Sha256).toHex().left(10);
    return order.key.isEmpty()
               ? QString()
               : "PD" + QString::number(hash.toULongLong(nullptr, 16)).rightJustified(14, u'0');
}

bool isSlipCode(const QString &scanned)
{
    static const QRegularExpression code(R"(\APD\d{14}\z)");
    return scanned.contains(code);
}

Slip pickList(const QList<Order> &orders)
{
    QMap<QString, qint64> counts;
    QStringList bare;
    for (const Order &order : orders) {
        for (const OrderItem &item : order.items)
            counts[joinFilled({item.sku.left(60), item.title.left(200)}, QStringLiteral(" · "))
                       .simplified()] += item.quantity;
        if (order.items.isEmpty())
            bare.append(excerpt(order.id.isEmpty() ? order.to.name : order.id));
    }
    Slip slip{.title = Tr::tr("Pick list"), .footer = Tr::tr("Orders: %1").arg(orders.size())};
    for (const auto &[goods, count] : counts.asKeyValueRange())
        slip.lines.append(QStringLiteral("%1 × %2").arg(QString::number(count), goods));
    if (!bare.isEmpty())
        slip.facts.append({"bare", Tr::tr("Orders whose file lists no items"), bare.join(", ")});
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
