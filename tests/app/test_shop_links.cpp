#include "core/net/json_reply.h"
#include "core/shops/shopify/shopify_queries.h"
#include "tests/support/fixtures.h"
#include "tests/support/linked_shop.h"
#include "tests/support/suite.h"
#include <QJsonDocument>
#include <QTest>

namespace postdesk::test {

class TestShopLinks : public QObject
{
    Q_OBJECT

    /// What graphql-js finds wrong with the queries and their variables, by Shopify's schema.
    static QString schemaFaults(const QList<Received> &requests, const QString &scratch)
    {
        QJsonArray bodies;
        for (const Received &request : requests)
            bodies.append(request.json());
        return QString::fromUtf8(
                   outputOf("node",
                            {"-e",
                             "const g = require('/usr/share/nodejs/graphql'), read = n => "
                             "require('fs').readFileSync(process.argv[n], 'utf8');"
                             "const schema = g.buildSchema(read(1), {assumeValidSDL: true, "
                             "assumeValid: true}), names = new Set();"
                             "for (const body of JSON.parse(read(2))) { const query = "
                             "g.parse(body.query), [operation] = query.definitions; "
                             "names.add(operation.name.value);"
                             "for (const fault of [...g.validate(schema, query, "
                             "[...g.specifiedRules, g.NoDeprecatedCustomRule]), "
                             "...g.getVariableValues(schema, operation.variableDefinitions, "
                             "body.variables).errors ?? []]) console.log(fault.message); }"
                             "console.log([...names].sort().join(' '))",
                             sharedPath("shops/shopify/specs/admin_2026-10.graphql"),
                             written(scratch, QJsonDocument(bodies).toJson())}))
            .trimmed();
    }

private slots:
    void eachBuyerIsToldOnceAndAVoidIsCorrected_data()
    {
        addRows({"kind"}, {{"woocommerce"}, {"shopify"}});
    }

    void eachBuyerIsToldOnceAndAVoidIsCorrected()
    {
        QFETCH(QString, kind);
        LinkedShop shop(kind, 4);

        const Run run = shop.buy("--trace");
        QCOMPARE(run.json().value("told"), 4);
        QCOMPARE(run.status, 0);
        QVERIFY(!run.err.contains("cs_s3cret") && !run.err.contains("shpat_t0ken"));
        QCOMPARE(shop.buy().json().value("orders").toArray().size(), 0);
        for (int number = 1; number <= 4; ++number)
            QCOMPARE(shop.store.mailed[number], shop.soldFor(number));

        QCOMPARE(shop.live("void " + shop.soldFor(2).first()).status, 0);
        QCOMPARE(shop.store.shipped, QSet({1, 3, 4}));
        QCOMPARE(shop.buy().json().value("told"), 1);
        QCOMPARE(shop.soldFor(2).size(), 2);
        QCOMPARE(shop.store.mailed[2], shop.soldFor(2));
        QCOMPARE(shop.store.shipped.size(), 4);
    }

    void onlyLiveLabelsAreTold_data() { addRows({"kind"}, {{"woocommerce"}, {"shopify"}}); }

    void onlyLiveLabelsAreTold()
    {
        QFETCH(QString, kind);
        LinkedShop shop(kind, 2);
        QCOMPARE(shop.buy("--source practice").json().value("orders")[1]["state"], "bought");
        shop.setSettings(R"("usps_test_host":true)");
        QCOMPARE(shop.buy().json().value("orders")[1]["environment"], "test");
        QVERIFY(shop.store.mailed.isEmpty() && shop.store.shipped.isEmpty());
    }

    void anOrderIsCheckedAgainJustBeforeBuying_data()
    {
        addRows({"kind"}, {{"woocommerce"}, {"shopify"}});
    }

    void anOrderIsCheckedAgainJustBeforeBuying()
    {
        QFETCH(QString, kind);
        LinkedShop shop(kind, 4);
        shop.host.faultFor = [&shop](const Received &) {
            shop.store.cancel(2);
            shop.store.moveTo(3, "9 Elm St");
            // Too late for this one.
            if (!shop.soldFor(1).isEmpty())
                shop.store.cancel(1);
            return LabelHost::Fault::None;
        };
        const Run run = shop.buy();
        QCOMPARE(run.status, 3);
        VERIFY_CONTAINS(run.json().value("orders")[1]["problem"].toString(), "is now canceled");
        VERIFY_CONTAINS(run.json().value("orders")[2]["problem"].toString(),
                        "has changed in the shop");
        VERIFY_CONTAINS(run.err, "canceled in the shop, so the buyer was not told");
        QCOMPARE(shop.store.mailed.keys(), QList{4});
        QCOMPARE(shop.buy().status, 0);
        QCOMPARE(shop.host.sales.last().body["toAddress"]["streetAddress"], "9 Elm St");
    }

