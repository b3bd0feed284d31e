#include "core/labels/drawn_pages.h"
#include "core/labels/label_files.h"
#include "core/ledger/order_store.h"
#include "counter.h"
#include "printed.h"
#include "tests/support/fixtures.h"
#include "tests/support/label_host.h"
#include "tests/support/orders.h"
#include "tests/support/shop_hosts.h"
#include "tests/support/suite.h"
#include "ui/orders/order_model.h"
#include <QClipboard>
#include <QFileDialog>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTableView>
#include <QTest>

namespace postdesk::test {

class TestShopScreens : public QObject
{
    Q_OBJECT

    static constexpr auto amazonOrder =
        "order-id\torder-item-id\trecipient-name\tship-address-1\tship-city\tship-state\tship-"
        "postal-code\n111-1\t011\tAnn Lee\t12 Oak St\tReno\tNV\t89501\n";

    /// Its labels can be printed.
    struct DrawingHost : LabelHost {
        using LabelHost::LabelHost;

        QString imageOf(const Sale &sale) const override
        {
            return QString::fromLatin1(
                asPdf({drawPracticeLabel({.tracking = sale.tracking, .zip = "89501"})}).toBase64());
        }
    };

    struct Merchant : LiveCounter {
        Merchant() : LiveCounter(SourceKind::Offline)
        {
            enterTestShop(workspace);
            workspace.settings.setPrintSetup({.labelPrinter = printer.address()});
        }

        bool links(const ShopHost &linked, bool isWoo) const
        {
            if (!find<QWidget>("shopKind"))
                openSettings(8);
            if (!tabTo("shopKind"))
                return false;
            if ((find<QWidget>("shop-KEY") != nullptr) != isWoo)
                press(isWoo ? Qt::Key_Right : Qt::Key_Left);
            type(u'\t' + linked.server.url().toString()
                 + (isWoo ? "/store/wp-admin/\tck_4711" : "\tid-4711") + "\tcs_s3cret\n");
            return QTest::qWaitFor([this] { return !text("linkState").endsWith(u'…'); })
                   && text("linkState").contains("is linked");
        }

        bool gets(const QString &words) const
        {
            press(Qt::Key_B, Qt::ControlModifier);
            press(Qt::Key_G, Qt::ControlModifier);
            return says(words);
        }

