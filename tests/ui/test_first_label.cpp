#include "core/model/label_facts.h"
#include "core/shipping/repeats.h"
#include "counter.h"
#include "printed.h"
#include "tests/support/easypost_host.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"
#include "tests/support/suite.h"
#include <QAbstractItemView>
#include <QApplication>
#include <QClipboard>
#include <QDesktopServices>
#include <QDialog>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QTest>
#include <QTreeWidget>

namespace postdesk::test {

class TestFirstLabel : public QObject
{
    Q_OBJECT

    struct NewShop : WithServer, Counter {
        explicit NewShop(bool firstRun) : Counter(connectionsTo(server), firstRun) {}

        QString question() const
        {
            const auto *box = qobject_cast<QMessageBox *>(QApplication::activeModalWidget());
            return box ? box->text() : QString();
        }
        QString button(const QString &name) const
        {
            return find<QPushButton>(name) ? find<QPushButton>(name)->text() : QString();
        }
        void connectAndShip()
        {
            QVERIFY(answerOf(workspace.connectEasyPost(testEasyPostKey)));
            QVERIFY(workspace.storeShop(workspace.addresses.split(shopAddress).value(), -1));
            ShipRequest request{workspace.settings.shopAddresses().first(),
                                workspace.addresses.split(customer).value(),
                                this->request("weight=2lb size=10x8x4")};
            request.service = Service::Priority;
            QCOMPARE(errorOf(answerOf(workspace.checkout.buyIfClear({request}, {}))), "no error");
        }

        EasyPostHost host{server};
        FakePrinter printer;
    };

    static constexpr auto shopAddress = "Jo Poe\n388 Townsend St\nSan Francisco CA 94107";
    static constexpr auto customer = "Ann Lee\n179 N Harbor Dr\nRedondo Beach CA 90277";
    QList<QUrl> m_opened;

public slots:
    void noteOpened(const QUrl &url) { m_opened.append(url); }

private slots:
    void init()
    {
        NEEDS_SHARED();
        m_opened.clear();
        for (const char *scheme : {"file", "https"})
            QDesktopServices::setUrlHandler(scheme, this, "noteOpened");
    }

    void cleanup()
    {
        for (const char *scheme : {"file", "https"})
            QDesktopServices::unsetUrlHandler(scheme);
    }

    void fromFirstStartToLabelAndReturn()
    {
        NewShop counter(true);
        counter.host.mode = "test";
        Counter::press(Qt::Key_Escape);
        Counter::press(Qt::Key_6, Qt::ControlModifier);
        Counter::paste(customer);
        QVERIFY(Counter::tabTo("reference"));
        Counter::type("A17\t15.4oz\t10x8x4");
        QCOMPARE(counter.button("buy"), "Set up labels (F9)");
        counter.picture("setup-0-ship");
        Counter::press(Qt::Key_F9);
        counter.picture("setup-1-ways");
        QVERIFY(Counter::activate("connectEasyPost") && Counter::activate("link1"));
        QCOMPARE(m_opened, QList{QUrl("https://www.easypost.com/signup")});
        QVERIFY(Counter::tabTo("easyPostKey"));
        Counter::type("wrong\n");
        QTRY_VERIFY(counter.text("setupState").contains("does not accept the key"));
        QCOMPARE(counter.workspace.service.accounts().value(Credential::EasyPostKey), "");
        counter.picture("setup-2-key");
        Counter::press(Qt::Key_A, Qt::ControlModifier);
        Counter::paste(QString(" ") + testEasyPostKey + u'\n');
        Counter::type("\n");
        QTRY_VERIFY(counter.text("setupStep").contains("address"));
        Counter::paste(shopAddress);
        counter.picture("setup-3-shop");
        Counter::press(Qt::Key_F9);
        counter.workspace.settings.setPrintSetup({.labelPrinter = counter.printer.address()});
        QVERIFY(Counter::activate("testPage"));
        QTRY_COMPARE(counter.printer.jobs.size(), 1);
        counter.picture("setup-4-printer");
        Counter::press(Qt::Key_F9);
        VERIFY_CONTAINS(counter.text("setupSummary"), "You can make test labels");
        counter.picture("setup-5-done");
        Counter::press(Qt::Key_F9);

        QCOMPARE(counter.text("weight"), "15.4oz");
        QTest::qWait(1700);
        QCOMPARE(counter.host.shipments.size(), 0);
        Counter::press(Qt::Key_F9);
        QTRY_VERIFY(counter.question().contains("Postage at EasyPost: $6.07"));
        QCOMPARE(counter.host.sales.size(), 0);
        counter.picture("setup-6-review");
        QVERIFY(counter.confirm());
        QTRY_COMPARE(counter.printer.jobs.size(), 2);
        VERIFY_CONTAINS(counter.text("purchaseState"), "A TEST label");
        keepPicture(imagesInZpl(counter.printer.jobs.last()).first(), "setup-7-printed");
        counter.picture("setup-7-label");

        Counter::press(Qt::Key_8, Qt::ControlModifier);
        QTRY_VERIFY(counter.find<QWidget>("makeReturn"));
        counter.picture("setup-8-history");
        Counter::press(Qt::Key_R, Qt::ControlModifier);
        QCOMPARE(counter.text("rma"), "A17");
        Counter::type("Too small\t2");
        VERIFY_CONTAINS(counter.text("goesTo"), "388 Townsend St");
        VERIFY_CONTAINS(counter.text("returnPrice"), "2 labels at");
        counter.picture("setup-9-return");
        Counter::press(Qt::Key_F9);
        QTRY_VERIFY(counter.question().contains("come to $12.14"));
        QVERIFY(counter.confirm());
        QTRY_COMPARE(counter.printer.jobs.size(), 3);
        QCOMPARE(imagesInZpl(counter.printer.jobs.last()).size(), 2);
        QCOMPARE(counter.host.sales.last().body["parcel"]["length"], 10);
        counter.picture("setup-10-return-labels");

        Counter::press(Qt::Key_M, Qt::ControlModifier);
        QTRY_COMPARE(Counter::focusName(), "mailTo");
        Counter::type("ann@example.com\n");
        QTRY_COMPARE(m_opened.size(), 2);
        VERIFY_CONTAINS(contentOf(m_opened.last().toLocalFile()), "To: ann@example.com");
        VERIFY_CONTAINS(counter.text("mailState"), "Nothing is sent yet");
        QCOMPARE(counter.find<QListWidget>("attachments")->count(), 2);
        counter.picture("setup-11-mail");
        QVERIFY(Counter::activate("copyText"));
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "TEST. This label cannot be mailed.");
        QVERIFY(answerOf(counter.workspace.care.eraseCustomer(
            Environment::Test, counter.workspace.addresses.split(customer).value())));
        QVERIFY(!QFile::exists(m_opened.last().toLocalFile()));
    }

