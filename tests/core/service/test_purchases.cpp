#include "core/ledger/stored_label.h"
#include "core/tables/table_writer.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"
#include "tests/support/postgres.h"

#include <QTcpSocket>
#include <QTest>

namespace postdesk::test {

const QString returnLabel = "/return-label";

struct ReturnDesk : LiveDesk {
    ReturnRequest from(const QString &customer = "Ann Lee, 12 Oak St #3, Reno NV 89501") const
    {
        return {.customer = workspace.addresses.split(customer).value(),
                .weight = Weight::pounds(2),
                .rma = "R-100%",
                .shop =
                    workspace.addresses.split("Acme Inc, 1 Main St, Old Lyme CT 06371").value()};
    }
    Result<Purchase> buy(const ReturnRequest &request, bool again = false)
    {
        return answerOf(workspace.labels.createReturn(request, {}, again));
    }
    Ledger &ledger() { return workspace.labels.ledger(false); }
    QList<LabelRecord> all(const QString &text = {})
    {
        return ledger().search({.text = text}).value();
    }
};

class TestPurchases : public QObject
{
    Q_OBJECT

private slots:
    void theIntentIsCommittedBeforeTheRequestAndTheLabelAfter()
    {
        ReturnDesk desk;
        QList<LabelRecord> seen;
        desk.server.on(returnLabel, {[&](QTcpSocket &socket, const Received &request) {
                           seen = desk.otherLedger()->search({}).value();
                           replyWith(labelReply(), 201)(socket, request);
                       }});
        QVERIFY(desk.buy(desk.from()));
        QCOMPARE(seen.value(0).state, LabelState::Unknown);
        QCOMPARE(desk.server.received(returnLabel).first().headers["x-idempotency-key"],
                 seen.value(0).id);
        QCOMPARE(desk.server.received(returnLabel).first().headers["x-payment-authorization-token"],
                 "pay-beef");
        const LabelRecord kept = desk.ledger().find(testTracking).value();
        QCOMPARE(kept.state, LabelState::Created);
        QCOMPARE(kept.printable(), "%PDF-1");
        QCOMPARE(QFile::permissions(desk.home.filePath("ledger.sqlite")) & 0x77, 0);
        QVERIFY(!desk.workspace.service.trafficLog().text().contains("beef"));
    }

    void aDoublePressMakesOneLabel()
    {
        ReturnDesk desk;
        desk.server.on(returnLabel, {replyWith(labelReply())});
        auto first = desk.workspace.labels.createReturn(desk.from());
        QCOMPARE(desk.buy(desk.from()).error().serviceCode, earlierOutcomeUnknown);
        // Walking away does not abandon it.
        first.reset();
        QTRY_COMPARE(desk.all().first().state, LabelState::Created);
        QVERIFY(desk.buy(desk.from())->repeated);
        QCOMPARE(desk.server.received(returnLabel).size(), 1);
        QVERIFY(!desk.buy(desk.from(), true)->repeated);
        desk.now = desk.now.addDays(1);
        QVERIFY(!desk.buy(desk.from())->repeated);
    }

    void aLostReplyIsSentOnceAndLeavesAWayOut()
    {
        for (const Responder &fault :
             {hangUp(), cutShort(), replyWith("Oops", 500), replyWith("<html>")}) {
            for (const QString path : {"/return-label", "/InternationalCreateReturnLabel"}) {
                ReturnDesk desk;
                desk.server.on(path, {fault});
                const ReturnRequest request =
                    path == returnLabel
                        ? desk.from()
                        : desk.from("Al Roy, 1 Rue A, Montreal QC H2V 4G9, 514-555-0142");
                VERIFY_CONTAINS(errorOf(desk.buy(request)), "Outcome unknown");
                VERIFY_CONTAINS(errorOf(desk.buy(request)), "Nothing was sent");
                QCOMPARE(desk.server.received(path).size(), 1);
                QCOMPARE(desk.server.received(path).first().method,
                         path == returnLabel ? "POST" : "GET");
                QVERIFY(desk.workspace.labels.dismiss(desk.all().first()));
                VERIFY_CONTAINS(errorOf(desk.buy(request)), "Outcome unknown");
            }
        }
    }

