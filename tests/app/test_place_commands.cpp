#include "tests/support/fixtures.h"
#include "tests/support/program.h"

#include <QJsonArray>
#include <QTest>

namespace postdesk::test {

class TestPlaceCommands : public QObject
{
    Q_OBJECT

private slots:
    void anAddress()
    {
        const Program program;
        const Run run = program.run(
            R"(address "445 grant avenue suite 700, san francisco, california 94108-3250" --json)");
        QCOMPARE(run.status, 0);
        const QJsonObject address = run.json()["addresses"].toArray().first().toObject();
        QStringList values;
        for (const char *key : {"street", "unit", "city", "state", "zip", "zip4", "status"})
            values.append(address[key].toString());
        QCOMPARE(values.join(u'|'), "445 GRANT AVE|STE 700|SAN FRANCISCO|CA|94108|3250|plausible");
        QCOMPARE(program.run("address nonsense").status, 0);
        QCOMPARE(program.run("address").status, 2);
        QCOMPARE(program.run("address " + QString(1001, u'x')).status, 2);
        QVERIFY(program.run("address 1 Main St Reno NV 89501 --source practice")
                    .out.startsWith("PRACTICE"));
    }

    void inAFileOneBadRowFailsAlone()
    {
        const Program program;
        const QString file = written(program.home.filePath("a.txt"),
                                     "1 Main St, Reno NV 89501\r\n\r\n" + QByteArray(1001, 'x')
                                         + "\r\n\"2 Main St, Reno NV 89501\"\r\n");
        const Run run = program.run("address --json --file " + file);
        QCOMPARE(run.status, 3);
        const QJsonArray rows = run.json()["addresses"].toArray();
        QCOMPARE(rows.size(), 3);
        VERIFY_CONTAINS(run.err, "Line 3");
        QCOMPARE(rows[2]["street"], "2 MAIN ST");
    }

    void zipsAndCities()
    {
        const Program program;
        QCOMPARE(program.run("zip Old Lyme, CT --json").json()["addresses"].toArray().at(0)["zip"],
                 "06371");
        VERIFY_CONTAINS(program.run("zip Palo Alto, CA").out, "94301, 94302");
        const Run run = program.run("city 94105 00001 --json");
        QCOMPARE(run.status, 3);
        QCOMPARE(run.json()["places"].toArray().at(0)["city"], "SAN FRANCISCO");
        QCOMPARE(program.run("city 941").status, 2);
    }

    void officesAreImportedAndFound()
    {
        const Program program;
        QCOMPARE(program
                     .run("import offices --json "
                          + written(program.home.filePath("o.csv"), officeListFile()))
                     .json()["offices"],
                 2);
        const QJsonArray offices =
            program.run("offices Agawam, MA --json").json()["offices"].toArray();
        QCOMPARE(offices.size(), 2);
        QCOMPARE(offices[0]["name"], "TEST MAIN");
        QVERIFY(offices[1]["hours"].isNull() && offices[1]["miles"].toDouble() > 1);
        VERIFY_CONTAINS(program.run("offices 94105").out, "wider --radius");
        QCOMPARE(program.run("offices 94105 --radius 0").status, 2);
        QCOMPARE(program.run("offices Nowhereville").status, 2);
        QCOMPARE(offices[1]["annex"], true);
        VERIFY_CONTAINS(program.run("offices 01001").out, "may have no counter");
        QCOMPARE(program.run("offices --use-built-in").status, 0);
        VERIFY_CONTAINS(program.run("offices 01001").out, "AGAWAM");
        QCOMPARE(program.run("offices 01001 --json").json()["list_date"], "2026-03-02");
    }

    void officesNeedNoSetUp()
    {
        const Program program;
        VERIFY_CONTAINS(program.run("offices 83001").out, "220 W PEARL AVE");
        const Run filtered = program.run("offices 83001 --tag passportService=PASSPORT_PHOTO");
        QCOMPARE(filtered.status, 2);
        VERIFY_CONTAINS(filtered.err, "https://tools.usps.com/locations/");
        const Run holiday = program.run("offices 83001 --source practice --date 2026-12-25");
        QCOMPARE(holiday.out.count("Closed today for a postal holiday"), 6);
    }
};

TEST_SUITE(TestPlaceCommands)

} // namespace postdesk::test

#include "test_place_commands.moc"
