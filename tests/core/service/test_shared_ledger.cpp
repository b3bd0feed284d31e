#include "core/ledger/order_store.h"
#include "core/orders/order_list.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"
#include "tests/support/orders.h"
#include "tests/support/postgres.h"

#include <QTest>

using namespace postdesk;
using namespace postdesk::test;

namespace {

const QString labelPath = "/v3/label";

struct Till : LiveDesk {
    explicit Till(const QString &name)
    {
        enterTestShop(workspace);
        workspace.settings.setCounterName(name);
        server.on(labelPath, {replyWith(labelReply(QByteArray("%PDF\0\xff'\\", 8)))});
    }

    Result<LedgerCopy> join(const LedgerServer &place, const QString &password = {})
    {
        return answerOf(workspace.sharing.join(place, password));
    }
    Ledger &ledger() { return workspace.labels.ledger(false); }

    Reply<Purchase> startBuying(const QString &order)
    {
        const ShipRequest parcel{
            workspace.settings.shopAddresses().first(),
            workspace.addresses.split("Zoë O'Hara, 12 Oak St, Reno NV 89501").value(),
            request("weight=2lb size=10x8x4")};
        return workspace.shipping.buy(parcel, {}, false, {{"order", order}});
    }
    Result<Purchase> buy(const QString &order) { return answerOf(startBuying(order)); }
};

} // namespace

class TestSharedLedger : public QObject
{
    Q_OBJECT
    Postgres m_postgres{true};

private slots:
    void joiningCopiesEverythingAndLeavesTheOriginal()
    {
        Till front("Front");
        QVERIFY(front.buy("k1"));
        OrderImport import = ordersIn(ordersFile(250)).value();
        assignKeys(import.orders);
        QVERIFY(OrderStore(front.ledger().database()).add(import.orders));
        QVERIFY(front.ledger().setEntry("sku", "mug", QJsonObject{{"weight", "1 lb"}}));
        const QByteArray original = contentOf(front.home.filePath("ledger.sqlite"));

        const LedgerServer place = m_postgres.createDatabase();
        VERIFY_CONTAINS(front.join(place).value().text(), "labels 1, orders 250, other entries 1");
        QCOMPARE(
            m_postgres.query(
                place,
                "SELECT (SELECT COUNT(*) FROM postdesk.orders), bytes FROM postdesk.label_files"),
            "250|\\x2550444600ff275c");
        QVERIFY(front.buy("k2"));
        QCOMPARE(contentOf(front.home.filePath("ledger.sqlite")), original);

        Till back("Back");
        QVERIFY(back.join(place));
        QVERIFY(back.buy("k3"));
        QCOMPARE(m_postgres.query(place, "SELECT string_agg(content::json->>'counter', ' ' ORDER "
                                         "BY order_key) FROM postdesk.labels"),
                 "Front Front Back");
        QCOMPARE(back.ledger().search({.text = "zoë"})->size(), 3);
        front.workspace.sharing.leave();
        QCOMPARE(front.ledger().search({})->size(), 1);
    }

    void aCopyThatDiffersIsRefused()
    {
        const LedgerServer place = m_postgres.createDatabase();
        QVERIFY(Till("Back").join(place));
        m_postgres.query(place, "ALTER TABLE postdesk.labels ALTER tracking TYPE CHAR(40)");
        Till front("Front");
        QVERIFY(front.buy("k1"));
        VERIFY_CONTAINS(errorOf(front.join(place)), "differs from the original");
        QVERIFY(!front.workspace.sharing.isOn());
    }

    void twoCountersCannotBuyOneOrder()
    {
        const LedgerServer place = m_postgres.createDatabase();
        Till front("Front");
        Till back("Back");
        QVERIFY(front.join(place) && back.join(place));
        QString refusal;
        front.server.on(labelPath, {[&](QTcpSocket &socket, const Received &request) {
                            refusal = errorOf(back.buy("k1"));
                            replyWith(labelReply())(socket, request);
                        }});
        QVERIFY(front.buy("k1"));
        VERIFY_CONTAINS(refusal, "being made right now, at Front");
        QVERIFY(back.buy("k1")->repeated);
        QCOMPARE(front.server.received(labelPath).size(), 1);
        QCOMPARE(back.server.received(labelPath).size(), 0);
    }

    void anOrderThatAnotherCounterChangedIsNotBoughtAsItWas()
    {
        const LedgerServer place = m_postgres.createDatabase();
        Till front("Front");
        Till back("Back");
        QVERIFY(front.join(place) && back.join(place));
        OrderList ours(front.workspace);
        OrderList theirs(back.workspace);
        QVERIFY(answerOf(ours.add(ordersIn(ordersFile(2)).value())) && answerOf(theirs.refresh()));
        QVERIFY(theirs.edit({0}, [](Order &order) { order.to.street = "9 New St"; }));
        VERIFY_CONTAINS(errorOf(ours.checkIsCurrent(0)), "Another counter");
        QVERIFY(ours.isStale() && answerOf(ours.refresh()));
        QCOMPARE(ours.lines()[0].order.to.street, "9 New St");
    }

