// What was asked for is bought, or nothing is. Each test looks at what the server received.
#include "tests/support/label_shop.h"

#include <QJsonDocument>

namespace postdesk::test {

class TestRightLabel : public QObject
{
    Q_OBJECT

private slots:
    void ownPackagingIsNeverSwappedForFlatRate()
    {
        const LabelShop shop;
        const Run run = shop.ship("--weight 25lb --size 10x8x5 --yes");
        QCOMPARE(run.status, 0);
        QCOMPARE(shop.host.sales.last().package("rateIndicator"), "SP");
        VERIFY_CONTAINS(run.err, "Repacked in USPS's packaging");
        QCOMPARE(shop.ship("--packaging flat-rate-large-box --again").status, 0);
        QCOMPARE(shop.host.sales.last().package("rateIndicator"), "PL");
    }

    void aRowsMarksAreBoughtOrStopIt()
    {
        const LabelShop shop;
        const Run run = shop.batch(",insured value,signature,hazmat,perishable",
                                   "1,Al One,1 Oak St,Reno,NV,89501,2lb,10x8x4,400,yes,,\n"
                                   "2,Bo Two,2 Oak St,Reno,NV,89501,2lb,10x8x4,,,yes,\n"
                                   "3,Cy Three,3 Oak St,Reno,NV,89501,2lb,10x8x4,,no,no,yes\n"
                                   "4,Di Four,4 Oak St,Reno,NV,89501,2lb,10x8x4,,perhaps,,\n",
                                   "--accept all");
        QCOMPARE(run.status, 3);
        QCOMPARE(shop.host.sales.size(), 2);
        QCOMPARE(shop.host.sales[0].extras(), "921 930");
        QCOMPARE(shop.host.sales[0].package("packageOptions")["packageValue"], 400);
        QCOMPARE(shop.host.sales[1].package("packageOptions")["contentType"], "PERISHABLE");
    }

    void anUnknownOrSlowerServiceIsNotSentByGround()
    {
        const LabelShop shop;
        const QByteArray order = "1,Al One,1 Oak St,Reno,NV,89501,2lb,10x8x4,";
        QCOMPARE(shop.batch(",service", order + "Pigeon post\n", "--accept all").status, 3);
        const Run slower =
            shop.batch(",shipping method", order + "Express\n", "--service ground-advantage --yes");
        QCOMPARE(slower.json().value("orders")[0]["doubts"], QJsonArray{"slower-service"});
        QCOMPARE(slower.status, 3);
        QVERIFY(shop.host.sales.isEmpty());
        shop.batch(",service", order + "Overnight\n", "--yes");
        for (const LabelHost::Sale &sale : shop.host.sales)
            QCOMPARE(sale.package("mailClass"), "PRIORITY_MAIL_EXPRESS");
    }

    void aCustomerWithNoOrderNumberWhoOrdersAgainIsAskedAbout()
    {
        LabelShop shop;
        const QByteArray order = ",Al One,1 Oak St,Reno,NV,89501,2lb,10x8x4\n";
        QCOMPARE(shop.batch({}, order).status, 0);
        QCOMPARE(shop.batch({}, order).status, 0);
        shop.setClock("2026-12-30T10:00");
        const Run later = shop.batch({}, order, "--yes");
        QCOMPARE(later.status, 3);
        QCOMPARE(later.json().value("orders")[0]["doubts"], QJsonArray{"earlier-label"});
        QCOMPARE(shop.host.sales.size(), 1);
        QCOMPARE(shop.batch({}, order, "--accept earlier-label").status, 0);
        QCOMPARE(shop.batch({}, order, "--accept earlier-label").status, 0);
        QCOMPARE(shop.host.sales.size(), 2);
    }

    void aMendedOrderIsHeld_data()
    {
        addRows({"number", "from", "to"}, {{"1", "1 Oak", "11 Oak"},
                                           {"1", "One", "Owen"},
                                           {"", "Oak St", "Oak Street"},
                                           {"1", "x4,,", "x4,Acme,"},
                                           {"1", "2lb", "9lb"},
                                           {"1", "x4,,", "x4,,yes"}});
    }

