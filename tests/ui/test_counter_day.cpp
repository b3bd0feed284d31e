#include "app/single_instance.h"
#include "tests/support/fake_scale.h"
#include "tests/support/fixtures.h"
#include "tests/ui/counter.h"
#include "tests/ui/printed.h"
#include "ui/widgets/picture_view.h"

#include "tests/support/live_desk.h"
#include <QAbstractButton>
#include <QComboBox>
#include <QLineEdit>
#include <QPdfWriter>
#include <QScrollArea>
#include <QScrollBar>
#include <QTest>

namespace postdesk::test {

const QString shop = "Jo Poe, 1 Main St, New York NY 10001, 212-555-0142";

class TestCounterDay : public QObject
{
    Q_OBJECT

private slots:

    void theFirstQuoteNeedsOnlyAZipCode()
    {
        Counter counter({}, true);
        counter.picture("welcome");
        Counter::type("10001\n");
        QCOMPARE(counter.workspace.settings.originZip(), "10001");
        Counter::type("94105\t3");
        VERIFY_CONTAINS(counter.offers().join(u'\n'), "$23.15");
    }

    void aCustomerIsServedFromTheScaleToTheSlip()
    {
        FakePrinter printer;
        Counter counter;
        FakeScale scale(counter.home.filePath("scale"));
        Settings &settings = counter.workspace.settings;
        settings.setOriginZip("10001");
        settings.setHandlingCharge(Money::dollars(2));
        settings.setPrintSetup({.labelPrinter = printer.address()});
        settings.setScaleSetup({ScaleKind::Nci, scale.port});
        settings.setPresets(
            {{"Shoe box", Size::parse("12x8x5").value(), Weight::parse("6oz").value()}});
        Counter::press(Qt::Key_2, Qt::ControlModifier);
        Counter::press(Qt::Key_1, Qt::ControlModifier);

        scale.reply = "\n009.00lb\r\n10\r\x03";
        Counter::type("94105");
        QTRY_VERIFY(counter.text("scale").contains("moving"));
        QCOMPARE(counter.text("weight"), "");
        scale.reply = "\n003.00lb\r\n00\r\x03";
        QTRY_VERIFY(counter.offers().join(u'\n').contains("$25.15"));
        Counter::press(Qt::Key_1, Qt::AltModifier);
        QCOMPARE(counter.text("size"), "12x8x5 in");
        Counter::press(Qt::Key_F8);

        Counter::type("60601");
        QVERIFY(Counter::tabTo("weight"));
        Counter::type("2");
        scale.reply = "\n005.00lb\r\n00\r\x03";
        QTRY_VERIFY(counter.text("scale").contains("5 lb"));
        QCOMPARE(counter.text("weight"), "2");
        Counter::press(Qt::Key_F8);
        const SaleTotals totals = counter.workspace.sales.current().totals();
        QCOMPARE(totals.margin(), Money::dollars(4));
        VERIFY_CONTAINS(counter.text("total"), totals.total().display());
        counter.picture("total");

        QVERIFY(Counter::tabTo("slipPaper"));
        Counter::press(Qt::Key_Left);
        Counter::press(Qt::Key_P, Qt::ControlModifier);

        QTRY_COMPARE(printer.jobs.size(), 1);
        const QImage slip = imagesInZpl(printer.jobs.first()).value(0);
        QCOMPARE(slip.height(), 1218);
        keepPicture(slip, "quote-slip");
    }

