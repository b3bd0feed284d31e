#include "tests/support/fixtures.h"
#include "tests/support/label_shop.h"
#include "tests/support/suite.h"
#include <QTest>

namespace postdesk::test {

class TestUploadFiles : public QObject
{
    Q_OBJECT

    static QByteArray amazonOrders(const QByteArray &secondStreet)
    {
        return "order-id\torder-item-id\tquantity-to-ship\trecipient-name\tship-address-1\tship-"
               "city\t"
               "ship-state\tship-postal-code\n111-1\t011\t1\tAnn Lee\t12 Oak St\tReno\tNV\t89501\n"
               "111-2\t022\t2\tBo Ray\t"
               + secondStreet + "\tReno\tNV\t89501\n";
    }

    static Run buy(const LabelShop &shop, const QByteArray &orders, const QString &options = {})
    {
        return shop.live("batch " + written(shop.files.filePath("orders"), orders) + shop.common
                         + "--buy --weight 1lb --size 6x6x6 --upload "
                         + shop.files.filePath("upload") + u' ' + options);
    }

private slots:
    void uploadFiles_data()
    {
        addRows(
            {"orders", "expected"},
            {{"order-id\torder-item-id\tquantity-to-ship\trecipient-name\tship-address-1\tship-"
              "city\tship-state\tship-postal-code\n111-0000000-0001001\t00000000000011\t2\tAnn "
              "Lee\t12 Oak St\tReno\tNV\t89501\n",
              "order-id\torder-item-id\tquantity\tship-date\tcarrier-code\tcarrier-name\ttracking-"
              "number\tship-method\n111-0000000-0001001\t00000000000011\t2\t2026-12-21\tUSPS\t\t%"
              "1\tUSPS Ground Advantage\n"},
             {"Sales Record Number,Order Number,Ship To Name,Ship To Address 1,Ship To City,Ship "
              "To State,Ship To Zip,Item Number,Item Title,Custom Label,Transaction ID\n"
              "1,01-02,Ann Lee,12 Oak St,Reno,NV,89501,,,,\n1,01-02,,,,,,100000000001,\"Mug, "
              "blue\",MUG,10000000000001\n1,01-02,,,,,,100000000002,=Cup,,10000000000002\n",
              "#INFO\nShipping Status,Order Number,Item Number,Item Title,Custom Label,Transaction "
              "ID,Shipping Carrier Used,Tracking Number\n"
              "Shipped,01-02,100000000001,\"Mug, "
              "blue\",MUG,10000000000001,USPS,%1\nShipped,01-02,100000000002,'=Cup,,10000000000002,"
              "USPS,%1\n"},
             {"Order #,FirstName,LastName,Address1,Address2,City,State,PostalCode,Country,Order "
              "Date,Product Weight,Shipping Method,Item Count,Value Of Products,Shipping Fee "
              "Paid,Tracking #,Carrier\nAB-1,Ann,Lee,1 Main "
              "St,,Holyoke,MA,01040,US,2026-12-21,0.14,Standard,2,5.96,1.49,,\n",
              "Order #,FirstName,LastName,Address1,Address2,City,State,PostalCode,Country,Order "
              "Date,Product Weight,Shipping Method,Item Count,Value Of Products,Shipping Fee "
              "Paid,Tracking #,Carrier\nAB-1,Ann,Lee,1 Main "
              "St,,Holyoke,MA,01040,US,2026-12-21,0.14,Standard,2,5.96,1.49,%1,USPS\n"}});
    }

    void uploadFiles()
    {
        QFETCH(QString, orders);
        QFETCH(QString, expected);
        const LabelShop shop;
        const QString upload = shop.files.filePath("upload");
        const QString command =
            "batch " + written(shop.files.filePath("orders"), orders.toUtf8()) + shop.common
            + "--weight 1lb --size 6x6x6 --service ground-advantage --upload " + upload;
        QCOMPARE(shop.live(command + " --buy --accept all --source practice").status, 3);
        QVERIFY(!QFile::exists(upload));
        QCOMPARE(shop.live(command + " --buy --accept all").status, 0);
        QCOMPARE(QString::fromUtf8(contentOf(upload)),
                 expected.arg(shop.host.sales.first().tracking).replace("\n", "\r\n"));
        QVERIFY(QFile::remove(upload) && shop.live(command).status == 0 && QFile::exists(upload));
    }

    void aCorrectedOrderKeepsItsIds()
    {
        const LabelShop shop;
        const QString failed = shop.files.filePath("failed.csv");
        QCOMPARE(buy(shop, amazonOrders({}), "--failed " + failed).status, 3);
        QCOMPARE(buy(shop, contentOf(failed).replace("Bo Ray,,", "Bo Ray,,9 Elm St")).status, 0);
        VERIFY_CONTAINS(QString::fromUtf8(contentOf(shop.files.filePath("upload"))),
                        "111-2\t022\t2\t2026-12-21\tUSPS\t\t" + shop.host.sales.value(1).tracking);
    }

    void eachMarketplaceGetsItsFile()
    {
        const LabelShop shop;
        const auto cell = [](const QByteArray &row) {
            return '"'
                   + QByteArray(R"({"version":1,"upload_rows":[[)" + row + "]]}")
                         .replace('"', "\"\"")
                   + "\"\n";
        };
        const Run run = buy(shop, "Order ID,Name,Address 1,City,State,ZIP,Postdesk Shop Data\n"
                                  "1-1,Ann Lee,12 Oak St,Reno,NV,89501,"
                                      + cell(R"("amazon","1-1","01","1")")
                                      + "2-2,Bo Ray,9 Elm St,Reno,NV,89501,"
                                      + cell(R"("ebay","2-2","3","Mug","","4")"));
        QCOMPARE(run.status, 0);
        QVERIFY(contentOf(shop.files.filePath("upload")).contains("1-1\t01\t1"));
        QVERIFY(contentOf(shop.files.filePath("upload-ebay-tracking.csv"))
                    .contains("Shipped,2-2,3,Mug"));
    }

    void anOrderThatIsLeftOutIsReported()
    {
        const LabelShop shop;
        QCOMPARE(buy(shop, amazonOrders("9 Elm St")).status, 0);
        const Run run = shop.live(
            "batch " + written(shop.files.filePath("orders"), amazonOrders("7 Ash St"))
            + shop.common + "--weight 1lb --size 6x6x6 --upload " + shop.files.filePath("upload"));
        QCOMPARE(run.status, 3);
        VERIFY_CONTAINS(run.out + run.err, "111-2 is left out of the upload file");
    }
};

TEST_SUITE(TestUploadFiles)

} // namespace postdesk::test

#include "test_upload_files.moc"
