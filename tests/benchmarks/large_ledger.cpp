// Starting, against an empty window, and searching History: with 100,000 labels.
#include "core/model/tracking_number.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/cost.h"
#include "tests/support/fixtures.h"
#include "tests/support/orders.h"
#include "tests/support/timing.h"
#include "tests/ui/counter.h"
#include "tests/ui/frames.h"

#include <QRandomGenerator>
#include <QSignalSpy>
#include <QTableView>
#include <QUuid>

using namespace postdesk;
using namespace postdesk::test;

namespace {

void fillLedger(Desk &desk)
{
    const QStringList firsts =
        QString("Ann Bo Cy Di Ed Flo Gus Hal Ida Jo Kim Lou Max Ned Oz Pat").split(u' ');
    const QStringList lasts =
        QString("Example Sample Placeholder Specimen Model Pattern Mock Draft").split(u' ');
    QRandomGenerator random(2);
    QList<LabelRecord> records;
    const QList<Order> orders = ordersIn(ordersFile(100'000)).value().orders;
    for (const Order &order : orders) {
        const QString digits =
            "9300000000000" + QString::number(random.bounded(10'000'000, 100'000'000));
        LabelRecord &record =
            records.emplace_back(LabelRecord{QUuid::createUuid().toString(QUuid::WithoutBraces),
                                             desk.now.addSecs(qint64(-900) * order.row),
                                             LabelKind::Outbound,
                                             LabelState::Created,
                                             "usps",
                                             "Front",
                                             order.to,
                                             order.id,
                                             "USPS Ground Advantage",
                                             {},
                                             {digits + uspsCheckDigit(digits), Money::dollars(8)}});
        record.customer.name =
            firsts[order.row % firsts.size()] + u' ' + lasts[random.bounded(lasts.size())];
    }
    if (!desk.workspace.labels.ledger(false).storeAll(records))
        qFatal("The ledger was not filled.");
}

void measureStart(const QString &what, const QString &home, Ratios &ratios)
{
    const QList<Cost> costs = medianCosts(
        {{programPath("empty_window")}, {programPath("postdesk"), "--quit-when-ready"}}, home, 15);
    ratios.report("start " + what + ", time against an empty window",
                  costs[1].seconds / costs[0].seconds, 2);
    ratios.report("start " + what + ", memory", costs[1].megabytes / costs[0].megabytes, 3);
}

/// Each search is typed a letter at a time, and each letter is timed.
bool measureSearch(const Counter &counter, const QString &database)
{
    Counter::press(Qt::Key_8, Qt::ControlModifier);
    // The time that a hand needs to come back to the letters.
    QTest::qWait(600);
    const auto *list = counter.find<QTableView>("labels");
    FrameTimer echoes(*counter.find<QLineEdit>("search"));
    FrameTimer results(*list->viewport());
    for (const char *search :
         {"kim placeholder", "springfield", "ann example reno", "99999", "2024-03-17", "7/4/2025",
          "nobody at all", "zzq", "930000000000055"}) {
        for (const QChar letter : QString(search)) {
            const QSignalSpy listed(list->model(), &QAbstractItemModel::modelReset);
            results.time([&] {
                echoes.time([letter] { Counter::type(letter); });
                while (listed.isEmpty())
                    QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
                QCoreApplication::processEvents();
            });
        }
        Counter::press(Qt::Key_Escape);
        QTest::qWait(50);
    }
    const bool echoed = echoes.report("keystroke in History among 100,000 labels, " + database);
    // The search itself has a thread of its own, and should still seem instant.
    return results.report("the same until its results", 6) && echoed;
}

bool measureOnPostgres()
{
    qputenv("POSTDESK_TEST_LEDGER", "postgres");
    Counter counter;
    fillLedger(counter);
    return measureSearch(counter, "PostgreSQL");
}

} // namespace

int postdesk::test::benchmarkLargeLedger()
{
    Ratios ratios;
    measureStart("on a first run", QTemporaryDir().path(), ratios);
    auto held = std::make_unique<Counter>();
    Counter &counter = *held;
    enterTestShop(counter.workspace);
    measureStart("with an empty ledger", counter.home.path(), ratios);
    fillLedger(counter);
    measureStart("with 100,000 labels", counter.home.path(), ratios);
    counter.workspace.settings.remember("screen", "history");
    measureStart("into their History", counter.home.path(), ratios);
    counter.window.activateWindow();
    const bool searched = measureSearch(counter, "SQLite");
    held.reset();
    return measureOnPostgres() && searched && ratios.met ? 0 : 1;
}