    void offersEarlierCustomersUntilErased()
    {
        NewShop counter(false);
        counter.connectAndShip();
        Counter::press(Qt::Key_8, Qt::ControlModifier);
        QTRY_VERIFY(counter.find<QWidget>("shipAgain"));
        Counter::press(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(counter.text("size"), "10x8x4 in");
        Counter::press(Qt::Key_F9);
        QTRY_VERIFY(counter.text("purchaseState").contains("no second one was bought"));

        Counter::press(Qt::Key_5, Qt::ControlModifier);
        Counter::type("lee");
        QTRY_VERIFY(QApplication::activePopupWidget());
        counter.picture("returns-customers");
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Down);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
        QCOMPARE(counter.text("street"), "179 N Harbor Dr");
        QTRY_COMPARE(Counter::focusName(), "weight");

        Ledger &ledger = counter.workspace.labels.ledger(Environment::Live);
        QCOMPARE(earlierCustomers(ledger, "redondo").value().size(), 0);
        QCOMPARE(ledger.eraseCustomer(earlierCustomers(ledger, "ann l").value().first()), 1);
        QCOMPARE(earlierCustomers(ledger, "ann").value().size(), 0);
    }

    void scanReceivesReturnAndUnusedLabelIsRefunded()
    {
        NewShop counter(false);
        counter.connectAndShip();
        Ledger &ledger = counter.workspace.labels.ledger(Environment::Live);
        const ReturnRequest back =
            returnFor(ledger.find(counter.host.sales[0].tracking).value(), {}).value();
        const QString number = answerOf(counter.workspace.checkout.buyIfClear({back}, {}))
                                   .value()
                                   .record.issued.tracking;
        counter.now = counter.now.addDays(7);
        Counter::type(number + u'\n');
        QTRY_VERIFY(counter.text("returnsState").startsWith("Received: Ann Lee"));
        Counter::type("Box is dented\n");
        QTRY_COMPARE(receivedNoteOf(ledger.find(number).value()), "Box is dented");
        QTRY_COMPARE(counter.find<QTreeWidget>("returnList")->topLevelItem(0)->text(4),
                     "Box is dented");
        counter.picture("returns-open");

        Counter::press(Qt::Key_7, Qt::ControlModifier);
        QTRY_VERIFY(counter.text("balance").contains("$0.00")
                    && counter.text("refunds").contains("1, for $6.07"));
        counter.picture("day-end-refunds");
        QVERIFY(Counter::activate("claimRefunds") && counter.confirm());
        QTRY_VERIFY(counter.text("refunds").contains("pending: 1"));
        QVERIFY(counter.host.sales[0].isCancelled && !counter.host.sales[1].isCancelled);
    }

    void downloadsAgainWithoutBuying()
    {
        NewShop counter(false);
        counter.server.on(
            ".png",
            {replyWith({}, 404),
             replyWith(contentOf(sharedPath("providers/easypost/recordings/test-label.png")))});
        counter.connectAndShip();
        Counter::press(Qt::Key_8, Qt::ControlModifier);
        QTRY_VERIFY(counter.text("summary").contains("Paid, not downloaded"));
        QVERIFY(Counter::activate("recover"));
        QTRY_VERIFY(counter.find<QWidget>("print"));
        QCOMPARE(counter.host.sales.size(), 1);
    }
};

TEST_SUITE(TestFirstLabel)

} // namespace postdesk::test

#include "test_first_label.moc"