    void aLostLabelIsRecoveredByItsKey()
    {
        NEEDS_SHARED();
        ReturnDesk desk;
        desk.server.on(returnLabel, {replyWith("--garbled")});
        desk.server.on("/label-reprint",
                       {replyWith("{}", 400), replyWith(labelReply()), replyWith("{}", 400)});
        desk.server.on(testTracking, {recorded("real-pasted/label-cancel")});
        QVERIFY(!desk.buy(desk.from()));
        const LabelRecord lost = desk.ledger().find(desk.all().first().id).value();
        QCOMPARE(lost.file(LabelFile::Role::UnreadReply), "--garbled");
        QCOMPARE(answerOf(desk.workspace.labels.recover(lost))->issued.tracking, testTracking);
        QCOMPARE(desk.server.received().last().headers["x-idempotency-key"], lost.id);
        const qsizetype authorized = desk.server.received("/payment-authorization").size();
        QCOMPARE(answerOf(desk.workspace.labels.cancel(lost))->state, LabelState::Cancelled);
        QCOMPARE(desk.server.received("/payment-authorization").size(), authorized);

        ReturnRequest request = desk.from("Cher, 1 Calle A, San Juan PR 00926, 787-555-0142");
        for (const Service service :
             {Service::GroundAdvantage, Service::Priority, Service::PriorityExpress}) {
            request.service = service;
            request.labelBroker = service == Service::Priority;
            request.image = ImageFormat::Tif;
            request.size = Size::parse("30x8x4").value();
            QVERIFY(!desk.buy(request, true));
        }
        QCOMPARE(openApiFaults(desk.server.received()), "");
    }

    void aRefusalLeavesNoRecord()
    {
        ReturnDesk desk;
        desk.server.on("/payment-authorization", {replyWith("", 500)});
        QVERIFY(!desk.buy(desk.from()).error().outcomeUnknown);
        desk.server.on("/payment-authorization",
                       {replyWith(R"({"paymentAuthorizationToken":"t"})")});
        desk.server.on(returnLabel, {replyWith(R"({"error":{"message":"Bad address"}})", 400)});
        VERIFY_CONTAINS(errorOf(desk.buy(desk.from())), "Bad address");
        QVERIFY(desk.all().isEmpty());
    }

    void ifTheLedgerCannotBeWrittenNothingIsSent()
    {
        ReturnDesk damaged;
        damaged.workspace.sharing.leave();
        written(damaged.home.filePath("ledger.sqlite"), QByteArray(4096, 'x'));
        ReturnDesk newer;
        QVERIFY(newer.ledger().search({}));
        QVERIFY(newer.otherLedger()->database().run("UPDATE ledger_version SET version = 99"));
        for (ReturnDesk *desk : {&damaged, &newer}) {
            VERIFY_CONTAINS(errorOf(desk->buy(desk->from())), "Nothing was sent");
            QVERIFY(desk->server.received(returnLabel).isEmpty());
        }
        QCOMPARE(contentOf(damaged.home.filePath("ledger.sqlite")), QByteArray(4096, 'x'));
    }

    void aLabelThatTheLedgerRefusesIsEnteredLater()
    {
        ReturnDesk desk;
        const auto other = desk.otherLedger();
        QVERIFY(other->database().run("ALTER TABLE label_files RENAME TO away"));
        desk.server.on(returnLabel, {replyWith(labelReply())});
        QCOMPARE(desk.buy(desk.from())->record.printable(), "%PDF-1");
        QVERIFY(other->database().run("ALTER TABLE away RENAME TO label_files"));
        QCOMPARE(desk.ledger().find(testTracking)->printable(), "%PDF-1");
    }

    void labelsAreFoundExportedBackedUpAndErased()
    {
        ReturnDesk desk;
        desk.server.on(returnLabel, {replyWith(labelReply())});
        QVERIFY(desk.buy(desk.from("=Zoë O'Hara, 12 Oak St, Reno NV 89501")));
        for (const char *text : {"zoë", "O'HARA reno", "100%", "2026-12-21", "12/21/2026",
                                 "]C1420063719400111206206406260787", "260787"})
            QVERIFY2(desk.all(text).size() == 1, text);
        for (const char *text : {"R_100", "1%0", "' OR 1=1 --"})
            QVERIFY2(desk.all(text).isEmpty(), text);
        VERIFY_CONTAINS(csvOf(exportRows(desk.all())),
                        ",'9400111206206406260787,8.75,R-100%,'=Zoe O'Hara,");

        QCOMPARE(errorOf(desk.ledger().database().backUp(desk.home.filePath("copy"))), "no error");
        QCOMPARE(desk.ledger()
                     .eraseCustomer(desk.from("=zoe ohara, 12 Oak Street, Reno NV 89501").customer)
                     .value(),
                 1);
        QCOMPARE(desk.ledger().find(testTracking)->issued.price->toString(), "8.75");
        const QByteArray file =
            (desk.workspace.sharing.isOn() ? ledgerServerOfTests()
                                                 ->query(desk.workspace.settings.ledgerServer(),
                                                         "SELECT * FROM postdesk.labels LEFT JOIN "
                                                         "postdesk.label_files ON id = label_id")
                                                 .toUtf8()
                                           : contentOf(desk.home.filePath("ledger.sqlite")))
                .toLower();
        QVERIFY(file.contains(testTracking) && !file.contains("hara") && !file.contains("%pdf")
                && !file.contains("25504446"));
        QCOMPARE(Ledger(desk.home.filePath("copy")).find(testTracking)->customer.name,
                 "=Zoe O'Hara");
    }
};

TEST_SUITE(TestPurchases)

} // namespace postdesk::test

#include "test_purchases.moc"
