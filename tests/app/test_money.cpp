// Limits, charges and lost replies. Each test looks at what the server received.
#include "tests/support/label_shop.h"

namespace postdesk::test {

using enum LabelHost::Fault;

const QByteArray threeOrders = "1,Al One,1 Oak St,Reno,NV,89501,2lb,10x8x4\n"
                               "2,Bo Two,2 Oak St,Reno,NV,89501,2lb,10x8x4\n"
                               "3,Cy Three,3 Oak St,Reno,NV,89501,2lb,10x8x4\n";

class TestMoney : public QObject
{
    Q_OBJECT

private slots:
    void oneFlagLiftsOneGuard()
    {
        const LabelShop shop;
        shop.setSettings(R"("spending_limit":"5.00")");
        VERIFY_CONTAINS(shop.ship("--again").err, "over the limit");
        VERIFY_CONTAINS(shop.ship("--accept unpaid,address").err, "over the limit");
        VERIFY_CONTAINS(shop.ship("--accept everything").err, "spending-limit");
        QVERIFY(shop.host.sales.isEmpty());
        QCOMPARE(shop.ship("--accept spending-limit").status, 0);
    }

    void aChargeFarAboveTheQuoteStopsABatch()
    {
        LabelShop shop;
        shop.host.postage = 250;
        const Run run = shop.batch({}, threeOrders, "--yes");
        QCOMPARE(run.status, 3);
        VERIFY_CONTAINS(run.err, "USPS charged $250.00");
        QCOMPARE(shop.host.sales.size(), 1);
        VERIFY_CONTAINS(shop.history().at(0)["notes"][0].toString(), "that was quoted");
    }

    void expiredPricesAreNamedBeforeBuying()
    {
        LabelShop shop;
        shop.setClock("2029-03-05T10:00");
        VERIFY_CONTAINS(shop.ship("--yes").err, "--accept expired-prices");
        QCOMPARE(shop.batch({}, threeOrders, "--yes").status, 3);
        QVERIFY(shop.host.sales.isEmpty());
    }

    void testLabelsStayApartFromRealOnes()
    {
        LabelShop shop;
        shop.host.postage = 5;
        shop.setSettings(R"("usps_test_host":true)");
        QCOMPARE(shop.batch({}, threeOrders).status, 0);
        shop.setSettings(R"("usps_test_host":false)");
        QCOMPARE(shop.batch({}, threeOrders).status, 0);
        QCOMPARE(shop.host.sales.size(), 6);
        QCOMPARE(shop.makeReturn().status, 0);
        const Run day = shop.live("end-of-day --scan-form" + shop.common);
        QCOMPARE(day.json().value("total"), "15.00");
        for (qsizetype index = 0; index < 6; ++index)
            QCOMPARE(shop.host.sales[index].isOnForm, index >= 3);
    }