    void parcelsAreShippedOneIsCancelledAndTheDayIsClosed()
    {
        FakePrinter printer;
        Counter counter;
        Workspace &workspace = counter.workspace;
        workspace.settings.setSource(SourceKind::Practice);
        workspace.settings.setPrintSetup({.labelPrinter = printer.address()});
        QVERIFY(workspace.storeShop(workspace.addresses.split(shop).value(), -1));

        FakeScale scale(counter.home.filePath("scale"));
        scale.reply = "\n002.00lb\r\n00\r\x03";
        workspace.settings.setScaleSetup({ScaleKind::Nci, scale.port});
        workspace.settings.setPresets({{"Shoe box", Size::parse("10x8x4").value()}});

        // With a scale and a preset: one paste and two keys.
        Counter::press(Qt::Key_6, Qt::ControlModifier);
        QTRY_COMPARE(counter.text("weight"), "2 lb");
        Counter::paste("Ann Lee\n12 Oak St\nReno NV 89501");
        Counter::press(Qt::Key_1, Qt::AltModifier);
        QTRY_VERIFY(counter.text("buy").contains("Buy for $"));
        counter.picture("ship");
        Counter::press(Qt::Key_F9);
        QTRY_COMPARE(printer.jobs.size(), 1);
        counter.picture("shipped");
        const LabelRecord domestic = workspace.labels.ledger(true).search({})->first();
        VERIFY_CONTAINS(zbarText(imagesInZpl(printer.jobs.last()).first()),
                        domestic.issued.tracking);

        counter.now = counter.now.addSecs(60);
        Counter::press(Qt::Key_Escape);
        Counter::paste("Al Roy\n1 Rue A\nMontreal QC H2V 4G9\nCanada");
        QVERIFY(Counter::tabTo("weight"));
        Counter::type("2\n10x8x4");
        QVERIFY(Counter::tabTo("itemDescription"));
        Counter::type("Cotton T-shirt\t2\t12.50\t5oz\t610910\n");
        VERIFY_CONTAINS(counter.text("customsTotals"), "$25.00");
        counter.picture("ship-abroad");
        Counter::press(Qt::Key_F9);
        QTRY_COMPARE(printer.jobs.size(), 2);
        const QList<QImage> pages = imagesInZpl(printer.jobs.last());
        QCOMPARE(pages.size(), 2);
        keepPicture(pages.first(), "label-abroad");
        keepPicture(pages.last(), "customs");

        // A hand scanner, from another screen.
        Counter::press(Qt::Key_1, Qt::ControlModifier);
        Counter::type("42089501" + domestic.issued.tracking + u'\n');
        QTRY_VERIFY(counter.text("summary").contains("Ann Lee"));
        Counter::press(Qt::Key_F5);
        QTRY_VERIFY(!counter.text("timeline").isEmpty());
        counter.picture("tracking");
        QVERIFY(Counter::activate("cancelLabel") && counter.confirm());
        QTRY_COMPARE(workspace.labels.ledger(true).find(domestic.id)->state, LabelState::Cancelled);

        Counter::press(Qt::Key_7, Qt::ControlModifier);
        VERIFY_CONTAINS(counter.text("waiting"), "1 label");
        QVERIFY(Counter::activate("bookPickup"));
        QTRY_VERIFY(counter.text("pickupState").contains("confirmation"));
        counter.picture("day-end");
        Counter::press(Qt::Key_F9);
        QVERIFY(counter.cancelPrinting());
        QTRY_VERIFY(counter.text("formState").contains("1 label"));
        counter.picture("scan-form");
        QVERIFY(Counter::activate("cancelPickup") && counter.confirm());
        QTRY_COMPARE(counter.text("pickupState"), "No pickup is booked.");
    }

    void aLedgerThatCannotBeReadIsNoWeekWithoutPostage()
    {
        Counter counter;
        written(counter.home.filePath("ledger.sqlite"), QByteArray(4096, 'x'));
        Counter::press(Qt::Key_7, Qt::ControlModifier);
        counter.picture("day-end-unreadable");
        QCOMPARE(counter.text("pickupState"), "");
        const QString pdf = counter.home.filePath("report.pdf");
        {
            QPdfWriter paper(pdf);
            QPainter painter(&paper);
            static_cast<PictureView *>(counter.find<QWidget>("report"))
                ->picture()(painter, painter.viewport());
        }
        const QString text = outputOf("pdftotext", {pdf, "-"});
        VERIFY_CONTAINS(text.simplified(), "not a database");
        QVERIFY(!text.contains("$0.00"));
    }

    void aQuoteLeadsToShipWithItsFields()
    {
        Counter counter;
        QVERIFY(counter.workspace.storeShop(counter.workspace.addresses.split(shop).value(), -1));
        Counter::press(Qt::Key_2, Qt::ControlModifier);
        Counter::type("Japan\t3");
        Counter::press(Qt::Key_F9);
        QCOMPARE(counter.text("country"), "Japan");
        QCOMPARE(counter.text("weight"), "3 lb");
        enterTestAccounts(counter.workspace.service.accounts());
        VERIFY_CONTAINS(counter.text("buy"), "Buy for $");
    }

    void aSecondStartCallsTheFirst()
    {
        const QTemporaryDir home;
        bool called = false;
        const SingleInstance first(home.path(), [&called] { called = true; });
        const SingleInstance second(home.path(), [] {});
        QVERIFY(first.isFirst() && !second.isFirst());
        QTRY_VERIFY(called);
    }
};

TEST_SUITE(TestCounterDay)

} // namespace postdesk::test

#include "test_counter_day.moc"
