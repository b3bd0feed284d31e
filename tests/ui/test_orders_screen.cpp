#include "tests/support/fake_scale.h"
#include "tests/support/fixtures.h"
#include "tests/support/orders.h"
#include "tests/support/postgres.h"
#include "tests/ui/counter.h"
#include "tests/ui/printed.h"
#include "ui/orders/order_model.h"

#include "core/printing/order_pages.h"
#include <QComboBox>
#include <QLineEdit>
#include <QTableView>
#include <QTest>

using namespace postdesk;
using namespace postdesk::test;

namespace {

using enum OrderModel::Column;

struct OrderDesk : LiveCounter {
    explicit OrderDesk(SourceKind source = SourceKind::Practice) : LiveCounter(source)
    {
        enterTestShop(workspace);
        press(Qt::Key_B, Qt::ControlModifier);
    }

    bool says(const QString &words) const
    {
        return QTest::qWaitFor([&] { return text("ordersState").contains(words); }, 20'000);
    }

    /// The cells of a column, top to bottom.
    QString cells(int column) const
    {
        QStringList texts;
        const auto *grid = find<QTableView>("orderGrid");
        for (int row = 0; grid && row < grid->model()->rowCount(); ++row)
            texts.append(grid->model()->index(row, column).data().toString());
        return texts.join(u'|');
    }

    void drop(const QString &fixture)
    {
        Counter::drop(sourcePath("tests/fixtures/orders/" + fixture));
    }
};

} // namespace

class TestOrdersScreen : public QObject
{
    Q_OBJECT

private slots:
    void fromAShopsExportToPrintedLabels()
    {
        FakePrinter printer;
        OrderDesk desk;
        desk.workspace.settings.setPrintSetup({.labelPrinter = printer.address()});
        desk.picture("orders-empty");
        Counter::press(Qt::Key_1, Qt::ControlModifier);
        desk.drop("shopify.csv");
        QVERIFY(desk.says("Shopify: 3 orders added. 1 row skipped: already shipped"));
        desk.picture("orders-read");

        Counter::press(Qt::Key_F6);
        Counter::type("3\t10x8x4\n");
        Counter::type("12 oz\n");
        auto *size = desk.find<QLineEdit>("size");
        QCOMPARE(size->parentWidget()->childAt(size->geometry().center()), size);
        // The third order is the same mug.
        QCOMPARE(desk.cells(ParcelWeight), "3 lb|12 oz|12 oz");
        // The second buyer paid for Express.
        QCOMPARE(desk.cells(Status), "Ready|⚠ Held|⚠ Customs");
        desk.find<QTableView>("orderGrid")->selectRow(1);
        QVERIFY(Counter::tabTo("service"));
        for (int step = 0; step < 30 && !desk.cells(ServiceName).contains("Express"); ++step)
            Counter::press(Qt::Key_Down);
        QCOMPARE(desk.cells(Status), "Ready|Ready|⚠ Customs");
        QVERIFY(Counter::tabTo("orderGrid"));
        Counter::type("\n");
        QTRY_VERIFY(desk.text("currentOrder").startsWith("Customs"));
        desk.picture("orders-customs");
        Counter::press(Qt::Key_F4);
        Counter::press(Qt::Key_Right);
        Counter::press(Qt::Key_Right);
        Counter::type("10 oz\n");
        Counter::press(Qt::Key_Right);
        Counter::type("691200\n");
        desk.picture("orders-items");
        Counter::press(Qt::Key_F4);
        QCOMPARE(desk.cells(Status), "Ready|Ready|Ready");
        VERIFY_CONTAINS(desk.text("batchTotals"), "less than retail");

        QVERIFY(Counter::activate("slips"));
        Counter::press(Qt::Key_F9);
        QVERIFY(desk.confirm());
        QVERIFY(desk.says("Labels bought: 3 of 3. Sent to the printer."));
        desk.picture("orders-printed");
        QCOMPARE(desk.cells(Status), "✓ Printed|✓ Printed|✓ Printed");
        QTRY_COMPARE(printer.jobs.size(), 3);
        for (int order = 0; order < 3; ++order) {
            const QList<QImage> pages = imagesInZpl(printer.jobs[order]);
            QCOMPARE(pages.size(), order < 2 ? 2 : 3);
            VERIFY_CONTAINS(zbarText(pages.first()),
                            desk.workspace.labels.ledger(true)
                                .search({.text = "#100" + QString::number(order + 1)})
                                ->first()
                                .issued.tracking);
            keepPicture(pages.last(), "packing-slip-" + QString::number(order));
        }
        desk.drop("shopify.csv");
        QVERIFY(desk.says("0 orders added"));
    }