    /// The shop is still at work on a write whose connection has closed.
    void aSlowShopMailsOnce()
    {
        LinkedShop shop("woocommerce", 2);
        shop.store.lateness = std::chrono::seconds(5);
        shop.store.faultFor = [isFirst = true](const Received &request) mutable {
            return request.method == "POST" && std::exchange(isFirst, false)
                       ? ShopHost::Fault::CarriedOutLate
                       : ShopHost::Fault::None;
        };
        QCOMPARE(shop.buy().json().value("told"), 2);
        QCOMPARE(shop.woo.notes[1].size(), 1);
        QCOMPARE(shop.store.shipped, QSet({1, 2}));
    }

    void aLostPurchaseIsNotFinishedForACanceledOrder()
    {
        LinkedShop shop("woocommerce", 1);
        shop.host.fail("/label", LabelHost::Fault::RequestLost, 100);
        QCOMPARE(shop.buy().json().value("orders")[0]["state"], "unknown");
        shop.host.faultFor = [](const Received &) { return LabelHost::Fault::None; };
        shop.store.cancel(1);
        QCOMPARE(shop.batch({}, "1,Buyer N1,1 Example St,Reno,NV,89501,0.9 lb,6x6x6\n").status, 3);
        QVERIFY(shop.host.sales.isEmpty());
    }

    void goodsAddedSinceAnExportAreNotMarkedShipped_data()
    {
        addRows({"kind"}, {{"woocommerce"}, {"shopify"}});
    }

    void goodsAddedSinceAnExportAreNotMarkedShipped()
    {
        QFETCH(QString, kind);
        LinkedShop shop(kind, 3);
        const auto buyFromFile = [&shop](const QByteArray &number) {
            return shop.batch(",sku,quantity",
                              number + ",Buyer N" + number + ',' + number
                                  + " Example St,Reno,NV,89501,1 lb,6x6x6,MUG,1\n");
        };
        QCOMPARE(buyFromFile("1").status + buyFromFile("2").status, 0);
        shop.store.setMugs(1, 3);
        shop.store.setMugs(3, 2);
        // This links the third, and cannot buy it.
        shop.live("batch --buy --size 99x99x99 --store " + kind + shop.common);
        VERIFY_CONTAINS(buyFromFile("3").out, "The shop has 2 items for it, and the file has 1.");
        VERIFY_CONTAINS(shop.buy().json().value("orders")[0]["problem"].toString(),
                        "now has 3 items");
        QCOMPARE(shop.store.mailed.keys(), QList({2, 3}));
        QCOMPARE(shop.host.sales.size(), 3);
    }

    void goodsAddedAfterThePurchaseKeepTheOrderOpen()
    {
        LinkedShop shop("woocommerce", 1);
        shop.host.faultFor = [&shop](const Received &) {
            shop.store.setMugs(1, 2);
            return LabelHost::Fault::None;
        };
        QCOMPARE(shop.buy().json().value("told"), 1);
        QCOMPARE(shop.woo.orders[1]["status"], "processing");
        QCOMPARE(shop.buy().json().value("orders")[0]["doubts"][0], "earlier-label");
    }

    void aShopAtANewAddressIsNotBoughtForTwice()
    {
        LinkedShop shop("woocommerce", 2);
        shop.store.faultFor = [&shop](const Received &) {
            if (!shop.soldFor(2).isEmpty())
                shop.woo.orders[2]["status"] = "on-hold";
            return ShopHost::Fault::None;
        };
        QCOMPARE(shop.buy().json().value("untold"), 1);
        WooHost moved;
        moved.addOrders(2);
        shop.environment.insert(moved.variables());
        // The first was told at the old address, so it should not be open at the new one.
        QCOMPARE(shop.buy().json().value("orders")[0]["doubts"][0], "earlier-label");
        QCOMPARE(shop.buy().json().value("orders")[0]["doubts"][0], "earlier-label");
        QCOMPARE(shop.host.sales.size(), 2);
        QCOMPARE(moved.mailed, (QMap<int, QStringList>{{2, shop.soldFor(2)}}));
    }

    void anOrderThatMovesUpAPageIsRead()
    {
        LinkedShop shop("woocommerce", 7);
        shop.store.faultFor = [&shop](const Received &request) {
            if (request.parameter("page") == u"2")
                shop.store.cancel(1);
            return ShopHost::Fault::None;
        };
        QCOMPARE(shop.run("batch --store woocommerce --from 10001 --json")
                     .json()
                     .value("orders")
                     .toArray()
                     .size(),
                 7);
    }

