#include "tests/support/fixtures.h"
#include "tests/support/linked_shop.h"
#include "tests/support/suite.h"
#include <QRandomGenerator>
#include <QTest>

namespace postdesk::test {

class TestShopFaults : public QObject
{
    Q_OBJECT

public:
    TestShopFaults() { qputenv("QTEST_FUNCTION_TIMEOUT", "86400000"); }

private slots:
    void eachBuyerIsToldOnce_data() { addRows({"kind"}, {{"woocommerce"}, {"shopify"}}); }

    /// POSTDESK_SHOP_ORDERS makes it longer.
    void eachBuyerIsToldOnce()
    {
        QFETCH(QString, kind);
        const int count = std::max(40, qEnvironmentVariableIntValue("POSTDESK_SHOP_ORDERS"));
        QRandomGenerator random(20 + qEnvironmentVariableIntValue("POSTDESK_SEED"));
        LinkedShop linked(kind, count);
        linked.setSettings(R"("calls_per_hour":1000000)");
        int kills = 0;
        int losses = 0;
        linked.store.faultFor = [&](const Received &request) {
            const bool writes =
                kind == u"shopify" ? request.body.contains("mutation") : request.method != "GET";
            linked.store.server.forgetReceived();
            // About as many kills in a long run as in ten short ones.
            if (random.bounded(writes ? count / 20 + 8 : count * 3) == 0) {
                ++kills;
                linked.kill();
            }
            if (random.bounded(writes ? 8 : 100) > 0)
                return ShopHost::Fault::None;
            ++losses;
            using enum ShopHost::Fault;
            return std::array{RequestLost, ReplyLost, CarriedOutLate}.at(random.bounded(3U));
        };
        const auto progress = [&linked] {
            return linked.host.sales.size() + linked.store.shipped.size();
        };
        for (int runsInVain = 0; linked.store.shipped.size() < count;) {
            const qsizetype before = progress();
            const Run run = linked.buy();
            runsInVain = progress() > before ? 0 : runsInVain + 1;
            QVERIFY2(runsInVain < 20, qPrintable(run.err));
        }
        linked.store.faultFor = [](const Received &) { return ShopHost::Fault::None; };
        QCOMPARE(linked.buy().status, 0);
        qInfo("%d orders, %d kills, %d lost calls", count, kills, losses);
        QVERIFY(kills > 0 && losses > 0);
        QCOMPARE(linked.host.sales.size(), count);
        QCOMPARE(linked.store.shipped.size(), count);
        for (int number = 1; number <= count; ++number)
            QCOMPARE(linked.store.mailed[number], linked.soldFor(number));
    }
};

TEST_SUITE(TestShopFaults)

} // namespace postdesk::test

#include "test_shop_faults.moc"
