#include "core/ledger/ledger.h"
#include "tests/support/fixtures.h"
#include "tests/support/orders.h"
#include "tests/support/program.h"

#include <QJsonArray>
#include <QTest>
#include <QTimer>

using namespace postdesk;
using namespace postdesk::test;

namespace {

const QString buying = QString(" --source practice --buy --yes --json --shop \"%1\"").arg(testShop);

QString fixture(const QString &name)
{
    return u'"' + sourcePath("tests/fixtures/orders/" + name) + u'"';
}

qsizetype issuedCount(const Program &program)
{
    const QString journal = program.home.filePath("practice/counter.log");
    return QFile::exists(journal) ? contentOf(journal).count("issued ") : 0;
}

} // namespace

class TestBatchCommand : public QObject
{
    Q_OBJECT

private slots:
    void quotesEveryOrderOffline()
    {
        const Program program;
        const Run run =
            program.run("batch " + fixture("shopify.csv")
                        + " --from 10001 --weight 3lb --size 12x12x12 --date 2026-12-21 --json");
        QCOMPARE(run.status, 0);
        const QJsonValue json = run.json();
        QCOMPARE(json["skipped"].toInt(), 3);
        const QJsonValue order = json["orders"][1];
        QCOMPARE(order["id"].toString() + u' ' + order["name"].toString() + u' '
                     + order["zip"].toString() + u' ' + order["country"].toString() + u' '
                     + order["service"].toString() + u' ' + order["price"].toString(),
                 "#1002 Bo Sample 94105-1234 US ground-advantage 16.30");
        QVERIFY(order["problem"].isNull());
        QCOMPARE(json["orders"][2]["country"].toString(), "CA");
        QVERIFY(QDir(program.home.path()).isEmpty());
    }

    void anOrderWithAProblemGivesStatusThree()
    {
        const Program program;
        const QString failed = program.home.filePath("failed.csv");
        const Run run =
            program.run("batch " + fixture("etsy.csv") + " --from 10001 --failed " + failed);
        QCOMPARE(run.status, 3);
        VERIFY_CONTAINS(run.out, "It needs a weight");
        VERIFY_CONTAINS(run.out, "1 row skipped: already shipped");
        QCOMPARE(program.run("batch " + failed + " --from 10001 --weight 1").status, 0);
        VERIFY_CONTAINS(program.run("batch " + failed + " --from 10001 --out " + failed).err,
                        "That is the file of orders");
        VERIFY_CONTAINS(program.run("batch " + failed).err, "--from");
    }

    void aMappingIsRemembered()
    {
        const Program program;
        const QString line = "batch --from 10001 --weight 1 "
                             + written(program.home.filePath("in.csv"),
                                       "Wer;Wo;Ort;Land;PLZ\nAnn Lee;12 Oak St;Agawam;MA;1001\n");
        const Run refused = program.run(line);
        QCOMPARE(refused.status, 2);
        VERIFY_CONTAINS(refused.err, "The headings are: Wer, Wo, Ort, Land, PLZ");
        QCOMPARE(program
                     .run(line
                          + " --map name=wer --map street=2 --map city=Ort --map state=Land --map "
                            "zip=PLZ")
                     .status,
                 0);
        VERIFY_CONTAINS(program.run(line).out, "01001");
    }

    void labelsAndSlipsComeInTheFilesOrder()
    {
        const Program program;
        const QString pdf = program.home.filePath("labels.pdf");
        const Run run = program.run("batch " + fixture("click-n-ship.csv") + buying
                                    + " --slips --labels " + pdf);
        QCOMPARE(run.err, "");
        QCOMPARE(run.status, 0);
        // Three labels, a customs page and three slips.
        VERIFY_CONTAINS(outputOf("pdfinfo", {pdf}).simplified(), "Pages: 7");
        outputOf("pdftoppm", {"-r", "203", "-gray", pdf, program.home.filePath("page")});
        for (const auto &[order, page] :
             {std::pair(0, "page-1.pgm"), {1, "page-3.pgm"}, {2, "page-5.pgm"}})
            VERIFY_CONTAINS(outputOf("zbarimg", {"-q", "--nodbus", program.home.filePath(page)}),
                            QJsonValue(run.json())["orders"][order]["tracking"].toString("none"));
    }

    void twoHundredOrdersKilledMidwayGiveTwoHundredLabels()
    {
        const Program program;
        const QString line =
            "batch " + written(program.home.filePath("in.csv"), ordersFile(200)) + buying;
        for (const int after : {20, 60, 100, 140}) {
            QTimer watch;
            connect(&watch, &QTimer::timeout, this, [&] {
                if (issuedCount(program) >= after)
                    program.kill();
            });
            watch.start(1);
            QCOMPARE(program.run(line).status, -1);
        }
        QVERIFY(issuedCount(program) < 200);
        QCOMPARE(program.run(line).status, 0);
        VERIFY_CONTAINS(program.run(line).out, "Bought in this run: 0");
        QCOMPARE(issuedCount(program), 200);

        QSet<QString> references;
        const QList<LabelRecord> labels = Ledger(program.home.filePath("practice/ledger.sqlite"))
                                              .search({.limit = LabelSearch::all})
                                              .value();
        for (const LabelRecord &label : labels) {
            QCOMPARE(label.state, LabelState::Created);
            references.insert(label.reference);
        }
        QCOMPARE(labels.size(), 200);
        QCOMPARE(references.size(), 200);
    }
};

TEST_SUITE(TestBatchCommand)
#include "test_batch_command.moc"
