#include "tests/support/fixtures.h"
#include "tests/support/live_program.h"

#include <QJsonArray>
#include <QProcess>
#include <QTcpSocket>
#include <QTest>

namespace postdesk::test {

const QString fromCanada =
    R"(return --name "Zoë Roy" --address "12 Rue A #3, Québec, Québec g1r4p5" --country Canada --phone "(514) 555-0142" --weight 2lb )";
const QString fromUs =
    R"(return --name "Ann Lee" --address "12 Oak St, Reno NV 89501" --country US --weight 2lb --shop "Acme Inc, 1 Main St, Old Lyme CT 06371" )";
const QString merchantPath = "/InternationalCreateReturnLabel";
const QByteArray merchantReply =
    "<ExternalReturnLabelResponse><ReturnLabel>JVBERi0x</ReturnLabel><TrackingNumber>CX 473 124 "
    "829 CA</TrackingNumber></ExternalReturnLabelResponse>";

class TestReturnCommand : public QObject
{
    Q_OBJECT

private slots:
    void aLabelIsSavedAsItCameEvenIfItCannotBeDrawn()
    {
        LiveProgram program;
        program.server.on(merchantPath, {replyWith(merchantReply)});
        const Run run =
            program.live(fromCanada + "--json --trace --out " + program.home.filePath("a.pdf"));
        QCOMPARE(run.json()["tracking"], "CX473124829CA");
        QCOMPARE(contentOf(program.home.filePath("a.pdf")), "%PDF-1");
        VERIFY_CONTAINS(run.err, "Will be sent as “No. 3”");
        QVERIFY(!run.err.contains("901234"));
        VERIFY_CONTAINS(program.server.received().first().parameter("externalReturnLabelRequest"),
                        "<MID>901234</MID><ProductCode>USA.EP</ProductCode>");
        QCOMPARE(
            program.run("reprint CX473124829CA --out " + program.home.filePath("b.pdf")).status, 0);
        QCOMPARE(contentOf(program.home.filePath("b.pdf")), "%PDF-1");
        VERIFY_CONTAINS(
            program.run("reprint CX473124829CA --out " + program.home.filePath("b.png")).err,
            "The label is kept");
        QCOMPARE(program.server.received().size(), 1);
    }

    void badInputSendsNothing()
    {
        LiveProgram program;
        const Run australian = program.live(
            R"(return --name "Al Ng" --address "1 Hay St, Perth WA 6000" --phone "+61 8 5550 1234" --weight 1kg --shop "Acme, 1 Main St, Reno NV 89501, 775-555-0142")");
        VERIFY_CONTAINS(australian.err, "Give the shop's. --phone 775-555-0142");
        for (const char *more :
             {"--weight 31kg", "--country France", "--image gif", "--dpi 5", "--source offline"})
            QCOMPARE(program.live(fromCanada + more).status, 2);
        QVERIFY(program.server.received().isEmpty());
    }

    void practiceLabelsScanAndStayApart()
    {
        const Program program;
        for (const QString &command :
             {fromUs, fromUs + "--image tif ", fromCanada, fromCanada + "--image tif "}) {
            const QString file = program.home.filePath("label");
            const QJsonValue tracking =
                program.run(command + "--source practice --again --json --out " + file)
                    .json()
                    .value("tracking");
            QVERIFY(contentOf(file).startsWith(command.contains("tif") ? "II*" : "%PDF"));
            QCOMPARE(program.run("label " + file + " --paper 4x6 --json --out " + file + ".png")
                         .json()["barcodes"],
                     QJsonArray{tracking});
        }
        QCOMPARE(program.run("history --source practice --json").json()["labels"].toArray().size(),
                 4);
        QCOMPARE(program.run("history --json").json()["labels"], QJsonArray());
    }

    void killedBeforeItsLabelIsAskedForNothingStandsInTheWay()
    {
        LiveProgram program;
        program.server.on("/return-label", {replyWith(labelReply())});
        program.server.on("/payment-authorization",
                          {[&program](QTcpSocket &, const Received &) { program.kill(); },
                           replyWith(R"({"paymentAuthorizationToken":"t"})")});
        QCOMPARE(program.live(fromUs).status, -1);
        QCOMPARE(program.live(fromUs).status, 0);
        QCOMPARE(program.server.received("/return-label").size(), 1);
    }

    void killedAtEachStepNoLabelIsLostOrBoughtTwice_data()
    {
        addRows({"step", "state"}, {

                                       {"/return-label", "unknown"},
                                       {"/InternationalCreateReturnLabel", "unknown"},
                                       {"printing", "created"},
                                   });
    }

    void killedAtEachStepNoLabelIsLostOrBoughtTwice()
    {
        QFETCH(QString, step);
        QFETCH(QString, state);
        NEEDS_SHARED();
        LiveProgram program;
        const QString command = step == merchantPath ? fromCanada : fromUs;
        program.server.on("/return-label", {replyWith(labelReply())});
        program.server.on(step, {[&program](QTcpSocket &, const Received &) { program.kill(); }});
        if (step == u"printing") {
            // The label is kept by then: the printer is asked last.
            program.server.on("/return-label", {replyWith(labelReply(contentOf(sharedPath(
                                                   "labels/usps_priority_4x6_sample.pdf"))))});
            QTcpServer printer;
            printer.listen(QHostAddress::LocalHost);
            connect(&printer, &QTcpServer::newConnection, this, [&program] { program.kill(); });
            program.live(
                command
                + QString("--force --printer zpl://127.0.0.1:%1").arg(printer.serverPort()));
            QVERIFY(printer.hasPendingConnections());
        } else {
            QCOMPARE(program.live(command).status, -1);
        }
        const qsizetype requests = program.server.received().size();
        QCOMPARE(program.run("history --json").json()["labels"].toArray().at(0)["state"], state);
        QCOMPARE(program.live(command).status, state == u"created" ? 0 : 1);
        QCOMPARE(program.server.received().size(), requests);
    }
};

TEST_SUITE(TestReturnCommand)

} // namespace postdesk::test

#include "test_return_command.moc"
