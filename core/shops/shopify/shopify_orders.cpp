#include "shopify_orders.h"

#include "core/model/tr.h"
#include "core/model/zip.h"
#include "core/net/json_reply.h"

namespace postdesk {

namespace {

bool isForShipping(const QJsonObject &part)
{
    const QString method = textOf(part["deliveryMethod"]["methodType"]);
    return method.isEmpty() || method == u"SHIPPING";
}

/// One that a fulfillment service has taken cannot be fulfilled from here.
bool isOpenPart(const QJsonObject &part)
{
    const QList<QJsonObject> actions = objectsIn(part["supportedActions"]);
    return isForShipping(part)
           && QStringList{"OPEN", "IN_PROGRESS"}.contains(textOf(part["status"]))
           && (!part.contains("supportedActions")
               || std::ranges::any_of(actions, [](const QJsonObject &one) {
                      return one["action"] == "CREATE_FULFILLMENT";
                  }));
}

QList<QJsonObject> itemsToShip(const ShopifyOrder::Part &part)
{
    QList<QJsonObject> items = isOpenPart(part.json) ? part.items : QList<QJsonObject>();
    items.removeIf([](const QJsonObject &item) {
        return item["remainingQuantity"].toInt() <= 0 || !item["requiresShipping"].toBool(true);
    });
    return items;
}

QString shopifyTitleOf(const QJsonObject &item)
{
    const QString variant = textOf(item["variantTitle"]);
    return joinFilled(
        {textOf(item["productTitle"]), variant == u"Default Title" ? QString() : variant}, " - ");
}

/// An item's id changes when a fulfillment is canceled, so it is known by these.
QString packedNameOf(const QJsonObject &item)
{
    return fingerprintOfOrder({item["sku"], shopifyTitleOf(item)});
}

OrderItem shopifyItemFrom(const QJsonObject &item, const QJsonObject &customs)
{
    static const QHash<QString, QString> units{
        {"GRAMS", "g"}, {"KILOGRAMS", "kg"}, {"OUNCES", "oz"}, {"POUNDS", "lb"}};
    const double weight = textOf(item["weight"]["value"]).toDouble();
    const QString unit = units.value(textOf(item["weight"]["unit"]));
    const QJsonValue price = item["lineItem"]["originalUnitPriceSet"]["shopMoney"];
    const Money value =
        price["currencyCode"] == "USD" ? moneyOf(price["amount"]).value_or(Money()) : Money();
    return {textOf(item["sku"]),
            shopifyTitleOf(item),
            item["remainingQuantity"].toInt(),
            value > Money() ? value.toString() : QString(),
            weight > 0 && !unit.isEmpty() ? QString::number(weight, 'f', 4) + u' ' + unit
                                          : QString(),
            textOf(customs["harmonizedSystemCode"]),
            textOf(customs["countryCodeOfOrigin"])};
}

Address shopifyAddressFrom(const QJsonValue &to)
{
    return {.name = textOf(to["name"]),
            .firm = textOf(to["company"]),
            .street = textOf(to["address1"]),
            .unit = textOf(to["address2"]),
            .city = textOf(to["city"]),
            .state = textOf(to["provinceCode"]),
            .zip = textOf(to["zip"]),
            .country = textOf(to["countryCodeV2"]),
            .phone = textOf(to["phone"])};
}

bool isStanding(const QJsonObject &fulfillment)
{
    return !QStringList{"CANCELLED", "ERROR", "FAILURE"}.contains(textOf(fulfillment["status"]));
}

/// None if it was canceled. A merchant may have typed one in groups.
QStringList numbersOf(const QJsonObject &fulfillment)
{
    QStringList numbers;
    for (const QJsonObject &info : objectsIn(fulfillment["trackingInfo"]))
        numbers.append(textOf(info["number"]).remove(u' '));
    numbers.removeAll(QString());
    return isStanding(fulfillment) ? numbers : QStringList();
}

/// Not so for a download, which Shopify may fulfill by itself.
bool isShippedParcel(const QJsonObject &fulfillment)
{
    return isStanding(fulfillment) && fulfillment["requiresShipping"].toBool(true);
}

std::optional<Closed> whyClosed(const ShopifyOrder &order, bool hasItems)
{
    const QString payment = textOf(order.json["displayFinancialStatus"]);
    const auto hasPart = [&order](const QStringList &statuses) {
        return std::ranges::any_of(order.parts, [&statuses](const ShopifyOrder::Part &part) {
            return isForShipping(part.json) && statuses.contains(textOf(part.json["status"]));
        });
    };
    if (order.json.isEmpty() || order.json["cancelledAt"].isString() || payment == u"REFUNDED"
        || payment == u"VOIDED")
        return Closed::Canceled;
    if ((payment != u"PAID" && payment != u"PARTIALLY_REFUNDED")
        || (!hasItems && hasPart({"ON_HOLD", "SCHEDULED"})))
        return Closed::Unpaid;
    if (order.json["test"].toBool())
        return Closed::Test;
    if (hasItems)
        return {};
    return hasPart({"CLOSED"}) ? Closed::Shipped : Closed::NothingToShip;
}

} // namespace

ShopOrder ShopifyOrder::read(const QHash<QString, QJsonObject> &customs) const
{
    Order order{.id = textOf(json["name"]),
                .to = shopifyAddressFrom(json["shippingAddress"]),
                .method = textOf(json["shippingLine"]["title"]),
                .note = textOf(json["note"])};
    QJsonObject packed;
    for (const Part &part : parts) {
        const QString location = textOf(part.json["assignedLocation"]["name"]);
        for (const QJsonObject &item : itemsToShip(part)) {
            order.items.append(
                shopifyItemFrom(item, customs.value(textOf(item["inventoryItemId"]))));
            QJsonObject counts = packed.value(location).toObject();
            counts[packedNameOf(item)] =
                counts.value(packedNameOf(item)).toInt() + item["remainingQuantity"].toInt();
            packed[location] = counts;
        }
    }
    QStringList shippedAs;
    for (const QJsonObject &fulfillment : objectsIn(json["fulfillments"]))
        shippedAs += numbersOf(fulfillment);
    if (packed.size() > 1)
        order.questions.append(
            {DoubtCode::Status, Tr::tr("Its items are at several locations: %1. One label would "
                                       "mark them all as shipped.")
                                    .arg(excerpt(packed.keys().join(", ")))});
    if (json["displayFinancialStatus"] == "PARTIALLY_REFUNDED")
        order.doubt = Tr::tr("Part of its payment was refunded.");
    return {
        textOf(json["id"]),
        whyClosed(*this, !order.items.isEmpty()),
        fingerprintOfOrder({order.to.lines().join(u'\n'), order.to.country, order.method, packed}),
        order,
        packed,
        shippedAs,
        std::ranges::any_of(objectsIn(json["fulfillments"]), isShippedParcel)};
}

QStringList ShopifyOrder::inventoryForCustoms() const
{
    const Address to = shopifyAddressFrom(json["shippingAddress"]);
    const auto zip = Zip::parse(to.zip);
    QStringList ids;
    if (to.country == u"US" && zip && !zip->isBeyondCustoms())
        return ids;
    for (const Part &part : parts) {
        for (const QJsonObject &item : itemsToShip(part))
            ids.append(textOf(item["inventoryItemId"]));
    }
    ids.removeAll(QString());
    return ids;
}

QList<std::pair<QString, QStringList>>
ShopifyOrder::fulfillmentsWith(const QStringList &numbers) const
{
    QList<std::pair<QString, QStringList>> found;
    for (const QJsonObject &fulfillment : objectsIn(json["fulfillments"])) {
        if (const QStringList shown = numbersOf(fulfillment); without(shown, numbers) != shown)
            found.append({textOf(fulfillment["id"]), shown});
    }
    return found;
}

QList<QJsonArray> ShopifyOrder::stillToFulfill(const QJsonObject &packed,
                                               qsizetype locationsDone) const
{
    QList<QJsonArray> inputs;
    for (const QString &location : packed.keys().mid(locationsDone)) {
        QJsonObject left = packed[location].toObject();
        QJsonArray input;
        for (const Part &part : parts) {
            QJsonArray items;
            for (const QJsonObject &item : textOf(part.json["assignedLocation"]["name"]) == location
                                               ? itemsToShip(part)
                                               : QList<QJsonObject>()) {
                const int wanted = left.value(packedNameOf(item)).toInt();
                const int count = std::min(wanted, item["remainingQuantity"].toInt());
                left[packedNameOf(item)] = wanted - count;
                if (count > 0)
                    items.append(QJsonObject{{"id", item["id"]}, {"quantity", count}});
            }
            if (!items.isEmpty())
                input.append(QJsonObject{{"fulfillmentOrderId", part.json["id"]},
                                         {"fulfillmentOrderLineItems", items}});
        }
        if (!input.isEmpty())
            inputs.append(input);
    }
    return inputs;
}

} // namespace postdesk
