#include "app/startup.h"
#include "core/ledger/order_store.h"
#include "core/orders/batch_run.h"
#include "core/orders/order_exports.h"
#include "core/orders/order_list.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"
#include "tests/support/orders.h"

#include <QTest>

using namespace postdesk;
using namespace postdesk::test;

namespace {

const QString labelPath = "/v3/label";

struct Shop : LiveDesk {
    Shop()
    {
        enterTestShop(workspace);
        server.on(labelPath, {replyWith(labelReply())});
        std::ignore = answerOf(list.refresh());
    }

    QString add(const QString &text)
    {
        return answerOf(list.add(ordersIn(text).value())).value().join(u' ');
    }

    /// Runs the batch to its end or halt, and gives each order's state.
    QString buy()
    {
        BatchRun run(workspace, {}, list.lines().size(), [this](qsizetype index) -> BatchRun::Job {
            const Order &order = list.lines()[index].order;
            return {order.key, (*list.checker())->shipmentOf(order),
                    [this, index] { return list.checkIsCurrent(index); }};
        });
        QObject::connect(&run, &BatchRun::orderDone, [this](const BatchRun::Outcome &done) {
            list.take(done.turn, done.label);
        });
        QEventLoop loop;
        QObject::connect(&run, &BatchRun::stopped, &loop, &QEventLoop::quit);
        run.start();
        loop.exec();
        halt = run.halt().value_or(Error()).message;
        QStringList states;
        for (const OrderLine &line : list.lines())
            states.append(idOf(line.state()));
        return states.join(u' ');
    }

    qsizetype requests() const { return server.received(labelPath).size(); }

    OrderList list{workspace};
    QString halt;
};

} // namespace

