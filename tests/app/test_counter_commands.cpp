#include "tests/support/easypost_host.h"
#include "tests/support/fixtures.h"
#include "tests/support/label_shop.h"
#include "tests/support/suite.h"
#include <QJsonArray>
#include <QTest>

namespace postdesk::test {

class TestCounterCommands : public QObject
{
    Q_OBJECT

    const QString m_toMexico =
        R"(--country MX --address "Calle Madero 1, 06000 Ciudad de Mexico, CDMX" --phone 5555550142 )";
    const QString m_sender = R"( --sender "Maria Diaz, 8 Elm St, Austin TX 78701" )";

private slots:
    void lettersNeedNoDestinationAndTakeAQuantity()
    {
        const Program program;
        const Run run = program.run("quote --shape letter --weight 1oz --quantity 80 --json");
        QCOMPARE(run.offer("first-class").value("retail"), "0.82");
        QCOMPARE(run.offer("first-class").value("retail_total"), "65.60");
        QVERIFY(run.offer("ground-advantage").isEmpty() && run.json().value("zone").isNull());
        VERIFY_CONTAINS(program.run("quote --shape letter --weight 1oz --quantity 80").out,
                        "80 × $0.82 = $65.60");
        QCOMPARE(program.run("quote --weight 1oz").status, 2);
        QCOMPARE(program.run("quote --shape letter --weight 1oz --quantity 0").status, 2);
    }

    void mailableGivesEachRouteAndItsRule()
    {
        const Program program;
        const QJsonValue perfume =
            program.run("mailable cologne --to 09012 --json").json().value("things")[0];
        QCOMPARE(perfume["ground"]["mailable"], "conditions");
        QCOMPARE(perfume["destination"]["mailable"], "no");
        VERIFY_CONTAINS(perfume["section"].toString(), "343.21");
        VERIFY_CONTAINS(program.run("mailable nail polish").out, "No (inferred");
        const Run unknown = program.run("mailable wool blanket --country Mexico --json");
        QCOMPARE(unknown.json().value("known"), false);
        QCOMPARE(program.run("mailable wine --country Atlantis").status, 2);
    }

    void aDropOffIsListedOnceUnderItsCarrier()
    {
        const Program program;
        const QString receipt = program.home.filePath("receipt.pdf");
        QCOMPARE(program.run("drop-off 1Z 5R8 939 03 5756 7127 --weight 2 --json --out " + receipt)
                     .json()
                     .value("carrier"),
                 "ups");
        VERIFY_CONTAINS(QString::fromUtf8(outputOf("pdftotext", {receipt, "-"})),
                        "Received on Dec 21, 2026");
        QCOMPARE(program.run("drop-off 1Z5R89390357567127 --json").json().value("repeated"), true);
        VERIFY_CONTAINS(program.run("drop-off 1Z5R89390357567120").err, "last digit");
        const Run day = program.run("end-of-day");
        VERIFY_CONTAINS(day.out, "Drop-offs, UPS: 1\n  1Z5R89390357567127  2 lb");
        VERIFY_CONTAINS(day.out, "Unknown carrier: 1");
    }

    void forbiddenGoodsAreHeldUntilAccepted()
    {
        const LabelShop shop;
        const QString ammunition = m_toMexico + R"(--item "Ammunition; 1; 20; 1lb; 930630; US" )";
        const Run held = shop.ship(ammunition);
        QCOMPARE(held.status, 2);
        VERIFY_CONTAINS(held.err + held.out, "Pub 52 341");
        QCOMPARE(shop.ship(ammunition + "--yes").status, 2);
        QCOMPARE(shop.batch(",item name",
                            "1,Ann Lee,12 Oak St,Reno,NV,89501,1 lb,6x6x6,Small batch bourbon\n")
                     .status,
                 3);
        QCOMPARE(shop.host.sales.size(), 0);
        QCOMPARE(shop.ship(ammunition + "--accept mailability").status, 0);
        QCOMPARE(
            shop.batch(",item name", "2,Bo Ray,9 Elm St,Reno,NV,89501,1 lb,6x6x6,Bourbon glass\n")
                .status,
            0);
    }

    void theAnswerAboutTheContentsIsKept()
    {
        const LabelShop shop;
        QCOMPARE(shop.ship("--inside ground-only").status, 2);
        QCOMPARE(shop.makeReturn("--inside hazmat").status, 2);
        QCOMPARE(shop.ship("--inside perishable").json().value("inside"), "perishable");
        QCOMPARE(shop.host.sales.first().package("packageOptions")["contentType"], "PERISHABLE");
    }

    void aCustomerIsPrintedButThePriceIsFromTheShop()
    {
        const LabelShop shop;
        QCOMPARE(shop.ship(m_sender).json().value("quoted"),
                 shop.ship("--dry-run").json().value("quoted"));
        const QJsonValue home = shop.host.sales.last().body;
        QCOMPARE(home["fromAddress"]["ZIPCode"], "10001");
        QCOMPARE(home["returnAddress"]["lastName"], "Diaz");
        QCOMPARE(
            shop.ship(m_sender + m_toMexico + R"(--item "Mug; 1; 20; 1lb; 691200; US")").status, 0);
        const QJsonValue abroad = shop.host.sales.last().body;
        QCOMPARE(abroad["fromAddress"]["firm"], "Maria Diaz");
        QVERIFY(abroad["returnAddress"].isUndefined());
    }

    void easyPostGetsTheCustomerAsTheReturnAddress()
    {
        NEEDS_SHARED();
        const EasyPostShop shop;
        QCOMPARE(shop.ship(m_sender).status, 0);
        QCOMPARE(shop.lastShipment()["return_address"]["name"], "Maria Diaz");
        QCOMPARE(shop.lastShipment()["from_address"]["name"], "Jo Poe");
    }
};

TEST_SUITE(TestCounterCommands)

} // namespace postdesk::test

#include "test_counter_commands.moc"
