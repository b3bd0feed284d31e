#include "core/net/json_reply.h"
#include "core/shops/shopify/shopify_orders.h"
#include "tests/support/fixtures.h"
#include "tests/support/linked_shop.h"
#include "tests/support/suite.h"
#include <QTest>

namespace postdesk::test {

/// The recordings answer other people's queries, so each judges only a part of an order, or a
/// reply.
class TestShopifyRecordings : public QObject
{
    Q_OBJECT

    static QString pathOf(const QString &name) { return "shopify/recordings/real/" + name; }

    static QJsonObject recordedOrder(const QString &name)
    {
        return shopRecording(pathOf(name))["data"]["order"].toObject();
    }

    /// For each call that it takes, its parts' ids with their items' ids and counts.
    static QStringList toFulfill(const QString &name)
    {
        ShopifyOrder order{recordedOrder(name)};
        for (const QJsonObject &part :
             objectsIn(order.json["fulfillmentOrders"].toObject()["nodes"]))
            order.parts.append({part, objectsIn(part["lineItems"]["nodes"])});
        const auto number = [](const QJsonValue &id) { return id.toString().section(u'/', -1); };
        QStringList calls;
        for (const QJsonArray &input : order.stillToFulfill(order.read().packed, 0)) {
            QStringList words;
            for (const QJsonObject &part : objectsIn(input)) {
                const QJsonValue item = part["fulfillmentOrderLineItems"][0];
                words << number(part["fulfillmentOrderId"]) << number(item["id"])
                      << textOf(item["quantity"]);
            }
            calls.append(words.join(u' '));
        }
        return calls;
    }

private slots:
    void init() { NEEDS_SHARED(); }

    void anOrderIsRead()
    {
        const Address to = ShopifyOrder{recordedOrder("order-with-address")}.read().order.to;
        QCOMPARE(QStringList({to.firm, to.street, to.unit, to.city, to.state, to.zip, to.country}),
                 QStringList({"Analytical Engines Ltd", "190 MacLaren", "Suite 200", "Sudbury",
                              "ON", "K2P0V6", "CA"}));
        QCOMPARE(ShopifyOrder{recordedOrder("order-tracking-read")}.read().shippedAs,
                 QStringList({"MULTI-UPDATE-1783751369060-1", "MULTI-UPDATE-1783751369060-2"}));
        const QJsonValue canceled =
            shopRecording(pathOf("fulfillment-cancel"))["data"]["fulfillmentCancel"]["fulfillment"];
        const QJsonObject order{{"fulfillments", QJsonArray{canceled}}};
        QVERIFY(ShopifyOrder{order}.read().shippedAs.isEmpty());
    }

    void eachLocationTakesOneCall()
    {
        QCOMPARE(toFulfill("order-fulfillment-orders"),
                 QStringList{"9921140097330 20282999177522 1 9921140228402 20282999308594 1"});
        QCOMPARE(toFulfill("order-two-locations"),
                 QStringList({"9921140162866 20282999243058 1", "9921139933490 20282998980914 1"}));
    }

    void repliesAreUnderstood_data()
    {
        addRows({"operation", "recording", "said"},
                {{"Fulfill", "fulfill", "given to the shop: 1."},
                 {"Fulfill", "fulfill-in-progress", "given to the shop: 1."},
                 {"Fulfill", "fulfill-several-numbers", "given to the shop: 1."},
                 {"Fulfill", "fulfill-again-closed", "unfulfillable status= closed"},
                 {"Fulfill", "fulfill-too-many", "has not been told of yet: 1."},
                 {"Fulfill", "fulfill-unknown", "has not been told of yet: 1."},
                 {"Fulfill", "error-invalid-id", "Shopify says: invalid id"},
                 {"OrdersToShip", "error-no-code", "not associated with any fulfillment service"},
                 {"OneOrder", "order-unknown-id", "is now canceled"}});
    }

    void repliesAreUnderstood()
    {
        QFETCH(QString, operation);
        QFETCH(QString, recording);
        QFETCH(QString, said);
        LinkedShop shop("shopify", 1);
        shop.shopify.replies[operation] = replayShop(pathOf(recording));
        const Run run = shop.buy();
        VERIFY_CONTAINS(run.out + run.err, said);
        QCOMPARE(run.status == 0, said.contains("given"));
    }

    void aVoidIsTakenBack()
    {
        LinkedShop shop("shopify", 1);
        QCOMPARE(shop.buy().status, 0);
        shop.shopify.replies["Unfulfill"] = replayShop(pathOf("fulfillment-cancel"));
        VERIFY_CONTAINS(shop.live("void " + shop.soldFor(1).first()).err,
                        "taken back in the shop: 1.");
    }
};

TEST_SUITE(TestShopifyRecordings)

} // namespace postdesk::test

#include "test_shopify_recordings.moc"
