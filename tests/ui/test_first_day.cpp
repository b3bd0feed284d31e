#include "app/startup.h"
#include "counter.h"
#include "printed.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/frame/screen_menu.h"
#include "ui/help/manual_view.h"
#include "ui/widgets/screen.h"
#include "ui/window_keeper.h"
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QShortcut>
#include <QTableView>
#include <QTableWidget>
#include <QTest>
#include <QTreeWidget>

namespace postdesk::test {

namespace {

constexpr auto firstDayShop = "Jo Poe, 1 Main St, New York NY 10001";

void practiceAsShop(Counter &counter)
{
    counter.workspace.settings.setSource(SourceKind::Practice);
    QVERIFY(
        counter.workspace.storeShop(counter.workspace.addresses.split(firstDayShop).value(), -1));
    Counter::press(Qt::Key_1, Qt::ControlModifier);
}

void fillForReno()
{
    Counter::press(Qt::Key_6, Qt::ControlModifier);
    Counter::type("Ann Lee, 12 Oak St, Reno NV 89501\n2\n10x8x4");
}

void fillForCanada()
{
    Counter::press(Qt::Key_6, Qt::ControlModifier);
    Counter::type("Al Roy, 1 Rue A, Montreal QC H2V 4G9\n2\n10x8x4");
}

} // namespace

class TestFirstDay : public QObject
{
    Q_OBJECT

private slots:
    void cleanup() { applyLanguage(Language::English); }

    void escapeClosesTheInnermostThingAndClearingCanBeUndone()
    {
        const Counter counter;
        Counter::type("10001\t94105\t3");
        Counter::press(Qt::Key_F8);
        Counter::press(Qt::Key_2, Qt::ControlModifier);
        Counter::type("ge");
        QVERIFY(QApplication::activePopupWidget());
        QTest::keyClick(counter.window.windowHandle(), Qt::Key_Escape);
        QTRY_VERIFY(!QApplication::activePopupWidget());
        QCOMPARE(counter.text("country"), "ge");

        Counter::type("rmany\t2");
        Counter::press(Qt::Key_Escape);
        QCOMPARE(counter.text("weight"), "");
        VERIFY_CONTAINS(counter.text("total"), "$23.15");
        Counter::press(Qt::Key_Escape);
        QCOMPARE(counter.text("total"), "");
        QCOMPARE(counter.text("undoNotice"), "The total was cleared.");

        Counter::press(Qt::Key_Z, Qt::ControlModifier);
        VERIFY_CONTAINS(counter.text("total"), "$23.15");
        Counter::press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(counter.text("weight"), "2");
        QCOMPARE(counter.text("heading"), "Germany");
    }

    void tabTakesOnlyASureSuggestion_data()
    {
        addRows({"field", "typed", "taken"}, {{"to", "Albuquer", "Albuquerque, NM"},
                                              {"to", "Alaska", "Alaska"},
                                              {"to", "Texas", "Texas"},
                                              {"to", "Seattle, OR", "Seattle, OR"},
                                              {"country", "germ", "Germany"},
                                              {"country", "Korea", "Korea"},
                                              {"country", "Virgin Islands", "Virgin Islands"}});
    }

    void tabTakesOnlyASureSuggestion()
    {
        QFETCH(QString, field);
        QFETCH(QString, typed);
        QFETCH(QString, taken);
        const Counter counter;
        if (field == u"country")
            Counter::press(Qt::Key_2, Qt::ControlModifier);
        Counter::type(field == u"to" ? "10001\t" + typed : typed);
        QTest::keyClick(counter.window.windowHandle(), Qt::Key_Tab);
        QCOMPARE(counter.text(field), taken);
    }

    void undoTakesBackTheLastItemAndNotAnotherCustomersTotal()
    {
        const Counter counter;
        Counter::type("10001\t94105\t2");
        Counter::press(Qt::Key_F8);
        Counter::press(Qt::Key_Escape);
        Counter::type("60606\t3");
        Counter::press(Qt::Key_F8);
        QVERIFY(counter.find<QWidget>("total"));
        Counter::press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!counter.find<QWidget>("total"));
        QCOMPARE(counter.text("to"), "60606");
    }