    void aLaterExportIsTheSameOrder_data()
    {
        addRows({"row"}, {{"1,Buyer N1,1 Example St"}, {"1,B. Enone,1 Example St"}});
    }

    void aLaterExportIsTheSameOrder()
    {
        QFETCH(QString, row);
        LinkedShop shop("woocommerce", 1);
        QJsonObject to = shop.woo.orders[1].value("shipping").toObject();
        to["company"] = "Acme";
        shop.woo.orders[1]["shipping"] = to;
        QCOMPARE(shop.buy().status, 0);
        const Run run = shop.batch({}, row.toUtf8() + ",Reno,NV,89501,1 lb,6x6x6\n");
        QCOMPARE(run.json().value("orders")[0]["tracking"], shop.soldFor(1).first());
        QCOMPARE(shop.host.sales.size(), 1);
    }

    void aBoughtRowThatIsSpelledOtherwiseIsTheSameOrder()
    {
        LinkedShop shop("woocommerce", 1);
        const QByteArray row = "1,Byer Enone,1 Example St,Reno,NV,89501,1 lb,6x6x6\n";
        QCOMPARE(shop.batch({}, row).status, 0);
        QCOMPARE(shop.buy().json().value("told"), 1);
        QCOMPARE(shop.batch({}, row).status, 0);
        QCOMPARE(shop.host.sales.size(), 1);
    }

    void aShopThatIsCorrectedToFitTheLabelIsTold()
    {
        LinkedShop shop("woocommerce", 1);
        QCOMPARE(shop.batch({}, "1,Buyer N1,12 Oak St,Reno,NV,89501,1 lb,6x6x6\n").status, 0);
        VERIFY_CONTAINS(shop.buy().out, "their labels no longer fit them: 1 order (1).");
        QVERIFY(shop.store.mailed.isEmpty());
        shop.store.moveTo(1, "12 Oak Street");
        QCOMPARE(shop.buy().json().value("told"), 1);
        QCOMPARE(shop.store.mailed[1], shop.soldFor(1));
    }

    void aLabelForTheOldAddressIsNotTold_data()
    {
        addRows({"kind"}, {{"woocommerce"}, {"shopify"}});
    }

    void aLabelForTheOldAddressIsNotTold()
    {
        QFETCH(QString, kind);
        LinkedShop shop(kind, 1);
        shop.store.faultFor = [&shop](const Received &) {
            if (!shop.soldFor(1).isEmpty())
                shop.store.moveTo(1, "9 Elm St");
            return ShopHost::Fault::None;
        };
        VERIFY_CONTAINS(shop.buy().err, "address has changed in the shop since its label");
        VERIFY_CONTAINS(shop.buy().out, "Void that label, and get the orders again.");
        QVERIFY(shop.store.mailed.isEmpty() && shop.store.shipped.isEmpty());
        QCOMPARE(shop.live("void " + shop.soldFor(1).first()).status, 0);
        QCOMPARE(shop.buy().status, 0);
        QCOMPARE(shop.store.mailed[1], QStringList{shop.soldFor(1).last()});
    }

    void whatTheMerchantLeftUnfulfilledIsHeld()
    {
        LinkedShop shop("shopify", 1);
        shop.store.setMugs(1, 2);
        QCOMPARE(shop.batch({}, "#1,Buyer N1,1 Example St,Reno,NV,89501,1 lb,6x6x6\n").status, 0);
        shop.shopify.orders[1].fulfillments.append({{}, {{0, 1}}});
        QCOMPARE(shop.buy().json().value("orders")[0]["doubts"][0], "earlier-label");
        QVERIFY(shop.store.mailed.isEmpty());
    }

    void anOrderFromAnExportIsTheSameOrder()
    {
        LinkedShop shop("shopify", 2);
        QCOMPARE(shop.batch({}, "#1,Buyer N1,1 Example St,Reno,NV,89501,1 lb,6x6x6\n").status, 0);
        QCOMPARE(shop.buy().json().value("told"), 2);
        QCOMPARE(shop.host.sales.size(), 2);
        QCOMPARE(shop.store.mailed[1], shop.soldFor(1));
    }

