#include "shop_changes.h"

#include "core/model/tr.h"
#include "core/shipping/precedents.h"
#include <QJsonArray>

namespace postdesk {

namespace {

/// Places in LinkedOrder::asRead.
enum PartAsRead { ContactAsRead, ItemsAsRead };

QMap<QString, int> countsOfGoods(const Order &order)
{
    QMap<QString, int> goods;
    for (const OrderItem &item : order.items)
        goods[item.key()] += item.quantity;
    return goods;
}

/// A clerk may have filled in an export's items for customs, so the shop only fills the gaps.
void takeFromExport(QList<OrderItem> &items, const QList<OrderItem> &listed)
{
    for (qsizetype at = 0; at < items.size(); ++at) {
        OrderItem &item = items[at];
        auto same = std::ranges::find(listed, item.key(), &OrderItem::key);
        if (same == listed.end() && listed.size() == items.size() && listed[at].sku.isEmpty())
            same = listed.begin() + at;
        for (const auto field : {&OrderItem::title, &OrderItem::value, &OrderItem::weight,
                                 &OrderItem::tariffCode, &OrderItem::origin}) {
            if (same != listed.end() && !((*same).*field).isEmpty())
                item.*field = (*same).*field;
        }
    }
}

void keepQuestions(Order &order, const Order &listed, const Accepted &codes)
{
    std::ranges::copy_if(listed.questions, std::back_inserter(order.questions),
                         [&codes](const Doubt &question) { return codes.contains(question.code); });
}

} // namespace

void noteAsRead(LinkedOrder &link, const Order &order)
{
    QJsonArray items;
    for (const OrderItem &item : order.items)
        items.append(QJsonArray{item.sku, item.title, item.quantity, item.value, item.weight,
                                item.tariffCode, item.origin});
    link.asRead.clear();
    for (const QJsonArray &part :
         {QJsonArray{order.to.phone, order.to.email}, items, QJsonArray{order.note}})
        link.asRead.append(fingerprintOfOrder(part).left(16));
    link.place = fingerprintOfPlace(order.to);
    link.pieces = order.pieces();
}

FollowedOrder followShop(Order fresh, const Order &listed, const LinkedOrder &before)
{
    LinkedOrder now;
    noteAsRead(now, fresh);
    const bool isFromExport = before.key.isEmpty();
    const Address inShop = fresh.to;
    if (before.place == now.place) {
        fresh.to = listed.to;
        keepQuestions(fresh, listed, {DoubtCode::Address});
    }
    const bool hasNewContact = before.asRead.value(ContactAsRead) != now.asRead.at(ContactAsRead);
    for (const auto field : {&Address::phone, &Address::email})
        fresh.to.*field = (hasNewContact && !(inShop.*field).isEmpty() ? inShop : listed.to).*field;

    if (before.asRead.value(ItemsAsRead) == now.asRead.at(ItemsAsRead))
        fresh.items = listed.items;
    // An export names the same goods in other words.
    const bool hasSameGoods = isFromExport
                                  ? listed.items.isEmpty() || fresh.pieces() == listed.pieces()
                                  : countsOfGoods(fresh) == countsOfGoods(listed);
    if (isFromExport)
        takeFromExport(fresh.items, listed.items);
    if (hasSameGoods) {
        fresh.weight = listed.weight;
        fresh.size = listed.size;
        keepQuestions(fresh, listed, {DoubtCode::Unit, DoubtCode::SizeUnit});
    }

    for (const auto field : {&Order::insurance, &Order::signature, &Order::hazmat,
                             &Order::perishable, &Order::extras, &Order::form, &Order::traits})
        fresh.*field = listed.*field;
    if (fresh.method == listed.method || listed.method.isEmpty()) {
        fresh.product = listed.product;
        fresh.unknownService = listed.unknownService;
    }

    const bool hasMoved = !isSamePlace(fresh.to, listed.to);
    const QString news =
        hasMoved ? Tr::tr("Its address is now the shop's. It was %1.")
                       .arg(joinFilled({listed.to.deliveryLine(), listed.to.lastLine()}, ", "))
        : !isFromExport || !hasSameGoods ? Tr::tr("It has changed in the shop.")
                                         : QString();
    // Nothing says whether the buyer has changed it since the export, or a clerk has corrected it.
    if (hasMoved && isFromExport)
        fresh.questions.append({DoubtCode::Address, news});
    else
        fresh.doubt = joinFilled({fresh.doubt, news});
    return {fresh, !news.isEmpty()};
}

} // namespace postdesk
