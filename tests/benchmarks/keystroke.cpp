// From a keystroke in the weight field to repainted prices.
#include "tests/benchmarks/benchmarks.h"
#include "tests/ui/counter.h"
#include "tests/ui/frames.h"

#include <QListView>

using namespace postdesk;
using namespace postdesk::test;

namespace {

bool measure(const char *what, Qt::Key screen, const QString &form)
{
    const Counter counter;
    Counter::press(screen, Qt::ControlModifier);
    Counter::type(form);
    Counter::tabTo("weight");
    Counter::press(Qt::Key_End);
    FrameTimer frames(*counter.find<QListView>("offers")->viewport());
    for (int i = 0; i < 400; ++i) {
        const QStringList before = counter.offers();
        // The weight goes from 2 lb to 2x lb and back, so that the prices always change.
        frames.time([i] {
            Counter::press(i % 2 == 0 ? Qt::Key(Qt::Key_0 + i / 2 % 10) : Qt::Key_Backspace);
        });
        if (counter.offers() == before)
            qFatal("The prices did not change.");
    }
    return frames.report(what);
}

} // namespace

int postdesk::test::benchmarkKeystrokes()
{
    const bool domestic =
        measure("keystroke to prices, domestic", Qt::Key_1, "10001\t94105\t2\t10x8x4");
    return measure("keystroke to prices, international", Qt::Key_2, "Japan\t2\t10x8x4") && domestic
               ? 0
               : 1;
}