    void aMendedOrderIsHeld()
    {
        QFETCH(const QString, number);
        QFETCH(const QString, from);
        QFETCH(const QString, to);
        const LabelShop shop;
        QString row = number + ",Al One,1 Oak St,Reno,NV,89501,2lb,10x8x4,,";
        QCOMPARE(shop.batch(",company,signature", row.toUtf8()).status, 0);
        QCOMPARE(shop.batch(",company,signature", QString(row).replace("2lb", "2.00 LB").toUtf8())
                     .status,
                 0);
        QCOMPARE(shop.batch(",company,signature", row.replace(from, to).toUtf8(), "--yes").status,
                 3);
        QCOMPARE(shop.host.sales.size(), 1);
    }

    void aColumnIsHeededAsShopsSpellIt_data()
    {
        addRows({"columns", "cells", "bought"},
                {{"Requires Signature", "yes", "SP 921"},
                 {"Confirmation", "adult_signature", "SP 922"},
                 {"Confirmation", "A7712", "SP "},
                 {"Service,Packaging", "Priority Mail,Large Box", "SP "},
                 {"Service,Packaging", "Priority Mail,Large Flat Rate Box", "PL "},
                 {"Service Type", "Priority Mail Express", "PA "},
                 {"Shipping Option", "Express", ""},
                 {"Shipping Method", "Local Pickup", ""},
                 {"Payment Status", "Refunded", ""},
                 {"Status", "Cancelled", ""},
                 {"Order Status", "on-hold", ""},
                 {"Status", "Pending", ""},
                 {"Status", "Unfulfilled", "SP "}});
    }

    void aColumnIsHeededAsShopsSpellIt()
    {
        QFETCH(const QString, columns);
        QFETCH(const QString, cells);
        QFETCH(const QString, bought);
        const LabelShop shop;
        shop.batch(',' + columns.toUtf8(),
                   "1,Al One,1 Oak St,Reno,NV,89501,1lb,11x8x5," + cells.toUtf8(), "--yes");
        const auto &sales = shop.host.sales;
        QCOMPARE(sales.isEmpty()
                     ? QString()
                     : sales[0].package("rateIndicator").toString() + u' ' + sales[0].extras(),
                 bought);
    }

    void resultsThatAreReadAgainKeepTheirMarks()
    {
        const LabelShop shop;
        const QString results = shop.files.filePath("results.csv");
        shop.run(
            "batch --from 10001 --out " + results + u' '
            + written(shop.files.filePath("in.csv"),
                      "order,name,address,city,state,zip,weight,size,signature,hazmat,service\n"
                      "1,Al One,1 Oak St,Reno,NV,89501,2lb,10x8x4,adult,,\n"
                      "2,Bo Two,2 Oak St,Reno,NV,89501,2lb,10x8x4,,yes,\n"
                      "3,Cy Three,3 Oak St,Reno,NV,89501,2lb,10x8x4,,,Pigeon post\n"));
        QCOMPARE(shop.live("batch --buy " + results + shop.common).status, 3);
        QCOMPARE(shop.host.sales.size(), 1);
        QCOMPARE(shop.host.sales.first().extras(), "922");
    }

    void anOrderThatWasShippedByHandIsNotBoughtAgain()
    {
        const LabelShop shop;
        QCOMPARE(shop.ship("--reference 1001").status, 0);
        QCOMPARE(shop.batch({}, "#1001,Ann Lee,12 Oak St,Reno,NV,89501,2lb,10x8x4").status, 0);
        QCOMPARE(shop.host.sales.size(), 1);
    }

    void eachParcelGetsAReturnLabelOfItsOwn()
    {
        const LabelShop shop;
        for (const char *more : {"", "", "--service priority"})
            QCOMPARE(shop.ship(QString("--with-return --yes ") + more).status, 0);
        QCOMPARE(shop.server.received("/return-label").size(), 2);
    }

