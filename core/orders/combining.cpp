#include "combining.h"

#include "order_marks.h"

namespace postdesk {

namespace {

/// Spelled alike, since orders must not be joined on a guess.
QString parcelKeyOf(const OrderLine &line)
{
    const Order &order = line.order;
    const Address &to = order.to;
    return QStringList{to.name,
                       to.firm,
                       to.attention,
                       to.street,
                       to.unit,
                       line.verdict.zip.left(line.verdict.country.isEmpty() ? 5 : 20),
                       line.verdict.country,
                       order.product,
                       order.unknownService,
                       order.signature,
                       order.hazmat,
                       order.perishable,
                       order.extras,
                       order.form,
                       order.traits}
        .join(u'\n')
        .toLower();
}

} // namespace

QList<QList<qsizetype>> combinableOrders(const QList<OrderLine> &lines)
{
    QHash<QString, qsizetype> first;
    QMap<qsizetype, QList<qsizetype>> groups;
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const OrderLine &line = lines[index];
        const Order &order = line.order;
        if (line.label || !line.held.isEmpty() || !order.questions.isEmpty()
            || !order.payment.isEmpty() || !order.insurance.isEmpty() || order.to.street.isEmpty())
            continue;
        const qsizetype leader = first.value(parcelKeyOf(line), index);
        if (leader == index)
            first.insert(parcelKeyOf(line), index);
        // Two entries with one number are two parcels on purpose.
        else if (order.id.isEmpty() || order.id != lines[leader].order.id)
            groups[leader].append(index);
    }
    for (auto group = groups.begin(); group != groups.end(); ++group)
        group->prepend(group.key());
    return groups.values();
}

Order combined(const QList<Order> &orders)
{
    const auto piecesOfEach = [](const Order &order) {
        return order.otherKeys.isEmpty() ? QList{order.pieces()} : order.combinedPieces;
    };
    Order all = orders.first();
    all.combinedPieces = piecesOfEach(all);
    all.size.clear();
    for (const Order &order : orders.mid(1)) {
        const auto add = [](QString &text, const QString &more, const QString &separator) {
            if (text != more)
                text = joinFilled({text, more}, separator);
        };
        add(all.id, order.id, "+");
        add(all.note, order.note, " / ");
        // The buyer's fastest choice must be met, and any slow word would hide it.
        if (isFasterMethod(order.method, all.method))
            all.method = order.method;
        all.weight = all.weight.isEmpty() || order.weight.isEmpty()
                         ? QString()
                         : all.weight + " + " + order.weight;
        all.items += order.items;
        all.uploadRows += order.uploadRows;
        all.combinedPieces += piecesOfEach(order);
        all.otherKeys += QStringList{order.key} + order.otherKeys;
    }
    // What is known of some items only must not pass for the whole parcel's weight.
    if (std::ranges::any_of(orders, [](const Order &order) { return order.items.isEmpty(); })
        && !all.items.isEmpty())
        all.items.append({.title = Tr::tr("Other goods")});
    return all;
}

} // namespace postdesk
