#include "tests/support/fixtures.h"
#include "tests/support/live_program.h"

#include <QTcpSocket>
#include <QTest>

namespace postdesk::test {

const QString ship =
    R"(ship --name "Ann Lee" --weight 2lb --size 10x8x4 --shop "Jo Poe, 1 Main St, New York NY 10001, 212-555-0142" )";
const QString toReno = ship + R"(--address "12 Oak St, Reno NV 89501" )";
const QString toCanada =
    ship
    + R"(--address "1 Rue A, Montreal QC H2V 4G9" --country Canada --item "Cotton T-shirt; 2; 12.50; 5oz; 610910" )";

class TestShipCommands : public QObject
{
    Q_OBJECT

private slots:
    void aPracticeDayRunsFromLabelToForm()
    {
        const Program program;
        const QString practice = " --source practice --json";
        const Run first = program.run(toReno + "--with-return" + practice);
        QCOMPARE(first.status, 0);
        QVERIFY(first.json().contains("return_tracking"));
        const QString abroad = program.run(toCanada + practice).json().value("tracking").toString();
        VERIFY_CONTAINS(program.run(toReno + "--weight 3lb" + practice).err, "got a label today");
        QCOMPARE(program.run("void " + abroad + practice).json().value("state"), "cancelled");

        const QString tracking = first.json().value("tracking").toString();
        VERIFY_CONTAINS(program.run("track " + tracking + practice).out, tracking);
        const Run day = program.run("end-of-day --scan-form --date "
                                    + first.json().value("mailing_date").toString() + practice);
        QCOMPARE(day.status, 0);
        VERIFY_CONTAINS(day.out, tracking);
        QVERIFY(!day.out.contains(abroad));
    }

    void killedAtEachStepNoLabelIsBoughtTwice_data()
    {
        addRows({"step"}, {

                              {"/labels/v3/label"},
                              {"/international-label"},
                          });
    }

    void killedAtEachStepNoLabelIsBoughtTwice()
    {
        QFETCH(QString, step);
        LiveProgram program;
        const QString command =
            (step.contains("international") ? toCanada : toReno) + "--source usps";
        program.server.on(step, {[&program](QTcpSocket &, const Received &) { program.kill(); }});
        QCOMPARE(program.live(command).status, -1);
        const qsizetype requests = program.server.received().size();
        QCOMPARE(program.run("history --json").json()["labels"].toArray().at(0)["state"],
                 "unknown");
        VERIFY_CONTAINS(program.live(command + " --yes").err, "Nothing was sent");
        QCOMPARE(program.server.received().size(), requests);
    }
};

TEST_SUITE(TestShipCommands)

} // namespace postdesk::test

#include "test_ship_commands.moc"
