// Runs the benchmark that the argument names. With none, it lists them.
#include "app/startup.h"
#include "tests/benchmarks/benchmarks.h"

#include <QApplication>
#include <QMap>
#include <QScopeGuard>
#include <cstdio>

int main(int argc, char *argv[])
{
    using namespace postdesk::test;
    const QMap<QString, int (*)()> benchmarks{
        {"batch", benchmarkBatches},        {"keystroke", benchmarkKeystrokes},
        {"label_to_dots", benchmarkLabels}, {"large_ledger", benchmarkLargeLedger},
        {"limits", benchmarkLimits},        {"shop_orders", benchmarkShopOrders}};
    if (argc != 2 || !benchmarks.contains(argv[1])) {
        std::puts(qPrintable(benchmarks.keys().join(u'\n')));
        return argc == 1 ? 0 : 2;
    }
    const auto benchmark = benchmarks.value(argv[1]);
    QApplication application(argc, argv);
    postdesk::setUpApplication(application);
    const QScopeGuard ending(postdesk::waitForBackgroundWork);
    return benchmark();
}
