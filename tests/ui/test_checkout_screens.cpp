// The window buys what was asked for, or says why not. Each test looks at what the server received.
#include "counter.h"
#include "tests/support/label_host.h"
#include "tests/support/orders.h"

#include <QAbstractButton>
#include <QLabel>
#include <QMenu>
#include <QMessageBox>
#include <QTcpSocket>

namespace postdesk::test {

namespace {

struct SellingCounter : LiveCounter {
    SellingCounter() : LiveCounter(SourceKind::Offline) { enterTestShop(workspace); }

    bool fillIn(const QString &parcel = "2\n10x8x4",
                const QString &address = "Ann Lee\n12 Oak St\nReno NV 89501") const
    {
        press(Qt::Key_6, Qt::ControlModifier);
        paste(address);
        if (!tabTo("weight"))
            return false;
        type(parcel);
        return QTest::qWaitFor([this] { return text("buy").contains("Buy for $"); });
    }

    /// Opens the folded options if the box is among them.
    bool tick(const QString &name, const QString &fold = "options") const
    {
        if (!find<QAbstractButton>(name) && !activate(fold))
            return false;
        return activate(name);
    }

    /// F9 sells one label, with no question.
    bool buys()
    {
        const qsizetype before = host.sales.size();
        press(Qt::Key_F9);
        return QTest::qWaitFor([&] { return host.sales.size() == before + 1 && !window.isBusy(); });
    }

    LabelHost host{server};
};

} // namespace

class TestCheckoutScreens : public QObject
{
    Q_OBJECT

private slots:
    void ownPackagingIsTheDefault()
    {
        SellingCounter counter;
        QVERIFY(counter.fillIn("25\n10x8x5"));
        QVERIFY(counter.buys());
        QCOMPARE(counter.host.sales.first().package("rateIndicator"), "SP");
    }

    void shipItRefusesWhatNoLabelHas_data()
    {
        addRows({"extra"}, {{idOf(Extra::CollectOnDelivery)},
                            {idOf(Extra::Registered)},
                            {idOf(Extra::CertificateOfMailing)}});
    }

    void shipItRefusesWhatNoLabelHas()
    {
        QFETCH(const QString, extra);
        SellingCounter counter;
        Counter::press(Qt::Key_1, Qt::ControlModifier);
        Counter::type("94105\t3");
        QVERIFY(counter.tick(extra, "extras"));
        QVERIFY(Counter::tabTo("value"));
        Counter::type("50");
        Counter::press(Qt::Key_F9);
        VERIFY_CONTAINS(counter.text("liveState"), "Postdesk cannot buy");
        counter.picture("ship-it-refused");
        QVERIFY(!counter.find<QWidget>("buy"));
    }

    void shipItDoesNotTurnALetterIntoAPackage()
    {
        SellingCounter counter;
        Counter::press(Qt::Key_1, Qt::ControlModifier);
        Counter::type("94105\t2 oz");
        QVERIFY(Counter::tabTo("shape"));
        Counter::press(Qt::Key_Right);
        QVERIFY(counter.tick("certified", "extras"));
        Counter::press(Qt::Key_F9);
        VERIFY_CONTAINS(counter.text("liveState"), "cannot buy a label for First-Class");
    }

