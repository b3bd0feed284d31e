#include "tests/ui/counter.h"

#include <QPushButton>
#include <QTreeWidget>

using namespace postdesk;
using namespace postdesk::test;

namespace {

void chooseFile(Counter &counter, const QString &button, const QString &path)
{
    Counter::press(Qt::Key_Comma, Qt::ControlModifier);
    Counter::press(Qt::Key_Right);
    Counter::press(Qt::Key_Right);
    QVERIFY(Counter::tabTo(button));
    Counter::type(" ");
    QVERIFY(counter.answerFileDialog(path));
}

} // namespace

class TestSettingsScreen : public QObject
{
    Q_OBJECT

private slots:
    void unitsAndAppearanceApplyAtOnce()
    {
        Counter counter;
        Counter::press(Qt::Key_Comma, Qt::ControlModifier);
        Counter::type("\t10001\t");
        counter.picture("settings");
        Counter::press(Qt::Key_Right);
        QVERIFY(Counter::tabTo("theme"));
        Counter::press(Qt::Key_Right);
        Counter::press(Qt::Key_Right);
        QVERIFY(QApplication::palette().color(QPalette::Window).lightness() < 128);
        Counter::press(Qt::Key_1, Qt::ControlModifier);
        Counter::type("09626\t1");
        VERIFY_CONTAINS(counter.text("basis"), "billed as 3 lb");
        counter.picture("dark");
    }

    void pricesAreImportedAfterAPreview()
    {
        Counter counter;
        chooseFile(counter, "importPrices",
                   written(counter.home.filePath("g.csv"), groundAdvantageFile()));
        QTRY_COMPARE(Counter::focusName(), "effective");
        Counter::type("2026-12-20");
        VERIFY_CONTAINS(counter.find<QTreeWidget>("changes")->topLevelItem(0)->text(1), "changed");
        QCOMPARE(totalOf(counter.quote("weight=3"), "ground-advantage"), "23.15");
        counter.picture("import");
        QVERIFY(Counter::tabTo("applyImport"));
        Counter::type("\n");
        QCOMPARE(counter.text("importOutcome"), "The prices were imported.");
        VERIFY_CONTAINS(counter.text("source"), "Dec 20, 2026");
        counter.picture("imported");

        Counter::press(Qt::Key_1, Qt::ControlModifier);
        Counter::type("10001\t94105\t3");
        VERIFY_CONTAINS(counter.offers().join(u'\n'), "USPS Ground Advantage; $23.80; Cheapest; ");
        VERIFY_CONTAINS(counter.offers().join(u'\n'),
                        "Priority Mail; $28.10; price of Oct 4, 2026; ");
        counter.picture("carried");
    }

    void aBadFileCannotBeApplied()
    {
        Counter counter;
        chooseFile(counter, "importZones",
                   written(counter.home.filePath("z.txt"), zoneChartFile('2').chopped(50)));
        QTRY_VERIFY(counter.text("importProblem").startsWith("z.txt: Line 1000"));
        QVERIFY(!counter.find<QPushButton>("applyImport")->isEnabled());
        counter.picture("bad-import");
    }
};

TEST_SUITE(TestSettingsScreen)
#include "test_settings_screen.moc"
