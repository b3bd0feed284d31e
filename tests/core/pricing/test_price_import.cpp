#include "core/pricing/edition_file.h"
#include "core/pricing/usps_price_file.h"
#include "tests/support/desk.h"

#include <QRandomGenerator>

using namespace postdesk;
using namespace postdesk::test;

namespace {

const QDate january(2027, 1, 17);

} // namespace

class TestPriceImport : public QObject
{
    Q_OBJECT

private slots:
    void theMailingDatePicksTheEdition_data()
    {
        addRows({"date", "state", "warning"},
                {
                    {"2026-10-03", "early", "begin on"},
                    {"2026-10-04", "current", ""},
                    {"2027-01-16", "current", ""},
                    {"2028-01-17", "expired", "ended on Jan 16, 2028"},
                });
    }

    void theMailingDatePicksTheEdition()
    {
        QFETCH(QString, date);
        QFETCH(QString, state);
        QFETCH(QString, warning);
        const Quote quote = Desk().quote("weight=3 date=" + date);
        QCOMPARE(totalOf(quote, "ground-advantage"), state == u"expired" ? "24.48" : "23.15");
        QCOMPARE(quote.pricesExpired, state == u"expired");
        QCOMPARE(quote.pricesInForce, state == u"current");
        QCOMPARE(quote.warnings.isEmpty(), warning.isEmpty());
        VERIFY_CONTAINS(quote.warnings.join(u' '), warning);
    }

    void aPreviewChangesNothing()
    {
        const Desk desk;
        const auto import = desk.workspace.prices.readPrices(
            {written(desk.home.filePath("m.csv"), mediaMailFile())}, {january});
        QCOMPARE(import->changes.size(), 1);
        QCOMPARE(import->changes[0].changes.size(), 70);
        QCOMPARE(import->changes[0].changes[2].text(), "3lb: $5.86 → $13.00");
        QCOMPARE(totalOf(desk.quote("weight=3 date=2027-01-17"), "media"), "5.86");
    }

    void missingTablesCarryForwardWithTheirDate()
    {
        Desk desk;
        QCOMPARE(desk.importPrices({written(desk.home.filePath("g.csv"), groundAdvantageFile())},
                                   {QDate(2026, 12, 27)}),
                 "");
        QCOMPARE(totalOf(desk.quote("weight=3 date=2026-12-26"), "ground-advantage"), "23.15");
        const Quote quote = desk.quote("weight=3 date=2026-12-27 size=6x5x4");
        QVERIFY(!quote.pricesExpired);
        QCOMPARE(totalOf(quote, "ground-advantage"), "23.80");
        QVERIFY(!priceOf(quote, "ground-advantage")->carriedFrom().isValid());
        QCOMPARE(totalOf(quote, "priority"), "28.10");
        QCOMPARE(priceOf(quote, "priority")->carriedFrom(), QDate(2026, 10, 4));
        VERIFY_CONTAINS(quote.warnings.join(u' '), "Oct 4, 2026");
        VERIFY_CONTAINS(reasonFor(desk.quote("date=2026-12-27 trait=hazmat extra=certified"),
                                  "ground-advantage"),
                        "no published price");
    }