class TestBatches : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { setUpApplication(*qApp); }

    void theSameFileTwiceAddsNothing()
    {
        Shop shop;
        VERIFY_CONTAINS(shop.add(ordersFile(3)), "3 orders added");
        VERIFY_CONTAINS(shop.add(ordersFile(4).toUpper()), "1 order added. Already in the list: 3");
        QCOMPARE(shop.buy(), "bought bought bought bought");
        QVERIFY(shop.list.remove({0, 1, 2, 3}));
        VERIFY_CONTAINS(shop.add(ordersFile(4)), "bought before: 4");
        QVERIFY(shop.list.lines().isEmpty());
    }

    void aFurtherPackageIsFoundByItsOrder()
    {
        Shop shop;
        shop.add(ordersFile(2));
        QVERIFY(shop.list.duplicate(1) && shop.list.duplicate(2));
        QCOMPARE(shop.buy(), "bought bought bought bought");
        const auto keyAt = [&shop](qsizetype index) { return shop.list.lines()[index].order.key; };
        OrderStore store(shop.list.ledger().database());
        QCOMPARE(store.packagesOf({keyAt(0)}).value(), QStringList());
        QCOMPARE(store.packagesOf({keyAt(0), keyAt(1)}).value(),
                 QStringList({std::min(keyAt(2), keyAt(3)), std::max(keyAt(2), keyAt(3))}));
    }

    void workThatWasDroppedIsFinishedBeforeTheProgramEnds()
    {
        Shop shop;
        const auto hasRun = std::make_shared<std::atomic_bool>(false);
        std::ignore =
            shop.workspace.labels.front(Environment::Practice).aside([hasRun](Ledger &ledger) {
                QThread::msleep(100);
                *hasRun = ledger.database().run("SELECT 1").has_value();
                return Result<bool>(true);
            });
        waitForBackgroundWork();
        QVERIFY(*hasRun);
    }

    void editsAreUndoneAndSurviveARestart()
    {
        Shop shop;
        shop.add(contentOf(sourcePath("tests/fixtures/orders/shopify.csv")));
        QVERIFY(shop.list.edit({1}, [](Order &order) {
            order.weight = "12 oz";
            order.size = "6x6x6";
        }));
        // The other order of one mug learns from it.
        QCOMPARE(shop.list.lines()[2].verdict.weight, Weight::ounces(12));
        QVERIFY(shop.list.undo());
        QVERIFY(!shop.list.lines()[2].verdict.weight);
        QVERIFY(shop.list.redo());
        QVERIFY(shop.list.remove({0}));
        QVERIFY(shop.list.undo());

        Workspace restarted(shop.home.path(), [&shop] { return shop.now; });
        OrderList again(restarted);
        QVERIFY(answerOf(again.refresh()));
        QCOMPARE(again.lines().size(), 3);
        for (qsizetype index = 0; index < 3; ++index)
            QVERIFY(again.lines()[index].order == shop.list.lines()[index].order);
        QCOMPARE(again.memory().skus["mug"]["weight"].toString(), "12 oz");
    }

    void oneBadOrderDoesNotStopTheRest()
    {
        NEEDS_SHARED();
        Shop shop;
        shop.add(ordersFile(4));
        QVERIFY(shop.list.edit({0}, [](Order &order) { order.weight = "x"; }));
        shop.server.on(labelPath, {replyWith(R"({"error":{"message":"No such street"}})", 400),
                                   replyWith(labelReply())});
        QCOMPARE(shop.buy(), "problem problem bought bought");
        VERIFY_CONTAINS(shop.list.lines()[1].trouble(), "No such street");
        QCOMPARE(shop.buy(), "problem bought bought bought");
        QCOMPARE(shop.requests(), 4);
        QCOMPARE(openApiFaults(shop.server.received()), "");
    }

    void aLostReplyIsRecoveredAndNeverBoughtAgain()
    {
        Shop shop;
        shop.add(ordersFile(2));
        shop.server.on(labelPath, {hangUp(), replyWith(labelReply())});
        shop.server.on("/label-reprint",
                       {replyWith("{}", 400), replyWith("{}", 400), replyWith(labelReply())});
        QCOMPARE(shop.buy(), "unknown bought");
        QCOMPARE(shop.buy(), "unknown bought");
        QCOMPARE(shop.buy(), "bought bought");
        QCOMPARE(shop.requests(), 2);
    }

    void aServiceThatIsDownHaltsTheRun()
    {
        Shop shop;
        shop.add(ordersFile(5));
        shop.server.on(labelPath, {replyWith("", 503)});
        QCOMPARE(shop.buy(), "unknown unknown unknown ready ready");
        QVERIFY(!shop.halt.isEmpty());
    }

    void theRunStaysWithinTheQuota()
    {
        Shop shop;
        shop.workspace.settings.setCallsPerHour(2);
        shop.add(ordersFile(3));
        QCOMPARE(shop.buy(), "bought bought ready");
        VERIFY_CONTAINS(shop.halt, "USPS calls are used up");
        shop.now = shop.now.addSecs(3601);
        QCOMPARE(shop.buy(), "bought bought bought");
        QCOMPARE(shop.requests(), 3);
    }

    void anOrderThatWasShippedByHandIsNotBoughtAgain()
    {
        Shop shop;
        shop.add(ordersFile(1));
        QVERIFY(answerOf(shop.workspace.shipping.buy(
            (*shop.list.checker())->shipmentOf(shop.list.lines()[0].order).value())));
        QCOMPARE(shop.buy(), "bought");
        QCOMPARE(shop.requests(), 1);
    }

    void theFileToFixReplacesItsOrders()
    {
        for (const char *name : {"fix.csv", "fix.xlsx"}) {
            Shop shop;
            shop.add(contentOf(sourcePath("tests/fixtures/orders/shopify.csv")));
            const QList<OrderLine> before = shop.list.lines();
            const QString path = shop.home.filePath(name);
            QVERIFY(writeOrdersToFix(path, before));
            OrderImport fixed = OrderTable::fromFile(path).and_then(readOrders).value();
            fixed.orders[0].weight = "2 lb";
            VERIFY_CONTAINS(answerOf(shop.list.add(fixed))->join(u' '),
                            "0 orders added. Replaced: 3");
            QCOMPARE(shop.list.lines()[0].verdict.weight, Weight::pounds(2));
            QVERIFY(shop.list.lines()[0].order.items == before[0].order.items);
            QVERIFY(shop.list.lines()[0].order.to == before[0].order.to);
        }
    }

    void exportsKeepTextAsText()
    {
        Shop shop;
        shop.add("Order,Name,Address,City,State,ZIP,Weight,Size\n=1+1,Ann Lee,12 Oak "
                 "St,Agawam,MA,1001,1,6x6x6");
        QCOMPARE(shop.buy(), "bought");
        QVERIFY(writeResults(shop.home.filePath("out.csv"), shop.list.lines()));
        const QStringList row = csvRows(shop.home.filePath("out.csv")).last();
        for (const char *cell : {"'=1+1", "'01001", "'9400111206206406260787", "8.75"})
            QVERIFY2(row.contains(cell), cell);

        QVERIFY(writeResults(shop.home.filePath("out.xlsx"), shop.list.lines()));
        const QString cells =
            outputOf("/usr/bin/python3", {"-c",
                                          "import openpyxl, sys; print([(c.data_type, c.value) for "
                                          "c in openpyxl.load_workbook(sys.argv[1]).active[2]])",
                                          shop.home.filePath("out.xlsx")});
        for (const char *cell :
             {"('s', '=1+1')", "('s', '01001')", "('s', '9400111206206406260787')", "('n', 8.75)"})
            VERIFY_CONTAINS(cells, cell);
    }
};

TEST_SUITE(TestBatches)
#include "test_batches.moc"
