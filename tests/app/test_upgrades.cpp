// Files that a released Postdesk wrote, each with what that release said about them.
#include "tests/support/fixtures.h"
#include "tests/support/program.h"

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
};

TEST_SUITE(TestUpgrades)
#include "test_upgrades.moc"
