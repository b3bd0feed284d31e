#include "tests/support/fixtures.h"
#include "tests/support/live_program.h"

#include <QJsonArray>
#include <QTest>

namespace postdesk::test {

const QString quote = "quote --from 10001 --to 94105 ";

class TestLiveCommands : public QObject
{
    Q_OBJECT

private slots:
    void aLiveQuote()
    {
        LiveProgram program;
        program.server.on("/options/search", {replyWith(priorityReply("9.5"))});
        const Run run = program.live(quote + "--weight 2 --source usps --json --trace");
        QCOMPARE(run.status, 0);
        QCOMPARE(run.json()["source"], "usps");
        QCOMPARE(run.offer("priority")["retail"], "9.50");
        QCOMPARE(run.offer("priority")["delivery"].toObject()["date"], "2026-12-23");
        VERIFY_CONTAINS(run.err, "POST http://127.0.0.1");
        QVERIFY(!run.err.contains("s3cret") && !run.err.contains("f00d"));
        VERIFY_CONTAINS(program.live(quote + "--weight 2 --source usps").out,
                        "Live from 127.0.0.1");
        QCOMPARE(program.live("account --source usps --json")
                     .json()["calls_left"]
                     .toObject()["shipments"],
                 59);
    }

    void failuresHaveTheirExitStatus()
    {
        LiveProgram program;
        program.server.on("/options/search", {replyWith("{}", 403)});
        const Run denied = program.live(quote + "--weight 2 --source usps");
        QCOMPARE(denied.status, 1);
        QCOMPARE(denied.out, "");
        QCOMPARE(
            program.run(quote + "--weight 2 --source offline --endpoint http://example.invalid")
                .status,
            2);
        QCOMPARE(program.live(quote + "--weight 2 --source webtools --tag Service=FAST").status, 2);
        program.environment.clear();
        const Run noKey = program.live(quote + "--weight 2 --source usps");
        QCOMPARE(noKey.status, 1);
        VERIFY_CONTAINS(noKey.err, "POSTDESK_USPS_CLIENT_ID");
    }

    void severalParcelsWithOneError()
    {
        LiveProgram program;
        program.server.on(
            ".dll",
            {replyWith(
                R"(<RateV4Response><Package ID="0"><Postage CLASSID="1"><Rate>8</Rate></Postage></Package>
        <Package ID="1"><Error><Number>7</Number><Description>Too odd.</Description></Error></Package></RateV4Response>)")});
        const Run run = program.live(
            quote
            + "--parcel 2lb@10x8x4 --parcel 3oz --source webtools --tag service=priority --json");
        QCOMPARE(run.status, 3);
        const QJsonArray parcels = run.json()["parcels"].toArray();
        QCOMPARE(parcels[0]["offers"][0]["retail"], "8.00");
        VERIFY_CONTAINS(parcels[1]["error"].toString(), "Too odd.");
        QCOMPARE(program.server.received().size(), 1);
        QCOMPARE(program.server.received().first().parameter("XML").count("<Service>PRIORITY<"), 2);
    }

    void practiceSaysSoAndTagsAreListed()
    {
        const Program program;
        QVERIFY(program.run(quote + "--weight 2 --source practice").out.startsWith("PRACTICE"));
        VERIFY_CONTAINS(program.run("tags --source webtools").out, "HFP (Hold For Pickup)");
    }
};

TEST_SUITE(TestLiveCommands)

} // namespace postdesk::test

#include "test_live_commands.moc"
