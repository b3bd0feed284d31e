#include "app/startup.h"
#include "counter.h"
#include "printed.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include <QTableView>
#include <QTest>

namespace postdesk::test {

class TestGuide : public QObject
{
    Q_OBJECT

private slots:
    void cleanup() { applyLanguage(Language::English); }

    void theTasksOfTheGuide_data() { addRows({"language"}, {{"en"}, {"es"}}); }

    /// Its pictures are the guide's: see packaging/pictures.
    void theTasksOfTheGuide()
    {
        QFETCH(QString, language);
        applyLanguage(fromId<Language>(language).value());
        FakePrinter printer;
        Counter counter({}, true);
        const auto picture = [&](const QString &name) {
            counter.picture("guide-" + language + u'-' + name);
        };
        QTRY_VERIFY(counter.find<QWidget>("closePriceNotice"));
        QTest::mouseClick(counter.find<QWidget>("closePriceNotice"), Qt::LeftButton);
        QVERIFY(Counter::tabTo("address"));
        Counter::paste("Jo Poe\nPoe Pottery\n1 Main St\nNew York NY 10001");
        picture("welcome");
        QVERIFY(Counter::activate("start"));

        Counter::type("94105\t2 lb 3 oz\t10x8x4");
        VERIFY_CONTAINS(counter.offers().value(0), "$23.15");
        picture("quote");
        Counter::press(Qt::Key_F8);
        Counter::type("Chicago, IL\t1\t6x6\t");
        Counter::press(Qt::Key_Right);
        VERIFY_CONTAINS(counter.offers().value(0), "$1.31");
        picture("letter");
        QVERIFY(Counter::tabTo("quantity"));
        Counter::type("80");
        Counter::press(Qt::Key_F8);
        Counter::press(Qt::Key_F11);
        counter.workspace.sales.setSender(
            counter.workspace.addresses.split("Maria Diaz, 8 Elm St, New York NY 10001").value());
        Counter::type("1Z999AA10123456784\n4\n");
        Counter::press(Qt::Key_F4);
        Counter::type((language == u"es" ? "Caja" : "Box") + QString("\n3.50\n"));
        VERIFY_CONTAINS(counter.text("total"), "$131.45");
        picture("sale");
        Counter::press(Qt::Key_F12);
        QVERIFY(counter.confirm());
        Counter::press(Qt::Key_I, Qt::ControlModifier);
        Counter::type("perfume\tIT\t");
        picture("mailable");

        Counter::press(Qt::Key_3, Qt::ControlModifier);
        Counter::paste("233 south wacker drive suite 400\nChicgo, IL 60606");
        VERIFY_CONTAINS(counter.text("corrected"), "CHICAGO IL 60606");
        picture("address");
        Counter::openSettings(2);
        picture("prices");

        counter.workspace.settings.setSource(SourceKind::Practice);
        counter.workspace.settings.setPrintSetup({.labelPrinter = printer.address()});
        Counter::press(Qt::Key_6, Qt::ControlModifier);
        Counter::type("Ann Lee, 12 Oak St, Reno NV 89501\n2\n10x8x4");
        picture("ship");
        Counter::press(Qt::Key_F9);
        QTRY_COMPARE(printer.jobs.size(), 1);
        Counter::press(Qt::Key_Escape);
        Counter::type("Al Roy, 1 Rue A, Montreal QC H2V 4G9\n2\n12x10x3");
        QVERIFY(Counter::tabTo("itemDescription"));
        Counter::type("Wool sweater\t1\t45\t1.5");
        QTRY_VERIFY(counter.find<QWidget>("tariffCodes"));
        Counter::type("\n");
        QTRY_VERIFY(counter.isInSight("tariffCodes"));
        picture("customs");
        Counter::type("\n");
        QTRY_COMPARE(counter.text("itemCode"), "611011");
        Counter::press(Qt::Key_F9);
        QTRY_COMPARE(printer.jobs.size(), 2);

        Counter::press(Qt::Key_5, Qt::ControlModifier);
        Counter::type("Bo Diaz, 8 Elm St, Austin TX 78701\n1\tR-1042");
        Counter::press(Qt::Key_F9);
        QTRY_COMPARE(printer.jobs.size(), 3);
        picture("return");

        Counter::press(Qt::Key_B, Qt::ControlModifier);
        counter.drop(sourcePath("tests/fixtures/orders/shopify.csv"));
        QTRY_VERIFY(counter.find<QWidget>("orderGrid"));
        picture("orders");

        Counter::press(Qt::Key_8, Qt::ControlModifier);
        QTRY_VERIFY(counter.find<QWidget>("cancelLabel"));
        QCOMPARE(counter.find<QTableView>("labels")->model()->rowCount(), 3);
        picture("history");

        Counter::press(Qt::Key_7, Qt::ControlModifier);
        QTRY_VERIFY(counter.text("waiting").contains(u'2'));
        picture("closing");
    }
};

TEST_SUITE(TestGuide)

} // namespace postdesk::test

#include "test_guide.moc"
