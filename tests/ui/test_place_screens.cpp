#include "counter.h"
#include "tests/support/fixtures.h"
#include "ui/offices/office_view.h"

#include <QClipboard>
#include <QDesktopServices>
#include <QPdfWriter>
#include <QProcess>
#include <QTest>
#include <QTreeWidget>

namespace postdesk::test {

class Browser : public QObject
{
    Q_OBJECT
public:
    Q_INVOKABLE void setSource(const QUrl &url) { opened = url; }

    QUrl opened;
};

class TestPlaceScreens : public QObject
{
    Q_OBJECT

private slots:
    void aPastedAddressIsSplitCopiedAndQuoted()
    {
        Counter counter;
        counter.workspace.settings.setOriginZip("10001");
        Counter::press(Qt::Key_3, Qt::ControlModifier);
        counter.picture("address-empty");
        Counter::type("\n");
        QVERIFY(Counter::tabTo("street"));
        Counter::paste("Ann Lee\nAcme Inc.\n445 Grant Avenue, Suite 700\nSan Francisco, California "
                       "94108\n415-555-0142");
        QCOMPARE(counter.text("unit") + counter.text("phone"), "Suite 700415-555-0142");
        QCOMPARE(counter.text("status"), "Looks right");
        counter.picture("address");
        Counter::press(Qt::Key_F8);
        QCOMPARE(QApplication::clipboard()->text(),
                 "ANN LEE\nACME INC\n445 GRANT AVE STE 700\nSAN FRANCISCO CA 94108");
        Counter::press(Qt::Key_F2);
        Counter::press(Qt::Key_F8);
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "445 Grant Avenue Suite 700");
        Counter::press(Qt::Key_F9);
        Counter::type("3");
        VERIFY_CONTAINS(counter.offers().first(), "$23.15");
    }

    void mistakesAreShownAsTheyAreTyped()
    {
        Counter counter;
        Counter::press(Qt::Key_3, Qt::ControlModifier);
        Counter::type("1 <b>Main St\nReno NV 94105");
        QCOMPARE(counter.text("status"), "Needs a fix");
        VERIFY_CONTAINS(counter.text("corrected"), "<B>MAIN");
        Counter::press(Qt::Key_Escape);
        Counter::type("94105");
        VERIFY_CONTAINS(counter.text("corrected"), "SAN FRANCISCO CA");
        Counter::paste(QString(2000, u'x'));
        VERIFY_CONTAINS(counter.text("addressMessage"), "1000 characters");
    }

    void aLiveCheck()
    {
        NEEDS_SHARED();
        LiveCounter counter(SourceKind::WebTools);
        counter.server.on(".dll",
                          {replyWith(contentOf(sharedPath(
                              "webtools/Verify/revision1_three_addresses_dpv.response.xml")))});
        Counter::press(Qt::Key_3, Qt::ControlModifier);
        Counter::type("841 Valejo Street #A, San Fransisco CA 94133\n");
        QTRY_COMPARE(counter.text("status"), "Check the apartment or suite");
        VERIFY_CONTAINS(counter.text("findings"), "Carrier route: C019");
        counter.picture("address-live");
    }

    void thePracticeCounterAnswersBothScreens()
    {
        Counter counter;
        counter.workspace.settings.setSource(SourceKind::Practice);
        Counter::press(Qt::Key_4, Qt::ControlModifier);
        Counter::type("Denver, CO\n");
        QTRY_VERIFY(counter.text("officeDetails").contains("PRACTICE OFFICE 1"));
        counter.picture("offices-practice");
        Counter::press(Qt::Key_F8);
        VERIFY_CONTAINS(counter.text("liveState"), "does not exist");
        Counter::press(Qt::Key_3, Qt::ControlModifier);
        Counter::type("1 Main Street, Reno NV 89501\n");
        QTRY_COMPARE(counter.text("status"), "Deliverable");
        VERIFY_CONTAINS(counter.text("findings"), "PRACTICE");
    }

