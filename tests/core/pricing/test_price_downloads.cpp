#include "core/pricing/price_page.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"
#include <QRandomGenerator>
#include <QTest>

namespace postdesk::test {

class TestPriceDownloads : public QObject
{
    Q_OBJECT

    /// Made-up prices, laid out as other programs describe USPS's sheet.
    static QByteArray firstClassFile()
    {
        const QByteArrayList left{
            "1,0.90", "2,1.20", "3,1.50", "3.5,1.80", ",", "LETTERS - Metered,",
            "1,0.85", "2,1.15", "3,1.45", "3.5,1.75", ",", "Postcard,0.70",
            ","};
        QByteArray file = "First-Class Mail and EDDM - Retail,,,,Final\nLETTERS,,FLATS\nWeight Not "
                          "Over (ounces),,Weight Not Over (ounces)\n";
        for (int ounces = 1; ounces <= 13; ++ounces)
            file += left[ounces - 1] + QString(",%1,%2.00\n").arg(ounces).arg(ounces + 1).toUtf8();
        return file + "Single-Piece Additional Ounce,,,0.30\nNonmachinable Surcharge,0.55\n";
    }

    static QByteArray zipOfMediaMail(const Desk &desk)
    {
        return contentOf(packed(desk.home.filePath("p.zip"),
                                {written(desk.home.filePath("Media Mail.csv"), mediaMailFile())}));
    }

private slots:
    void aWholeDownloadGivesWhatItsFilesGive_data()
    {
        addRows({"name"}, {{"Notice 123.zip"}, {"Notice 123.xlsx"}});
    }

    void aWholeDownloadGivesWhatItsFilesGive()
    {
        NEEDS_SHARED();
        QFETCH(QString, name);
        const Desk desk;
        const QStringList files = sharedFiles("prices/official/2026-07-12");
        const QString other = written(desk.home.filePath("PMI Retail.csv"),
                                      "Priority Mail International,Final\n1,50.00\n");
        const PriceFiles whole =
            readPriceFiles({packed(desk.home.filePath(name), files + QStringList{other})}).value();
        QVERIFY(whole.tables == readPriceFiles(files)->tables);
        QCOMPARE(whole.unread.size(), 1);
        VERIFY_CONTAINS(whole.unread.first().name, "PMI Retail");
    }

    void aBrokenSheetIsNamedAndItsPricesCarried()
    {
        Desk desk;
        const QString zip =
            packed(desk.home.filePath("p.zip"),
                   {written(desk.home.filePath("Media Mail.csv"), mediaMailFile()),
                    written(desk.home.filePath("Ground.csv"), groundAdvantageFile().left(900))});
        const PriceImport import =
            desk.workspace.prices.readPrices({zip}, {QDate(2027, 7, 11)}).value();
        VERIFY_CONTAINS(import.notes.join(u' '), "“Ground.csv” could not be read");
        QVERIFY(desk.workspace.prices.apply(import));
        const Quote quote = desk.quote("date=2027-07-11");
        QCOMPARE(totalOf(quote, "media"), "11.00");
        QCOMPARE(priceOf(quote, "ground-advantage")->carriedFrom(), QDate(2027, 1, 17));
    }

    void sheetsThatDisagreeAreBothLeftOut()
    {
        const Desk desk;
        const PriceFiles files =
            readPriceFiles({packed(desk.home.filePath("p.zip"),
                                   {written(desk.home.filePath("a.csv"), mediaMailFile()),
                                    written(desk.home.filePath("b.csv"),
                                            mediaMailFile().replace("11.00", "10.50")),
                                    written(desk.home.filePath("c.csv"), groundAdvantageFile())})})
                .value();
        QVERIFY(!files.tables.contains("media"));
        QCOMPARE(files.unread.size(), 2);
    }

    void firstClassIsReadOnlyIfItAddsUp()
    {
        Desk desk;
        const QString path = desk.home.filePath("fcm.csv");
        VERIFY_CONTAINS(desk.importPrices({written(path, firstClassFile().replace("0.30", "0.35"))},
                                          {QDate(2027, 7, 11)}),
                        "add up");
        QCOMPARE(desk.importPrices({written(path, firstClassFile())}, {QDate(2027, 7, 11)}), "");
        QCOMPARE(totalOf(desk.quote("date=2027-07-11 shape=letter weight=2oz trait=rigid"),
                         "first-class"),
                 "1.75");
        QCOMPARE(totalOf(desk.quote("date=2027-07-11 shape=letter weight=1oz"),
                         "first-class@commercial"),
                 "0.85");
        QCOMPARE(totalOf(desk.quote("date=2027-07-11 shape=flat weight=13oz"), "first-class"),
                 "14.00");
        QCOMPARE(totalOf(desk.quote("date=2027-07-11 shape=postcard weight=1oz"), "first-class"),
                 "0.70");
    }

