#include "tests/support/fixtures.h"
#include "tests/support/live_program.h"
#include <QTest>

namespace postdesk::test {

class TestPricesCommand : public QObject
{
    Q_OBJECT

private slots:
    void anEmptyHomeQuotesNextYear()
    {
        const Program program;
        const Run run = program.run("quote --zone 8 --weight 2 --date 2027-02-01 --json");
        const QJsonObject offer = run.offer("ground-advantage");
        QCOMPARE(offer["retail"], "20.81");
        QCOMPARE(offer["retail_detail"]["charges"][1]["id"], "surcharge");
        QCOMPARE(offer["delivery"]["commitment"], "2–5 days");
        QCOMPARE(offer["delivery"]["latest"], "2027-02-06");
        QCOMPARE(run.json()["prices_as_filed"], true);
        const QString listed = program.run("prices").out;
        VERIFY_CONTAINS(listed, "Jan 17, 2027 · as filed");
        VERIFY_CONTAINS(listed, "$20.81");
    }

    void anOfficeWithAStandInPlaceHasNoDistance()
    {
        const QString line =
            Program().run("offices 60608 --count 30").out.split(u'\n').filter("AMC OHARE").value(0);
        VERIFY_CONTAINS(line, "distance unknown");
    }

    void theFuelSurchargeIsSetAndRemoved()
    {
        const Program program;
        const auto price = [&program] {
            return program.run("quote --zone 8 --weight 2 --date 2027-02-08 --json")
                .offer("ground-advantage")["retail"]
                .toString();
        };
        QCOMPARE(program.run("prices --fuel-ground 20").status, 2);
        QCOMPARE(
            program.run("prices --fuel-ground 20 --fuel-air 200 --effective 2027-02-08").status, 2);
        QCOMPARE(price(), "20.81");
        QCOMPARE(program.run("prices --fuel-ground 20% --effective 2027-02-08").status, 0);
        QCOMPARE(price(), "22.50");
        QCOMPARE(program.run("prices --remove fuel:2027-02-08").status, 0);
        QCOMPARE(price(), "20.81");
    }

    void aCheckAppliesOnlyWhenTold()
    {
        LiveProgram program;
        const QString zip = packed(program.home.filePath("p.zip"),
                                   {written(program.home.filePath("m.csv"), mediaMailFile())});
        program.server.on("/Index", {replyWith(priceChangePage())});
        program.server.on(".zip", {replyWith(contentOf(zip))});
        const auto price = [&program] {
            return program.run("quote --zone 8 --weight 1 --date 2027-07-11 --json")
                .offer("media")["retail"]
                .toString();
        };
        QCOMPARE(program.live("prices --check --json").json()["applied"], false);
        QCOMPARE(price(), "4.39");
        QCOMPARE(program.live("prices --check --yes --json").json()["applied"], true);
        QCOMPARE(price(), "11.00");
    }
};

TEST_SUITE(TestPricesCommand)

} // namespace postdesk::test

#include "test_prices_command.moc"
