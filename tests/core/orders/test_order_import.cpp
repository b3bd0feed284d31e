#include "app/startup.h"
#include "core/tables/files.h"
#include "core/tables/text_file.h"
#include "core/tables/workbook.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"
#include "tests/support/orders.h"

#include <QDir>
#include <QRandomGenerator>
#include <QTest>

using namespace postdesk;
using namespace postdesk::test;

namespace {

const QString heading = "Order,Name,Address,City,State,ZIP,Weight\n";

/// What matters of a file: a line for each order, in lower case, and the count of skipped rows.
QString summaryOf(const QString &path, QStringList *keys = nullptr)
{
    static Desk desk;
    static const OrderMemory memory;
    static const auto checker =
        OrderChecker::create(desk.workspace, memory, {{.zip = "10001"}, desk.now.date()}).value();
    auto import = OrderTable::fromFile(path).and_then(readOrders);
    if (!import)
        return import.error().message;
    assignKeys(import->orders);
    QStringList lines{idOf(import->layout)};
    for (const Order &order : std::as_const(import->orders)) {
        const OrderVerdict verdict = checker->check(order);
        int pieces = 0;
        for (const OrderItem &item : order.items)
            pieces += item.quantity;
        lines.append(
            joinFilled({order.id.right(4), order.to.name, order.to.street, order.to.unit,
                        order.to.city, verdict.zip, verdict.country, "x" + QString::number(pieces),
                        verdict.weight ? typedWeight(*verdict.weight) : QString(),
                        verdict.size ? typedSize(*verdict.size) : QString()},
                       "|"));
        if (keys)
            keys->append(order.key);
    }
    return (lines << "skipped " + QString::number(import->skippedCount())).join(u'\n').toLower();
}

void checkEveryResaving(const QString &path, const QString &expected)
{
    QStringList keys;
    QCOMPARE(summaryOf(path, &keys), expected);
    const QTemporaryDir folder;
    outputOf("/usr/bin/python3",
             {"-B", sourcePath("tests/support/resave_every_way.py"), path, folder.path()});
    const QFileInfoList files = QDir(folder.path()).entryInfoList(QDir::Files);
    QCOMPARE(files.size(), 48);
    for (const QFileInfo &file : files) {
        QStringList again;
        QCOMPARE(file.fileName() + summaryOf(file.filePath(), &again), file.fileName() + expected);
        QCOMPARE(file.fileName() + again.join(u' '), file.fileName() + keys.join(u' '));
    }
}

} // namespace

