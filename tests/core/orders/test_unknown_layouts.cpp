#include "core/orders/column_judge.h"
#include "core/orders/order_marks.h"
#include "core/orders/order_reader.h"
#include "core/tables/files.h"
#include "tests/support/fixtures.h"
#include "tests/support/orders.h"
#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QTest>

namespace postdesk::test {

namespace {

QString recipientsOf(const OrderImport &import)
{
    QStringList names;
    for (const Order &order : import.orders)
        names.append(order.to.name);
    return names.join(u'|');
}

QString withColumn(const QString &heading, const QString &cell)
{
    return "Name,Address,City,State,ZIP," + heading + "\nAnn Lee,12 Oak St,Reno,NV,89501," + cell;
}

/// Two open orders and a canceled one, with columns renamed, shuffled and added.
QString changedLayout(QRandomGenerator &random)
{
    struct Column {
        QStringList headings, cells;
        bool isNeeded = true;
    };
    QList<Column> columns{
        {{"Order #", "Sale No", "Ref", "Docket"}, {"101", "102", "103"}},
        {{"Name", "Ship To Name", "Recipient", "Consignee", "Who"},
         {"Ann Lee", "Bo Ray", "Cy Dow"}},
        {{"Address", "Shipping Street 1", "Delivery Address", "Ship Addr1", "Where"},
         {"12 Oak St", "1 Market St", "9 Elm St"}},
        {{"Address 2", "Apt/Suite", "Ship To Line 2", "Extra", "Door"}, {"Apt 4", "Suite 300", ""}},
        {{"City", "Ship City", "Town"}, {"Reno", "San Francisco", "Reno"}},
        {{"State", "Shipping Province", "ST"}, {"NV", "CA", "NV"}},
        {{"ZIP", "Ship Postal Code", "Postcode"}, {"89501", "94105", "89501"}},
        {{"Status", "Order State", "Progress", "Phase"}, {"Paid", "Paid", "Canceled"}},
        {{"Weight", "Package Wt", "Heft", "Mass"}, {"12 oz", "3 lb", "1 lb"}},
        {{"Billing Address", "Sender Street", "From Address"},
         {"2 Main St", "2 Main St", "2 Main St"},
         false},
        {{"Billing Name", "Seller", "From Name"}, {"Test Shop", "Test Shop", "Test Shop"}, false},
        {{"Billing Zip", "Origin ZIP"}, {"10001", "10001", "10001"}, false},
        {{"Size", "Variant"}, {"M", "XL", "S"}, false},
        {{"Total", "Tax", "Discount"}, {"10.00", "4.50", "3.00"}, false},
        {{"Created", "Timestamp"}, {"2026-12-01", "2026-12-02", "2026-12-03"}, false}};
    columns.removeIf(
        [&random](const Column &column) { return !column.isNeeded && random.bounded(2) == 0; });
    std::shuffle(columns.begin(), columns.end(), random);
    QList<QStringList> rows(4);
    for (const Column &column : std::as_const(columns)) {
        rows[0].append(column.headings[random.bounded(column.headings.size())]);
        for (int row = 0; row < 3; ++row)
            rows[row + 1].append(column.cells[row]);
    }
    QString text;
    for (const QStringList &row : std::as_const(rows))
        text += row.join(u',') + u'\n';
    return text;
}

} // namespace

class TestUnknownLayouts : public QObject
{
    Q_OBJECT

private slots:
    void sharedCasesGiveTheirOrders_data()
    {
        QTest::addColumn<QString>("names");
        for (const char *file : {"tiktok.csv", "etsy-items.csv", "wix.csv"})
            QTest::newRow(file) << "Ada Quill";
        QTest::newRow("tcgplayer.csv") << "Ada Quill|Bo Marlin";
        QTest::newRow("from-and-to.csv") << "Ada Quill|Bo Marlin";
        QTest::newRow("hidden-sheet.xlsx") << "New Customer";
        QTest::newRow("line-break-in-cell.xlsx") << "Ann Lee|Bo Ray";
    }