    void aPausedBatchKeepsTheWindowBusy()
    {
        SellingCounter counter;
        counter.server.on("/v3/label", {refusal(160'302, "Insufficient funds")});
        Counter::press(Qt::Key_B, Qt::ControlModifier);
        Counter::paste(ordersFile(3));
        QTRY_COMPARE(counter.text("buyBatch"), "Buy and print 3 (F9)");
        Counter::press(Qt::Key_F9);
        QVERIFY(counter.confirm());
        QTRY_VERIFY(counter.text("ordersState").contains("Paused"));
        QCOMPARE(counter.server.received("/v3/label").size(), 1);
        // A change of language goes by this, since it takes a new window.
        QVERIFY(counter.window.isBusy());
        QTRY_VERIFY(counter.window.close());
    }

    void damagedSettingsAreConfirmedBeforeAnythingIsBought()
    {
        SellingCounter counter;
        const QString path = counter.home.filePath("settings.json");
        written(path, contentOf(path) + ',');
        counter.window.hide();
        Workspace next(counter.home.path(), testTime, connectionsTo(counter.server));
        enterTestAccounts(next.service.accounts());
        MainWindow window(next);
        window.resize(1280, 720);
        window.show();
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        Counter::press(Qt::Key_5, Qt::ControlModifier);
        Counter::type("Ann Lee, 12 Oak St, Reno NV 89501\n2");
        Counter::press(Qt::Key_F9);
        QTRY_VERIFY(
            window.findChild<QLabel *>("purchaseState")->text().contains("Nothing is bought"));
        Counter::openSettings(0);
        QVERIFY(Counter::activate("confirmSettings"));
        Counter::press(Qt::Key_5, Qt::ControlModifier);
        QVERIFY(counter.buys());
        QTRY_VERIFY(!window.isBusy());
    }

    void traitsAreShownAndDoNotCarryOver()
    {
        SellingCounter counter;
        QVERIFY(counter.fillIn());
        for (int step = 0; step < int(Inside::Perishable); ++step)
            Counter::press(Qt::Key_F3);
        VERIFY_CONTAINS(counter.text("alsoSet"), "Perishable");
        counter.picture("ship-traits");
        Counter::press(Qt::Key_Escape);
        QVERIFY(counter.fillIn() && counter.buys());
        QVERIFY(counter.host.sales.first().package("packageOptions")["contentType"].isUndefined());
    }

    void aTypedApartmentOutlastsAnEditOfThePastedAddress()
    {
        SellingCounter counter;
        QVERIFY(counter.fillIn() && Counter::tabTo("unit"));
        Counter::type("Apt 4");
        counter.find<QWidget>("address")->setFocus();
        Counter::press(Qt::Key_Home, Qt::ControlModifier);
        Counter::type("Jo");
        QVERIFY(counter.buys());
        QCOMPARE(counter.host.sales.first().body["toAddress"]["secondaryAddress"], "Apt 4");
    }

    void aRememberedItemIsDeclaredOnce()
    {
        SellingCounter counter;
        QVERIFY(counter.fillIn("2\n10x8x4", "Al Roy\nVia Roma 1\n00184 Roma\nItaly")
                && Counter::tabTo("itemDescription"));
        Counter::type("Wool socks\t1\t9\t4oz\t611594\t\tS1\tM1\n");
        QVERIFY(Counter::tabTo("trade"));
        Counter::press(Qt::Key_Down);
        counter.picture("ship-eu");
        QVERIFY(counter.buys());

        Counter::press(Qt::Key_Escape);
        QVERIFY(counter.fillIn("2\n10x8x4", "Bo Ray\nVia Po 2\n10124 Torino\nItaly")
                && Counter::tabTo("itemDescription"));
        QTest::qWait(200);
        Counter::type("Wool");
        QTRY_VERIFY(QApplication::activePopupWidget());
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Down);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
        QTRY_COMPARE(counter.text("itemSellerId"), "S1");
        QVERIFY(counter.buys());
        QCOMPARE(counter.host.sales.last().body["customsForm"],
                 counter.host.sales.first().body["customsForm"]);
    }

    void aChangedReturnIsNotBoughtUnasked()
    {
        SellingCounter counter;
        Counter::press(Qt::Key_5, Qt::ControlModifier);
        Counter::type("Ann Lee, 12 Oak St, Reno NV 89501\n2");
        QVERIFY(counter.buys() && counter.tick("labelBroker"));
        Counter::press(Qt::Key_F9);
        QTRY_VERIFY(counter.find<QMessageBox>({}));
        QCOMPARE(counter.host.sales.size(), 1);
    }

    void aFormFilledInBeforeMidnightIsDatedAfterIt()
    {
        SellingCounter counter;
        QVERIFY(counter.fillIn());
        counter.now = QDateTime(QDate(2026, 12, 22), QTime(0, 5));
        QVERIFY(counter.buys());
        QCOMPARE(counter.host.sales.first().package("mailingDate"), "2026-12-22");
    }

    void aHeldOrderIsBoughtOnlyOnceItsDoubtIsAccepted()
    {
        SellingCounter counter;
        counter.workspace.settings.setSpendingLimit(Money::dollars(30));
        Counter::press(Qt::Key_B, Qt::ControlModifier);
        Counter::paste(
            "Order,Name,Address,City,State,ZIP,Pounds,Size,Signature\n1,Al One,1 Oak "
            "St,Reno,NV,89501,1,6x6x6,yes\n2,Bo Two,2 Oak St,Reno,NV,89501,40,16x16x16,\n");
        QTRY_COMPARE(counter.text("buyBatch"), "Buy and print 1 (F9)");
        counter.picture("orders-held");
        Counter::press(Qt::Key_F9);
        QVERIFY(counter.confirm());
        QVERIFY(counter.cancelPrinting());
        QTRY_VERIFY(counter.text("ordersState").contains("Labels bought: 1 of 1"));
        QCOMPARE(counter.host.sales.first().extras(), "921");
        QVERIFY(Counter::activate("buyHeld"));
        VERIFY_CONTAINS(counter.find<QMessageBox>({})->text(), "over the limit of $30.00");
        QVERIFY(counter.confirm());
        QTRY_COMPARE(counter.host.sales.size(), 2);
    }

    void practiceOrdersDoNotFollowIntoRealPurchases()
    {
        SellingCounter counter;
        counter.workspace.settings.setSource(SourceKind::Practice);
        Counter::press(Qt::Key_B, Qt::ControlModifier);
        Counter::paste(ordersFile(2));
        QTRY_COMPARE(counter.text("buyBatch"), "Buy and print 2 (F9)");
        QVERIFY(Counter::activate("openRules"));
        Counter::openSettings(1);
        counter.workspace.settings.setSource(SourceKind::Usps);
        Counter::press(Qt::Key_B, Qt::ControlModifier);
        Counter::press(Qt::Key_Escape);
        QTRY_VERIFY(!counter.text("buyBatch").contains(u'2'));
        Counter::press(Qt::Key_F9);
        QVERIFY(!counter.find<QMessageBox>({}));
        QVERIFY(counter.host.sales.isEmpty());
    }

    void quittingWaitsForThePurchase()
    {
        SellingCounter counter;
        bool closedAtOnce = true;
        counter.server.on("/v3/label", {[&](QTcpSocket &socket, const Received &request) {
                              closedAtOnce = counter.window.close();
                              replyWith(labelReply())(socket, request);
                          }});
        QVERIFY(counter.fillIn());
        Counter::press(Qt::Key_F9);
        QTRY_VERIFY(!counter.window.isVisible());
        QVERIFY(!closedAtOnce);
        QCOMPARE(counter.otherLedger()->find(testTracking).value().state, LabelState::Created);
    }

    void aPresetThatIsRemovedElsewhereDoesNoHarm()
    {
        SellingCounter counter;
        Settings &settings = counter.workspace.settings;
        const Preset kept{"Small", Size::parse("6x6x6").value()};
        settings.setPresets({kept, {"Large", Size::parse("12x12x12").value()}});
        Counter::openSettings(3);
        QVERIFY(Counter::tabTo("presets"));
        Counter::press(Qt::Key_Up);
        settings.setPresets({kept});
        QVERIFY(Counter::activate("presetsSave"));
        QCOMPARE(settings.presets().size(), 1);
        QCOMPARE(settings.presets().first().name, "Small");
    }

    void theWindowWorksWhileTheLedgerIsLocked()
    {
        SellingCounter counter;
        counter.workspace.labels.front(Environment::Live)
            .setDeadline(std::chrono::milliseconds(700));
        QVERIFY(counter.fillIn());
        QVERIFY(counter.otherLedger()->database().transact([&counter] {
            Counter::press(Qt::Key_F9);
            for (const Qt::Key screen : {Qt::Key_8, Qt::Key_9, Qt::Key_B, Qt::Key_6})
                Counter::press(screen, Qt::ControlModifier);
            Counter::press(Qt::Key_F9);
            return QTest::qWaitFor(
                       [&] { return counter.text("purchaseState").contains("Nothing was sent"); },
                       8000)
                       ? Result<void>()
                       : badInput(counter.text("purchaseState"));
        }));
        counter.picture("ledger-locked");
        QVERIFY(counter.buys());
        QCOMPARE(counter.otherLedger()->search({}).value().size(), 1);
    }

    void aLostLedgerIsRestoredFromHistory()
    {
        SellingCounter counter;
        QVERIFY(counter.fillIn() && counter.buys());
        QVERIFY(answerOf(counter.workspace.care.backUpDaily()));
        written(counter.home.filePath("ledger.sqlite"), QByteArray(9000, 'x'));
        Counter::press(Qt::Key_8, Qt::ControlModifier);
        QTRY_VERIFY(counter.text("historyState").contains("Restore"));
        counter.picture("history-damaged");
        auto *menu = counter.find<QWidget>("restore")->findChild<QMenu *>();
        menu->popup({});
        QTest::keyClick(menu, Qt::Key_Down);
        QTest::keyClick(menu, Qt::Key_Return);
        QVERIFY(counter.confirm());
        QTRY_VERIFY(counter.text("summary").contains("Ann Lee"));
    }
};

TEST_SUITE(TestCheckoutScreens)

} // namespace postdesk::test

#include "test_checkout_screens.moc"
