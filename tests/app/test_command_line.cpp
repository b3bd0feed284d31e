#include "tests/support/fixtures.h"
#include "tests/support/program.h"

using namespace postdesk;
using namespace postdesk::test;

class TestCommandLine : public QObject
{
    Q_OBJECT

private slots:
    void aQuoteAsJson()
    {
        const Run run = Program().run("quote --from 10001 --to 94105 --weight \"2 lb 3 oz\" --size "
                                      "10x8x4 --date 2026-12-21 --json");
        QCOMPARE(run.status, 0);
        QCOMPARE(run.err, "");
        const QJsonObject quote = run.json();
        QCOMPARE(quote["source"], "offline");
        QCOMPARE(quote["zone"], 8);
        QCOMPARE(quote["prices_effective"], "2026-10-04");
        QCOMPARE(quote["prices_expired"], false);
        QCOMPARE(quote["warnings"], QJsonArray());
        QCOMPARE(run.offer("ground-advantage").value("retail"), "23.15");
        QCOMPARE(run.offer("ground-advantage").value("commercial"), "16.30");
        QCOMPARE(run.offer("priority", "flat-rate-medium-box").value("retail"), "25.80");
        QVERIFY(run.offer("priority-cubic").value("retail").isNull());
        QVERIFY(run.offer("priority", "flat-rate-small-box").isEmpty());
        QVERIFY(!quote["excluded"][0]["reason"].toString().isEmpty());
    }

    void aQuoteForPeople()
    {
        const Run run = Program().run("--date 2026-12-21 quote --country Japón --weight 2");
        QCOMPARE(run.status, 0);
        VERIFY_CONTAINS(run.out, "Japan · Published prices of Oct 4, 2026");
        VERIFY_CONTAINS(run.out.simplified(), "Priority Mail International $69.45");
    }

    void nothingCanCarryIt()
    {
        const Run run = Program().run("quote --zone 4 --weight 71 --json");
        QCOMPARE(run.status, 0);
        QCOMPARE(run.json().value("offers"), QJsonArray());
        QCOMPARE(run.json().value("excluded").toArray().size(), 18);
    }

    void badInput_data()
    {
        addRows(
            {"line", "cause"},
            {
                {"quote --from 10001 --to 94105 --weight 0",
                 "--weight: The weight must be more than zero"},
                {"quote --from 10001 --to 94105 --weight -2", "--weight"},
                {"quote --from 10001 --to 94105", "--weight"},
                {"quote --from 10001 --to 94105 --weight 2 lb", "quotes"},
                {"quote --from 10001 --to 00000 --weight 1", "--to: No ZIP code begins with 000"},
                {"quote --to 94105 --weight 1", "--from"},
                {"quote --zone 10 --weight 1", "--zone"},
                {"quote --zone 1 --weight 1 --size 10x8", "--size: Give three sides"},
                {"quote --country Japn --weight 1", "Did you mean Japan?"},
                {"quote --zone 1 --to 94105 --weight 1", "one destination"},
                {"quote --zone 1 --weight 1 --extra gift-wrap", "insurance, signature"},
                {"quote --zone 1 --weight 1 --date soon", "--date"},
                {"quote --zone 1 --weight 1 --source pigeon", "--source"},
                {"quote --colour red", "colour"},
                {"zones --from 123", "--from"},
                {"import prices absent.csv --effective 2027-01-17", "absent.csv"},
                {"import prices a.csv", "--effective"},
                {"fly", "no command"},
            });
    }

    void badInput()
    {
        QFETCH(QString, line);
        QFETCH(QString, cause);
        const Run run = Program().run(line + " --json");
        QCOMPARE(run.status, 2);
        QCOMPARE(run.out, "");
        VERIFY_CONTAINS(run.err, cause);
    }

    void zones()
    {
        const QJsonObject zones =
            Program().run("zones --from 10001 --json").json().value("zones").toObject();
        QCOMPARE(zones.size(), 931);
        QCOMPARE(zones["941"], 8);
        QVERIFY(!zones.contains("213"));
    }

    void anImportIsPreviewedAppliedAndRemoved()
    {
        const Program program;
        const QString import = "import prices \""
                               + written(program.home.filePath("m.csv"), mediaMailFile())
                               + "\" --effective 2027-01-17";
        const auto media = [&] {
            return program.run("quote --zone 1 --weight 3 --date 2027-02-01 --json")
                .offer("media")
                .value("retail");
        };
        VERIFY_CONTAINS(program.run(import + " --dry-run").out, "70 of 70 changed");
        QCOMPARE(media(), "5.86");
        QCOMPARE(program.run(import + " --json").json().value("applied"), true);
        QCOMPARE(media(), "13.00");
        VERIFY_CONTAINS(program.run("prices").out, "built in · imported");
        QCOMPARE(program.run("prices --remove 2027-01-17").status, 0);
        QCOMPARE(media(), "5.86");
    }

    void aStoreThatCannotBeWrittenIsStatusOne()
    {
        const Program program;
        written(program.home.filePath("prices"), "a file where the folder belongs");
        const Run run = program.run(
            "import zones \"" + written(program.home.filePath("z.txt"), zoneChartFile('2')) + '"');
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.err, "cannot be written");
    }
};

TEST_SUITE(TestCommandLine)
#include "test_command_line.moc"