class TestOrderImport : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { setUpApplication(*qApp); }

    void eachLayoutGivesItsOrdersHoweverItWasSaved_data()
    {
        addRows({"file", "skipped"}, {{"shopify.csv", "3"},
                                      {"etsy.csv", "1"},
                                      {"ebay.csv", "1"},
                                      {"amazon.txt", "1"},
                                      {"paypal.csv", "4"},
                                      {"woocommerce.csv", "2"},
                                      {"click-n-ship.csv", "0"},
                                      {"pirate-ship.csv", "0"}});
    }

    void eachLayoutGivesItsOrdersHoweverItWasSaved()
    {
        QFETCH(const QString, file);
        QFETCH(const QString, skipped);
        const bool weighed = skipped == u"0";
        checkEveryResaving(
            sourcePath("tests/fixtures/orders/" + file),
            QString("%1\n1001|renée example|12 oak st|apt 3|agawam|01001|x3%2\n"
                    "1002|bo sample|1 market st|san francisco|94105-1234|x1%3\n"
                    "1003|cy placeholder|1 rue test|montréal|h2v 4g9|ca|x1%4\nskipped %5")
                .arg(file.section(u'.', 0, 0), weighed ? "|2 lb 8 oz|10x8x4.5 in" : "",
                     weighed ? "|12.5 oz|6x6x6 in" : "", weighed ? "|1 lb|6x6x6 in" : "", skipped));
    }

    void theShopsSamplesGiveTheirOrders_data()
    {
        addRows({"file", "count", "reason"},
                {{"ebay_orders.csv", "2", "footer"},
                 {"amazon_unshipped.txt", "2", ""},
                 {"etsy_sold_orders.csv", "1", "1 row skipped: already shipped"},
                 {"shopify_orders.csv", "0", "2 rows skipped: already shipped"},
                 {"paypal_activity.csv", "0", "no address"},
                 {"clicknship_template.csv", "0", "headings but no orders"}});
    }

    void theShopsSamplesGiveTheirOrders()
    {
        QFETCH(const QString, file);
        QFETCH(const QString, count);
        QFETCH(const QString, reason);
        NEEDS_SHARED();
        const QString path = sharedPath("orders/" + file);
        const OrderImport import = OrderTable::fromFile(path).and_then(readOrders).value();
        QCOMPARE(import.orders.size(), count.toInt());
        VERIFY_CONTAINS(import.explanations().join(u' '), reason);
        for (const Order &order : import.orders)
            QCOMPARE(messagesOf(order.questions), QStringList());
        if (file.startsWith("amazon")) {
            QCOMPARE(import.orders[0].items.size(), 2);
            QCOMPARE(import.orders[0].items[0].title, "Frame 8\" oak");
            QCOMPARE(import.orders[1].to.name, "José Placeholder");
        }
        if (file.startsWith("ebay"))
            QCOMPARE(import.orders[0].items.size() + import.orders[1].items.size(), 3);
        checkEveryResaving(path, summaryOf(path));
    }

    void whatTheBuyerPaidForShippingHoldsNothing()
    {
        const auto questionsFor = [](const QString &shipping) {
            return OrderTable::fromText(
                       "Name,Shipping,Lineitem quantity,Shipping Name,Shipping Address1,"
                       "Shipping City,Shipping Zip\n#1,"
                           + shipping + ",1,Ann Lee,12 Oak St,Reno,89501\n",
                       {})
                .and_then(readOrders)
                .value()
                .orders.first()
                .questions.size();
        };
        QCOMPARE(questionsFor("5.00"), 0);
        QCOMPARE(questionsFor("Overnight"), 1);
    }

    void whatCannotBeReadSaysWhy_data()
    {
        addRows(
            {"text", "reason"},
            {{"", "no rows"},
             {"amazon-order-id\tship-city\tship-postal-code\n1\tReno\t89501",
              "no street addresses"},
             {"Name,Gross,Transaction ID\nAnn,5.00,9X", "no address columns"},
             {"Wer,Wo,Ort\nAnn,1 Main St,Reno", "No column was found for: Name, Street, ZIP code"},
             {heading + "3.9E+09,Ann,1 Main St,Reno,NV,89501,1",
              "Row 2: a spreadsheet has shortened"},
             {heading + "1,\"Ann,1 Main St,Reno,NV,89501,1\n2,Bo,2 Main St,Reno,NV,89501,1",
              "Row 2 has a quotation mark"}});
    }

    void whatCannotBeReadSaysWhy()
    {
        QFETCH(const QString, text);
        QFETCH(const QString, reason);
        VERIFY_CONTAINS(errorOf(ordersIn(text)), reason);
    }

    void rowsOfOneOrderAreJoined()
    {
        const QList<Order> orders =
            ordersIn(heading
                     + "7,Ann,1 Main St,Reno,NV,89501,1\n8,Bo,2 Main St,Reno,NV,89501,3\n7,ANN,1 "
                       "Main St.,Reno,NV,89501,2\n8,Bo,2 Main St,Reno,NV,89501,3\n8,Cy,3 Main "
                       "St,Reno,NV,89501,4\n")
                ->orders;
        QCOMPARE(orders.size(), 3);
        QCOMPARE(orders[0].weight, "1 lb + 2 lb");
        QCOMPARE(orders[1].weight, "3 lb");
        VERIFY_CONTAINS(orders[1].doubt, "counted once");
        QCOMPARE(orders[2].to.name, "Cy");
    }

    void twoEqualRowsWithNoNumberAreTwoParcels()
    {
        QList<Order> orders =
            ordersIn(
                "name;address\nAnn Lee;1 Main St, Reno NV 89501\nAnn Lee;1 Main St, Reno NV 89501")
                ->orders;
        assignKeys(orders);
        QCOMPARE(orders.size(), 2);
        QCOMPARE(orders[1].to.zip, "89501");
        QVERIFY(orders[0].key != orders[1].key);
    }

    void aRowOfTotalsIsAFooter()
    {
        const OrderImport import =
            ordersIn(heading + "7,Ann,1 Main St,Reno,NV,89501,1\nTotal,,,,,89501,1").value();
        QCOMPARE(import.orders.size(), 1);
        QCOMPARE(import.skippedCount(), 0);
    }

    void aStrayByteSpoilsOnlyItsOwnCell()
    {
        QCOMPARE(decodeText("Zoë,Renée,\xff").value(), "Zoë,Renée,\uFFFD");
    }

    void theLimitsHold()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("orders.csv");
        QVERIFY(OrderTable::fromFile(
            written(path, heading.toUtf8() + QByteArray("1,a\n").repeated(1'000'000))));
        VERIFY_CONTAINS(errorOf(OrderTable::fromFile(written(
                            path, heading.toUtf8() + QByteArray("1,a\n").repeated(1'000'001)))),
                        "more than 1,000,000 rows");
        QVERIFY(QFile::resize(path, largestUnpacked + 1));
        VERIFY_CONTAINS(errorOf(OrderTable::fromFile(path)), "limit of 512 MB");
    }

    void noOrderIsLostWhateverItsCellsHold()
    {
        QRandomGenerator random(1);
        const QString letters = QStringLiteral("ab 1,;\t\"'=\n|é");
        for (int round = 0; round < 200; ++round) {
            QStringList names;
            QString text = heading;
            for (int row = 1; row <= 5; ++row) {
                QString name = "A";
                for (int length = random.bounded(12); length > 0; --length)
                    name += letters[random.bounded(letters.size())];
                names.append(name + u'z');
                text += QString("%1,\"%2z\",1 Main St,Reno,NV,89501,1\n")
                            .arg(row)
                            .arg(name.replace(u'"', "\"\""));
            }
            QStringList read;
            for (const Order &order : ordersIn(text).value_or(OrderImport()).orders)
                read.append(order.to.name);
            QCOMPARE(read, names);
        }
    }
};

TEST_SUITE(TestOrderImport)
#include "test_order_import.moc"