    void aClearedShipFormComesBackWithItsItemsAndItsService()
    {
        Counter counter;
        practiceAsShop(counter);
        fillForCanada();
        QVERIFY(Counter::tabTo("itemDescription"));
        Counter::type("Cotton T-shirt\t2\t12.50\t5oz\t610910\n");
        Counter::press(Qt::Key_F6);
        Counter::press(Qt::Key_Down);
        const QString buy = counter.text("buy");
        Counter::press(Qt::Key_Escape);
        QCOMPARE(counter.text("street"), "");
        QTest::mouseClick(counter.find<QWidget>("undo"), Qt::LeftButton);
        QCOMPARE(counter.text("street"), "1 Rue A");
        QCOMPARE(counter.text("detailName"), "Priority Mail International");
        QCOMPARE(counter.text("buy"), buy);
        VERIFY_CONTAINS(counter.text("customsTotals"), "$25.00");
    }

    void anotherLanguageKeepsWhatWasTyped()
    {
        Desk desk;
        desk.workspace.settings.remember("welcomed", true);
        QVERIFY(desk.workspace.storeShop(desk.workspace.addresses.split(firstDayShop).value(), -1));
        WindowKeeper keeper(desk.workspace, applyLanguage);
        const auto activate = [&keeper] {
            keeper.window().activateWindow();
            return QTest::qWaitForWindowActive(&keeper.window());
        };
        QVERIFY(activate());
        Counter::type("94105\t3");
        Counter::press(Qt::Key_F8);
        fillForCanada();
        Counter::openSettings(3);
        desk.workspace.settings.setLanguage(Language::Spanish);
        QTRY_COMPARE(keeper.window().findChild<QAbstractButton *>("shipButton")->text(), "Enviar");
        QVERIFY(activate());
        QVERIFY(keeper.window().findChild<QWidget *>("presets")->isVisible());
        Counter::press(Qt::Key_6, Qt::ControlModifier);
        const auto *ship = keeper.window().findChild<Screen *>("ship");
        QCOMPARE(ship->findChild<QLineEdit *>("street")->text(), "1 Rue A");
        QCOMPARE(ship->findChild<QLineEdit *>("size")->text(), "10x8x4");
        QCOMPARE(ship->findChild<QLabel *>("heading")->text(), "Canada");
        Counter::press(Qt::Key_1, Qt::ControlModifier);
        VERIFY_CONTAINS(keeper.window().findChild<QLabel *>("total")->text(), "$23.15");
    }

    void anAddressCarriesOverToPostOfficesWhoseResultsStay()
    {
        Counter counter;
        counter.workspace.settings.setSource(SourceKind::Practice);
        Counter::press(Qt::Key_3, Qt::ControlModifier);
        Counter::type("12 Oak St, Reno NV 89501");
        Counter::press(Qt::Key_4, Qt::ControlModifier);
        QCOMPARE(counter.text("near"), "12 OAK ST, RENO NV 89501");
        Counter::type("\n");
        QTRY_VERIFY(counter.find<QTreeWidget>("officeList"));
        Counter::press(Qt::Key_1, Qt::ControlModifier);
        Counter::press(Qt::Key_4, Qt::ControlModifier);
        QVERIFY(counter.find<QTreeWidget>("officeList"));
        VERIFY_CONTAINS(counter.text("source"), "PRACTICE");
    }

    void theWheelScrollsAndChangesNothing()
    {
        Counter counter;
        practiceAsShop(counter);
        fillForCanada();
        QVERIFY(Counter::tabTo("contents"));
        auto *contents = counter.find<QComboBox>("contents");
        const QPoint middle = contents->rect().center();
        QWheelEvent wheel(middle, contents->mapToGlobal(middle), {}, {0, -120}, {}, {},
                          Qt::NoScrollPhase, false);
        QApplication::sendEvent(contents, &wheel);
        QCOMPARE(contents->currentText(), "Merchandise");
        QVERIFY(!wheel.isAccepted());
    }

    void buyingGoesToWhatIsMissing()
    {
        Counter counter;
        counter.workspace.settings.setSource(SourceKind::Practice);
        Counter::press(Qt::Key_6, Qt::ControlModifier);
        Counter::press(Qt::Key_F9);
        QVERIFY(counter.answerShopDialog(firstDayShop));
        QCOMPARE(counter.workspace.settings.shopAddresses().value(0).zip, "10001");
        QTRY_COMPARE(Counter::focusName(), "address");

        Counter::paste("Al Roy, 1 Rue A, Montreal QC H2V 4G9");
        Counter::press(Qt::Key_F9);
        QCOMPARE(Counter::focusName(), "weight");
        Counter::type("2\n10x8x4");
        QVERIFY(!counter.isInSight("itemValue"));
        Counter::press(Qt::Key_F9);
        QTRY_COMPARE(Counter::focusName(), "itemDescription");
        QTRY_VERIFY(counter.isInSight("itemDescriptionMessage"));
        VERIFY_CONTAINS(counter.text("itemDescriptionMessage"), "customs form");
    }

