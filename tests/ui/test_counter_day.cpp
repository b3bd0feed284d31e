#include "app/single_instance.h"
#include "tests/support/fake_scale.h"
#include "tests/support/fixtures.h"
#include "tests/ui/counter.h"
#include "tests/ui/printed.h"
#include "ui/widgets/picture_view.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLineEdit>
#include <QPdfWriter>
#include <QScrollArea>
#include <QScrollBar>
#include <QTest>

namespace postdesk::test {

const QString shop = "Jo Poe, 1 Main St, New York NY 10001, 212-555-0142";

/// What is cut off at the side, or has no name for a screen reader.
QStringList flawsIn(const QWidget &window)
{
    QStringList flaws;
    if (window.width() > 1280 || window.height() > 720)
        flaws.append(QString("the window is %1 by %2").arg(window.width()).arg(window.height()));
    for (const QWidget *widget : window.findChildren<QWidget *>()) {
        if (!widget->isVisible())
            continue;
        if (const auto *button = qobject_cast<const QAbstractButton *>(widget);
            button && button->width() < button->sizeHint().width())
            flaws.append(button->text());
        if (const auto *area = qobject_cast<const QScrollArea *>(widget);
            area && area->horizontalScrollBar()->maximum() > 0)
            flaws.append(
                QString("a form is %1 too wide").arg(area->horizontalScrollBar()->maximum()));
        if ((qobject_cast<const QLineEdit *>(widget) || qobject_cast<const QComboBox *>(widget))
            && widget->accessibleName().isEmpty()
            && widget->parentWidget()->accessibleName().isEmpty())
            flaws.append("unnamed " + widget->objectName());
    }
    return flaws;
}

class TestCounterDay : public QObject
{
    Q_OBJECT

private slots:
    void cleanup() { applyLanguage(Language::English); }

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
        QTRY_VERIFY(counter.offers().join(u'\n').contains("$23.15"));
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
        VERIFY_CONTAINS(counter.text("total"), "$4.00");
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
        QTRY_VERIFY(counter.text("formState").contains("1 label"));
        counter.picture("scan-form");
        QVERIFY(Counter::activate("cancelPickup"));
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
        VERIFY_CONTAINS(counter.text("buy"), "Buy for $");
    }

    void everyScreenFits_data()
    {
        addRows({"language", "theme"}, {
                                           {"en", "light"},
                                           {"en", "dark"},
                                           {"es", "light"},
                                           {"es", "dark"},
                                       });
    }

    void everyScreenFits()
    {
        QFETCH(QString, language);
        QFETCH(QString, theme);
        applyLanguage(fromId<Language>(language).value());
        Counter counter({}, true);
        counter.workspace.settings.setTheme(fromId<Theme>(theme).value());
        QStringList flaws;
        const auto look = [&](const QString &name) {
            QTest::qWait(20);
            counter.picture(QString("screen-%1-%2-%3").arg(language, theme, name));
            for (const QString &flaw : flawsIn(counter.window))
                flaws.append(name + ": " + flaw);
        };
        look("welcome");
        counter.workspace.settings.setSource(SourceKind::Practice);
        Counter::type(shop + u'\n');
        const QStringList typed{"",
                                "94105\t3",
                                "Japan\t3",
                                "12 oak street reno nevada",
                                "89501\n",
                                "Ann Lee, 12 Oak St, Reno NV 89501\n2",
                                "Al Roy, 1 Rue A, Montreal QC H2V 4G9\n2"};
        for (int screen = 0; screen <= 9; ++screen) {
            Counter::press(Qt::Key(Qt::Key_0 + screen), Qt::ControlModifier);
            Counter::type(typed.value(screen));
            look(QString::number(screen));
        }
        Counter::press(Qt::Key_B, Qt::ControlModifier);
        Counter::paste(contentOf(sourcePath("tests/fixtures/orders/pirate-ship.csv")));
        QTRY_VERIFY(counter.find<QWidget>("orderGrid"));
        look("orders");
        Counter::press(Qt::Key_F1);
        look("keys");
        Counter::openSettings(0);
        for (int page = 0; page < 7; ++page) {
            look("settings" + QString::number(page));
            Counter::press(Qt::Key_Right);
        }
        QCOMPARE(counter.workspace.settings.priceLevel(), PriceLevel::Retail);
        QVERIFY2(flaws.isEmpty(), qPrintable(flaws.join(u'\n')));
        QCOMPARE(counter.text("officesButton").trimmed(),
                 language == u"es" ? "Oficinas" : "Post offices");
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
