// `batch` against Python's csv module and against its own size, and scrolling as many orders.
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/cost.h"
#include "tests/support/fixtures.h"
#include "tests/support/orders.h"
#include "tests/support/timing.h"
#include "tests/ui/counter.h"
#include "tests/ui/frames.h"

#include <QTableView>
#include <QTest>

using namespace postdesk;
using namespace postdesk::test;

namespace {

bool measureCommand()
{
    const QTemporaryDir home;
    const auto fileOf = [&home](int orders) {
        return written(home.filePath(QString::number(orders)), ordersFile(orders));
    };
    const auto batch = [](const QString &file) {
        return QStringList{programPath("postdesk-cli"), "batch", file, "--from", "10001"};
    };
    const QString file = fileOf(100'000);
    const QStringList out{"--out", home.filePath("out.csv")};
    const QList<Cost> costs =
        medianCosts({{"/usr/bin/python3", "-c",
                      "import csv, sys\nwith open(sys.argv[1], newline='') as a, open(sys.argv[2], "
                      "'w', newline='') as b: csv.writer(b).writerows(csv.reader(a))",
                      file, out.last()},
                     batch(file) + out,
                     batch(file) << "--json",
                     batch(file),
                     batch(fileOf(10'000)) + out,
                     batch(fileOf(1'000'000)) + out},
                    home.path(), 5);
    Ratios ratios;
    ratios.report("batch --out of 100,000 orders, against Python's csv",
                  costs[1].seconds / costs[0].seconds, 4);
    ratios.report("batch --json, the same", costs[2].seconds / costs[0].seconds, 10);
    ratios.report("batch as a table, the same", costs[3].seconds / costs[0].seconds, 10);
    for (const auto &[what, more, fewer] : {std::tuple("100,000 orders against 10,000", 1, 4),
                                            {"1,000,000 orders against 100,000", 5, 1}}) {
        ratios.report(QString("%1, time").arg(what), costs[more].seconds / costs[fewer].seconds,
                      12);
        ratios.report(QString("%1, memory").arg(what),
                      costs[more].megabytes / costs[fewer].megabytes, 12);
    }
    return ratios.met;
}

bool measureGrid()
{
    Counter counter;
    enterTestShop(counter.workspace);
    Counter::press(Qt::Key_B, Qt::ControlModifier);
    Counter::paste(ordersFile(100'000));
    if (!QTest::qWaitFor(
            [&counter] { return counter.text("ordersState").contains("100000 orders added"); },
            120'000))
        qFatal("The orders were not read.");
    FrameTimer frames(*counter.find<QTableView>("orderGrid")->viewport());
    for (int page = 0; page < 400; ++page)
        frames.time([] { Counter::press(Qt::Key_PageDown); });
    return frames.report("a page down among 100,000 orders");
}

} // namespace

int postdesk::test::benchmarkBatches()
{
    const bool command = measureCommand();
    return measureGrid() && command ? 0 : 1;
}
