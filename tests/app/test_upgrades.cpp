// Files that a released Postdesk wrote, each with what that release said about them.
#include "tests/support/label_shop.h"

#include <QDir>
#include <QJsonDocument>
#include <QTest>

using namespace postdesk::test;

class TestUpgrades : public QObject
{
    Q_OBJECT

private slots:
    void aLedgerOfVersion1OpensWholeAndTakesOrders()
    {
        const Program program;
        const QDir released(sourcePath("tests/fixtures/ledger-1"));
        QVERIFY(QDir(program.home.path()).mkdir("practice"));
        written(program.home.filePath("practice/ledger.sqlite"),
                contentOf(released.filePath("ledger.sqlite")));
        const QString practice = " --source practice --json";
        const auto history = [&] {
            return program.run("history" + practice).json().value("labels").toArray();
        };

        const QJsonArray before =
            QJsonDocument::fromJson(contentOf(released.filePath("history.json")))["labels"]
                .toArray();
        const QJsonArray after = history();
        QCOMPARE(after.size(), 3);
        for (qsizetype index = 0; index < before.size(); ++index) {
            for (const QString &key : before[index].toObject().keys())
                QCOMPARE(after[index][key], before[index][key]);
        }

        const QString copy = program.home.filePath("copy.pdf");
        QCOMPARE(
            program.run("reprint " + before.first()["id"].toString() + " --out " + copy + practice)
                .status,
            0);
        QCOMPARE(contentOf(copy), contentOf(released.filePath("newest.pdf")));

        const QString orders = written(program.home.filePath("orders.csv"),
                                       "name,address,city,state,zip,weight,size\nDi Example,9 Oak "
                                       "St,Reno,NV,89501,1lb,6x4x2\n");
        const QString buy =
            "batch " + orders + " --buy --shop \"Jo Poe, 1 Main St, New York NY 10001\"";
        for (int run = 0; run < 2; ++run) {
            QCOMPARE(program.run(buy + practice).status, 0);
            QCOMPARE(history().size(), 4);
        }
    }

    void aHomeOfTheFirstReleaseOpensWholeAndNothingIsBoughtAgain()
    {
        LabelShop shop;
        const QDir released(sourcePath("tests/fixtures/release-1d011de"));
        for (const QString name : {"ledger.sqlite", "settings.json"})
            written(shop.home.filePath(name), contentOf(released.filePath("home/" + name)));
        const QJsonArray before =
            QJsonDocument::fromJson(contentOf(released.filePath("history.json")))["labels"]
                .toArray();
        QCOMPARE(before.size(), 6);
        const QJsonArray after = shop.history();
        for (qsizetype index = 0; index < before.size(); ++index) {
            for (const QString &key : before[index].toObject().keys())
                QCOMPARE(after[index][key], before[index][key]);
        }
        QCOMPARE(shop.run("ledger --json").json().value("counter"), "Front");

        // USPS has the label whose reply was lost.
        shop.server.on("-reprint", {replyWith(labelReply())});
        QCOMPARE(shop.live("batch --buy " + released.filePath("orders.csv") + shop.common).status,
                 0);
        QCOMPARE(shop.ship().json().value("repeated"), true);
        QCOMPARE(shop.makeReturn().json().value("repeated"), true);
        QVERIFY(shop.host.sales.isEmpty());
    }

    void theFirstReleasesCommandsWorkOnTodaysCore()
    {
        LabelShop shop;
        for (const char *program : {"released-cli", "postdesk-cli", "released-cli"}) {
            shop.path = programPath(program);
            QCOMPARE(shop.batch({}, "1,Al One,1 Oak St,Reno,NV,89501,2lb,10x8x4").status, 0);
            QCOMPARE(shop.ship("--yes").status, 0);
            QCOMPARE(shop.makeReturn().status, 0);
            QCOMPARE(shop.host.sales.size(), 3);
        }
        QCOMPARE(shop.live("void " + shop.host.sales.first().tracking).status, 0);
        QCOMPARE(shop.live("end-of-day --scan-form" + shop.common).status, 0);
        QCOMPARE(shop.host.forms, 1);
    }
};

TEST_SUITE(TestUpgrades)
#include "test_upgrades.moc"