    void problemsComeFirstAndAreMendedWithUndo()
    {
        OrderDesk desk;
        Counter::paste("Name\tAddress\tCity\tState\tZIP\tWeight\tSize\nAnn Lee\t12 Oak "
                       "St\tReno\tNV\t89501\t1 lb\t6x6x6\n<b>Bo</b>\t1 Market St\tSan "
                       "Francisco\tCA\t89501\t3 lb\t12x12x12\n");
        QVERIFY(desk.says("2 orders added"));
        QCOMPARE(desk.cells(Recipient), "<b>Bo</b>|Ann Lee");
        desk.picture("orders-problem");
        Counter::type("94105\n");
        QTRY_COMPARE(desk.cells(Status), "Ready|Ready");
        VERIFY_CONTAINS(desk.cells(Cost), "$16.30|");
        Counter::press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(desk.cells(ZipCode), "89501|89501");
        Counter::press(Qt::Key_Delete);
        QCOMPARE(desk.cells(Recipient), "Ann Lee");
        Counter::press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(desk.cells(Recipient), "<b>Bo</b>|Ann Lee");

        QVERIFY(Counter::activate("openRules"));
        Counter::type("\t\t8 oz\t");
        Counter::press(Qt::Key_Down);
        Counter::type("\t ");
        desk.picture("orders-rules");
        Counter::press(Qt::Key_Escape);
        VERIFY_CONTAINS(desk.cells(ServiceName), "|Priority Mail");
    }

    void unreadColumnHoldsUntilItIsMatched()
    {
        OrderDesk desk;
        Counter::paste("Order,Name,Address,City,State,ZIP,Weight,Size,Misc\n7,Ann Lee,12 Oak "
                       "St,Reno,NV,89501,1 lb,6x6x6,Apt 4\n");
        QVERIFY(desk.says("Not read, though they may matter: Misc."));
        QCOMPARE(desk.cells(Status), "⚠ Held");
        desk.picture("orders-unread");
        QVERIFY(Counter::activate("matchColumns"));
        VERIFY_CONTAINS(desk.text("mappingState"), "may matter: Misc.");
        desk.picture("orders-unread-mapping");
        for (int step = 0; step <= int(OrderField::Street2); ++step)
            Counter::press(Qt::Key_Down);
        Counter::press(Qt::Key_F9);
        QTRY_COMPARE(desk.cells(Status), "Ready");
        QCOMPARE(desk.cells(Unit), "Apt 4");
    }

    void ordersForOneAddressAreCombinedAndAScannedOneIsBoughtAlone()
    {
        FakePrinter printer;
        OrderDesk desk;
        desk.workspace.settings.setPrintSetup({.labelPrinter = printer.address()});
        const QString file =
            "Order,Name,Address,City,State,ZIP,Weight,Size\n1,Ann Lee,12 Oak St,Reno,NV,89501,1 "
            "lb,6x6x6\n2,Bo Ray,1 Market St,San Francisco,CA,94105,,6x6x6\n3,Ann Lee,12 Oak "
            "St,Reno,NV,89501,2 lb,6x6x6\n4,Cy Dow,9 Elm St,Reno,NV,89501,1 lb,6x6x6\n";
        Counter::paste(file);
        QTRY_VERIFY(desk.find<QPushButton>("combineOrders"));
        desk.picture("orders-to-combine");
        QVERIFY(Counter::activate("combineOrders"));
        QVERIFY(desk.confirm());
        QTRY_VERIFY(desk.cells(Id).contains("1+3"));
        Counter::paste(file);
        QVERIFY(desk.says("0 orders added"));

        QList<Order> orders = ordersIn(file)->orders;
        assignKeys(orders);
        // A scan begins as typing does, and must leave the selected cell as it was.
        auto *grid = desk.find<QTableView>("orderGrid");
        grid->setFocus();
        Counter::type(slipCodeOf({.key = "another"}) + u'\n');
        QVERIFY(desk.says("not in the list"));
        QVERIFY(!desk.find<QPushButton>("buyBatch")
                || !desk.find<QPushButton>("buyBatch")->isEnabled());
        grid->setCurrentIndex(grid->model()->index(0, Recipient));
        Counter::type(slipCodeOf(orders[1]) + u'\n');
        QVERIFY(desk.says("Weigh this order"));
        QCOMPARE(desk.cells(Recipient), "Ann Lee|Bo Ray|Cy Dow");
        Counter::type("9 oz");
        desk.picture("orders-scanned");
        Counter::press(Qt::Key_F9);
        QVERIFY(desk.confirm());
        QVERIFY(desk.says("Labels bought: 1 of 1."));
        const QList<LabelRecord> labels = desk.workspace.labels.ledger(true).search({}).value();
        QCOMPARE(labels.size(), 1);
        QCOMPARE(desk.workspace.labels.ledger(true).search({.text = "Bo Ray"})->size(), 1);
    }