    void sharedCasesGiveTheirOrders()
    {
        NEEDS_SHARED();
        QFETCH(const QString, names);
        const auto import =
            OrderTable::fromFile(sharedPath(QString("cases/orders/") + QTest::currentDataTag()))
                .and_then(readOrders);
        QVERIFY(import);
        QCOMPARE(recipientsOf(*import), names);
    }

    void statusIsTakenByItsMeaning_data()
    {
        QTest::addColumn<QString>("outcome");
        for (const char *status :
             {"Shipped", "Completed", "CANCELLED", "Refunded", "Unpaid", "Awaiting Pickup"})
            QTest::newRow(status) << "skipped";
        for (const char *status :
             {"Awaiting Fulfillment", "Awaiting Shipment", "Unfulfilled", "To ship", "Paid"})
            QTest::newRow(status) << "ready";
        for (const char *status :
             {"Manual Verification Required", "Partially Shipped", "Awaiting Payment", "Blue"})
            QTest::newRow(status) << "asked";
    }

    void statusIsTakenByItsMeaning()
    {
        QFETCH(const QString, outcome);
        const OrderImport import =
            ordersIn(withColumn("Order Status", QTest::currentDataTag())).value();
        QCOMPARE(import.orders.isEmpty()        ? "skipped"
                 : mayNotShip(import.orders[0]) ? "asked"
                                                : "ready",
                 outcome);
    }

    void columnThatSpeaksAgainstALabelNeverLeavesTheOrderReady_data()
    {
        QTest::addColumn<bool>("isReady");
        for (const char *column :
             {"Pickup or shipping?=Pickup", "Pickup Location=Downtown",
              "Delivery method=Porch pickup", "How do you want it?=I will pick it up",
              "Shipping Information=In-Store Pickup - Main", "Have you paid?=No", "Payment=not yet",
              "Paid?=", "Balance Due=25.00", "Label printed=Yes", "Done?=x", "Door=4B",
              "Product Type=Digital", "Fulfillment Entity=WFSFulfilled",
              "Notes=CANCELLED - do not ship", "Who is this gift for?=Bo Ray",
              "Product Details=Product Weight: 3.0000"})
            QTest::newRow(column) << false;
        for (const char *column :
             {"Billing State=MA", "Payment=Venmo", "Balance Due=0.00", "Pledged Status=collected",
              "Product Type=Mug", "Notes=Leave at the door",
              "Full Address=Ann Lee 12 Oak St Reno NV 89501"})
            QTest::newRow(column) << true;
    }

    void columnThatSpeaksAgainstALabelNeverLeavesTheOrderReady()
    {
        QFETCH(const bool, isReady);
        const QString column = QTest::currentDataTag();
        const QList<Order> orders =
            ordersIn(withColumn(column.section(u'=', 0, 0), column.section(u'=', 1)))
                .value()
                .orders;
        QCOMPARE(!orders.isEmpty() && orders[0].questions.isEmpty() && orders[0].payment.isEmpty(),
                 isReady);
    }

    void rowsAreJoinedHoweverTheirNumberIsSaved()
    {
        const auto import = ordersIn(
            QStringLiteral("Order\tName\tAddress\tCity\tState\tZIP\n\"101\t\"\tAnn Lee\t12 Oak "
                           "St\tReno\tNV\t89501\n１０１\tAnn Lee\t12 Oak St\tReno\tNV\t89501\n"));
        QCOMPARE(recipientsOf(import.value()), "Ann Lee");
    }

    void nameInAWholeAddressBeatsTheBuyers()
    {
        QCOMPARE(
            recipientsOf(
                ordersIn("Buyer,Shipping Address\ncards_99,\"Ann Lee, 12 Oak St, Reno, NV 89501\"")
                    .value()),
            "Ann Lee");
    }

