#include "counter.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"

#include <QClipboard>
#include <QPlainTextEdit>
#include <QPointer>
#include <QTcpSocket>
#include <QTest>

namespace postdesk::test {

using namespace std::chrono_literals;

const QString search = "/options/search";

class TestLiveQuotes : public QObject
{
    Q_OBJECT

private slots:
    void theLivePriceReplacesTheOfflineOne()
    {
        LiveCounter counter(SourceKind::Usps);
        counter.server.on(search, {replyWith(priorityReply("29"))});
        Counter::type("10001\n94105\n3\n");
        VERIFY_CONTAINS(counter.offers().first(), "$23.15");
        VERIFY_CONTAINS(counter.text("liveState"), "F5");
        counter.picture("live-waiting");
        QVERIFY(counter.server.received().isEmpty());
        Counter::type("\n");
        QTRY_VERIFY(counter.offers().first().contains("$29.00"));
        VERIFY_CONTAINS(counter.offers().first(), "Arrives Wed, Dec 23");
        VERIFY_CONTAINS(counter.text("warnings"), "out of date");
        VERIFY_CONTAINS(counter.text("source"), "Live from 127.0.0.1");
        VERIFY_CONTAINS(counter.text("quota"), "59 of 60");
        Counter::press(Qt::Key_F2);
        VERIFY_CONTAINS(counter.offers().first(), "$29.00");
    }

    void aFinishedFormAsksByItself()
    {
        LiveCounter counter(SourceKind::Usps);
        counter.server.on(search, {replyWith(priorityReply("29"))});
        Counter::type("10001\t94105\t3\t10x8x12");
        QTRY_VERIFY(counter.offers().first().contains("$29.00"));
        QCOMPARE(counter.server.received(search).size(), 1);
    }

    void aLateReplyNeverOverwritesANewerOne()
    {
        LiveCounter counter(SourceKind::Usps);
        QPointer<QTcpSocket> slow;
        counter.server.on(search,
                          {[&slow](QTcpSocket &socket, const Received &) { slow = &socket; },
                           replyWith(priorityReply("55"))});
        Counter::type("10001\t94105\t3");
        Counter::press(Qt::Key_F5);
        QTRY_VERIFY(slow);
        Counter::type("0");
        Counter::press(Qt::Key_F5);
        if (slow)
            replyWith(priorityReply("11"))(*slow, {});
        QTRY_VERIFY(counter.offers().first().contains("$55.00"));
        QTRY_VERIFY(!slow);
        VERIFY_CONTAINS(counter.offers().first(), "$55.00");
    }

    void theWindowWorksThroughEachFault()
    {
        const QList<std::pair<Responder, QString>> faults{
            {replyWith("{}", 401), "401"}, {replyWith("{}", 403), "403"},
            {replyWith("{}", 429), "429"}, {replyWith("{}", 500), "500"},
            {stall(), "in time"},          {drip(), "in time"},
            {hangUp(), "was cut"},         {nullptr, "certificate"}};
        for (const auto &[fault, words] : faults) {
            LiveCounter counter(SourceKind::Usps, words == u"in time" ? 700ms : 20'000ms, !fault);
            counter.server.on(search, {fault});
            Counter::type("10001\t94105\t3\n\n");
            // Keys work while the call is out.
            Counter::press(Qt::Key_F2);
            VERIFY_CONTAINS(counter.offers().first(), "$16.30");
            QTRY_VERIFY2(counter.text("liveState").contains(words),
                         qPrintable(counter.text("liveState")));
            VERIFY_CONTAINS(counter.offers().first(), "$16.30");
            VERIFY_CONTAINS(counter.text("source"), "offline");
            if (!fault)
                counter.picture("live-failed");
        }
    }

    void tagsAreSetAndRepliesAreRead()
    {
        NEEDS_SHARED();
        LiveCounter counter(SourceKind::WebTools);
        counter.server.on(
            ".dll",
            {replyWith(contentOf(sharedPath("webtools/RateV4/commercial_plus.response.xml"))),
             replyWith(contentOf(sharedPath("webtools/IntlRateV2/cassette.response.xml")))});
        Counter::type("10001\t94105\t3");
        QVERIFY(Counter::tabTo("tags"));
        Counter::type(" \tPL");
        QVERIFY(Counter::tabTo("tag SpecialService"));
        Counter::type(" ");
        QVERIFY(Counter::tabTo("tag DropOffTime"));
        Counter::type("25:00\n");
        VERIFY_CONTAINS(counter.text("tag DropOffTimeMessage"), "13:45");
        Counter::press(Qt::Key_A, Qt::ControlModifier);
        Counter::type("14:00\n");
        QTRY_VERIFY(counter.text("source").contains("Live"));
        for (const char *part : {"<Service>PLUS<", "<SpecialService>100<", "<DropOffTime>14:00<"})
            VERIFY_CONTAINS(counter.server.received().last().parameter("XML"), part);
        counter.picture("live-tags");

        Counter::press(Qt::Key_2, Qt::ControlModifier);
        Counter::type("Canada\t29oz\n\n");
        QTRY_VERIFY(counter.text("source").contains("Live"));
        counter.picture("live-abroad");
        Counter::press(Qt::Key_F7);
        VERIFY_CONTAINS(counter.find<QPlainTextEdit>("facts")->toPlainText(), "Prohibitions:");
        counter.picture("live-facts");
    }

    void anAccountIsSetUpAndTested()
    {
        Server server;
        server.on(
            "/oauth2/v3/token",
            {replyWith(
                R"({"access_token":"token-f00d","scope":"shipments domestic-prices international-prices locations service-standards"})")});
        Counter counter(connectionsTo(server));
        Counter::press(Qt::Key_Comma, Qt::ControlModifier);
        Counter::press(Qt::Key_Right);
        Counter::type("\t");
        Counter::press(Qt::Key_Right);
        Counter::type("\tmy-key\tmy-secret");
        QVERIFY(Counter::tabTo("testConnection"));
        Counter::type(" ");
        QTRY_VERIFY(counter.text("connection").contains("may use: Shipping Options"));
        VERIFY_CONTAINS(counter.text("connection"), "Not allowed: Addresses");
        VERIFY_CONTAINS(counter.text("keychain"), "No keychain");
        QCOMPARE(server.received().last().json()["client_secret"], "my-secret");
        QVERIFY(!contentOf(counter.home.filePath("settings.json")).contains("my-"));
        counter.picture("account");

        counter.workspace.settings.setSource(SourceKind::WebTools);
        counter.picture("account-gateway");
        QVERIFY(Counter::tabTo("settingsPages"));
        for (int page = 0; page < 4; ++page)
            Counter::press(Qt::Key_Right);
        QVERIFY(Counter::tabTo("copyTraffic"));
        Counter::type(" ");
        VERIFY_CONTAINS(QApplication::clipboard()->text(), R"("client_secret":"***")");
        counter.picture("diagnostics");
    }

    void practiceHasItsBanner()
    {
        Counter counter;
        QCOMPARE(counter.text("practiceBanner"), "");
        counter.workspace.settings.setSource(SourceKind::Practice);
        VERIFY_CONTAINS(counter.text("practiceBanner"), "PRACTICE");
        Counter::type("10001\t94105\t3\n\n");
        QTRY_VERIFY(counter.offers().first().contains("Arrives"));
        VERIFY_CONTAINS(counter.offers().first(), "$23.15");
        VERIFY_CONTAINS(counter.text("basis"), "PRACTICE");
        counter.picture("practice");
    }
};

TEST_SUITE(TestLiveQuotes)

} // namespace postdesk::test

#include "test_live_quotes.moc"