    void strangeHeadingsAreMappedOnce()
    {
        OrderDesk desk;
        Counter::paste("Wer;Wo\nAnn Lee;12 Oak St, Reno NV 89501");
        QTRY_VERIFY(desk.text("mappingState").contains("No column was found"));
        desk.picture("orders-mapping");
        Counter::type("Name\tStreet");
        Counter::press(Qt::Key_F9);
        QVERIFY(desk.says("1 order added"));
        Counter::paste("WER;WO\nBo Roe;1 Market St, San Francisco CA 94105");
        QTRY_COMPARE(desk.cells(ZipCode), "89501|94105");
    }

    void theScaleWeighsOneParcelAfterAnother()
    {
        OrderDesk desk;
        FakeScale scale(desk.home.filePath("scale"));
        const auto put = [&](const QByteArray &pounds, const QString &shown) {
            scale.reply = "\n" + pounds + "lb\r\n00\r\x03";
            return QTest::qWaitFor([&] { return desk.text("scale").contains(shown); });
        };
        desk.workspace.settings.setScaleSetup({ScaleKind::Nci, scale.port});
        desk.drop("paypal.csv");
        QVERIFY(desk.says("3 orders added"));
        QVERIFY(Counter::activate("handsFree"));
        QVERIFY(put("002.00", "2 lb") && put("005.00", "5 lb"));
        QCOMPARE(desk.cells(ParcelWeight), "2 lb||");
        QVERIFY(put("000.00", "0 ") && put("003.00", "3 lb"));
        VERIFY_CONTAINS(desk.cells(ParcelWeight), "2 lb|3 lb|");
    }

    void aRunIsPausedResumedAndStopped()
    {
        OrderDesk desk(SourceKind::Usps);
        const auto pressing = [](Qt::Key key) {
            return [key](QTcpSocket &socket, const Received &request) {
                Counter::press(key);
                replyWith(labelReply())(socket, request);
            };
        };
        desk.server.on("/v3/label",
                       {replyWith(labelReply()), pressing(Qt::Key_F8), pressing(Qt::Key_Escape)});
        Counter::paste(ordersFile(30));
        QVERIFY(desk.says("30 orders added"));
        Counter::press(Qt::Key_F9);
        QVERIFY(desk.confirm());
        QVERIFY(desk.says("Paused"));
        desk.picture("orders-paused");
        QCOMPARE(desk.server.received("/v3/label").size(), 2);
        Counter::press(Qt::Key_F8);
        QVERIFY(desk.says("Labels bought: 3 of 30"));
        QCOMPARE(desk.text("buyBatch"), "Buy and print 27 (F9)");
    }

    void aCounterJoinsAServerAndSaysWhenItIsAway()
    {
        Postgres postgres;
        OrderDesk desk;
        Counter::paste(ordersFile(2));
        QVERIFY(desk.says("2 orders added"));
        Counter::openSettings(6);
        QVERIFY(Counter::tabTo("server"));
        Counter::type(postgres.createDatabase().toString() + u'\n');
        QTRY_VERIFY_WITH_TIMEOUT(desk.text("ledgerPlace").contains("shared"), 20'000);
        desk.picture("counters-joined");

        Counter::press(Qt::Key_B, Qt::ControlModifier);
        QTRY_COMPARE(desk.cells(Id), "1|2");
        postgres.stop();
        QTRY_VERIFY_WITH_TIMEOUT(desk.text("settingsProblem").contains("Buying has stopped"),
                                 20'000);
        Counter::press(Qt::Key_F9);
        QVERIFY(desk.confirm());
        QVERIFY(desk.says("Nothing was sent"));
        desk.picture("counters-away");
        postgres.start();
        Counter::press(Qt::Key_F8);
        QTRY_COMPARE_WITH_TIMEOUT(desk.cells(Status), "✓ Bought|✓ Bought", 20'000);
    }
};

TEST_SUITE(TestOrdersScreen)
#include "test_orders_screen.moc"
