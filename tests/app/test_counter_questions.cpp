#include "core/model/quote_text.h"
#include "tests/support/fixtures.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"
#include <QTest>

namespace postdesk::test {

class TestCounterQuestions : public QObject
{
    Q_OBJECT

private slots:
    void lettersNeedOnlyTwoSides_data()
    {
        // From Notice 123: $0.82 for an ounce, $0.49 for nonmachinable, $0.65 for a card, $1.69 for
        // a flat.
        addRows({"options", "price"},
                {
                    {"--shape letter --size 6x6 --weight 1oz", "1.31"},
                    {"--shape letter --size 9.5x4.125 --weight 1oz", "0.82"},
                    {"--shape letter --size 11x4 --weight 1oz", "1.31"},
                    {"--shape letter --size 15x15cm --weight 1oz", "1.31"},
                    {"--shape letter --trait square --weight 1oz", "1.31"},
                    {"--shape letter --size 7x7 --weight 1oz", "1.69"},
                    {"--shape postcard --size 6x4 --weight 0.5oz", "0.65"},
                    {"--shape postcard --size 5x5 --weight 0.5oz", "1.31"},
                    {"--shape postcard --trait square --weight 0.5oz", "1.31"},
                    {"--shape flat --size 12x9 --weight 1oz", "1.69"},
                    {"--shape flat --trait square --weight 1oz", "1.69"},
                    {"--shape flat --size 4x3 --weight 1oz", ""},
                    {"--shape flat --size 12x9 --trait rigid --weight 1oz", ""},
                });
    }

    void lettersNeedOnlyTwoSides()
    {
        QFETCH(QString, options);
        QFETCH(QString, price);
        for (const char *source : {"offline", "practice"}) {
            const Run run = Program().run("quote --from 10001 --to 94105 --json " + options
                                          + " --source " + source);
            QCOMPARE(run.status, 0);
            QCOMPARE(run.offer("first-class")["retail"].toString(), price);
        }
    }

    void aPackageStillNeedsThreeSides()
    {
        const Run run = Program().run("quote --zone 2 --weight 1 --size 6x6");
        QCOMPARE(run.status, 2);
        VERIFY_CONTAINS(run.err, "Two are enough for a letter");
    }

    void stampsMakeUpThePrice_data()
    {
        addRows(
            {"options", "stamps"},
            {
                {"--zone 2 --shape letter --weight 1oz", "Stamps: 1 Forever stamp."},
                {"--zone 2 --shape letter --weight 3oz",
                 "Stamps: 1 Forever stamp + 2 additional-ounce stamps. Or 2 Forever stamps, which "
                 "overpays by $0.24."},
                {"--zone 2 --shape letter --weight 1oz --size 6x6",
                 "Stamps: 1 Forever stamp + $0.49 in other stamps. Or 2 Forever stamps, which "
                 "overpays by "
                 "$0.33."},
                {"--zone 2 --shape postcard --weight 0.2oz",
                 "Stamps: 1 postcard stamp. Or 1 Forever stamp, which overpays by $0.17."},
                {"--country Japan --shape letter --weight 2oz", "Stamps: 2 Global Forever stamps."},
            });
    }

    void stampsMakeUpThePrice()
    {
        QFETCH(QString, options);
        QFETCH(QString, stamps);
        VERIFY_CONTAINS(Program().run("quote " + options).out, stamps + u'\n');
    }

    void aCityIsPricedAsItsZipCodes_data()
    {
        addRows({"city", "zip"}, {
                                     {"Chicago, IL", "60606"},
                                     {"chicago illinois", "60606"},
                                     {"Chicago", "60606"},
                                     {"St. Louis, MO", "63101"},
                                     {"Port Washington, NY", "11050"},
                                     {"Charleston West Virginia", "25301"},
                                     {"Washington DC", "20001"},
                                     {"Italy, TX", "76651"},
                                     {"San Juan, PR", "00901"},
                                     {"233 S Wacker Dr, Chicago IL 60606", "60606"},
                                 });
    }