    void midnightAndTheCutOffBuyNoSecondLabel_data()
    {
        addRows({"first", "second"}, {{"2026-12-21T23:58", "2026-12-22T00:02"},
                                      {"2026-12-21T14:00", "2026-12-21T19:00"}});
    }

    void midnightAndTheCutOffBuyNoSecondLabel()
    {
        QFETCH(const QString, first);
        QFETCH(const QString, second);
        LabelShop shop;
        shop.setClock(first);
        QCOMPARE(shop.ship().status, 0);
        shop.setClock(second);
        QCOMPARE(shop.ship("--yes").json().value("repeated"), true);
        QCOMPARE(shop.host.sales.size(), 1);
    }

    void requestsAreAsUspsWantsThem()
    {
        NEEDS_SHARED();
        LabelShop shop;
        shop.environment["POSTDESK_USPS_MANIFEST_MID"] = "909090";
        QCOMPARE(
            shop.ship(
                    R"(--extra signature --extra adult-signature --address "c/o Bo Roe, 12 Oak St Apt 4, Reno NV 89501-1234")")
                .status,
            0);
        const LabelHost::Sale sale = shop.host.sales.last();
        QCOMPARE(sale.extras(), "922");
        QCOMPARE(sale.package("physicalSignatureRequired"), true);
        QVERIFY(sale.body["toAddress"]["ZIPPlus4"].isUndefined());
        QVERIFY(!sale.body["toAddress"]["secondaryAddress"].toString().contains("Roe"));
        VERIFY_CONTAINS(sale.body["toAddress"]["firm"].toString(), "Bo Roe");
        QCOMPARE(shop.server.received("/payment-authorization")
                     .last()
                     .json()
                     .value("roles")[0]["manifestMID"],
                 "909090");

        const QString noNumber = R"(--name "Cy Doe" --address "Old Mill Rd, Reno NV 89502" )";
        VERIFY_CONTAINS(shop.ship(noNumber).err, "--accept house-number");
        QCOMPARE(shop.ship(noNumber + "--accept house-number").status, 0);
        QCOMPARE(shop.host.sales.last().body["toAddress"]["ignoreBadAddress"], true);

        const QString military = R"(--weight 8oz --address "PSC 802 Box 74, APO AE 09499" )";
        VERIFY_CONTAINS(shop.ship(military).err, "customs form");
        QCOMPARE(shop.ship(military + R"(--item "Wool socks; 1; 9; 4oz")").status, 0);
        QCOMPARE(
            shop.makeReturn(military + R"(--weight 2lb --item "Wool socks; 1; 9; 4oz")").status, 0);
        QCOMPARE(shop.host.sales.size(), 4);
        for (const LabelHost::Sale &withForm : shop.host.sales.mid(2))
            QCOMPARE(withForm.body["customsForm"]["contents"][0]["itemDescription"], "Wool socks");
        QCOMPARE(openApiFaults(shop.server.received("label")), "");
    }

    void detailsForTheEuAreAskedForOnce()
    {
        NEEDS_SHARED();
        const LabelShop shop;
        const QString toItaly = R"(--address "Via Roma 1, 00184 Roma" --country Italy )";
        VERIFY_CONTAINS(shop.ship(toItaly + R"(--yes --item "Wool socks; 1; 9; 4oz; 611594")").err,
                        "--accept eu-details");
        QCOMPARE(
            shop.ship(toItaly
                      + R"(--trade consumer --item "Wool socks; 1; 9; 4oz; 611594; US; S1; M1")")
                .status,
            0);
        const QString toGermany =
            R"(--name "Bo Roe" --address "Hauptstr. 5, 10115 Berlin" --country DE --item "Wool socks" )";
        VERIFY_CONTAINS(shop.ship(toGermany).err, "--accept eu-duties ");
        QCOMPARE(shop.ship(toGermany + "--prepay-duties").status, 0);
        const LabelHost::Sale sale = shop.host.sales.last();
        QCOMPARE(sale.package("prepayDutiesTaxesFees"), true);
        QCOMPARE(sale.body["customsForm"]["incoterm"], "1");
        QCOMPARE(sale.body["customsForm"]["contents"][0]["europeanUnionProductID"]
                          ["merchantProductIdentifier"],
                 "S1");
        QCOMPARE(QJsonDocument(sale.body["fromAddress"].toObject()).toJson().count("Poe"), 1);
        // These two are newer than the specification that we have.
        const QString unknown = "/international-labels/v3/international-label: unknown field ";
        QCOMPARE(openApiFaults(shop.server.received("label")),
                 "Refused: " + unknown + "europeanUnionProductID\n" + unknown + "incoterm\n");
    }