    void finalFilesEndTheMarkAsFiled()
    {
        NEEDS_SHARED();
        Desk desk;
        const QStringList files = sharedFiles("prices/official/2026-10-04");
        QCOMPARE(desk.importPrices(files.filter("media"), {QDate(2027, 1, 17)}), "");
        QVERIFY(desk.quote("date=2027-02-01").pricesAsFiled);
        QCOMPARE(desk.importPrices(files, {QDate(2027, 1, 17)}), "");
        QVERIFY(!desk.quote("date=2027-02-01").pricesAsFiled);
        QVERIFY(desk.quote("date=2027-02-01 country=GB").pricesAsFiled);
        VERIFY_CONTAINS(
            desk.workspace.prices.readPrices(files, {QDate(2027, 7, 11)})->notes.first(),
            "long before");
    }

    void aDamagedZipNeverGivesOtherPrices()
    {
        const Desk desk;
        const QByteArray whole = zipOfMediaMail(desk);
        const PriceTables right = readPriceArchive(whole)->tables;
        QVERIFY(!readPriceArchive(whole.chopped(30)));
        QRandomGenerator random(13);
        for (int round = 0; round < 300; ++round) {
            QByteArray damaged = whole;
            damaged[random.bounded(int(whole.size()))] = char(random.bounded(256));
            const auto read = readPriceArchive(damaged);
            QVERIFY(read ? read->tables == right : !read.error().message.isEmpty());
        }
    }

    void thePageGivesDatesAndLinks()
    {
        const auto changes = parsePricePage(priceChangePage()).value();
        QCOMPARE(changes.size(), 2);
        QCOMPARE(changes[0].lastDay, QDate(2027, 1, 16));
        QVERIFY(!changes[0].proposed && changes[1].proposed);
        QCOMPARE(changes[1].effective, QDate(2027, 7, 11));
        QCOMPARE(changes[1].title, "July 2027 Price Change");
    }

    void aCheckFindsPricesAndAppliesNothing()
    {
        LiveDesk desk;
        desk.server.on("/PriceChange/Index", {replyWith(priceChangePage())});
        desk.server.on("/July 2027 Price Change - Notice 123.zip",
                       {replyWith(zipOfMediaMail(desk))});
        const FoundPrices found = answerOf(desk.workspace.priceUpdates.check()).value();
        QVERIFY(found.import.isNews);
        QCOMPARE(totalOf(desk.quote("date=2027-07-11"), "media"), "4.39");
        QVERIFY(desk.workspace.prices.apply(found.import));
        QCOMPARE(totalOf(desk.quote("date=2027-07-11"), "media"), "11.00");
        QVERIFY(desk.quote("date=2027-07-11").pricesAsFiled);
        QVERIFY(!answerOf(desk.workspace.priceUpdates.check())->import.isNews);
    }

    void aFailedCheckTellsTheWayByHand_data()
    {
        addRows({"page", "zip", "words"},
                {{"404", "", "404"},
                 {"<h1>Welcome</h1>", "", "not laid out"},
                 {"<h1>Soon</h1><a href='x.zip'>Price Files - CSV</a>", "", "not laid out"},
                 {"", "404", "404"},
                 {"", "<html>Not found</html>", "web page"},
                 {"", "PK\3\4", "damaged"}});
    }

    void aFailedCheckTellsTheWayByHand()
    {
        QFETCH(QString, page);
        QFETCH(QString, zip);
        QFETCH(QString, words);
        LiveDesk desk;
        const auto answer = [](const QByteArray &body) {
            return replyWith(body, body == "404" ? 404 : 200);
        };
        desk.server.on("/Index", {answer(page.isEmpty() ? priceChangePage() : page.toUtf8())});
        desk.server.on(".zip", {answer(zip.toUtf8())});
        const QString message = errorOf(answerOf(desk.workspace.priceUpdates.check()));
        VERIFY_CONTAINS(message, words);
        VERIFY_CONTAINS(message, "https://pe.usps.com/PriceChange/Index in a browser");
    }

    void theWeeklyCheckRunsOnlyIfTurnedOn()
    {
        LiveDesk desk;
        PriceUpdates &updates = desk.workspace.priceUpdates;
        QVERIFY(!updates.checkIfDue());
        desk.workspace.settings.setChecksPricesWeekly(true);
        QVERIFY(updates.checkIfDue());
        desk.now = desk.now.addDays(6);
        QVERIFY(!updates.checkIfDue());
        desk.now = desk.now.addDays(1);
        QVERIFY(updates.checkIfDue());
    }
};

TEST_SUITE(TestPriceDownloads)

} // namespace postdesk::test

#include "test_price_downloads.moc"