    void aCityIsPricedAsItsZipCodes()
    {
        QFETCH(QString, city);
        QFETCH(QString, zip);
        const Program program;
        const auto offersTo = [&program](const QString &to) {
            return program.run("quote --from 94105 --weight 3 --json --to \"" + to + u'"')
                .json()["offers"]
                .toArray();
        };
        QVERIFY(!offersTo(zip).isEmpty());
        QCOMPARE(offersTo(city), offersTo(zip));
    }

    void anUnsureCityIsNotGuessed_data()
    {
        addRows({"city", "message"}, {
                                         {"Springfield", "Add the state"},
                                         {"Chicgo, IL", "Did you mean Chicago, IL?"},
                                         {"Chicago, TX 60606", "not TX"},
                                         {"Nowhere at all", "not a place"},
                                         {"Canada", "is a country"},
                                         {"England", "is a country"},
                                         {"Maine", "is a state"},
                                     });
    }

    void anUnsureCityIsNotGuessed()
    {
        QFETCH(QString, city);
        QFETCH(QString, message);
        const Run run = Program().run("quote --from 10001 --weight 3 --to \"" + city + u'"');
        QCOMPARE(run.status, 2);
        VERIFY_CONTAINS(run.err, message);
    }

    void aCityThatContradictsItsZipCodeIsPointedOut()
    {
        const Run run =
            Program().run("quote --from 94105 --weight 3 --to \"Los Angeles, CA 94110\"");
        VERIFY_CONTAINS(run.out + run.err, "San Francisco");
    }

    void monthsAreReadAsPeopleShortenThem()
    {
        QCOMPARE(parseDate("Sept 3, 2027").value(), QDate(2027, 9, 3));
        QCOMPARE(parseDate("Dec. 28,2026").value(), QDate(2026, 12, 28));
        QCOMPARE(parseDate("September 3 2027").value(), QDate(2027, 9, 3));
        VERIFY_CONTAINS(parseDate("12/28").error().message, "year");
    }

    void aCityInTwoZonesNeedsItsZipCode()
    {
        const Program program;
        const QString exception = written(program.home.filePath("prices/imported.zones"),
                                          "postdesk-zones 1\npublished 2026-11-01\nexception 10000 "
                                          "10099 60606 60606 7 all\nend\n");
        QVERIFY(QFile::exists(exception));
        const Run run = program.run("quote --from 10001 --weight 3 --to Chicago");
        QCOMPARE(run.status, 2);
        VERIFY_CONTAINS(run.err, "more than one price zone");
    }

    void onlyANearMissGetsTheZipCodesCity_data()
    {
        addRows({"typed", "city"}, {
                                       {"Chicgo, IL 60606", "CHICAGO"},
                                       {"Chciago, IL 60606", "CHICAGO"},
                                       {"Pittsburg, PA 15222", "PITTSBURGH"},
                                       {"Cincinatti, OH 45202", "CINCINNATI"},
                                       {"Hollywood, CA 90028", "HOLLYWOOD"},
                                       {"Cicero, IL 60606", "CICERO"},
                                       {"North Haven, MI 49090", "NORTH HAVEN"},
                                   });
    }

    void onlyANearMissGetsTheZipCodesCity()
    {
        QFETCH(QString, typed);
        QFETCH(QString, city);
        const QJsonObject answer =
            Program().run("address --json \"1 Main St, " + typed + u'"').json();
        QCOMPARE(answer["addresses"][0]["city"].toString(), city);
    }

    void jsonKeepsUspsNameForACountry()
    {
        const Program program;
        QVERIFY(program.run("quote --country UK --weight 1").out.startsWith("United Kingdom · "));
        QCOMPARE(program.run("quote --country UK --weight 1 --json").json()["country"].toString(),
                 "United Kingdom of Great Britain and Northern Ireland");
    }

    void datesAreAmericanWhateverTheSystemSays()
    {
        const Program program{.environment = {{"LANG", "de_DE.UTF-8"}}};
        VERIFY_CONTAINS(program.run("quote --zone 2 --weight 1 --date 12/22/26").out,
                        "Oct 4, 2026");
        VERIFY_CONTAINS(program.run("quote --zone 2 --weight 1 --date 22/12/2026").err,
                        "month, day and year");
    }
};

TEST_SUITE(TestCounterQuestions)

} // namespace postdesk::test

#include "test_counter_questions.moc"
