#include "core/model/label_facts.h"
#include "core/model/sale_text.h"
#include "core/printing/receipt.h"
#include "counter.h"
#include "printed.h"
#include "tests/support/fixtures.h"
#include "tests/support/label_host.h"
#include "tests/support/orders.h"
#include "tests/support/suite.h"
#include <QPlainTextEdit>
#include <QTest>
#include <QTreeWidget>

namespace postdesk::test {

class TestCounterSale : public QObject
{
    Q_OBJECT

    struct Store : LiveCounter {
        Store() : LiveCounter(SourceKind::Offline)
        {
            enterTestShop(workspace);
            host.postage = 15;
            workspace.settings.setPrintSetup({.labelPrinter = printer.address()});
            workspace.settings.setStorePrices(
                {{{.shape = Shape::Parcel, .amount = Money::dollars(2)}},
                 {{"Shoe box", Money::fromCents(350), true}},
                 Rate::parse("8.875", highestTaxPercent).value()});
            press(Qt::Key_1, Qt::ControlModifier);
        }

        bool setsSender(const QString &keys, bool isKnown = false)
        {
            press(Qt::Key_F11);
            press(Qt::Key_F, Qt::ControlModifier);
            if (!QTest::qWaitFor([] {
                    return QApplication::activeModalWidget()
                           && QApplication::activeModalWidget()->isActiveWindow();
                }))
                return false;
            type(keys);
            if (isKnown
                && QTest::qWaitFor([] { return QApplication::activePopupWidget() != nullptr; })) {
                QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Down);
                QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
            }
            press(Qt::Key_F9);
            return QTest::qWaitFor([this] { return !QApplication::activeModalWidget(); })
                   && (window.activateWindow(), QTest::qWaitForWindowActive(&window));
        }

        bool sells()
        {
            const qsizetype before = host.sales.size();
            press(Qt::Key_F9);
            return QTest::qWaitFor(
                [&] { return host.sales.size() == before + 1 && !window.isBusy(); });
        }

        /// What a program that starts on a copy of the ledger finds, as after a crash.
        QString totalAfterCrash()
        {
            std::ignore = QTest::qWaitFor([this] { return !workspace.sales.hasUnstoredChanges(); });
            const QTemporaryDir copy;
            std::ignore = otherLedger()->database().backUp(copy.filePath("ledger.sqlite"));
            Workspace restarted(copy.path(), [this] { return now; });
            restarted.sales.refresh();
            std::ignore =
                QTest::qWaitFor([&restarted] { return restarted.sales.current().isBegun(); });
            return restarted.sales.current().totals().total().toString();
        }

