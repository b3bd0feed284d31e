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
        shop.shopify.orders[1].fulfillments.append({shop.soldFor(1).first(), {{0, 1}}});
        QCOMPARE(shop.buy().json().value("orders")[0]["doubts"][0], "earlier-label");
        shop.shopify.orders[2].items[0].quantity = 2;
        QCOMPARE(shop.buy().json().value("orders")[1]["doubts"][0], "earlier-label");
        QCOMPARE(shop.host.sales.size(), 2);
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
        add(shopify::retrack, {{"id", "1"},
                               {"tracking", QJsonObject{{"company", "USPS"}, {"number", "1"}}},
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

    void uploadFiles_data()
    {
        addRows(
            {"orders", "expected"},
            {{"order-id\torder-item-id\tquantity-to-ship\trecipient-name\tship-address-1\tship-"
              "city\tship-state\tship-postal-code\n111-0000000-0001001\t00000000000011\t2\tAnn "
              "Lee\t12 Oak St\tReno\tNV\t89501\n",
              "order-id\torder-item-id\tquantity\tship-date\tcarrier-code\tcarrier-name\ttracking-"
              "number\tship-method\n111-0000000-0001001\t00000000000011\t2\t2026-12-21\tUSPS\t\t%"
              "1\tUSPS Ground Advantage\n"},
             {"Sales Record Number,Order Number,Ship To Name,Ship To Address 1,Ship To City,Ship "
              "To State,Ship To Zip,Item Number,Item Title,Custom Label,Transaction ID\n"
              "1,01-02,Ann Lee,12 Oak St,Reno,NV,89501,,,,\n1,01-02,,,,,,100000000001,\"Mug, "
              "blue\",MUG,10000000000001\n1,01-02,,,,,,100000000002,=Cup,,10000000000002\n",
              "#INFO\nShipping Status,Order Number,Item Number,Item Title,Custom Label,Transaction "
              "ID,Shipping Carrier Used,Tracking Number\n"
              "Shipped,01-02,100000000001,\"Mug, "
              "blue\",MUG,10000000000001,USPS,%1\nShipped,01-02,100000000002,'=Cup,,10000000000002,"
              "USPS,%1\n"},
             {"Order #,FirstName,LastName,Address1,Address2,City,State,PostalCode,Country,Order "
              "Date,Product Weight,Shipping Method,Item Count,Value Of Products,Shipping Fee "
              "Paid,Tracking #,Carrier\nAB-1,Ann,Lee,1 Main "
              "St,,Holyoke,MA,01040,US,2026-12-21,0.14,Standard,2,5.96,1.49,,\n",
              "Order #,FirstName,LastName,Address1,Address2,City,State,PostalCode,Country,Order "
              "Date,Product Weight,Shipping Method,Item Count,Value Of Products,Shipping Fee "
              "Paid,Tracking #,Carrier\nAB-1,Ann,Lee,1 Main "
              "St,,Holyoke,MA,01040,US,2026-12-21,0.14,Standard,2,5.96,1.49,%1,USPS\n"}});
    }

    void uploadFiles()
    {
        QFETCH(QString, orders);
        QFETCH(QString, expected);
        const LabelShop shop;
        const QString upload = shop.files.filePath("upload");
        const QString command =
            "batch " + written(shop.files.filePath("orders"), orders.toUtf8()) + shop.common
            + "--weight 1lb --size 6x6x6 --service ground-advantage --upload " + upload;
        QCOMPARE(shop.live(command + " --buy --accept all --source practice").status, 3);
        QVERIFY(!QFile::exists(upload));
        QCOMPARE(shop.live(command + " --buy --accept all").status, 0);
        QCOMPARE(QString::fromUtf8(contentOf(upload)),
                 expected.arg(shop.host.sales.first().tracking).replace("\n", "\r\n"));
        QVERIFY(QFile::remove(upload) && shop.live(command).status == 0 && QFile::exists(upload));
    }
};

TEST_SUITE(TestShopLinks)

} // namespace postdesk::test

#include "test_shop_links.moc"
