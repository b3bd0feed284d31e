// A damaged file or a slip of the hand costs no money and loses no label.
#include "tests/support/label_shop.h"

#include <QDir>

namespace postdesk::test {

class TestDamagedHome : public QObject
{
    Q_OBJECT

private slots:
    void damagedSettingsBuyNothingUntilSomeoneHasLooked()
    {
        const LabelShop shop;
        shop.setSettings(R"("source":"practice","spending_limit":"30.00")");
        const QString ship = "ship" + QString(shop.parcel).remove("--source usps");
        QCOMPARE(shop.live(ship).status, 0);
        shop.setSettings(R"("source":"practice",,"spending_limit":"30.00")");
        for (int run = 0; run < 2; ++run)
            VERIFY_CONTAINS(shop.live(ship + "--again --accept all").err, "Nothing is bought");
        const QJsonObject kept = shop.run("settings --confirm --json").json();
        QCOMPARE(kept["spending_limit"], "30.00");
        QCOMPARE(kept["environment"], "practice");
        QCOMPARE(shop.live(ship + "--again").status, 0);
        QVERIFY(shop.server.received().isEmpty());
    }

    void aLostLedgerIsNotTakenForANewOne_data()
    {
        addRows({"damage"}, {{"missing"}, {"empty"}, {"overwritten"}});
    }

    void aLostLedgerIsNotTakenForANewOne()
    {
        QFETCH(const QString, damage);
        const LabelShop shop;
        const QByteArray first = "1,Al One,1 Oak St,Reno,NV,89501,2lb,10x8x4\n";
        const QByteArray both = first + "2,Bo Two,2 Oak St,Reno,NV,89501,2lb,10x8x4\n";
        QCOMPARE(shop.batch({}, first).status, 0);
        // This one is in the log, and not in the day's backup.
        QCOMPARE(shop.batch({}, both).status, 0);
        const QString ledger = shop.home.filePath("ledger.sqlite");
        QVERIFY(QFile::remove(ledger));
        if (damage != u"missing")
            written(ledger, damage == u"empty" ? QByteArray() : QByteArray(9000, 'x'));

        VERIFY_CONTAINS(shop.batch({}, both, "--accept all").err, "ledger restore");
        QCOMPARE(shop.run("ledger restore").status, 0);
        QCOMPARE(shop.history().size(), 2);
        QCOMPARE(shop.batch({}, both).status, 0);
        QCOMPARE(shop.host.sales.size(), 2);
    }

    void whatHappenedAfterTheBackupComesBackFromTheLog()
    {
        const LabelShop shop;
        const QString cancelled = shop.ship().json().value("tracking").toString();
        QCOMPARE(shop.live("void " + cancelled).status, 0);
        QCOMPARE(shop.ship("--weight 3lb").status, 0);
        written(shop.home.filePath("ledger.sqlite"), {});
        QCOMPARE(shop.run("ledger restore").status, 0);
        QCOMPARE(shop.history().at(1)["state"], "cancelled");
        VERIFY_CONTAINS(shop.ship("--weight 3lb --yes").err, "--accept earlier-label");
    }

    void noOutputReplacesAFileThatPostdeskKeeps()
    {
        const LabelShop shop;
        const QString tracking = shop.ship().json().value("tracking").toString();
        const QString ledger = shop.home.filePath("ledger.sqlite");
        const QString link = shop.files.filePath("link.csv");
        QVERIFY(QFile::link(ledger, link));
        for (const QString &path : {ledger, link, shop.home.filePath("settings.json")}) {
            for (const QString &command :
                 QStringList{"history --out ", "reprint " + tracking + " --out ",
                             "end-of-day --report ", "history --source practice --backup "})
                VERIFY_CONTAINS(shop.run(command + path).err, "Postdesk keeps");
            VERIFY_CONTAINS(
                shop.batch({}, "1,Al One,1 Oak St,Reno,NV,89501,2lb,10x8x4\n", "--out " + path).err,
                "Postdesk keeps");
        }
        QCOMPARE(shop.history().size(), 1);
        const QString twice = shop.files.filePath("twice.pdf");
        VERIFY_CONTAINS(shop.ship("--out " + twice + " --eml " + twice).err, "Another option");
    }

    void aBatchWhoseResultsCannotBeSavedBuysNothing()
    {
        const LabelShop shop;
        const QString file = written(shop.files.filePath("file"), "x");
        QVERIFY(shop.batch({}, "1,Al One,1 Oak St,Reno,NV,89501,2lb,10x8x4\n",
                           "--out " + file + "/results.csv")
                    .status
                != 0);
        QVERIFY(shop.host.sales.isEmpty());
    }

    void bothLabelsOfAParcelWithAReturnAreSaved()
    {
        const LabelShop shop;
        const Run run =
            shop.ship("--source practice --with-return --out " + shop.files.filePath("ann.pdf"));
        QCOMPARE(run.json().value("return_file"), shop.files.filePath("ann-return.pdf"));
        QVERIFY(contentOf(shop.files.filePath("ann.pdf"))
                != contentOf(shop.files.filePath("ann-return.pdf")));
    }

    void theLogHasNoSecretOrAddress()
    {
        LabelShop shop;
        QCOMPARE(shop.ship().status, 0);
        shop.server.on("/v3/label", {refusal(160'138, "12 Oak St is not known")});
        QVERIFY(shop.ship("--again").status != 0);
        const QByteArray log = contentOf(shop.home.filePath("events.log"));
        VERIFY_CONTAINS(log, shop.host.sales.first().tracking);
        VERIFY_CONTAINS(log, "160138");
        for (const char *word : {"Ann", "Oak", "Reno", "s3cret", "pay-beef", "token-f00d"})
            QVERIFY2(!log.contains(word), word);
    }

    void aWeekOfDailyBackupsIsKept()
    {
        LabelShop shop;
        for (int day = 10; day <= 18; ++day) {
            shop.setClock(QString("2026-12-%1T10:00").arg(day));
            QCOMPARE(shop.ship("--again").status, 0);
        }
        const QStringList kept = QDir(shop.home.filePath("backups")).entryList({"*.sqlite"});
        QCOMPARE(kept.size(), 7);
        VERIFY_CONTAINS(kept.first(), "2026-12-12");
    }
};

TEST_SUITE(TestDamagedHome)

} // namespace postdesk::test

#include "test_damaged_home.moc"