        LabelHost host{server};
        FakePrinter printer;
    };

private slots:
    void oneCustomerIsServedByKeyboard()
    {
        Store store;
        Counter::type("94105\t3\t10x8x4");
        // USPS's $23.15, and the store's $2.
        VERIFY_CONTAINS(store.offers().value(0), "$25.15");
        Counter::press(Qt::Key_F8);
        QCOMPARE(store.totalAfterCrash(), "25.15");
        Counter::type("\t\t\t");
        Counter::press(Qt::Key_Right);
        QVERIFY(Counter::tabTo("quantity"));
        Counter::type("80");
        QVERIFY(Counter::tabTo("weight"));
        Counter::type("1");
        VERIFY_CONTAINS(store.text("breakdown"), "80 × $0.82 = $65.60");
        store.picture("sale-letters");
        Counter::press(Qt::Key_F8);
        Counter::type("\t1.5");
        VERIFY_CONTAINS(store.offers().value(0), "$1.11");
        QCOMPARE(store.totalAfterCrash(), "90.75");

        QVERIFY(store.setsSender("Maria Diaz, 8 Elm St, Austin TX 78701, 512-555-0142"));
        Counter::press(Qt::Key_F6);
        Counter::press(Qt::Key_Home);
        Counter::press(Qt::Key_F8);
        Counter::paste("Ann Lee\n1 Market St\nSan Francisco CA 94105");
        Counter::press(Qt::Key_F3);
        QTRY_COMPARE(store.text("buy"), "Sell for $25.15 and print (F9)");
        store.picture("sale-ship");
        QVERIFY(store.sells());
        QVERIFY(!store.text("purchaseState").contains(u'$'));
        QCOMPARE(store.host.sales.last().body["returnAddress"]["lastName"], "Diaz");
        QCOMPARE(store.totalAfterCrash(), "90.75");

        Counter::press(Qt::Key_Escape);
        Counter::type("Al Roy, 1 Rue A, Montreal QC H2V 4G9\n2\n12x10x3");
        QVERIFY(Counter::tabTo("itemDescription"));
        Counter::type("Cotton T-shirt\t2\t12.50\t5oz\t610910\n");
        const Money abroad = offerOf(store.quote("country=CA weight=2lb size=12x10x3"),
                                     "first-class-package-international")
                                 ->retail->total()
                             + Money::dollars(2);
        VERIFY_CONTAINS(store.text("buy"), abroad.display());
        QVERIFY(store.sells());
        QCOMPARE(store.host.sales.last().body["fromAddress"]["firm"], "Maria Diaz");

        Counter::type("1Z5R89390357567127\n");
        QTRY_COMPARE(store.text("dropOff"), "1Z5R89390357567127");
        Counter::type("4\n");
        Counter::press(Qt::Key_F4);
        Counter::type("Shoe box\n");
        Counter::type("\n");
        // The box is $3.50, and its tax 31 cents.
        const Money total = Money::fromCents(9075 + 350 + 31) + abroad;
        VERIFY_CONTAINS(store.text("total"), "Tax at 8.875% $0.31 = " + total.display());
        QCOMPARE(store.totalAfterCrash(), total.toString());
        store.picture("sale");

        QVERIFY(Counter::tabTo("slipPaper"));
        Counter::press(Qt::Key_Left);
        Counter::press(Qt::Key_F9);
        QTRY_COMPARE(store.printer.jobs.size(), 1);
        QString scanned;
        for (const QImage &page : imagesInZpl(store.printer.jobs.last())) {
            scanned += zbarText(page);
            keepPicture(page, "receipt-" + QString::number(scanned.size()));
        }
        for (const QString &number : {store.host.sales[0].tracking, store.host.sales[1].tracking,
                                      QString("1Z5R89390357567127")})
            VERIFY_CONTAINS(scanned, number);
        const Slip receipt = receiptOf(store.workspace.sales.current(), {}, Units::Us);
        const QString roll =
            written(store.home.filePath("roll.pdf"), slipAsPdf(receipt, SlipPaper::Receipt));
        const QString printed = QString::fromUtf8(outputOf("pdftotext", {"-layout", roll, "-"}));
        QCOMPARE(printed.count(u'\f'), 1);
        keepPicture(QImage::fromData(outputOf("pdftoppm", {"-png", "-r", "130", roll})),
                    "receipt-roll");
        for (const QString &part : {QString("To Ann Lee"), QString("To Al Roy"),
                                    QString("Expected delivery"), total.display()})
            VERIFY_CONTAINS(printed, part);
        QVERIFY(!printed.contains("$15.00"));

        Counter::press(Qt::Key_F12);
        QVERIFY(!store.find<QWidget>("saleBar"));
        Counter::press(Qt::Key_1, Qt::ControlModifier);
        QCOMPARE(store.text("weight"), "");
        Counter::press(Qt::Key_7, Qt::ControlModifier);
        QTRY_VERIFY(store.text("salesToday").contains("1 sale: " + total.display()));
        VERIFY_CONTAINS(store.text("salesToday"), "Postage, with stamps: $95.60");
        VERIFY_CONTAINS(store.text("dropOffsToday"), "UPS: 1\n1Z5R89390357567127, 4 lb");
        store.picture("sale-closing");

        Counter::type(store.host.sales[0].tracking + u'\n');
        QTRY_VERIFY(store.text("summary").contains("Sender: Maria Diaz"));
        VERIFY_CONTAINS(store.text("summary"), "No, none of these");
        QVERIFY(Counter::activate("cancelLabel") && store.confirm());
        QTRY_VERIFY(store.text("summary").contains("Voided")
                    && store.find<QWidget>("openReceipt")->isEnabled());
        store.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&store.window));
        QVERIFY(Counter::activate("openReceipt"));
        const auto *preview = store.find<QPlainTextEdit>("receipt");
        QTRY_VERIFY(preview->toPlainText().contains((total - Money::fromCents(2515)).display()));
        store.picture("sale-again");
        Counter::press(Qt::Key_F9);
        QTRY_COMPARE(store.printer.jobs.size(), 2);
    }

    void aLabelWhoseReplyIsLostIsOnTheSaleOnce()
    {
        Store store;
        Counter::type("94105\t3\t10x8x4");
        Counter::press(Qt::Key_F9);
        Counter::paste("Ann Lee\n1 Market St\nSan Francisco CA 94105");
        Sale asSent;
        store.host.faultFor = [&](const Received &request) {
            if (!request.url.path().endsWith("/label"))
                return LabelHost::Fault::None;
            asSent = SaleStore(store.otherLedger()->database()).open()->value(0);
            return LabelHost::Fault::ReplyLost;
        };
        for (int attempt = 0; attempt < 2; ++attempt) {
            Counter::press(Qt::Key_F9);
            QTRY_VERIFY(!store.host.sales.isEmpty() && !store.window.isBusy()
                        && !store.text("purchaseState").endsWith(u'…'));
        }
        QCOMPARE(asSent.lines().value(0).state, SaleLine::State::Unconfirmed);
        QCOMPARE(store.host.sales.size(), 1);
        QCOMPARE(store.totalAfterCrash(), "25.15");
    }

    void aSenderIsOfferedByPhoneUntilErased()
    {
        Store store;
        QVERIFY(store.setsSender("Maria Diaz, 8 Elm St, Austin TX 78701, 512-555-0142"));
        Counter::press(Qt::Key_F12);
        QVERIFY(store.setsSender("555-0142", true));
        VERIFY_CONTAINS(store.text("saleSummary"), "Maria Diaz");
        Counter::press(Qt::Key_6, Qt::ControlModifier);
        Counter::type("Ann Lee, 12 Oak St, Reno NV 89501\n2\n10x8x4");
        QVERIFY(store.sells());
        Counter::press(Qt::Key_F11);
        QVERIFY(Counter::activate("openSales"));
        QTRY_VERIFY(store.find<QWidget>("eraseSender"));
        QVERIFY(Counter::activate("eraseSender") && store.confirm());
        QTRY_VERIFY(store.text("slipState").contains("erased"));
        const auto ledger = store.otherLedger();
        for (const QString table : {"entries", "labels"})
            QCOMPARE(
                ledger->database()
                    .run("SELECT content FROM " + table + " WHERE LOWER(content) LIKE '%diaz%'")
                    ->size(),
                0);
        QCOMPARE(ledger->database().run("SELECT role FROM label_files")->size(), 0);
        QCOMPARE(ledger->search({})->first().customer.name, "Ann Lee");
    }

    void aCertifiedLetterTakesItsFormsNumberAndAReturnJoins()
    {
        Store store;
        Counter::type("\t1\t\t");
        Counter::press(Qt::Key_Right);
        QVERIFY(Counter::activate("extras") && Counter::activate("certified"));
        Counter::press(Qt::Key_F8);
        Counter::press(Qt::Key_F11);
        Counter::press(Qt::Key_F7);
        Counter::type("9400111201080805483017\n");
        QVERIFY(store.workspace.sales.current().lines().first().numbers.isEmpty());
        Counter::press(Qt::Key_Escape);
        Counter::press(Qt::Key_F7);
        Counter::type("9400111201080805483016\n");
        QCOMPARE(store.workspace.sales.current().lines().first().numbers,
                 QStringList{"9400111201080805483016"});

        Counter::press(Qt::Key_5, Qt::ControlModifier);
        Counter::type("Ann Lee, 1 Market St, San Francisco CA 94105\n3");
        VERIFY_CONTAINS(store.text("returnPrice"), "the customer pays $25.15");
        Counter::press(Qt::Key_F9);
        QTRY_COMPARE(store.workspace.sales.current().lines().size(), 2);
    }

    void nextCustomerAsksAboutAPackageWithNoLabel()
    {
        Store store;
        store.workspace.settings.setPresets({{"Shoe box", Size::parse("12x8x5").value()}});
        Counter::type("94105\t3\t9x6x4");
        Counter::press(Qt::Key_F4);
        QTRY_VERIFY(store.find<QTreeWidget>("boxes"));
        auto *boxes = store.find<QTreeWidget>("boxes");
        boxes->setCurrentItem(boxes->findItems("Shoe box", Qt::MatchExactly).value(0));
        keepPicture(boxes->window()->grab().toImage(), "boxes");
        QTest::keyClick(boxes, Qt::Key_Return);
        QTRY_VERIFY(store.text("total").contains("$25.15 + Store items $3.50"));
        store.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&store.window));
        Counter::press(Qt::Key_F12);
        QVERIFY(store.workspace.sales.current().isBegun());
        QVERIFY(store.confirm());
        QTRY_VERIFY(!store.workspace.sales.current().isBegun());
        Counter::press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(store.workspace.sales.current().lines().size(), 2);
    }

    void theStoresPricesAreSetInSettings()
    {
        Counter counter;
        Counter::openSettings(7);
        QVERIFY(Counter::tabTo("markupPercent"));
        Counter::type("20\t\t ");
        QVERIFY(Counter::tabTo("storeItemName"));
        Counter::type("Packing\t5\t\t\t \t ");
        QVERIFY(Counter::tabTo("taxRate"));
        Counter::type("6.25");
        counter.picture("settings-selling");
        const StorePrices prices = counter.workspace.settings.storePrices();
        QCOMPARE(prices.markups.value(0).text(), "Any service, Any shape: 20%");
        QVERIFY(prices.items.value(0).isTaxable);
        QCOMPARE(prices.taxRate.of(prices.items.value(0).price).toString(), "0.31");
    }

    void canIMailIt()
    {
        Counter counter;
        Counter::press(Qt::Key_I, Qt::ControlModifier);
        Counter::type("perf");
        QTRY_COMPARE(counter.text("thing"), "Perfume with alcohol");
        counter.picture("mailable");
        Counter::type("ume\tItaly\t");
        QTRY_COMPARE(counter.text("ruling"), "To Italy: No");
        VERIFY_CONTAINS(counter.text("countryEntries"), "Perfumery");
        counter.picture("mailable-italy");

        Counter::press(Qt::Key_2, Qt::ControlModifier);
        Counter::type("Mexico\t2");
        Counter::press(Qt::Key_F7);
        VERIFY_CONTAINS(counter.find<QPlainTextEdit>("facts")->toPlainText(), "Ammunition");
        counter.picture("prohibitions");
    }
};

TEST_SUITE(TestCounterSale)

} // namespace postdesk::test

#include "test_counter_sale.moc"
