// From a keystroke in the weight field to repainted prices.
#include "tests/benchmarks/benchmarks.h"
#include "tests/ui/counter.h"
#include "tests/ui/frames.h"

#include "tests/support/orders.h"
#include <QApplication>
#include <QListView>
#include <QTest>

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

/// The slowest keys of the forms: those that search a table or split an address.
bool measureTyping(const char *what, Qt::Key screen, const QString &form, const QString &field,
                   const QStringList &texts)
{
    Counter counter;
    enterTestShop(counter.workspace);
    Counter::press(screen, Qt::ControlModifier);
    Counter::type(form);
    Counter::tabTo(field);
    Counter::type("tea");
    // The tables are read in the background.
    QTest::qWait(1500);
    QWidget *box = QApplication::focusWidget();
    auto *area = qobject_cast<QAbstractScrollArea *>(box);
    FrameTimer frames(area ? *area->viewport() : *box);
    for (int round = 0; round < 4; ++round) {
        for (const QString &text : texts) {
            QMetaObject::invokeMethod(box, "selectAll");
            for (const QChar letter : text)
                frames.time([box, letter] { QTest::keyClick(box, letter.toLatin1()); });
        }
    }
    return frames.report(what);
}

} // namespace

int postdesk::test::benchmarkKeystrokes()
{
    const std::array met{
        measure("keystroke to prices, domestic", Qt::Key_1, "10001\t94105\t2\t10x8x4"),
        measure("keystroke to prices, international", Qt::Key_2, "Japan\t2\t10x8x4"),
        measureTyping("keystroke in a city's name", Qt::Key_1, "\t2", "to",
                      {"Houston, TX", "Springfield, IL", "San Fransisco"}),
        measureTyping("keystroke in an address", Qt::Key_3, {}, "address",
                      {"Ann Lee, 12 Oak St, Reno NV 89501"}),
        measureTyping("keystroke in a customs item", Qt::Key_6,
                      "Al Roy, 1 Rue A, Montreal QC H2V 4G9\n2", "itemDescription",
                      {"Wool sweater", "Steel parts", "Stoneware mug"})};
    return std::ranges::all_of(met, std::identity()) ? 0 : 1;
}
