#include "tests/support/easypost_host.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QTest>

namespace postdesk::test {

class TestEasyPost : public QObject
{
    Q_OBJECT

    using Fault = LabelHost::Fault;

private slots:
    void init() { NEEDS_SHARED(); }

    void buysTheRecordedLabel()
    {
        EasyPostShop shop;
        shop.server.on("/shipments", {easyPostRecording("real/shipment-create")});
        shop.server.on("/buy", {easyPostRecording("real/shipment-buy")});
        const Run run = shop.ship("--service ground-advantage --trace --paper 4x6 --out "
                                  + shop.files.filePath("label.png"));
        QCOMPARE(run.status, 0);
        QCOMPARE(run.json().value("tracking"), "9400100208303109505657");
        QCOMPARE(run.json().value("price"), "6.07");
        // The key looks like one for production, and the reply says otherwise.
        QCOMPARE(run.json().value("environment"), "test");
        VERIFY_CONTAINS(run.err, "Postage at EasyPost: $6.07");
        QVERIFY(!run.err.contains("does not scan") && !run.err.contains(testEasyPostKey));
        QCOMPARE(shop.lastSent("/buy").value("rate")["id"],
                 easyPostBody("real/shipment-buy").value("selected_rate")["id"]);
        QVERIFY(shop.lastShipment()["service"].isUndefined());
        QVERIFY(!shop.server.received(".png").first().headers.contains("authorization"));
        QCOMPARE(shop.ask("end-of-day").json().value("total"), "0.00");
        QCOMPARE(shop.ship("--service ground-advantage").json().value("repeated"), true);
        QCOMPARE(shop.server.received("/shipments").size(), 1);
        for (QDirIterator files(shop.home.path(), QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();)
            QVERIFY(!contentOf(files.next()).contains(testEasyPostKey));
    }

    void quotesAndHeldPurchasesRateNothing()
    {
        const EasyPostShop shop;
        const Run quote = shop.ask("quote --from 10001 --zone 8 --weight 3lb");
        QCOMPARE(quote.offer("ground-advantage").value("retail"), "23.15");
        QCOMPARE(quote.json().value("source"), "offline");
        QCOMPARE(shop.ship("--dry-run").status, 0);
        QCOMPARE(shop.ship("--weight 70lb --service priority-express").status, 2);
        QCOMPARE(shop.server.received().size(), 0);
    }

    void buysWhatWasAskedFor_data()
    {
        addRows({"options", "option", "value"},
                {{"--extra signature", "delivery_confirmation", "SIGNATURE"},
                 {"--extra adult-signature,restricted-delivery", "delivery_confirmation",
                  "ADULT_SIGNATURE_RESTRICTED"},
                 {"--form tube", "machinable", "false"},
                 {"--reference A-17", "print_custom_1", "A-17"},
                 {"--date 2026-12-23", "label_date", "2026-12-23T12:00:00-05:00"}});
    }
    void buysWhatWasAskedFor()
    {
        QFETCH(const QString, options);
        QFETCH(const QString, option);
        const EasyPostShop shop;
        QCOMPARE(shop.ship("--service priority " + options).status, 0);
        QTEST(shop.lastShipment()["options"][option].toVariant().toString(), "value");
    }

    void buysNothingElse_data()
    {
        addRows({"options", "words"},
                {{"--service media", "no USPS price"},
                 {"--trait perishable", "cannot ask EasyPost"},
                 {"--service priority-express --extra sunday-delivery", "cannot ask EasyPost"},
                 {"--service priority --extra insurance --value 5000", "--accept higher-price"}});
    }
    void buysNothingElse()
    {
        QFETCH(const QString, options);
        QFETCH(const QString, words);
        EasyPostShop shop;
        if (options.contains("5000"))
            shop.server.on(
                "/shipments",
                {replyWith(
                    R"({"id":"shp_1","mode":"production","rates":[{"id":"r","carrier":"USPS","service":"Priority","rate":"49.00"}]})")});
        VERIFY_CONTAINS(shop.ship(options + " --yes").err, words);
        QCOMPARE(shop.server.received("/buy").size(), 0);
    }

    void shipsAbroadWithInsuranceAndPapers()
    {
        EasyPostShop shop;
        QJsonObject bought = easyPostBody("real/international-buy");
        QJsonObject invoice = bought["forms"].toArray().first().toObject();
        invoice["submitted_electronically"] = false;
        bought["forms"] = QJsonArray{invoice};
        shop.server.on("/buy", {replyWith(QJsonDocument(bought).toJson())});
        const Run run = shop.ask(
            "ship" + shop.shop
            + R"(--name "Sam Example" --address "1 Example Cres, St. Albert AB T8N 0A1" --country CA --weight 21.2oz )"
              R"(--size 10x8x4 --service priority-international --item "Shirt;2;50;5oz;610910" --extra insurance --value 100 --out )"
            + shop.files.filePath("a.png"));
        QCOMPARE(run.json().value("price"), "41.46");
        VERIFY_CONTAINS(run.err, "EasyPost's own and not USPS's: about $1.00");
        QCOMPARE(shop.lastSent("/buy").value("insurance"), "100.00");
        QVERIFY(QFile::exists(shop.files.filePath("a-customs-1.png")));
    }

    void lostPurchaseNeverMakesNewShipment_data()
    {
        addRows({"fault", "times", "status"},
                {{"reply", "1", "0"}, {"request", "1", "0"}, {"request", "2", "1"}});
    }
    void lostPurchaseNeverMakesNewShipment()
    {
        QFETCH(const QString, fault);
        QFETCH(const QString, times);
        EasyPostShop shop;
        shop.host.fail("/buy", fault == u"reply" ? Fault::ReplyLost : Fault::RequestLost,
                       times.toInt());
        QTEST(QString::number(shop.ship().status), "status");
        shop.environment["POSTDESK_NOW"] = "2026-12-21T12:00:00";
        QCOMPARE(shop.ship().status, 0);
        QCOMPARE(shop.host.shipments.size(), 1);
        QCOMPARE(shop.host.sales.size(), 1);
        QCOMPARE(shop.ask("history").json().value("labels").toArray().size(), 1);
    }

    void askingAboutLostPurchaseBuysNothing()
    {
        EasyPostShop shop;
        shop.host.fail("/buy", Fault::RequestLost, 2);
        QCOMPARE(shop.ship().status, 1);
        VERIFY_CONTAINS(shop.ship("--weight 3lb").err, "may exist already");
        const QString id = shop.newest()["id"].toString();
        VERIFY_CONTAINS(shop.ask("reprint " + id).err, "has not sold this label so far");
        VERIFY_CONTAINS(shop.ask("void " + id).err, "has not sold this label so far");
        shop.environment["POSTDESK_NOW"] = "2026-12-21T10:30:00";
        VERIFY_CONTAINS(shop.ask("reprint " + id).err, "none was made");
        QCOMPARE(shop.host.sales.size(), 0);
    }

    void lostPurchaseThatWasRefundedIsNoLabel()
    {
        EasyPostShop shop;
        shop.host.fail("/shipments/shp_1", Fault::ReplyLost, 100);
        QCOMPARE(shop.ship().status, 1);
        shop.host.fail({}, Fault::None);
        shop.host.sales[0].isCancelled = true;
        VERIFY_CONTAINS(shop.ship().err, "must not be used");
    }

    void shippingAgainKeepsThePaidReturn()
    {
        const EasyPostShop shop;
        const QJsonObject first = shop.ship("--with-return").json();
        QCOMPARE(shop.ask("void " + first["tracking"].toString()).status, 0);
        QCOMPARE(shop.ship("--with-return --service priority").json().value("return_tracking"),
                 first["return_tracking"]);
        QCOMPARE(shop.host.sales.size(), 3);
    }

    void emptyWalletLeavesNoRecord()
    {
        EasyPostShop shop;
        shop.server.on("/buy", {easyPostRefusal(402, "PAYMENT_REQUIRED")});
        VERIFY_CONTAINS(shop.ship().err, "wallet has too little money");
        QVERIFY(shop.newest().isUndefined());
    }

    void failedDownloadIsFetchedLater_data()
    {
        addRows({"body"}, {{"<Error>AccessDenied</Error>"}, {"half"}});
    }
    void failedDownloadIsFetchedLater()
    {
        QFETCH(const QString, body);
        EasyPostShop shop;
        const QByteArray picture =
            contentOf(sharedPath("providers/easypost/recordings/test-label.png"));
        shop.server.on(".png", {replyWith(body == u"half" ? picture.left(9000) : body.toUtf8()),
                                replyWith(picture)});
        const QString out = shop.files.filePath("label.png");
        const Run run = shop.ship("--out " + out);
        QCOMPARE(run.status, 3);
        VERIFY_CONTAINS(run.err, "Do not buy another");
        QCOMPARE(shop.newest()["state"], "created");
        QCOMPARE(
            shop.ask("reprint " + run.json().value("tracking").toString() + " --out " + out).status,
            0);
        QCOMPARE(contentOf(out), picture);
        QCOMPARE(shop.host.sales.size(), 1);
    }

    void downloadsOverHttpsOnly()
    {
        EasyPostShop shop;
        shop.server.on(
            "/buy", {replyWith(QJsonDocument(easyPostBody("real/shipment-buy"))
                                   .toJson()
                                   .replace("https://easypost-files", "http://easypost-files"))});
        VERIFY_CONTAINS(shop.ship().err, "not https");
        QCOMPARE(shop.server.received(".png").size(), 0);
    }

    void closesTheDayDespiteLostReplies()
    {
        EasyPostShop shop;
        const QString first = shop.ship().json().value("tracking").toString();
        const QString second = shop.ship("--again").json().value("tracking").toString();
        shop.host.faultFor = [](const Received &request) {
            return request.url.path().contains(
                       QRegularExpression("(refund|scan_forms|buy|cancel)$"))
                       ? Fault::ReplyLost
                       : Fault::None;
        };
        QCOMPARE(shop.ask("void " + second).json().value("state"), "refund-requested");
        const QJsonObject day =
            shop.ask("end-of-day --scan-form --pickup-date 2026-12-22" + shop.shop).json();
        QCOMPARE(day["scan_form"]["included"], QJsonArray{first});
        QCOMPARE(day["pickups"][0]["confirmation"], "WTC65024918");
        QCOMPARE(day["balance"], "0.00");
        QCOMPARE(day["refunds_pending"], "6.07");
        QCOMPARE(shop.host.forms, 1);
        QCOMPARE(shop.ask("end-of-day --pickup-date 2026-12-23" + shop.shop)
                     .json()
                     .value("pickups")
                     .toArray()
                     .size(),
                 1);
        QCOMPARE(shop.ask("end-of-day --cancel-pickup").json().value("pickups"), QJsonArray());
        QVERIFY(shop.host.pickups.isEmpty());
    }

    void tellsTestKeyFromBadKey()
    {
        EasyPostShop shop;
        QCOMPARE(shop.ask("account").json().value("balance"), "0.00");
        shop.host.mode = "test";
        VERIFY_CONTAINS(shop.ask("account").out, "This is a test key");
        shop.environment["POSTDESK_EASYPOST_KEY"] = "other";
        VERIFY_CONTAINS(shop.ask("account").err, "does not accept the key");
        shop.environment.clear();
        VERIFY_CONTAINS(shop.ship().err, "POSTDESK_EASYPOST_KEY");
    }

    void testLabelFillsNoRealOrder()
    {
        EasyPostShop shop;
        const QString batch =
            "batch --buy" + shop.shop
            + written(shop.files.filePath("orders.csv"),
                      "order id,name,address,city,state,zip,weight,size\n1,Ann Lee,12 Oak "
                      "St,Reno,NV,89501,2lb,10x8x4\n2,Bo Day,9 Elm St,Reno,NV,89501,2lb,10x8x4\n");
        shop.host.mode = "test";
        QCOMPARE(shop.ask(batch).json().value("orders")[0]["environment"], "test");
        VERIFY_CONTAINS(shop.live(batch + " --source easypost").out, "TEST labels");
        QCOMPARE(shop.host.shipments.size(), 2);
        shop.host.mode = "production";
        QCOMPARE(shop.ask("account").status, 0);
        QCOMPARE(shop.ask(batch).status, 0);
        QCOMPARE(shop.host.sales.size(), 4);
    }
};

TEST_SUITE(TestEasyPost)

} // namespace postdesk::test

#include "test_easypost.moc"
