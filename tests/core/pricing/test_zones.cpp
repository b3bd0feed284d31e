#include "tests/support/desk.h"

using namespace postdesk;
using namespace postdesk::test;

class TestZones : public QObject
{
    Q_OBJECT

private slots:
    void fittedPointsReproduceTheNationalChart()
    {
        NEEDS_SHARED();
        const ZoneChart chart;
        int pairs = 0;
        int wrong = 0;
        for (const QByteArray &line :
             contentOf(sharedPath("zones/matrix.tsv")).trimmed().split('\n')) {
            for (int destination = 0; destination < 1000; ++destination, ++pairs)
                wrong +=
                    chart.between(line.left(3).toInt(), destination) == line[4 + destination] - '0'
                        ? 0
                        : 1;
        }
        QCOMPARE(pairs, 931'000);
        QCOMPARE(wrong, 0);
    }

    void fiveDigitZones_data()
    {
        addRows({"from", "to", "zone"}, {
                                            {"10001", "94105", "8"},
                                            {"10001", "10002", "1"},
                                            {"10001", "09626", "1"},
                                            {"10001", "96910", "8"},
                                            {"10001", "96938", "8"},
                                            {"10001", "96939", "9"},
                                            {"10001", "96944", "9"},
                                            {"10001", "96945", "8"},
                                            {"10001", "96959", "8"},
                                            {"10001", "96960", "9"},
                                            {"10001", "96961", "8"},
                                            {"10001", "96970", "9"},
                                            {"10001", "96971", "8"},
                                            {"96910", "96929", "1"},
                                            {"10001-1234", "941051234", "8"},
                                        });
    }

    void fiveDigitZones()
    {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, zone);
        QCOMPARE(Desk().quote("from=" + from + " to=" + to).zone.value(), zone.toInt());
    }

    void anImpossibleZipFailsAndAnUnlistedOneIsNoted()
    {
        const Desk desk;
        QCOMPARE(desk.workspace.service.quoteOffline(desk.request("to=00000")).error().field, "to");
        QCOMPARE(
            desk.workspace.service.quoteOffline(desk.request("from=21300 to=10001")).error().field,
            "from");
        VERIFY_CONTAINS(desk.quote("to=99999").warnings.join(u' '), "does not know the ZIP code");
        VERIFY_CONTAINS(desk.quote("from=09626 to=10001").warnings.join(u' '), "can differ");
        VERIFY_CONTAINS(desk.quote("to=09626").warnings.join(u' '), "customs form");
    }

    void uspsFilesAreImportedWithTheirExceptions()
    {
        NEEDS_SHARED();
        Desk desk;
        const QStringList files{sharedPath("zones/Format2_2018-11-01.txt"),
                                sharedPath("zones/exception_2018-11-01.txt")};
        VERIFY_CONTAINS(desk.workspace.prices.readZones(files).value().notes.join(u' '),
                        "older than");
        QCOMPARE(desk.importZones(files), "");
        const ZoneChart &chart = desk.workspace.prices.zones();
        QCOMPARE(chart.imported().rows.size(), 930);
        for (const QByteArray &line : contentOf(files[0]).trimmed().split('\n').mid(1)) {
            for (int destination = 1; destination < 1000; ++destination) {
                const int zone = line[1 + 2 * destination] - '0';
                QVERIFY(zone == 0 || chart.between(line.left(3).toInt(), destination) == zone);
            }
        }
        // The file puts Priority Mail from 100 to 090 in zone 5, and other mail in zone 1.
        QCOMPARE(totalOf(desk.quote("to=09001"), "priority"), "14.05");
        QCOMPARE(totalOf(desk.quote("to=09001"), "ground-advantage"), "10.05");
        QCOMPARE(totalOf(desk.quote("to=09001 weight=4oz"), "ground-advantage"), "9.35");
    }

    void anImportLastsUntilItIsRemoved()
    {
        Desk desk;
        QCOMPARE(desk.importZones({written(desk.home.filePath("chart.txt"), zoneChartFile('3'))}),
                 "");
        QCOMPARE(PriceStore(desk.home.filePath("prices")).zones().between(100, 941), 3);
        QVERIFY(desk.workspace.prices.removeZones());
        QCOMPARE(desk.quote("to=94105").zone.value(), 8);
    }

    void aBadChartChangesNothing()
    {
        Desk desk;
        const QByteArray whole = zoneChartFile('3');
        const auto refusal = [&](const QByteArray &content) {
            return desk.importZones({written(desk.home.filePath("chart.txt"), content)});
        };
        VERIFY_CONTAINS(refusal(whole.chopped(100)), "Line 1000 is cut short");
        VERIFY_CONTAINS(refusal(whole.chopped(2003)), "no line for origin 999");
        VERIFY_CONTAINS(refusal("11012026\n0010009007969009693808\n"), "cut short");
        VERIFY_CONTAINS(refusal(mediaMailFile()), "not USPS's zone chart");
        VERIFY_CONTAINS(refusal({}), "empty");
        QVERIFY(!QFile::exists(desk.home.filePath("prices")));
    }
};

TEST_SUITE(TestZones)
#include "test_zones.moc"