    void aSurchargeIsAnEstimateOnItsOwnClasses()
    {
        Desk desk;
        QCOMPARE(desk.importPrices({written(desk.home.filePath("g.csv"), groundAdvantageFile())},
                                   {QDate(2026, 12, 27), {}, 11'000}),
                 "");
        QCOMPARE(desk.importPrices({written(desk.home.filePath("m.csv"), mediaMailFile())},
                                   {QDate(2026, 12, 27)}),
                 "");
        const Quote quote = desk.quote("weight=3 date=2027-01-02 size=23x4x4");
        // 23.80, 11% of it to the nearest cent, and the length fee.
        QCOMPARE(totalOf(quote, "ground-advantage"), "27.42");
        QVERIFY(priceOf(quote, "ground-advantage")->estimated());
        QCOMPARE(totalOf(quote, "media"), "13.00");
        QCOMPARE(totalOf(quote, "priority"), "32.60");
    }

    void anEarlierEditionUsesTheRulesOfItsTime()
    {
        Desk desk;
        QCOMPARE(desk.importPrices({written(desk.home.filePath("g.csv"), groundAdvantageFile())},
                                   {QDate(2026, 4, 26)}),
                 "");
        // 13 x 12 x 12 / 166, where today's rule gives 14 x 12 x 12 / 139.
        QCOMPARE(priceOf(desk.quote("size=13.4x12x12 date=2026-05-01"), "ground-advantage")
                     ->billedWeight.value(),
                 Weight::pounds(12));
        QCOMPARE(priceOf(desk.quote("size=13.4x12x12"), "ground-advantage")->billedWeight.value(),
                 Weight::pounds(15));
    }

    void aResavedFileGivesTheSamePrices()
    {
        const QString clean = groundAdvantageFile();
        const auto tablesOf = [](const QString &text) {
            return parseSheet(text).and_then(parseUspsPrices).value();
        };
        const QString european = QString(clean).replace(u',', u';').replace(u'.', u',');
        for (const QString &variant :
             {european, clean.toUpper(), QString(clean).replace("0\r\n", "0,,checked\r\n"),
              QString(clean).replace("25.10", "2.51E+01"), "Saved from Excel\n\n" + clean + ",,,\n",
              QString(clean).replace(",2", ", $2")})
            QCOMPARE(tablesOf(variant), tablesOf(clean));
    }

    void aBadFileChangesNothing_data()
    {
        addRows({"before", "after", "cause"},
                {
                    {"~5,25.10", "~5,twenty", "Row 14: “twenty” is not a price"},
                    {"~5,25.10", "~5,-25.10", "not a price"},
                    {"~5,25.10", "~5,0", "not a price"},
                    {"~5,25.10", "~5,25.105", "not a price"},
                    {"~5,25.10", "~5,2.10", "far below"},
                    {"~5,25.10,", "~5,", "8 prices where 9 belong"},
                    {"~5,25.10", "~4,25.10", "repeated"},
                    {"~5,25.10", "~five,25.10", "no price for “5lb”"},
                    {"Oversized", "Other", "oversized"},
                    {"Perishable", "Other", "perishable"},
                    {"Zone 1,Zone 2", "Zone 2,Zone 1", "in order"},
                    {"Retail", "Wholesale", "retail or commercial"},
                    {"USPS Ground Advantage", "Parcel Select", "not one of USPS's price files"},
                });
    }

    void aBadFileChangesNothing()
    {
        QFETCH(QString, before);
        QFETCH(QString, after);
        QFETCH(QString, cause);
        Desk desk;
        const QString broken =
            QString(groundAdvantageFile())
                .replace(before.replace(u'~', u'\n'), after.replace(u'~', u'\n'));
        const QString refusal =
            desk.importPrices({written(desk.home.filePath("good.csv"), mediaMailFile()),
                               written(desk.home.filePath("bad.csv"), broken.toUtf8())},
                              {january});
        QVERIFY(refusal.startsWith("bad.csv: "));
        VERIFY_CONTAINS(refusal, cause);
        QVERIFY(!desk.workspace.prices.isImported(january));
        QVERIFY(!QFile::exists(desk.home.filePath("prices")));
    }

    void aFileCutAnywhereIsRefusedOrUnchanged()
    {
        QRandomGenerator random(6);
        for (const QString whole : {groundAdvantageFile(), mediaMailFile()}) {
            const auto expected = parseSheet(whole).and_then(parseUspsPrices).value();
            for (int i = 0; i < 300; ++i) {
                const qsizetype cut = i < 40 ? i : random.bounded(whole.size());
                const auto tables = parseSheet(whole.chopped(cut)).and_then(parseUspsPrices);
                QVERIFY2(!tables || *tables == expected, qPrintable(QString::number(cut)));
            }
        }
    }

    void formatOneOpens()
    {
        const Desk desk;
        written(desk.home.filePath("old/2027-01-17.prices"),
                "postdesk-prices 1\neffective 2027-01-17\nlast-day 2027-07-10\nsurcharge-percent "
                "11\n\ntable media\nup-to price\n1lb ~5.00\n2lb -\n\nend\n");
        written(desk.home.filePath("old/imported.zones"),
                "postdesk-zones 1\npublished 2026-11-01\norigin 100 " + QByteArray(1000, '4')
                    + "\nexception 10000 10099 09000 09099 5 priority\nend\n");
        const PriceStore store(desk.home.filePath("old"));
        QCOMPARE(store.problems(), QStringList());
        const Edition &edition = store.book().editionFor(january);
        QCOMPARE(edition.lastDay, QDate(2027, 7, 10));
        QCOMPARE(edition.surcharge, 11'000);
        QCOMPARE(edition.tables["media"].rows[0].cells[0].value(), (Figure{5000, true}));
        const Zones zones = store.zones().between(*Zip::parse("10001"), *Zip::parse("09001"));
        QCOMPARE(std::pair(zones.standard, zones.priority), std::pair(4, 5));
        const Edition shipped = PriceBook::shippedEditions().first();
        QCOMPARE(parseEdition(editionText(shipped)).value(), shipped);
    }

    void aDamagedStoreIsReportedAndKept()
    {
        Desk desk;
        const QString path =
            written(desk.home.filePath("prices/2027-01-17.prices"), "postdesk-prices 2\n");
        VERIFY_CONTAINS(
            desk.importPrices({written(desk.home.filePath("m.csv"), mediaMailFile())}, {january}),
            "not replaced");
        QCOMPARE(contentOf(path), "postdesk-prices 2\n");
        VERIFY_CONTAINS(desk.quote("weight=1").warnings.join(u' '), "2027-01-17.prices");
    }
};

TEST_SUITE(TestPriceImport)
#include "test_price_import.moc"