    void aPurchaseKnowsWhatAQuoteKnows()
    {
        const LabelShop shop;
        // Notice 123: 1 lb to zone 8, and the fee for a nonstandard shape.
        QCOMPARE(
            shop.ship(
                    R"(--form tube --size 18x3x3 --weight 1lb --address "1 Market St, San Francisco CA 94105")")
                .json()
                .value("quoted"),
            "15.72");
        QCOMPARE(shop.host.sales.last().package("hasNonstandardCharacteristics"), true);
        QCOMPARE(
            shop.ship(
                    R"(--address "1-1 Chiyoda, Tokyo 100-0001" --country Japan --item "Camera lens; 1; 450; 1lb; 900211" --yes)")
                .status,
            0);
        QCOMPARE(shop.host.sales.last().package("mailClass"), "PRIORITY_MAIL_INTERNATIONAL");
        QCOMPARE(shop.makeReturn("--size 60x30x30 --accept all").status, 2);
        QCOMPARE(shop.ship("--size 3x2x0.2 --weight 1oz --accept all").status, 2);
        QCOMPARE(shop.ship("--trait hazardous --accept all").status, 2);
        QCOMPARE(shop.host.sales.size(), 2);
    }

    void anExportExemptionIsDeclaredOnlyWhereItHolds_data()
    {
        const QString lens = R"( --item "Camera lens; 1; 1500; 8oz; 900211")";
        addRows({"options", "declared"},
                {{R"(--country Syria --item "Wool socks; 1; 20; 4oz; 611594")", ""},
                 {"--country Japan" + lens + lens, ""},
                 {"--country Japan --itn 12345" + lens + lens, ""},
                 {"--country Japan --itn x20261221123456" + lens + lens, "X20261221123456"},
                 {"--country Japan" + lens + R"( --item "Tripod; 1; 1500; 8oz; 962000")",
                  "NO EEI 30.37(a)"}});
    }

    void anExportExemptionIsDeclaredOnlyWhereItHolds()
    {
        QFETCH(const QString, options);
        QFETCH(const QString, declared);
        const LabelShop shop;
        const Run run =
            shop.ship(R"(--accept all --address "1 Main Road, Capital 1000" )" + options);
        QCOMPARE(shop.host.sales.value(0).body["customsForm"]["AESITN"].toString(), declared);
        VERIFY_CONTAINS(run.err, declared.isEmpty() ? "export filing" : "at the published price");
    }

    void aLabelBrokerMailHasItsCodeBesideThePdf()
    {
        LabelShop shop;
        const QByteArray code = "\x89PNG\r\n\x1a\nthe code";
        const QJsonObject reply{{"trackingNumber", testTracking},
                                {"labelBrokerID", "AB12CD34"},
                                {"returnLabelImage", "JVBERi0x"},
                                {"labelBrokerQR", QString(code.toBase64())}};
        shop.server.on("/return-label", {replyWith(QJsonDocument(reply).toJson())});
        const QString mail = shop.files.filePath("mail.eml");
        shop.makeReturn("--label-broker --eml " + mail);
        VERIFY_CONTAINS(contentOf(mail), code.toBase64());
        VERIFY_CONTAINS(contentOf(mail), "JVBERi0x");
    }
};

TEST_SUITE(TestRightLabel)

} // namespace postdesk::test

#include "test_right_label.moc"
