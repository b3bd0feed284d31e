#include "shop_hosts.h"

#include "core/net/json_reply.h"
#include "fixtures.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <QTimer>
#include <ranges>

namespace postdesk::test {

namespace {

Responder shopReply(const QJsonValue &json, int status = 200, const QByteArray &headers = {})
{
    return replyWith(
        (json.isArray() ? QJsonDocument(json.toArray()) : QJsonDocument(json.toObject()))
            .toJson(QJsonDocument::Compact),
        status, headers);
}

QJsonObject wholeShopRecording(const QString &name)
{
    return QJsonDocument::fromJson(contentOf(sharedPath("shops/" + name + ".response.json")))
        .object();
}

QString streetOfBuyer(int number)
{
    return QString::number(number) + " Example St";
}

/// An id like "gid://shopify/Kind/12-3" stands for the item, or the fulfillment, of index 3 in
/// order 12.
QString gid(const char *kind, int number, qsizetype index = 0)
{
    return QString("gid://shopify/%1/%2-%3").arg(kind).arg(number).arg(index);
}

int partOfGid(const QJsonValue &id, int part)
{
    return id.toString().section(u'/', -1).section(u'-', part, part).toInt();
}

QJsonObject pageOf(const QJsonArray &all, int from, int most)
{
    QJsonArray nodes;
    for (int at = from; at < std::min(from + most, int(all.size())); ++at)
        nodes.append(all[at]);
    return {{"nodes", nodes},
            {"pageInfo", QJsonObject{{"hasNextPage", from + most < all.size()},
                                     {"endCursor", QString::number(from + most)}}}};
}

int remainingOf(const ShopifyHost::Order &order, int index)
{
    int left = order.items[index].quantity;
    for (const ShopifyHost::Fulfillment &fulfillment : order.fulfillments)
        left -= fulfillment.isCanceled ? 0 : fulfillment.counts.value(index);
    return left;
}

bool isInOnePart(const ShopifyHost::Item &one, const ShopifyHost::Item &other)
{
    return one.location == other.location && one.method == other.method;
}

QStringList numbersIn(const QJsonValue &tracking)
{
    return tracking["numbers"].isArray() ? tracking["numbers"].toVariant().toStringList()
                                         : QStringList{tracking["number"].toString()};
}

bool hasItemsLeft(const ShopifyHost::Order &order)
{
    return std::ranges::any_of(std::views::iota(0, int(order.items.size())),
                               [&order](int index) { return remainingOf(order, index) > 0; });
}

} // namespace

QJsonValue shopRecording(const QString &name)
{
    return wholeShopRecording(name).value("body");
}

Responder replayShop(const QString &name)
{
    return shopReply(shopRecording(name), wholeShopRecording(name).value("status").toInt());
}

ShopHost::ShopHost()
{
    server.otherwise([this](QTcpSocket &socket, const Received &request) {
        const Fault fault = faultFor(request);
        if (fault == Fault::CarriedOutLate)
            QTimer::singleShot(lateness, &m_timers, [this, request] { answer(request); });
        const Responder reply =
            fault == Fault::None || fault == Fault::ReplyLost ? answer(request) : hangUp();
        (fault == Fault::ReplyLost ? hangUp() : reply)(socket, request);
    });
}

void WooHost::addOrders(int count)
{
    for (int number = 1; number <= count; ++number)
        orders[number] = {
            {"id", number},
            {"number", QString::number(number)},
            {"status", "processing"},
            {"currency", "USD"},
            {"date_paid_gmt", "2026-12-20T15:40:42"},
            {"shipping", QJsonObject{{"first_name", "Buyer"},
                                     {"last_name", "N" + QString::number(number)},
                                     {"address_1", streetOfBuyer(number)},
                                     {"city", "Reno"},
                                     {"state", "NV"},
                                     {"postcode", "89501"},
                                     {"country", "US"}}},
            {"shipping_lines",
             QJsonArray{QJsonObject{{"method_id", "flat_rate"}, {"method_title", "Flat rate"}}}},
            {"line_items", QJsonArray{QJsonObject{{"id", number},
                                                  {"name", "Mug"},
                                                  {"sku", "MUG"},
                                                  {"product_id", 10},
                                                  {"quantity", 1},
                                                  {"price", 18}}}}};
}

void WooHost::moveTo(int number, const QString &street)
{
    QJsonObject to = orders[number].value("shipping").toObject();
    to["address_1"] = street;
    orders[number]["shipping"] = to;
}

void WooHost::setMugs(int number, int count)
{
    QJsonObject mugs = orders[number].value("line_items")[0].toObject();
    mugs["quantity"] = count;
    orders[number]["line_items"] = QJsonArray{mugs};
}

void WooHost::setMugWeight(const QString &pounds)
{
    m_fixed["products"] = QJsonArray{QJsonObject{{"id", 10}, {"weight", pounds}}};
}

QMap<QString, QString> WooHost::variables() const
{
    return {{"POSTDESK_WOOCOMMERCE_URL", server.url().toString() + "/store/"},
            {"POSTDESK_WOOCOMMERCE_KEY", "ck_4711"},
            {"POSTDESK_WOOCOMMERCE_SECRET", "cs_s3cret"}};
}

void WooHost::replayRecordings()
{
    const QString folder = "woocommerce/recordings/real/";
    for (const char *page : {"orders-page-1", "orders-page-2", "orders-page-3"}) {
        for (const QJsonObject &order : objectsIn(shopRecording(folder + page)))
            orders[order["id"].toInt()] = order;
    }
    m_fixed = {{"products", shopRecording(folder + "products-weights")},
               {"products/13/variations", shopRecording(folder + "variations-weights")},
               {"orders/22/refunds", shopRecording(folder + "order-refunds")},
               {"settings/products/woocommerce_weight_unit",
                shopRecording(folder + "setting-weight-unit")}};
}

Responder WooHost::listOrders(const Received &request) const
{
    // As in the recordings, a small shop's pages are short.
    const int size = orders.size() < 10 ? 3 : request.parameter("per_page").toInt();
    QJsonArray open;
    for (const QJsonObject &order : orders) {
        if (order["status"] == request.parameter("status"))
            open.append(order);
    }
    return shopReply(pageOf(open, std::max(0, request.parameter("page").toInt() - 1) * size, size)
                         .value("nodes"),
                     200,
                     "X-WP-TotalPages: " + QByteArray::number((open.size() + size - 1) / size)
                         + "\r\nX-WP-Total: " + QByteArray::number(open.size()) + "\r\n");
}

Responder WooHost::change(int number, const QString &part, const QJsonObject &body)
{
    static const QRegularExpression tracking("Tracking number (\\w+)");
    if (part == u"notes") {
        notes[number].append(body);
        QStringList numbers;
        for (const QRegularExpressionMatch &match : tracking.globalMatch(body["note"].toString()))
            numbers.append(match.captured(1));
        if (!numbers.isEmpty() && body["customer_note"].toBool())
            mailed[number].append(numbers.join(u' '));
        return shopReply(body, 201);
    }
    orders[number]["status"] = body["status"];
    shipped.remove(number);
    if (body["status"] == "completed")
        shipped.insert(number);
    return shopReply(orders[number]);
}

Responder WooHost::answer(const Received &request)
{
    const auto refuse = [](const char *code, int status) {
        return shopReply(QJsonObject{{"code", code}, {"message", "No."}}, status);
    };
    const QString path = request.url.path().section("/store/wp-json/wc/v3/", 1);
    const int number = path.section(u'/', 1, 1).toInt();
    if (request.headers.value("authorization")
        != "Basic " + QByteArray("ck_4711:cs_s3cret").toBase64())
        return refuse("woocommerce_rest_cannot_view", 401);
    if (request.method != "GET" && isReadOnly)
        return refuse("woocommerce_rest_authentication_error", 401);
    if (m_fixed.contains(path) || path == u"orders/batch")
        return shopReply(m_fixed.value(path));
    if (path == u"orders")
        return listOrders(request);
    if (!orders.contains(number))
        return refuse("woocommerce_rest_shop_order_invalid_id", 404);
    if (request.method != "GET")
        return change(number, path.section(u'/', 2), request.json());
    return path.endsWith("notes") ? shopReply(notes.value(number)) : shopReply(orders[number]);
}

void ShopifyHost::addOrders(int count)
{
    for (int number = 1; number <= count; ++number)
        orders[number].json = {
            {"id", gid("Order", number)},
            {"name", u'#' + QString::number(number)},
            {"displayFinancialStatus", "PAID"},
            {"shippingLine", QJsonObject{{"title", "Standard"}}},
            {"shippingAddress", QJsonObject{{"name", "Buyer N" + QString::number(number)},
                                            {"address1", streetOfBuyer(number)},
                                            {"city", "Reno"},
                                            {"provinceCode", "NV"},
                                            {"zip", "89501"},
                                            {"countryCodeV2", "US"}}}};
}

void ShopifyHost::moveTo(int number, const QString &street)
{
    QJsonObject to = orders[number].json.value("shippingAddress").toObject();
    to["address1"] = street;
    orders[number].json["shippingAddress"] = to;
}

QMap<QString, QString> ShopifyHost::variables() const
{
    return {{"POSTDESK_SHOPIFY_URL", server.url().toString()},
            {"POSTDESK_SHOPIFY_CLIENT_ID", "id-4711"},
            {"POSTDESK_SHOPIFY_CLIENT_SECRET", "cs_s3cret"}};
}

QJsonObject ShopifyHost::itemsOf(int number, int firstItem, int from, int most) const
{
    const Order order = orders.value(number);
    QJsonArray items;
    for (int index = 0; index < order.items.size(); ++index) {
        if (isInOnePart(order.items[index], order.items[firstItem]))
            items.append(QJsonObject{
                {"id", gid("FulfillmentOrderLineItem", number, index)},
                {"sku", order.items[index].sku},
                {"productTitle", "Mug"},
                {"inventoryItemId", gid("InventoryItem", 1)},
                {"remainingQuantity", remainingOf(order, index)},
                {"requiresShipping", true},
                {"weight", QJsonObject{{"value", 400.0}, {"unit", "GRAMS"}}},
                {"lineItem",
                 QJsonObject{{"originalUnitPriceSet",
                              QJsonObject{{"shopMoney", QJsonObject{{"amount", "18.0"},
                                                                    {"currencyCode", "USD"}}}}}}}});
    }
    return pageOf(items, from, most);
}

QJsonObject ShopifyHost::partsOf(int number, int from, int most) const
{
    const Order order = orders.value(number);
    QJsonArray parts;
    for (int index = 0; index < order.items.size(); ++index) {
        const Item &item = order.items[index];
        if (std::ranges::none_of(order.items.first(index), [&item](const Item &earlier) {
                return isInOnePart(earlier, item);
            }))
            parts.append(QJsonObject{
                {"id", gid("FulfillmentOrder", number, index)},
                {"status", hasItemsLeft(order) ? "OPEN" : "CLOSED"},
                {"supportedActions", QJsonArray{QJsonObject{{"action", "CREATE_FULFILLMENT"}}}},
                {"deliveryMethod", QJsonObject{{"methodType", item.method}}},
                {"assignedLocation", QJsonObject{{"name", item.location}}},
                {"lineItems", itemsOf(number, index, 0, 10)}});
    }
    return pageOf(parts, from, most);
}

QJsonObject ShopifyHost::orderJson(int number) const
{
    const Order order = orders.value(number);
    QJsonObject json = order.json;
    QJsonArray fulfillments;
    for (const Fulfillment &one : order.fulfillments) {
        QJsonArray tracking;
        for (const QString &shown : one.numbers)
            tracking.append(QJsonObject{{"number", shown}});
        fulfillments.append(QJsonObject{{"id", gid("Fulfillment", number, fulfillments.size())},
                                        {"status", one.isCanceled ? "CANCELLED" : "SUCCESS"},
                                        {"trackingInfo", tracking}});
    }
    json["fulfillments"] = fulfillments;
    json["fulfillmentOrders"] = partsOf(number, 0, 3);
    return json;
}

/// Unlike Shopify, it fulfills items that are not left, so that a repeat shows.
QJsonObject ShopifyHost::fulfill(const QJsonValue &input)
{
    const int number = partOfGid(input["lineItemsByFulfillmentOrder"][0]["fulfillmentOrderId"], 0);
    Fulfillment &made =
        orders[number].fulfillments.emplace_back(Fulfillment{numbersIn(input["trackingInfo"])});
    for (const QJsonObject &part : objectsIn(input["lineItemsByFulfillmentOrder"])) {
        for (const QJsonObject &item : objectsIn(part["fulfillmentOrderLineItems"]))
            made.counts[partOfGid(item["id"], 1)] = item["quantity"].toInt();
    }
    if (input["notifyCustomer"].toBool())
        mailed[number].append(made.numbers.join(u' '));
    shipped.insert(number);
    return {{"fulfillment", QJsonObject{{"id", gid("Fulfillment", number)}}},
            {"userErrors", QJsonArray()}};
}

QJsonObject ShopifyHost::dataFor(const QString &operation, const QJsonValue &variables)
{
    const int number = partOfGid(variables["id"], 0);
    const int index = partOfGid(variables["id"], 1);
    const int after = variables["after"].toString().toInt();
    const QJsonObject changed{{"fulfillment", QJsonObject{{"id", variables["id"]}}}};
    if (operation == u"OrdersToShip") {
        QJsonArray nodes;
        auto order = std::as_const(orders).upperBound(after);
        int last = after;
        for (; order != orders.cend() && nodes.size() < variables["first"].toInt(); ++order) {
            if (hasItemsLeft(*order) && !order->json.contains("cancelledAt"))
                nodes.append(orderJson(order.key()));
            last = order.key();
        }
        return {{"orders",
                 QJsonObject{{"nodes", nodes},
                             {"pageInfo", QJsonObject{{"hasNextPage", order != orders.cend()},
                                                      {"endCursor", QString::number(last)}}}}}};
    }
    if (operation == u"Retrack") {
        const QStringList numbers = orders[number].fulfillments[index].numbers =
            numbersIn(variables["tracking"]);
        if (variables["notify"].toBool())
            mailed[number].append(numbers.join(u' '));
        return {{"fulfillmentTrackingInfoUpdate", changed}};
    }
    if (operation == u"Unfulfill") {
        orders[number].fulfillments[index].isCanceled = true;
        shipped.remove(number);
        return {{"fulfillmentCancel", changed}};
    }
    if (operation == u"Fulfill")
        return {{"fulfillmentCreate", fulfill(variables["fulfillment"])}};
    if (operation == u"OneOrder")
        return {{"order", orderJson(number)}};
    if (operation == u"MoreParts")
        return {{"order", QJsonObject{{"fulfillmentOrders", partsOf(number, after, 5)}}}};
    if (operation == u"MoreItems")
        return {
            {"fulfillmentOrder", QJsonObject{{"lineItems", itemsOf(number, index, after, 100)}}}};
    if (operation == u"Customs")
        return {{"inventoryItem",
                 QJsonObject{{"harmonizedSystemCode", "691200"}, {"countryCodeOfOrigin", "PT"}}}};
    return {{"currentAppInstallation",
             QJsonObject{
                 {"accessScopes", QJsonArray{QJsonObject{
                                      {"handle", "write_merchant_managed_fulfillment_orders"}}}}}}};
}

Responder ShopifyHost::answer(const Received &request)
{
    static const QRegularExpression name("^\\w+ (\\w+)");
    const auto error = [](const char *code) {
        return shopReply(QJsonObject{
            {"errors", QJsonArray{QJsonObject{{"message", code},
                                              {"extensions", QJsonObject{{"code", code}}}}}}});
    };
    if (request.url.path() == u"/admin/oauth/access_token")
        return request.parameter("client_secret") == u"cs_s3cret"
                   ? shopReply(QJsonObject{{"access_token", "shpat_t0ken"}})
                   : replyWith({}, 400);
    if (request.headers.value("x-shopify-access-token") != "shpat_t0ken")
        return shopReply(QJsonObject{{"errors", "Invalid API key or access token"}}, 401);
    if (throttled > 0) {
        --throttled;
        return error("THROTTLED");
    }
    const QJsonValue variables = request.json().value("variables");
    if (variables["first"].toInt() > largestPage)
        return error("MAX_COST_EXCEEDED");
    const QString operation = name.match(request.json().value("query").toString()).captured(1);
    return replies.contains(operation)
               ? replies[operation]
               : shopReply(QJsonObject{{"data", dataFor(operation, variables)}});
}

} // namespace postdesk::test