    void withNoAccountTheWayToPracticeKeepsTheForm()
    {
        Counter counter;
        QVERIFY(counter.workspace.storeShop(counter.workspace.addresses.split(firstDayShop).value(),
                                            -1));
        fillForReno();
        Counter::press(Qt::Key_F9);
        QTRY_VERIFY(counter.find<QWidget>("tryPractice"));
        counter.picture("no-account");
        QVERIFY(Counter::activate("tryPractice"));
        QCOMPARE(counter.text("street"), "12 Oak St");
        QTest::mouseClick(counter.find<QWidget>("leavePractice"), Qt::LeftButton);
        QCOMPARE(counter.workspace.settings.source(), SourceKind::Offline);
    }

    void buyAndPrintAsksForAPrinter()
    {
        Counter counter;
        practiceAsShop(counter);
        fillForReno();
        Counter::press(Qt::Key_F9);
        const QString pdf = counter.home.filePath("printed.pdf");
        QVERIFY(counter.printToFile(pdf));
        QTRY_VERIFY(counter.text("labelState").startsWith("Saved as"));
        QVERIFY(contentOf(pdf).startsWith("%PDF"));
    }

    void ordersAskForAPrinterOnce()
    {
        Counter counter;
        practiceAsShop(counter);
        Counter::press(Qt::Key_B, Qt::ControlModifier);
        Counter::paste("Name,Address,City,State,ZIP,Pounds,Size\nAl One,1 Oak "
                       "St,Reno,NV,89501,1,6x6x6\nBo Two,2 Oak St,Reno,NV,89501,2,6x6x6\n");
        QTRY_COMPARE(counter.text("buyBatch"), "Buy and print 2 (F9)");
        Counter::press(Qt::Key_F9);
        QVERIFY(counter.confirm() && counter.cancelPrinting());
        QTRY_VERIFY(counter.text("ordersState").contains("Printing was canceled"));
        Counter::press(Qt::Key_P, Qt::ControlModifier);
        const QString pdf = counter.home.filePath("labels.pdf");
        QVERIFY(counter.printToFile(pdf));
        QTRY_VERIFY(counter.text("ordersState").contains("Saved as"));
        QVERIFY(outputOf("pdfinfo", {pdf}).simplified().contains("Pages: 2"));
    }

    void aMisspelledCityIsProposedAndNotSwappedUnseen()
    {
        FakePrinter printer;
        Counter counter;
        practiceAsShop(counter);
        counter.workspace.settings.setPrintSetup({.labelPrinter = printer.address()});
        Counter::press(Qt::Key_6, Qt::ControlModifier);
        Counter::type("Ann Lee, 233 S Wacker Dr, Chicgo, IL 60606\n2\n10x8x4");
        Counter::press(Qt::Key_F9);
        QTRY_VERIFY(counter.text("corrected").contains("CHICAGO"));
        QVERIFY(printer.jobs.isEmpty());
        Counter::press(Qt::Key_F9);
        QTRY_COMPARE(printer.jobs.size(), 1);
        QCOMPARE(counter.workspace.labels.ledger(true).search({})->first().customer.city,
                 "CHICAGO");
    }

    void aSquareLetterCostsMoreAndTheTotalNamesEachExtra()
    {
        const Counter counter;
        Counter::type("10001\t94105\t1\t\t");
        Counter::press(Qt::Key_Right);
        VERIFY_CONTAINS(counter.text("breakdown"), "Stamps: 1 Forever stamp.");
        QVERIFY(Counter::activate("square"));
        VERIFY_CONTAINS(counter.offers().value(0), "First-Class Mail; $1.31");
        QVERIFY(Counter::activate("extras") && Counter::activate("certified")
                && Counter::activate("return-receipt"));
        Counter::press(Qt::Key_F8);
        QStringList lines;
        const auto *tally = counter.find<QTreeWidget>("tally");
        for (int row = 0; row < tally->topLevelItemCount(); ++row)
            lines.append(tally->topLevelItem(row)->text(1));
        QCOMPARE(lines, QStringList({"First-Class Mail", "Nonmachinable surcharge",
                                     "Certified Mail", "Return Receipt"}));
    }