        bool says(const QString &words) const
        {
            return QTest::qWaitFor([&] { return text("ordersState").contains(words); }, 60'000);
        }

        /// Sorted, since the list puts problems first.
        QString cells(int column) const
        {
            QStringList texts;
            const auto *grid = find<QTableView>("orderGrid");
            for (int row = 0; grid && row < grid->model()->rowCount(); ++row)
                texts.append(grid->model()->index(row, column).data().toString());
            texts.sort();
            return texts.join(u'|');
        }

        bool buysAll(int count)
        {
            find<QTableView>("orderGrid")->selectAll();
            press(Qt::Key_F6);
            type("1\t6x6x6\n");
            press(Qt::Key_F9);
            return confirm() && says(QString("Labels bought: %1 of %1").arg(count));
        }

        bool buysWhatIsReady()
        {
            if (!QTest::qWaitFor([this] { return find<QWidget>("buyBatch")->isEnabled(); }))
                return false;
            press(Qt::Key_F9);
            return confirm();
        }

        void chooseFromMore(const QString &words) const
        {
            for (QAction *action : find<QPushButton>("moreOrders")->menu()->actions()) {
                if (action->text().contains(words))
                    action->trigger();
            }
        }

        bool savesUploadFile(const QString &path)
        {
            chooseFromMore("Amazon");
            return QTest::qWaitFor([this] { return find<QFileDialog>({}); })
                   && answerFileDialog(path);
        }

        DrawingHost host{server};
        FakePrinter printer;
    };

private slots:
    void ordersComeInAndTrackingGoesBack()
    {
        WooHost woo;
        ShopifyHost shopify;
        woo.addOrders(3);
        shopify.addOrders(1);
        shopify.moveTo(1, "77 Pine St");
        Merchant seller;
        Counter::press(Qt::Key_B, Qt::ControlModifier);
        Counter::press(Qt::Key_G, Qt::ControlModifier);
        QVERIFY(seller.find<QWidget>("connectShop"));
        woo.isReadOnly = true;
        QVERIFY(!seller.links(woo, true));
        VERIFY_CONTAINS(seller.text("linkState"), "read-only");
        woo.isReadOnly = false;
        QVERIFY(Counter::activate("connectShop"));
        QTRY_VERIFY(seller.text("linkState").contains("is linked"));
        QVERIFY(seller.links(shopify, false));
        seller.picture("shop-links");
        for (const QLabel *label : seller.window.findChildren<QLabel *>())
            QVERIFY(!label->isVisible() || !label->text().startsWith("No shop is linked"));
        QVERIFY(!contentOf(seller.home.filePath("settings.json")).contains("s3cret"));

        // Both shops have an order 1 for the same name, and one of the orders came in a file.
        Counter::press(Qt::Key_B, Qt::ControlModifier);
        Counter::paste(
            "Order,Name,Address,City,State,ZIP\n3,Buyer N3,3 Example St,Reno,NV,89501\n");
        QVERIFY(seller.says("1 order added"));
        QVERIFY(seller.gets("Already in the list: 1."));
        QCOMPARE(seller.cells(OrderModel::Id), "#1|1|2|3");
        woo.cancel(2);
        woo.moveTo(3, "9 Elm St");
        QVERIFY(seller.gets("no longer open in the shop: 1 order (2)."));
        QCOMPARE(seller.cells(OrderModel::Street), "1 Example St|77 Pine St|9 Elm St");

        QVERIFY(seller.buysAll(3));
        QTRY_COMPARE(seller.printer.jobs.size(), 3);
        QTRY_COMPARE_WITH_TIMEOUT(seller.cells(OrderModel::ShopState), "✓ Told|✓ Told|✓ Told",
                                  20'000);
        seller.picture("shop-orders");
        QCOMPARE(woo.mailed.keys(), QList({1, 3}));
        const QString first = shopify.mailed[1].value(0);

        // A label is voided while the shop cannot be told.
        shopify.server.on("graphql.json", {replyWith("<html>Blocked", 403)});
        QVERIFY(
            answerOf(seller.workspace.labels.cancel(seller.otherLedger()->find(first).value())));
        QTRY_VERIFY_WITH_TIMEOUT(seller.text("settingsProblem").contains("firewall"), 20'000);
        QTRY_VERIFY(seller.cells(OrderModel::ShopState).contains("Not told"));
        seller.picture("shop-not-told");
    }

    void aReplacedLabelIsCorrected()
    {
        ShopifyHost shopify;
        shopify.addOrders(1);
        Merchant seller;
        QVERIFY(seller.links(shopify, false) && seller.gets("1 order added") && seller.buysAll(1));
        QTRY_COMPARE_WITH_TIMEOUT(shopify.mailed[1].size(), 1, 20'000);
        shopify.faultFor = [](const Received &request) {
            return request.body.contains("Unfulfill") ? ShopHost::Fault::RequestLost
                                                      : ShopHost::Fault::None;
        };
        QVERIFY(answerOf(seller.workspace.labels.cancel(
            seller.otherLedger()->find(shopify.mailed[1].first()).value())));
        Counter::press(Qt::Key_1, Qt::ControlModifier);
        Counter::press(Qt::Key_B, Qt::ControlModifier);
        QTRY_VERIFY(seller.text("currentOrder").contains("Its label was voided."));
        QVERIFY(seller.buysWhatIsReady());
        QTRY_COMPARE_WITH_TIMEOUT(shopify.mailed[1].size(), 2, 20'000);
        QCOMPARE(shopify.orders[1].fulfillments.size(), 1);
        QCOMPARE(shopify.orders[1].fulfillments.first().numbers,
                 QStringList{seller.host.sales.last().tracking});
    }

    void aSecondPackageIsToldToo_data() { addRows({"kind"}, {{"woocommerce"}, {"shopify"}}); }

    void aSecondPackageIsToldToo()
    {
        QFETCH(QString, kind);
        WooHost woo;
        ShopifyHost shopify;
        ShopHost &linked = kind == u"shopify" ? static_cast<ShopHost &>(shopify) : woo;
        linked.addOrders(1);
        Merchant seller;
        QVERIFY(seller.links(linked, &linked == &woo) && seller.gets("1 order added")
                && seller.buysAll(1));
        QTRY_COMPARE_WITH_TIMEOUT(seller.cells(OrderModel::ShopState), "✓ Told", 20'000);
        seller.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&seller.window));
        Counter::press(Qt::Key_D, Qt::ControlModifier);
        QTRY_VERIFY(seller.cells(OrderModel::Status).contains("Ready"));
        QVERIFY(seller.buysWhatIsReady());
        QTRY_COMPARE_WITH_TIMEOUT(seller.cells(OrderModel::ShopState), "✓ Told|✓ Told", 20'000);
        const QString first = seller.host.sales[0].tracking;
        const QString second = seller.host.sales[1].tracking;
        QCOMPARE(linked.mailed[1],
                 QStringList({first, &linked == &woo ? second : first + u' ' + second}));

        // The order stays shipped while one of its labels stands.
        QVERIFY(
            answerOf(seller.workspace.labels.cancel(seller.otherLedger()->find(first).value())));
        QTRY_VERIFY_WITH_TIMEOUT(woo.notes.value(1).size() == 3
                                     || shopify.orders.value(1).fulfillments.value(0).numbers
                                            == QStringList{second},
                                 20'000);
        QCOMPARE(linked.mailed[1].size(), 2);
        QCOMPARE(linked.shipped, QSet{1});
    }

    void onlyWhatTheShopHasChangedChangesHere()
    {
        WooHost woo;
        woo.addOrders(2);
        Merchant seller;
        QVERIFY(seller.links(woo, true));
        Counter::press(Qt::Key_B, Qt::ControlModifier);
        Counter::paste("Order,Name,Address,City,State,ZIP,Weight\n"
                       "2,Byer Entwo,2 Example St,Reno,NV,89501,3 lb\n");
        QVERIFY(seller.says("1 order added") && seller.gets("Already in the list: 1."));
        QCOMPARE(seller.cells(OrderModel::ParcelWeight), "14.4 oz|3 lb");

        QAbstractItemModel *grid = seller.find<QTableView>("orderGrid")->model();
        for (const int row : {0, 1}) {
            const QModelIndex street = grid->index(row, OrderModel::Street);
            QVERIFY(grid->setData(street, street.data().toString().replace("St", "Ave")));
        }
        woo.setMugWeight("2");
        woo.moveTo(2, "9 Elm St");
        QVERIFY(seller.gets("Updated from the shop: 2 orders (1, 2)."));
        QCOMPARE(seller.cells(OrderModel::ParcelWeight), "2 lb|3 lb");
        QCOMPARE(seller.cells(OrderModel::Street), "1 Example Ave|9 Elm St");
    }

    void anExportIsComparedWithTheShop()
    {
        ShopifyHost shopify;
        shopify.addOrders(3);
        shopify.cancel(2);
        Merchant seller;
        QVERIFY(seller.links(shopify, false));
        Counter::press(Qt::Key_B, Qt::ControlModifier);
        Counter::paste(
            "Name,Shipping Name,Shipping Address1,Shipping City,Shipping Province,Shipping Zip,"
            "Lineitem sku,Lineitem quantity,Lineitem price\n"
            "#1,Buyer N1,1 Example St,Reno,NV,89501,MUG,1,9.00\n"
            "#2,Buyer N2,2 Example St,Reno,NV,89501,MUG,1,\n"
            "#3,Buyer N3,33 Example St,Reno,NV,89501,MUG,1,\n");
        QVERIFY(seller.says("3 orders added")
                && seller.gets("does not have them as open: 1 order (#2)."));
        seller.picture("shop-compared");
        qint64 place = 0;
        const QList<Order> orders =
            OrderStore(seller.otherLedger()->database()).page(place, 9).value();
        QCOMPARE(orders[0].items[0].value, "9.00");
        QCOMPARE(orders[0].items[0].weight, "400.0000 g");
        QVERIFY(orders[0].questions.isEmpty());
        QCOMPARE(codesOf(orders[1].questions), Accepted{DoubtCode::Status});
        QCOMPARE(codesOf(orders[2].questions), Accepted{DoubtCode::Address});
    }

    void itemsAddedToACombinedOrderAreNotMarkedShipped()
    {
        WooHost woo;
        woo.addOrders(2);
        woo.moveTo(2, "1 Example St");
        woo.setMugs(2, 2);
        Merchant seller;
        Counter::press(Qt::Key_B, Qt::ControlModifier);
        Counter::paste("Order,Name,Address,City,State,ZIP,SKU,Quantity\n"
                       "1,Buyer N1,1 Example St,Reno,NV,89501,MUG,1\n"
                       "2,Buyer N1,1 Example St,Reno,NV,89501,MUG,1\n");
        QVERIFY(seller.says("2 orders added"));
        QTRY_VERIFY(seller.find<QWidget>("combineOrders"));
        QVERIFY(Counter::activate("combineOrders") && seller.confirm());
        QTRY_COMPARE(seller.cells(OrderModel::Id), "1+2");
        QVERIFY(seller.buysAll(1));
        seller.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&seller.window));
        QVERIFY(seller.links(woo, true) && seller.gets("no longer fit them: 1 order (2)."));
        QTRY_COMPARE_WITH_TIMEOUT(woo.shipped, QSet{1}, 20'000);
        QTRY_COMPARE(seller.cells(OrderModel::ShopState), "⚠ Not told");
    }

    void aSecondPackagesWeightIsItsOwn()
    {
        WooHost woo;
        woo.addOrders(3);
        Merchant seller;
        QVERIFY(seller.links(woo, true) && seller.gets("3 orders added"));
        auto *grid = seller.find<QTableView>("orderGrid");
        const auto weigh = [grid](const QString &weight) {
            return grid->model()->setData(
                grid->currentIndex().siblingAtColumn(OrderModel::ParcelWeight), weight);
        };
        grid->selectRow(2);
        Counter::press(Qt::Key_D, Qt::ControlModifier);
        QVERIFY(seller.says("Order 3 has another package.") && weigh("4 oz"));
        QCOMPARE(grid->currentIndex().row(), 3);
        QCOMPARE(seller.cells(OrderModel::ParcelWeight), "14.4 oz|14.4 oz|14.4 oz|4 oz");
        grid->selectRow(0);
        QVERIFY(weigh("1 lb") && seller.says("that changed too: 2."));
    }

    void aShopWithNoKeyIsFlagged()
    {
        Merchant seller;
        seller.workspace.settings.setLinkedShops({{"woocommerce", "https://shop.invalid"}});
        seller.openSettings(8);
        QTRY_COMPARE(seller.text("linkedShop"),
                     "shop.invalid has no key here. Link it again below.");
        seller.picture("shop-no-key");
    }

    void ordersComeIntoTheListOfTheModeThatIsOn()
    {
        WooHost woo;
        woo.addOrders(2);
        Merchant seller;
        QVERIFY(seller.links(woo, true) && seller.gets("2 orders added"));
        seller.workspace.settings.setSource(SourceKind::Practice);
        woo.cancel(2);
        Counter::press(Qt::Key_G, Qt::ControlModifier);
        QVERIFY(seller.says("1 order added"));
        QCOMPARE(seller.cells(OrderModel::Id), "1");
    }

    void fiveThousandOrdersLoadWithProgress()
    {
        WooHost woo;
        woo.addOrders(5000);
        Merchant seller;
        QVERIFY(seller.links(woo, true));
        QStringList shown;
        woo.faultFor = [&](const Received &) {
            shown.append(seller.text("ordersState"));
            return ShopHost::Fault::None;
        };
        QVERIFY(seller.gets("5000 orders added"));
        QCOMPARE(shown.filter("2500 so far").size(), 1);
    }

    void anUploadFileOutlivesTheList()
    {
        Merchant seller;
        Counter::press(Qt::Key_B, Qt::ControlModifier);
        Counter::paste(amazonOrder);
        QVERIFY(seller.says("1 order added"));
        Counter::press(Qt::Key_D, Qt::ControlModifier);
        QVERIFY(seller.buysAll(2) && seller.says("Under More, save the tracking numbers"));
        QTRY_COMPARE(seller.cells(OrderModel::Status), "✓ Printed|✓ Printed");
        seller.chooseFromMore("Remove bought");
        const QString path = seller.home.filePath("up.txt");
        QVERIFY(seller.savesUploadFile(path));
        QVERIFY(
            seller.says(seller.host.sales[1].tracking + ", the further package of order 111-1"));
        VERIFY_CONTAINS(QString::fromUtf8(contentOf(path)), seller.host.sales[0].tracking);
    }

    void numbersGoBackByFileOrByHand()
    {
        Merchant seller;
        Counter::press(Qt::Key_B, Qt::ControlModifier);
        Counter::paste(amazonOrder);
        QVERIFY(seller.says("1 order added"));
        Counter::paste(ordersFile(2));
        QVERIFY(seller.says("2 orders added") && seller.buysAll(3));
        QTRY_COMPARE(seller.cells(OrderModel::Status), "✓ Printed|✓ Printed|✓ Printed");
        seller.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&seller.window));
        for (const int sale : {1, 2}) {
            Counter::press(Qt::Key_F7);
            QCOMPARE(QApplication::clipboard()->text(), seller.host.sales[sale].tracking);
        }
        Counter::press(Qt::Key_F7);
        QVERIFY(seller.says("the last one"));
        const QString path = seller.home.filePath("up.txt");
        QVERIFY(seller.savesUploadFile(path) && seller.says("Amazon: 1."));
        VERIFY_CONTAINS(QString::fromUtf8(contentOf(path)),
                        "111-1\t011\t\t2026-12-21\tUSPS\t\t" + seller.host.sales[0].tracking);
    }
};

TEST_SUITE(TestShopScreens)

} // namespace postdesk::test

#include "test_shop_screens.moc"
