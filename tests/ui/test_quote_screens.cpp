#include "tests/ui/counter.h"

#include <QLabel>
#include <QLineEdit>
#include <QProcess>

using namespace postdesk;
using namespace postdesk::test;

class TestQuoteScreens : public QObject
{
    Q_OBJECT

private slots:
    void aDomesticQuoteByKeyboard()
    {
        Counter counter;
        counter.picture("empty");
        QCOMPARE(Counter::focusName(), "from");
        Counter::type("10001\t94105\t2 lb 3 oz\t10x8x4");
        QCOMPARE(counter.text("toMessage"), "San Francisco, CA");
        QCOMPARE(counter.text("heading"), "Zone 8");
        VERIFY_CONTAINS(counter.offers().value(0),
                        "USPS Ground Advantage; $23.15; Cheapest; 2–5 days");
        VERIFY_CONTAINS(counter.text("basis"), "billed as 3 lb");
        VERIFY_CONTAINS(counter.text("savings"), "3 oz less saves $3.35");
        VERIFY_CONTAINS(counter.text("source"), "Oct 4, 2026");
        counter.picture("domestic");

        Counter::press(Qt::Key_F2);
        VERIFY_CONTAINS(counter.offers().join(u'\n'), "USPS Ground Advantage; $16.30; ");
        counter.picture("commercial");
    }

    void anInternationalQuoteByKeyboard()
    {
        Counter counter;
        Counter::press(Qt::Key_2, Qt::ControlModifier);
        Counter::type("Japan\t2 lb");
        VERIFY_CONTAINS(counter.offers().join(u'\n'), "Priority Mail International; $69.45; ");
        VERIFY_CONTAINS(counter.text("warnings"), "customs form");
        VERIFY_CONTAINS(counter.offers().join(u'\n'), "Small Flat Rate Box; $51.40; if it fits");
        counter.picture("international");
    }

    void aSuggestedCountryIsTakenWithTab()
    {
        const Counter counter;
        Counter::press(Qt::Key_2, Qt::ControlModifier);
        Counter::type("alem\t");
        QCOMPARE(counter.text("country"), "Germany");
        QTRY_COMPARE(Counter::focusName(), "weight");
    }

    void aTerritoryGetsDomesticPrices()
    {
        const Counter counter;
        Counter::type("10001\t");
        Counter::press(Qt::Key_2, Qt::ControlModifier);
        Counter::type("Guam\n3");
        QCOMPARE(counter.text("heading"), "Guam · Zone 8");
        VERIFY_CONTAINS(counter.offers().value(0), "USPS Ground Advantage; $23.15");
    }

    void badInputStandsAtItsFieldAndTakesThePricesAway()
    {
        Counter counter;
        Counter::type("10001\t94105\t2\t10x8");
        QCOMPARE(counter.offers(), QStringList());
        VERIFY_CONTAINS(counter.text("sizeMessage"), "three sides");
        QVERIFY(!counter.find<QLineEdit>("size")->property("invalid").toBool());
        QVERIFY(Counter::tabTo("to"));
        Counter::type("00000\t0\t");
        QVERIFY(counter.find<QLineEdit>("size")->property("invalid").toBool());
        VERIFY_CONTAINS(counter.text("toMessage"), "No ZIP code begins with 000");
        VERIFY_CONTAINS(counter.text("weightMessage"), "more than zero");
        QCOMPARE(counter.text("size"), "10x8");
        counter.picture("errors");
    }

    void typedMarkupStaysText()
    {
        const Counter counter;
        Counter::type("<b>1</b>\t");
        VERIFY_CONTAINS(counter.text("fromMessage"), "<b>1</b>");
        for (const QLabel *label : counter.window.findChildren<QLabel *>())
            QCOMPARE(label->textFormat(), Qt::PlainText);
        for (const QLineEdit *edit : counter.window.findChildren<QLineEdit *>())
            QVERIFY(!edit->accessibleName().isEmpty());
    }

    void whatIsLeftOutSaysWhy()
    {
        Counter counter;
        Counter::type("10001\t94105\t2\t5x5x5");
        Counter::press(Qt::Key_F6);
        Counter::press(Qt::Key_End);
        VERIFY_CONTAINS(counter.offers().last(), "services are not available");
        Counter::type("\n");
        VERIFY_CONTAINS(counter.offers().join(u'\n'), "Small Flat Rate Box; Does not fit");
        VERIFY_CONTAINS(counter.offers().join(u'\n'),
                        "Priority Mail Cubic; Only at commercial prices");
        counter.picture("reasons");
        QVERIFY(Counter::tabTo("weight"));
        Counter::type("71");
        VERIFY_CONTAINS(counter.text("warnings"), "No USPS service");
        QCOMPARE(counter.offers().size(), 18);
        counter.picture("nothing");
    }

    void extrasAndDateChangeThePrice()
    {
        Counter counter;
        Counter::type("10001\t94105\t3");
        QVERIFY(Counter::tabTo("extras"));
        Counter::type(" \t\t ");
        VERIFY_CONTAINS(counter.text("valueMessage"), "Insurance needs the value");
        Counter::press(Qt::Key_Backtab, Qt::ShiftModifier);
        Counter::type("250\t\t ");
        QCOMPARE(counter.text("breakdown"),
                 "Postage $23.15 + Insurance $4.55 + Signature Confirmation $5.15 = $32.85");
        QVERIFY(Counter::tabTo("options"));
        Counter::type(" \t2028-01-17");
        VERIFY_CONTAINS(counter.text("warnings"), "ended on Jan 16, 2028");
        counter.picture("extras");
    }

    void aLetterIsWeighedInOunces()
    {
        const Counter counter;
        Counter::type("10001\t94105\t1\t\t");
        Counter::press(Qt::Key_Right);
        VERIFY_CONTAINS(counter.offers().value(0), "First-Class Mail; $0.82; Cheapest");
    }

    void escapeStartsTheNextCustomerAndKeepsTheOrigin()
    {
        const Counter counter;
        Counter::type("10001\n94105\n2");
        QVERIFY(!counter.offers().isEmpty());
        Counter::press(Qt::Key_Escape);
        QCOMPARE(Counter::focusName(), "to");
        QCOMPARE(counter.text("weight"), "");
        QCOMPARE(counter.offers(), QStringList());
        QCOMPARE(Settings(counter.home.filePath("settings.json")).originZip(), "10001");
    }

    void theProgramQuitsWhenReady()
    {
        const QTemporaryDir home;
        qputenv("POSTDESK_HOME", home.path().toUtf8());
        QCOMPARE(QProcess::execute(programPath("postdesk"), {"--quit-when-ready"}), 0);
    }
};

TEST_SUITE(TestQuoteScreens)
#include "test_quote_screens.moc"