    void presetsAndPricesAreShared()
    {
        const LedgerServer place = m_postgres.createDatabase();
        Till front("Front");
        Till back("Back");
        front.workspace.settings.setPresets(
            {{"Mug box", Size::parse("6x6x6").value(), Weight::ounces(3)}});
        back.workspace.settings.setPresets({{"Tube", Size::parse("20x3x3").value()}});
        QCOMPARE(front.importPrices({written(front.home.filePath("media.csv"), mediaMailFile())},
                                    {QDate(2026, 12, 1)}),
                 "");
        QVERIFY(front.join(place) && back.join(place) && front.workspace.sharing.sync());
        QCOMPARE(totalOf(back.quote("weight=2lb"), "media"), "12.00");
        QCOMPARE(front.workspace.settings.presets().size(), 2);
        QCOMPARE(back.workspace.settings.presets().last().tare, Weight::ounces(3));

        QVERIFY(front.workspace.prices.setFuelRates({{Fuel::Ground, QDate(2027, 2, 8), 20'000}}));
        QVERIFY(back.workspace.prices.setFuelRates({{Fuel::Air, QDate(2027, 2, 8), 0}}));
        QVERIFY(front.workspace.sharing.sync() && back.workspace.sharing.sync()
                && front.workspace.sharing.sync());
        QCOMPARE(totalOf(back.quote("weight=2 date=2027-02-08"), "ground-advantage"), "22.50");
        QCOMPARE(totalOf(front.quote("weight=2 date=2027-02-08"), "priority"), "20.90");

        back.workspace.settings.setPresets({});
        QVERIFY(back.workspace.prices.removePrices(QDate(2026, 12, 1)));
        QVERIFY(back.workspace.sharing.sync() && front.workspace.sharing.sync());
        QVERIFY(front.workspace.settings.presets().isEmpty());
        QVERIFY(!front.workspace.prices.isImported(QDate(2026, 12, 1)));
    }

    void theQuotaIsShared()
    {
        const LedgerServer place = m_postgres.createDatabase();
        Till front("Front");
        Till back("Back");
        QVERIFY(front.join(place) && back.join(place));
        const HttpRequest call{.url = QUrl("https://usps.invalid"), .api = "labels"};
        int granted = 0;
        for (int turn = 0; turn < 100; ++turn)
            granted += (turn % 2 == 0 ? front : back).workspace.service.quota().spend(call) ? 1 : 0;
        QCOMPARE(granted, 60);
    }

    void whileTheServerIsDownQuotesGoOnAndAPaidLabelIsKept()
    {
        Till front("Front");
        const LedgerServer place = m_postgres.createDatabase();
        QVERIFY(front.join(place));
        front.server.on(labelPath, {[this](QTcpSocket &socket, const Received &request) {
                            m_postgres.stop();
                            replyWith(labelReply())(socket, request);
                        }});
        const auto paid = front.buy("k1");
        const QString refusal = errorOf(front.buy("k2"));
        const QString quoted = totalOf(front.quote("to=94105 weight=3lb"), "ground-advantage");
        m_postgres.start();

        QCOMPARE(paid.value().record.printable(), "%PDF-1");
        VERIFY_CONTAINS(refusal, "Nothing was sent. History cannot be opened at shop@");
        QCOMPARE(quoted, "23.15");
        QCOMPARE(front.server.received(labelPath).size(), 1);
        QCOMPARE(m_postgres.query(place, "SELECT state FROM postdesk.labels"), "unknown");
        QVERIFY(front.workspace.sharing.sync());
        QCOMPARE(m_postgres.query(place, "SELECT state, tracking FROM postdesk.labels"),
                 QString("created|") + testTracking);
    }

    void aNewerSchemaIsReadButNotWritten()
    {
        Till front("Front");
        const LedgerServer place = m_postgres.createDatabase();
        QVERIFY(front.join(place) && front.buy("k1"));
        m_postgres.query(place, "UPDATE postdesk.ledger_version SET version = 99");
        VERIFY_CONTAINS(errorOf(front.buy("k2")), "newer Postdesk");
        QCOMPARE(front.ledger().search({})->size(), 1);
    }

    void overTheNetworkTheCertificateAndThePasswordAreChecked()
    {
        const LedgerServer place = m_postgres.overTls(m_postgres.createDatabase());
        Till front("Front");
        const QString refusal = errorOf(front.join(place, "wrong-secret"));
        VERIFY_CONTAINS(refusal, "password authentication failed");
        QVERIFY(!refusal.contains("wrong-secret"));
        LedgerServer other = place;
        other.certificate = "/etc/ssl/certs/ca-certificates.crt";
        VERIFY_CONTAINS(errorOf(front.join(other, testLedgerPassword)),
                        "certificate verify failed");
        other = place;
        other.host = "127.0.0.1";
        VERIFY_CONTAINS(errorOf(front.join(other, testLedgerPassword)), "does not match host name");

        QCOMPARE(errorOf(front.join(place, testLedgerPassword)), "no error");
        QVERIFY(front.ledger()
                    .database()
                    .run("SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()")
                    ->first()
                    .first()
                    .toBool());
        QVERIFY(!contentOf(front.home.filePath("settings.json")).contains("pa55"));
        VERIFY_CONTAINS(errorOf(LedgerServer::parse("shop:pa55@host/ledger")),
                        "Leave the password out");
    }

    void aSocketIsNamedByItsFolder()
    {
        const LedgerServer server =
            LedgerServer::parse("shop@/ledger?host=/run/postgresql").value();
        QCOMPARE(server.user, "shop");
        QCOMPARE(server.database, "ledger");
        QCOMPARE(server.host, "/run/postgresql");
        QVERIFY(server.isLocalSocket());
    }
};

TEST_SUITE(TestSharedLedger)
#include "test_shared_ledger.moc"