    void anOlderExportsAddressIsHeld()
    {
        LinkedShop shop("woocommerce", 1);
        shop.store.moveTo(1, "9 Elm St");

        shop.live("batch --buy --weight 99lb --size 99x99x99 --store woocommerce" + shop.common);
        QVERIFY(shop.host.sales.isEmpty());
        const QByteArray row = "1,Buyer N1,1 Example St,Reno,NV,89501,1 lb,6x6x6\n";
        const Run run = shop.batch({}, row);
        QCOMPARE(run.status, 3);
        VERIFY_CONTAINS(run.out + run.err, "another address for it: 9 Elm St");
        QVERIFY(shop.host.sales.isEmpty());
        QCOMPARE(shop.batch({}, row, "--accept address").status, 0);
    }

    void anExportWithNoCompanyIsTheSameOrder()
    {
        LinkedShop shop("woocommerce", 1);
        QJsonObject to = shop.woo.orders[1].value("shipping").toObject();
        to["company"] = "Acme";
        shop.woo.orders[1]["shipping"] = to;
        QCOMPARE(shop.batch({}, "1,Buyer N1,1 Example St,Reno,NV,89501,1 lb,6x6x6\n").status, 0);
        QCOMPARE(shop.buy().json().value("told"), 1);
        QCOMPARE(shop.host.sales.size(), 1);
    }

    void whatIsLeftAfterAPackageIsHeldAsAnother()
    {
        LinkedShop shop("shopify", 2);
        QCOMPARE(shop.batch({}, "#1,Buyer N1,1 Example St,Reno,NV,89501,1 lb,6x6x6\n").status, 0);
        shop.shopify.orders[1].items[0].quantity = 2;
        shop.shopify.orders[1].fulfillments.append({shop.soldFor(1), {{0, 1}}});
        QCOMPARE(shop.buy().json().value("orders")[0]["doubts"][0], "earlier-label");
        shop.shopify.orders[2].items[0].quantity = 2;
        QCOMPARE(shop.buy().json().value("orders")[1]["doubts"][0], "earlier-label");
        QCOMPARE(shop.host.sales.size(), 2);
    }

    void aVoidSaysWhenItsShopIsNotLinked()
    {
        LinkedShop shop("woocommerce", 1);
        QCOMPARE(shop.buy().status, 0);
        VERIFY_CONTAINS(shop.buy().out, "has no orders to ship");
        shop.environment.remove("POSTDESK_WOOCOMMERCE_URL");
        VERIFY_CONTAINS(shop.live("void " + shop.soldFor(1).first()).err,
                        "still shows this number");
    }

    void aRestoredOrderIsTold()
    {
        LinkedShop shop("woocommerce", 1);

        shop.woo.isReadOnly = true;
        shop.buy();
        shop.woo.isReadOnly = false;
        shop.store.cancel(1);
        VERIFY_CONTAINS(shop.buy().err, "canceled in the shop");
        shop.woo.orders[1]["status"] = "processing";
        QCOMPARE(shop.buy().json().value("told"), 1);
        QCOMPARE(shop.store.mailed[1], shop.soldFor(1));
    }

    void anOrderWithNoAddressIsListed()
    {
        LinkedShop shop("woocommerce", 1);
        shop.woo.orders[1].remove("shipping");
        shop.woo.orders[1].remove("shipping_lines");
        const Run run = shop.buy();
        QCOMPARE(run.status, 3);
        QCOMPARE(run.json().value("orders")[0]["id"], "1");
    }

    void wooCommercesRecordedOrders()
    {
        NEEDS_SHARED();
        LinkedShop shop("woocommerce", 0);
        shop.woo.replayRecordings();
        const QString results = shop.files.filePath("results.csv");
        const Run quoted =
            shop.run("batch --store woocommerce --from 10001 --json --out " + results);
        QStringList orders;
        for (const QJsonObject &order : objectsIn(quoted.json().value("orders")))
            orders.append(joinFilled(
                {order["id"].toString(), order["zip"].toString(), order["country"].toString()}));
        QCOMPARE(orders, QStringList({"17 01040 US", "18 78701-1234 US", "19 H2X 1Y4 CA",
                                      "22 00901 US", "23 09001 US"}));
        QCOMPARE(quoted.json().value("skipped"), 2);
        // Two mugs of 0.9 lb.
        VERIFY_CONTAINS(QString::fromUtf8(contentOf(results)), "1 lb 12.8 oz");
        shop.buy("--weight 2lb --service priority");
        QCOMPARE(shop.store.mailed[17], shop.soldFor(17));
        QCOMPARE(shop.store.mailed[22].size(), 1);
    }

