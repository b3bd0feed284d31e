// How long the window stands still while a linked shop's 5,000 orders come in.
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/orders.h"
#include "tests/support/shop_hosts.h"
#include "tests/ui/counter.h"

#include <QElapsedTimer>
#include <QTest>
#include <QThread>
#include <future>

using namespace postdesk;
using namespace postdesk::test;

namespace {

template <typename Host>
bool measureShop(const char *what)
{
    constexpr int orders = 5000;
    constexpr double frame = 1e9 / 60;
    constexpr double mostFrames = 15;
    // The shop has a thread of its own, so that its work is not taken for the window's.
    std::promise<QMap<QString, QString>> linking;
    const std::unique_ptr<QThread> shop(QThread::create([&linking] {
        Host host;
        host.addOrders(orders);
        linking.set_value(host.variables());
        QEventLoop().exec();
    }));
    shop->start();
    const QMap<QString, QString> variables = linking.get_future().get();
    for (const auto &[name, value] : variables.asKeyValueRange())
        qputenv(qPrintable(name), value.toUtf8());

    Counter counter;
    enterTestShop(counter.workspace);
    Counter::press(Qt::Key_B, Qt::ControlModifier);
    QTest::qWait(500);
    QElapsedTimer whole;
    whole.start();
    qint64 lastBeat = 0;
    qint64 longest = 0;
    qint64 loading = 0;
    QEventLoop loop;
    QTimer beat;
    QObject::connect(&beat, &QTimer::timeout, [&] {
        const qint64 now = whole.nsecsElapsed();
        longest = std::max(longest, now - std::exchange(lastBeat, now));
        if (loading > 0 || !counter.text("ordersState").contains("5000 orders added"))
            return;
        loading = now;
        // What the shop was told is read after the list.
        QTimer::singleShot(1500, &loop, &QEventLoop::quit);
    });
    beat.start(4);
    Counter::press(Qt::Key_G, Qt::ControlModifier);
    QTimer::singleShot(120'000, &loop, &QEventLoop::quit);
    loop.exec();
    if (loading == 0)
        qFatal("The orders did not come in: %s", qPrintable(counter.text("ordersState")));
    std::printf("%s: the longest standstill is %.1f frames (target %.0f), %.3f of the load\n", what,
                double(longest) / frame, mostFrames, double(longest) / double(loading));

    for (const QString &name : variables.keys())
        qunsetenv(qPrintable(name));
    shop->quit();
    shop->wait();
    return double(longest) / frame <= mostFrames;
}

} // namespace

int postdesk::test::benchmarkShopOrders()
{
    const std::array met{measureShop<WooHost>("5,000 orders from WooCommerce"),
                         measureShop<ShopifyHost>("5,000 orders from Shopify")};
    return std::ranges::all_of(met, std::identity()) ? 0 : 1;
}