    void aCityIsQuotedButItsStandInZipNeverReachesALabel()
    {
        Counter counter;
        practiceAsShop(counter);
        Counter::type("Chicago, IL\t3");
        QCOMPARE(counter.text("heading"), "Zone 5");
        Counter::press(Qt::Key_F9);
        QCOMPARE(counter.text("city"), "Chicago");
        QCOMPARE(counter.text("zip"), "");
    }

    void aCitysZipCodesCanBeFiltered()
    {
        Counter counter;
        Counter::press(Qt::Key_3, Qt::ControlModifier);
        Counter::type("Houston TX");
        QVERIFY(counter.find<QListWidget>("zipList")->count() > 100);
        QVERIFY(counter.text("findings").size() < 300);
        counter.picture("city-zips");
        QVERIFY(Counter::tabTo("zipFilter"));
        Counter::type("7098\n");
        QTRY_COMPARE(counter.text("zip"), "77098");
    }

    void anOrdersItemGetsItsTariffCodeByWords()
    {
        Counter counter;
        practiceAsShop(counter);
        Counter::press(Qt::Key_B, Qt::ControlModifier);
        Counter::paste("Name,Address,City,State,ZIP,Country,Item,Weight\nAl Roy,1 Rue "
                       "A,Montreal,QC,H2V 4G9,Canada,Stoneware mug,2 lb\n");
        QTRY_VERIFY(counter.find<QWidget>("orderGrid"));
        Counter::press(Qt::Key_F4);
        QTRY_VERIFY(counter.find<QWidget>("tariffCodes"));
        const auto *items = counter.find<QTableWidget>("items");
        QCOMPARE(items->item(0, 3)->text(), "");
        counter.picture("orders-tariff");
        QVERIFY(Counter::tabTo("tariffWords"));
        Counter::type("\n\n");
        QTRY_COMPARE(items->item(0, 3)->text(), "691200");
    }

    void aPickupAsksForItsContactOnTheSpot()
    {
        FakePrinter printer;
        Counter counter;
        counter.workspace.settings.setSource(SourceKind::Practice);
        counter.workspace.settings.setPrintSetup({.labelPrinter = printer.address()});
        QVERIFY(counter.workspace.storeShop(
            counter.workspace.addresses.split("Acme Inc, 1 Main St, New York NY 10001").value(),
            -1));
        fillForReno();
        Counter::press(Qt::Key_F9);
        QTRY_COMPARE(printer.jobs.size(), 1);
        Counter::press(Qt::Key_7, Qt::ControlModifier);
        QTRY_COMPARE(counter.text("pickup-date"), "12/22/2026");
        QVERIFY(Counter::activate("bookPickup"));
        QTRY_COMPARE(Counter::focusName(), "contact");
        Counter::type("Jo Poe\t212-555-0142");
        Counter::press(Qt::Key_1, Qt::ControlModifier);
        Counter::press(Qt::Key_7, Qt::ControlModifier);
        QVERIFY(Counter::activate("bookPickup"));
        QTRY_VERIFY(counter.text("pickupState").startsWith("Pickup on Dec 22, 2026"));
        QCOMPARE(counter.workspace.settings.shopAddresses().first().name, "");
    }

    void theFormIsForTheNextShipDateIfNothingShipsToday()
    {
        FakePrinter printer;
        Counter counter;
        practiceAsShop(counter);
        counter.workspace.settings.setPrintSetup({.labelPrinter = printer.address()});
        fillForReno();
        counter.window.findChildren<QLineEdit *>("date").last()->setText("12/23/2026");
        Counter::press(Qt::Key_F9);
        QTRY_COMPARE(printer.jobs.size(), 1);
        Counter::press(Qt::Key_7, Qt::ControlModifier);
        QTRY_VERIFY(counter.text("waiting").contains("1 label will ship on Dec 23, 2026"));
        Counter::press(Qt::Key_F9);
        QTRY_VERIFY(counter.text("formState").contains("1 label on the form"));
    }