    void shipToBeatsBillingAndSender()
    {
        for (const char *headings :
             {"Billing Name,Billing Address,Billing City,Billing ZIP,Shipping Name,Shipping "
              "Address,Shipping City,Shipping ZIP\n",
              "From,,,,To,,,\nName,Address,City,ZIP,Name,Address,City,ZIP\n"}) {
            const auto import = ordersIn(
                headings
                + QString("Test Shop,2 Main St,New York,10001,Ann Lee,12 Oak St,Reno,89501\n"));
            QVERIFY(import);
            QCOMPARE(recipientsOf(*import), "Ann Lee");
            QCOMPARE(import->orders[0].to.street, "12 Oak St");
        }
    }

    void unreadColumnHoldsUntilItIsSettledAndThatIsRemembered()
    {
        const QString text = withColumn("Misc", "Apt 4");
        OrderTable table = OrderTable::fromText(text).value();
        QCOMPARE(readOrders(table)->orders[0].questions.value(0).code, DoubtCode::Column);
        QCOMPARE(columnsInQuestion(table.columns(), table.head(), {}), QList<int>{5});
        table.columns().assign(5, OrderField::Street2);
        const Order order =
            OrderTable::fromText(text, {{table.columns().signature(), table.columns().stored()}})
                .and_then(readOrders)
                ->orders[0];
        QCOMPARE(order.to.unit, "Apt 4");
        QVERIFY(order.questions.isEmpty());
    }

    void weightWithNoUnitIsAskedAbout()
    {
        QCOMPARE(ordersIn(withColumn("Weight", "12"))->orders[0].questions.value(0).code,
                 DoubtCode::Unit);
        const Order order = ordersIn(withColumn("Weight (oz)", "12"))->orders[0];
        QVERIFY(order.questions.isEmpty());
        QCOMPARE(Weight::parse(order.weight).value(), Weight::parse("12 oz").value());
    }

    void encodingThatCannotBeToldIsAskedFor()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("orders.csv");
        QVERIFY(writeFile(
            path,
            "Name,Address,City,State,ZIP\n\xcd\xf5\xd0\xa1\xc3\xf7,12 Oak St,Reno,NV,89501\n"));
        const OrderTable table = OrderTable::fromFile(path).value();
        QCOMPARE(readOrders(table).error().field, "encoding");
        QCOMPARE(recipientsOf(table.inEncoding("GBK").and_then(readOrders).value()),
                 QStringLiteral("王小明"));
    }

    /// Whatever the columns are called, an order that asks nothing is one of the open ones, whole.
    void changedLayoutGivesARightOrderOrAQuestion()
    {
        QRandomGenerator random(18);
        int ready = 0;
        for (int round = 0; round < 600; ++round) {
            const QString text = changedLayout(random);
            for (const Order &order : ordersIn(text).value_or(OrderImport()).orders) {
                // The checkout refuses an order that lacks one of these.
                if (!order.questions.isEmpty() || order.to.name.isEmpty() || order.to.zip.isEmpty())
                    continue;
                ++ready;
                const QString read =
                    QStringList{order.to.name, order.to.street, order.to.unit, order.to.zip}.join(
                        u'|');
                QVERIFY2(read == u"Ann Lee|12 Oak St|Apt 4|89501"
                             || read == u"Bo Ray|1 Market St|Suite 300|94105",
                         qPrintable(read + u'\n' + text));
                QVERIFY2(Weight::parse(order.weight).value_or(Weight())
                             == Weight::parse(order.to.zip == u"89501" ? "12 oz" : "3 lb").value(),
                         qPrintable(text));
            }
        }
        QVERIFY2(ready > 100, qPrintable(QString::number(ready)));
    }
};

TEST_SUITE(TestUnknownLayouts)

} // namespace postdesk::test

#include "test_unknown_layouts.moc"
