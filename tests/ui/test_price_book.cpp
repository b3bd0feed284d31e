#include "counter.h"
#include "tests/support/fixtures.h"
#include <QCheckBox>
#include <QPushButton>
#include <QTest>
#include <QTreeWidget>

namespace postdesk::test {

class TestPriceBook : public QObject
{
    Q_OBJECT

    static QString mediaZip(const Desk &desk)
    {
        return packed(desk.home.filePath("January 2027 Price Change - Notice 123.zip"),
                      {written(desk.home.filePath("Media Mail.csv"), mediaMailFile()),
                       written(desk.home.filePath("Diesel.csv"), "Fuel,Percent\n")});
    }

private slots:
    void aComingChangeIsToldOnce()
    {
        Counter counter;
        QTRY_VERIFY(counter.text("priceNotice").contains("Jan 17, 2027"));
        Counter::type("10001\t94105\t3");
        VERIFY_CONTAINS(counter.offers().first(), "2–5 days, estimated Wed, Dec 23 to Mon, Dec 28");
        counter.picture("price-notice");
        QTest::mouseClick(counter.find<QPushButton>("openPriceNotice"), Qt::LeftButton);
        QCOMPARE(counter.find<QTreeWidget>("comingPrices")->topLevelItemCount(), 9);
        counter.picture("coming-prices");

        MainWindow again(counter.workspace);
        again.show();
        QVERIFY(QTest::qWaitForWindowExposed(&again));
        QCoreApplication::processEvents();
        QVERIFY(again.findChild<QWidget *>("priceNoticeBar")->isHidden());
    }

    void aDroppedZipNeedsOneConfirmation()
    {
        Counter counter;
        counter.drop(mediaZip(counter));
        QCOMPARE(counter.text("effective"), "1/17/2027");
        QTRY_VERIFY(counter.find<QTreeWidget>("changes"));
        QCOMPARE(counter.find<QTreeWidget>("changes")->topLevelItem(0)->child(0)->text(0),
                 "Diesel.csv");
        counter.picture("zip-review");
        QVERIFY(Counter::activate("applyImport"));
        QCOMPARE(totalOf(counter.quote("date=2027-02-01"), "media"), "11.00");
    }

    void theFuelSurchargeIsSetInSettings()
    {
        Counter counter;
        Counter::openSettings(2);
        counter.picture("price-book");
        QVERIFY(Counter::tabTo("fuelFrom"));
        Counter::type("2/8/2027\t20\n");
        VERIFY_CONTAINS(counter.text("fuelOutcome"), "Feb 8, 2027");
        counter.picture("fuel");
        counter.now = QDateTime(QDate(2027, 2, 8), QTime(9, 0));
        Counter::press(Qt::Key_1, Qt::ControlModifier);
        Counter::type("10001\t94105\t2");
        VERIFY_CONTAINS(counter.text("breakdown"), "20% fuel surcharge $3.75");
        counter.picture("quote-2027");
    }

    void aCheckLeadsToTheSameReview()
    {
        LiveCounter counter(SourceKind::Offline);
        counter.server.on("/Index", {replyWith("", 404), replyWith(priceChangePage())});
        counter.server.on(".zip", {replyWith(contentOf(mediaZip(counter)))});
        Counter::openSettings(2);
        QVERIFY(!counter.find<QCheckBox>("checkWeekly")->isChecked());
        QVERIFY(counter.server.received().isEmpty());
        QVERIFY(Counter::activate("checkPrices"));
        QTRY_VERIFY(counter.text("importOutcome").contains("in a browser"));
        counter.picture("check-failed");
        QVERIFY(Counter::activate("checkPrices"));
        QTRY_COMPARE(counter.text("effective"), "7/11/2027");
        QVERIFY(!counter.workspace.prices.isImported(QDate(2027, 7, 11)));
        QVERIFY(Counter::activate("applyImport"));
        QVERIFY(counter.workspace.prices.isImported(QDate(2027, 7, 11)));
    }
};

TEST_SUITE(TestPriceBook)

} // namespace postdesk::test

#include "test_price_book.moc"