    void historySortsFiltersAndCopies()
    {
        Counter counter;
        QList<LabelRecord> records;
        for (int age = 0; age < 60; ++age)
            records.append(
                {QString::number(age),
                 counter.now.addDays(-age),
                 LabelKind::Outbound,
                 LabelState::Created,
                 "usps",
                 {},
                 {.name = "Customer " + QString::number(age)},
                 {},
                 "Priority Mail",
                 {},
                 {"94001112062064062607" + QString::number(10 + age), Money::dollars(5 + age)}});
        QVERIFY(counter.workspace.labels.ledger(false).storeAll(records));
        Counter::press(Qt::Key_8, Qt::ControlModifier);
        const auto *list = counter.find<QTableView>("labels");
        const auto firstRow = [list] {
            QStringList cells;
            for (int column = 0; column < list->model()->columnCount(); ++column)
                cells.append(list->model()->index(0, column).data().toString());
            return cells.join(u'|');
        };
        QTRY_COMPARE(firstRow(),
                     "Dec 21, 2026|Customer 0|9400111206206406260710|Priority Mail|Created|$5.00");
        Counter::press(Qt::Key_L, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(),
                 "https://tools.usps.com/go/TrackConfirmAction?tLabels=9400111206206406260710");
        QVERIFY(counter.pickFromMenu("Actions", "Copy number"));
        QTRY_COMPARE(QApplication::clipboard()->text(), "9400111206206406260710");

        // The dearest is not among the fifty newest.
        QHeaderView *headings = list->horizontalHeader();
        for (int click = 0; click < 2; ++click)
            QTest::mouseClick(headings->viewport(), Qt::LeftButton, {},
                              {headings->sectionPosition(5) + 20, 5});
        QTRY_VERIFY(firstRow().endsWith("$64.00"));
        QVERIFY(Counter::tabTo("period"));
        Counter::press(Qt::Key_Down);
        Counter::press(Qt::Key_Down);
        QTRY_COMPARE(list->model()->rowCount(), 7);
        Counter::press(Qt::Key_End);
        QVERIFY(Counter::tabTo("firstDay"));
        Counter::type("12/1/26\tDec 3, 2026");
        QTRY_COMPARE(list->model()->rowCount(), 3);
    }

    void everyKeyOfAScreenIsInItsMenuAndInTheGuide()
    {
        Counter counter;
        const QString guide = contentOf(sourcePath("docs/guide/keys.md"));
        for (const QChar key : QString("1234567890B,")) {
            Counter::press(Qt::Key(key.unicode()), Qt::ControlModifier);
            const auto *screen = counter.find<Screen>({});
            QMenu menu;
            fillScreenMenu(menu, *screen);
            QStringList listed;
            for (const QAction *entry : menu.actions())
                listed.append(entry->text().section(u'\t', 1));
            for (const QShortcut *shortcut : screen->findChildren<QShortcut *>()) {
                const QString name = shortcut->key().toString();
                QVERIFY2(listed.contains(name) || !name.contains(QRegularExpression("^F\\d")),
                         qPrintable(name));
            }
            for (const QString &name : std::as_const(listed))
                VERIFY_CONTAINS(guide, name);
        }
    }

    void helpOpensAtTheScreensPageAndAboutHasTheDates()
    {
        Counter counter;
        Counter::press(Qt::Key_5, Qt::ControlModifier);
        Counter::type("Ann Lee");
        Counter::press(Qt::Key_F1);
        QVERIFY(counter.text("manual").startsWith("Returns\n"));
        emit counter.find<ManualView>("manual")->anchorClicked(QUrl("../shipping.md#customs"));
        QVERIFY(counter.text("manual").startsWith("Buying\n"));
        QVERIFY(counter.find<ManualView>("manual")->verticalScrollBar()->value() > 0);
        Counter::press(Qt::Key_Escape);
        QCOMPARE(counter.text("address"), "Ann Lee");

        QVERIFY(counter.pickFromMenu("Help", "About"));
        QTRY_VERIFY(counter.find<QMessageBox>({}));
        VERIFY_CONTAINS(counter.find<QMessageBox>({})->text(),
                        "Prices from Oct 4, 2026 to Jan 16, 2027");
    }

    void anEmptyCheckBoxStandsOutInTheDark()
    {
        Counter counter;
        counter.workspace.settings.setTheme(Theme::Dark);
        QVERIFY(Counter::activate("extras"));
        const QImage box = counter.find<QCheckBox>("certified")->grab({0, 0, 16, 20}).toImage();
        int lightest = 0;
        for (int x = 0; x < box.width(); ++x)
            lightest = std::max(lightest, box.pixelColor(x, box.height() / 2).lightness());
        QVERIFY(lightest > QApplication::palette().color(QPalette::Window).lightness() + 100);
    }
};

TEST_SUITE(TestFirstDay)

} // namespace postdesk::test

#include "test_first_day.moc"