    void liveOfficesWithDirectionsAndASlip()
    {
        NEEDS_SHARED();
        LiveCounter counter(SourceKind::Usps);
        counter.server.on("/post-office-locations",
                          {replyWith(R"({"locations":[]})"), recorded("docs/post-office-locator")});
        Browser browser;
        QDesktopServices::setUrlHandler("https", &browser, "setSource");
        Counter::press(Qt::Key_4, Qt::ControlModifier);
        Counter::type("\n");
        VERIFY_CONTAINS(counter.text("nearMessage"), "Type a ZIP code");
        Counter::type("10463\t1\t\t \tO");
        Counter::press(Qt::Key_F5);
        QTRY_COMPARE(counter.text("wider"), "Search within 10 mi");
        QVERIFY(Counter::tabTo("wider"));
        Counter::type(" ");
        QTRY_VERIFY(counter.text("officeDetails").contains("KINGSBRIDGE"));
        QCOMPARE(counter.server.received().last().parameter("hours"), "SATURDAY_HOURS");
        counter.picture("offices");
        Counter::press(Qt::Key_F6);
        Counter::press(Qt::Key_Down);
        Counter::press(Qt::Key_F8);
        QDesktopServices::unsetUrlHandler("https");
        VERIFY_CONTAINS(browser.opened.toString(), "444 W 238TH ST");

        const QString pdf =
            qEnvironmentVariable("POSTDESK_PICTURES", counter.home.path()) + "/slip.pdf";
        {
            QPdfWriter paper(pdf);
            paper.setPageSize(QPageSize(QSizeF(4, 6), QPageSize::Inch));
            printSlip(
                static_cast<OfficeView *>(counter.find<QTreeWidget>("officeList")->parentWidget())
                    ->slip(),
                paper);
        }
        const QString text = outputOf("pdftotext", {pdf, "-"});
        VERIFY_CONTAINS(text, "FIELDSTON");
        VERIFY_CONTAINS(text, "718-548-5371");
        QCOMPARE(text.count(u'\f'), 1);
    }

    void theBuiltInListNeedsNoSetUp()
    {
        Counter counter;
        QVERIFY(!counter.workspace.offices.list().isLoaded());
        Counter::press(Qt::Key_4, Qt::ControlModifier);
        counter.picture("offices-empty");
        Counter::type("59715");
        QTRY_VERIFY(counter.text("officeDetails").contains("BOZEMAN"));
        counter.picture("offices-built-in");

        Counter::type("\t\t\t \tO");
        VERIFY_CONTAINS(counter.text("promptTitle"), "needs a connection");
        counter.picture("offices-filter");
        Browser browser;
        QDesktopServices::setUrlHandler("https", &browser, "setSource");
        QVERIFY(Counter::activate("openLocator"));
        QDesktopServices::unsetUrlHandler("https");
        QCOMPARE(browser.opened, QUrl("https://tools.usps.com/locations/"));
    }

    void anImportCanBeTakenBack()
    {
        Counter counter;
        Counter::press(Qt::Key_4, Qt::ControlModifier);
        QVERIFY(Counter::activate("importOffices"));
        QVERIFY(
            counter.answerFileDialog(written(counter.home.filePath("o.csv"), officeListFile())));
        Counter::type("01103");
        const QTreeWidget *list = counter.find<QTreeWidget>("officeList");
        QVERIFY(list);
        VERIFY_CONTAINS(list->topLevelItem(1)->text(1), "may have no counter");
        counter.picture("offices-annex");
        QVERIFY(Counter::activate("builtInOffices"));
        QTRY_VERIFY(list->topLevelItemCount() > 2);
        QVERIFY(!counter.find<QWidget>("builtInOffices"));
    }

    void anImportedListAnswersWhileTyping()
    {
        NEEDS_SHARED();
        Counter counter;
        Counter::press(Qt::Key_4, Qt::ControlModifier);
        QVERIFY(Counter::tabTo("importOffices"));
        Counter::type(" ");
        QVERIFY(counter.answerFileDialog(sharedPath("offices/zip_locale_detail_2026-03-02.csv")));
        VERIFY_CONTAINS(counter.text("liveState"), "Post offices: ");
        Counter::type("Old Lyme, CT");
        VERIFY_CONTAINS(counter.text("officeDetails"), "OLD LYME");
        VERIFY_CONTAINS(counter.text("liveState"), "no hours");
        counter.picture("offices-offline");
    }
};

TEST_SUITE(TestPlaceScreens)

} // namespace postdesk::test

#include "test_place_screens.moc"