    void everyShopifyQueryFitsItsSchema()
    {
        NEEDS_SHARED();
        LinkedShop shop("shopify", 5);
        shop.shopify.largestPage = 3;
        shop.shopify.throttled = 2;
        QList<ShopifyHost::Item> &many = shop.shopify.orders[1].items;
        for (int index = 0; index < 12; ++index)
            many.append({"S" + QString::number(index)});
        for (const char *method : {"PICK_UP", "LOCAL", "NONE"})
            many.prepend({.method = method});
        shop.shopify.orders[2].items.append({.location = "Warehouse"});
        shop.shopify.orders[3].json["shippingAddress"] =
            QJsonObject{{"name", "Al Roy"},     {"address1", "1 Rue A"}, {"city", "Montreal"},
                        {"provinceCode", "QC"}, {"zip", "H2V 4G9"},      {"countryCodeV2", "CA"}};
        shop.shopify.orders[4].json["displayFinancialStatus"] = "PENDING";
        QCOMPARE(shop.buy().json().value("orders")[1]["doubts"][0], "status");
        QCOMPARE(shop.shopify.orders[1].fulfillments.value(0).counts.size(), 13);
        QCOMPARE(shop.host.sales[1].body["customsForm"]["contents"][0]["HSTariffNumber"], "691200");
        QCOMPARE(shop.buy("--accept status").json().value("told"), 1);
        QCOMPARE(shop.shopify.orders[2].fulfillments.size(), 2);
        QCOMPARE(shop.store.mailed.keys(), QList({1, 2, 3, 5}));
        QCOMPARE(shop.store.mailed[2].size(), 1);
        shop.live("void " + shop.soldFor(5).first());

        QList<Received> sent = shop.store.server.received("graphql.json");
        const auto add = [&sent](const char *query, const QJsonObject &variables) {
            sent.append(
                {.body = QJsonDocument(QJsonObject{{"query", query}, {"variables", variables}})
                             .toJson()});
        };
        add(shopify::check, {});
        add(shopify::retrack,
            {{"id", "1"},
             {"tracking", QJsonObject{{"company", "USPS"}, {"numbers", QJsonArray{"1", "2"}}}},
             {"notify", true}});
        QCOMPARE(
            schemaFaults(sent, shop.files.filePath("sent.json")),
            "Check Customs Fulfill MoreItems MoreParts OneOrder OrdersToShip Retrack Unfulfill");
    }

    void failuresNameTheirCauseAndCure()
    {
        NEEDS_SHARED();
        const auto said = [](const QString &kind, const Responder &reply) {
            LinkedShop shop(kind, 1);
            shop.store.server.on(kind == u"shopify" ? "graphql.json" : "orders", {reply});
            const Run run = shop.buy();
            return run.status == 1 && shop.host.sales.isEmpty() ? run.err : QString();
        };
        for (const QString kind : {"woocommerce", "shopify"})
            VERIFY_CONTAINS(said(kind, replyWith("<!DOCTYPE html><html>Attention Required!", 403)),
                            "firewall");
        VERIFY_CONTAINS(said("woocommerce", replyWith("<html>Back soon", 503)), "maintenance");
        VERIFY_CONTAINS(said("woocommerce", replyWith({}, 429)), "throttling");
        VERIFY_CONTAINS(
            said("woocommerce", replayShop("woocommerce/recordings/real/error-wrong-secret")),
            "did not accept the key");
        VERIFY_CONTAINS(said("shopify", replayShop("shopify/recordings/real/error-access-denied")),
                        "Give it the scopes");
        VERIFY_CONTAINS(
            said(
                "shopify",
                replyWith(
                    R"({"errors":[{"message":"Denied","path":["orders","nodes",0,"shippingAddress"]}],"data":{"orders":{"nodes":[]}}})")),
            "protected customer data");
        Program plain;
        plain.environment = {{"POSTDESK_WOOCOMMERCE_URL", "http://shop.invalid"}};
        VERIFY_CONTAINS(plain.run("batch --store woocommerce --from 10001").err, "Use https");
    }

    void aReadOnlyKeyLeavesTheNumberInTheOutbox()
    {
        LinkedShop shop("woocommerce", 2);
        shop.woo.isReadOnly = true;
        const Run run = shop.buy();
        QCOMPARE(run.status, 3);
        QCOMPARE(run.json().value("untold"), 2);
        VERIFY_CONTAINS(run.err, "is read-only");
        shop.woo.isReadOnly = false;
        QCOMPARE(shop.buy().json().value("told"), 2);
        QCOMPARE(shop.host.sales.size(), 2);
    }
};

TEST_SUITE(TestShopLinks)

} // namespace postdesk::test

#include "test_shop_links.moc"