    void anEmptyAccountPausesABatch()
    {
        LabelShop shop;
        shop.server.on("/v3/label", {refusal(160'302, "Insufficient funds")});
        VERIFY_CONTAINS(shop.batch({}, threeOrders).err, "Stopped after 0 of 3");
        QCOMPARE(shop.server.received("/v3/label").size(), 1);
    }

    void uspsIsAskedAtOnceAboutALostReply()
    {
        LabelShop shop;
        shop.host.fail("/v3/label", ReplyLost);
        const Run run = shop.ship();
        QCOMPARE(run.status, 0);
        QCOMPARE(shop.host.sales.size(), 1);
        QCOMPARE(run.json().value("tracking"), shop.host.sales.first().tracking);
    }

    void aReplyThatSaysNothingIsNotARefusal_data()
    {
        addRows({"status"}, {{"408"}, {"302"}, {"504"}});
    }

    void aReplyThatSaysNothingIsNotARefusal()
    {
        QFETCH(const QString, status);
        LabelShop shop;
        shop.server.on("/v3/label", {replyWith({}, status.toInt(), "Location: /elsewhere\r\n")});
        VERIFY_CONTAINS(shop.ship().err, "Outcome unknown");
        VERIFY_CONTAINS(shop.ship("--accept all").err, "Nothing was sent");
        QCOMPARE(shop.server.received("/v3/label").size(), 1);

        shop.setClock("2026-12-21T11:00");
        VERIFY_CONTAINS(shop.live("reprint " + shop.history().at(0)["id"].toString()).err,
                        "none was made");
        QCOMPARE(shop.history().at(0)["state"], "dismissed");
    }

    void aLabelThatUspsHasCannotBeDismissed()
    {
        LabelShop shop;
        shop.host.fail("/v3/label", ReplyLost);
        shop.server.on("-reprint", {refusal(160'381, "The reprint limit is reached")});
        VERIFY_CONTAINS(shop.ship().err, "Void it");
        const QString id = shop.history().at(0)["id"].toString();
        QVERIFY(shop.run("history --dismiss " + id).status != 0);
        QCOMPARE(shop.live("void " + id).status, 0);
        QVERIFY(shop.host.sales.first().isCancelled);
    }

    void aPurchaseUnderWayElsewhereIsLeftAlone()
    {
        LabelShop shop;
        Run dismissal;
        Run second;
        shop.server.on("/v3/label", {[&](QTcpSocket &socket, const Received &request) {
                           dismissal = shop.run("history --dismiss "
                                                + shop.history().at(0)["id"].toString());
                           second = shop.ship("--accept all");
                           replyWith(labelReply())(socket, request);
                       }});
        QCOMPARE(shop.ship().status, 0);
        VERIFY_CONTAINS(dismissal.err, "being made right now");
        VERIFY_CONTAINS(second.err, "being made right now");
        QCOMPARE(shop.server.received("/v3/label").size(), 1);
    }

    void aLostReplyToACancelIsSettled()
    {
        LabelShop shop;
        QCOMPARE(shop.batch({}, threeOrders).status, 0);
        const QString tracking = shop.host.sales.first().tracking;
        shop.host.faultFor = [](const Received &) { return ReplyLost; };
        VERIFY_CONTAINS(shop.live("void " + tracking).err, "may have been voided");
        shop.host.faultFor = [](const Received &) { return None; };
        VERIFY_CONTAINS(shop.batch({}, threeOrders).out, "do not use it");
        QCOMPARE(shop.live("void " + tracking + " --json").json().value("state"), "cancelled");
    }

    void aLostScanFormDoesNotBlockTheNext()
    {
        LabelShop shop;
        QCOMPARE(shop.batch({}, threeOrders).status, 0);
        const QString makeForm = "end-of-day --scan-form" + shop.common;
        shop.host.fail("/scan-form", ReplyCutShort);
        VERIFY_CONTAINS(shop.live(makeForm).err, "may have been made");
        QCOMPARE(shop.ship().status, 0);
        shop.live(makeForm);
        QCOMPARE(shop.host.forms, 2);
        QVERIFY(shop.host.sales.last().isOnForm);
        QCOMPARE(shop.live(makeForm).json().value("scan_form")["left_out"].toArray().size(), 3);
        QCOMPARE(shop.host.forms, 2);
    }

    void lostRepliesAboutAPickupAreNotTakenForRefusals()
    {
        LabelShop shop;
        QCOMPARE(shop.ship().status, 0);
        const QString book = "end-of-day --pickup-date 2026-12-22" + shop.common;
        shop.host.fail("/pickup", RequestLost);
        VERIFY_CONTAINS(shop.live(book).err, "may have been booked");
        QCOMPARE(shop.live(book).status, 0);
        shop.host.faultFor = [](const Received &request) {
            return request.method == "DELETE" ? ReplyCutShort : None;
        };
        const QString cancel = "end-of-day --cancel-pickup" + shop.common;
        VERIFY_CONTAINS(shop.live(cancel).err, "may have been canceled");
        QCOMPARE(shop.live(cancel).json().value("pickups"), QJsonArray());
        QVERIFY(shop.host.pickups.isEmpty());
    }
};

TEST_SUITE(TestMoney)

} // namespace postdesk::test

#include "test_money.moc"
