#include "tests/support/easypost_host.h"
#include "tests/support/fixtures.h"
#include "tests/support/label_shop.h"
#include "tests/support/suite.h"
#include <QJsonArray>
#include <QTest>

namespace postdesk::test {

class TestReturnsDesk : public QObject
{
    Q_OBJECT

    static QString shipped(const EasyPostShop &shop, const QString &options = {})
    {
        return shop.ship(options).json().value("tracking").toString();
    }

    static QString decoded(const QString &draft)
    {
        return QString::fromUtf8(
            outputOf("python3", {"-c",
                                 "import "
                                 "email,email.policy,sys;m=email.message_from_file(open(sys.argv[1]"
                                 "),policy=email.policy.default);"
                                 "print(m['subject'],m.get_body().get_content(),*[a.get_filename() "
                                 "for a in m.iter_attachments()])",
                                 draft}));
    }

private slots:
    void returnAtEasyPostIsPaidWhenMade()
    {
        NEEDS_SHARED();
        const EasyPostShop shop;
        const Run run =
            shop.ask("return --reason \"Too small\" --for " + shipped(shop, "--reference A17"));
        VERIFY_CONTAINS(run.err, "charges for a return now");
        QCOMPARE(run.json().value("reference"), "A17");
        QCOMPARE(run.json().value("reason"), "Too small");
        const QJsonValue sent = shop.lastShipment();
        QCOMPARE(sent["is_return"], true);
        QCOMPARE(sent["to_address"]["name"], "Ann Lee");
        QCOMPARE(sent["from_address"]["name"], "Jo Poe");
        QCOMPARE(sent["parcel"],
                 QJsonObject({{"weight", 15.4}, {"length", 10}, {"width", 8}, {"height", 4}}));
        QCOMPARE(shop.ask("end-of-day").json().value("total"), "12.14");
    }

    void eachBoxGetsOneLabel()
    {
        const LabelShop shop;
        QCOMPARE(shop.makeReturn().status, 0);
        const Run run = shop.makeReturn("--boxes 3 --out " + shop.files.filePath("r.pdf"));
        QCOMPARE(run.status, 0);
        QCOMPARE(run.json().value("labels").toArray().size(), 3);
        QVERIFY(QFile::exists(shop.files.filePath("r-3.pdf")));
        QCOMPARE(shop.makeReturn("--boxes 3").status, 0);
        QCOMPARE(shop.host.sales.size(), 3);
        VERIFY_CONTAINS(shop.makeReturn("--boxes 21").err, "from 1 to 20");
    }

    void boxesThatFailedAreMadeByTheSameCommand()
    {
        NEEDS_SHARED();
        EasyPostShop shop;
        shop.server.on("shp_2/buy", {easyPostRefusal(402, "PAYMENT_REQUIRED")});
        const Run run = shop.ask("return --boxes 3" + shop.parcel);
        QCOMPARE(run.status, 3);
        VERIFY_CONTAINS(run.err, "3 labels at $6.07 each come to $18.21");
        VERIFY_CONTAINS(run.err, "Only 1 of the 3");
        shop.environment["POSTDESK_NOW"] = "2026-12-23T11:00:00";
        const Run again = shop.ask("return --boxes 3" + shop.parcel);
        QCOMPARE(again.status, 0);
        VERIFY_CONTAINS(again.err, "charges for a return now");
        QCOMPARE(shop.host.sales.size(), 3);
        VERIFY_CONTAINS(shop.ask("return --boxes 20 --rma 2" + shop.parcel).err, "over the limit");
    }

    void draftIsInTheCustomersLanguage()
    {
        NEEDS_SHARED();
        const EasyPostShop shop;
        written(
            shop.home.filePath("settings.json"),
            R"({"version":1,"return_instructions_es":"Incluya el recibo.","return_instructions_en":"Add the receipt."})");
        const QString draft = shop.files.filePath("r.eml");
        VERIFY_CONTAINS(
            shop.ask("return --boxes 2 --label-broker --language es --eml " + draft + shop.parcel)
                .err,
            "Nothing was emailed");
        const QString mail = decoded(draft);
        for (const char *part :
             {"Hola", "Incluya el recibo.", "label-1.pdf qr-code-1.png label-2.pdf qr-code-2.png"})
            VERIFY_CONTAINS(mail, part);
        QVERIFY(!mail.contains("Add the receipt") && !mail.contains("printer"));
    }

    void followsReturnsToTheDoor()
    {
        NEEDS_SHARED();
        EasyPostShop shop;
        QCOMPARE(shop.ask("return --boxes 4" + shop.parcel).status, 0);
        const auto number = [&shop](int box) { return shop.host.sales[box].tracking; };
        const auto stages = [&shop](const QString &options) {
            QStringList found;
            for (const auto entry :
                 shop.ask("returns " + options).json().value("returns").toArray())
                found.prepend(entry.toObject().value("stage").toString());
            return found.join(u' ');
        };
        shop.host.trackers = {{number(1), "tracker-in-transit"}, {number(2), "tracker-delivered"}};
        QCOMPARE(shop.ask("returns --note Dented --receive " + number(3))
                     .json()
                     .value("returns")[0]["note"],
                 "Dented");
        QCOMPARE(stages("--track"), "sent on-its-way arrived received");
        shop.environment["POSTDESK_NOW"] = "2027-01-12T10:00:00";
        QCOMPARE(stages({}), "sent on-its-way arrived");
        QCOMPARE(stages("--track"), "never-used on-its-way arrived");

        QCOMPARE(shop.ask("refunds --claim").json().value("claimed")[0]["tracking"], number(0));
        QCOMPARE(std::ranges::count_if(shop.host.sales, &LabelHost::Sale::isCancelled), 1);
        QCOMPARE(shop.ask("history --erase " + number(3)).status, 0);
        QVERIFY(!shop.ask("history").out.contains("Ann"));
        VERIFY_CONTAINS(shop.ask("return --for " + number(3)).err, "no longer has");
    }

    void offersRefundsOnlyInTimeAndOnlyUnscanned_data()
    {
        addRows({"day", "tracker", "refund", "counts"},
                {{"2026-12-22", "pre-transit", "submitted", "0 0 6.07"},
                 {"2026-12-28", "pre-transit", "submitted", "1 1 6.07"},
                 {"2026-12-28", "in-transit", "submitted", "0 0 6.07"},
                 {"2027-01-21", "pre-transit", "submitted", "0 0 6.07"},
                 {"2026-12-28", "pre-transit", "refunded", "1 0 0.00"},
                 {"2026-12-28", "pre-transit", "rejected", "1 0 6.07"}});
    }
    void offersRefundsOnlyInTimeAndOnlyUnscanned()
    {
        NEEDS_SHARED();
        QFETCH(const QString, day);
        QFETCH(const QString, tracker);
        QFETCH(const QString, refund);
        EasyPostShop shop;
        shop.host.trackers[shipped(shop)] = "tracker-" + tracker;
        shop.environment["POSTDESK_NOW"] = day + "T10:00:00";
        const qsizetype claimed =
            shop.ask("refunds --claim").json().value("claimed").toArray().size();
        shop.host.refundStatus = refund;
        const qsizetype pending = shop.ask("refunds").json().value("pending").toArray().size();
        QTEST(QString("%1 %2 %3")
                  .arg(claimed)
                  .arg(pending)
                  .arg(shop.ask("end-of-day --since 2026-12-21").json().value("total").toString()),
              "counts");
    }
};

TEST_SUITE(TestReturnsDesk)

} // namespace postdesk::test

#include "test_returns_desk.moc"
