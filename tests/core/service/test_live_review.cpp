// Which of USPS's rates a parcel may have, and what its total must hold.
#include "core/service/live_quote_review.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTest>

namespace postdesk::test {

class TestLiveReview : public QObject
{
    Q_OBJECT

    /// A commercial reply. Each rate is "class|indicator|price|name", and then perhaps more of its
    /// members as JSON.
    static QByteArray replyOf(const QString &rates)
    {
        const QMap<QString, QString> classes{{"GA", "USPS_GROUND_ADVANTAGE"},
                                             {"PM", "PRIORITY_MAIL"},
                                             {"MM", "MEDIA_MAIL"},
                                             {"PMI", "PRIORITY_MAIL_INTERNATIONAL"},
                                             {"NEW", "ROCKET_MAIL"}};
        QJsonArray options;
        for (const QString &line : rates.split(u';')) {
            const QStringList cells = line.split(u'|');
            QJsonObject rate =
                QJsonDocument::fromJson('{' + cells.value(4).toUtf8().replace('\'', '"') + '}')
                    .object();
            rate["mailClass"] = classes[cells[0]];
            rate["rateIndicator"] = cells[1];
            rate["price"] = cells[2].toDouble();
            rate["description"] = cells.value(3, "Parcel");
            rate["priceType"] = "COMMERCIAL";
            options.append(QJsonObject{{"rates", QJsonArray{rate}},
                                       {"totalBasePrice", rate.value("totalBasePrice")}});
        }
        return QJsonDocument(QJsonObject{{"rateOptions", options}}).toJson();
    }

    static Quote reviewed(const QByteArray &body, const QString &terms)
    {
        LiveDesk desk;
        desk.server.on("/search", {replyWith(body)});
        return desk.ask("usps", terms).value();
    }

    static QString cheapestOf(const Quote &quote)
    {
        const Offer *best = quote.cheapest(PriceLevel::Commercial);
        return best ? best->payable(PriceLevel::Commercial)->total().toString() : "none";
    }

    static QString totalsOf(const Quote &quote)
    {
        QStringList totals;
        for (const Offer &offer : quote.offers)
            totals.append(offer.payable(PriceLevel::Commercial)->total().toString());
        return totals.join(u' ');
    }

private slots:
    void theCases_data()
    {
        addRows({"file", "terms", "totals"},
                {{"media-presort", "weight=1", "4.63"},
                 {"cubic-soft-pack", "weight=5 size=18x14x1 form=soft-pack", "29.05"},
                 {"cubic-soft-pack", "weight=5 size=18x14x1", "17.22"},
                 {"certified-on-ground", "weight=1 extra=certified", "20.30"},
                 {"perishable-972", "weight=1 trait=perishable", "32.22"}});
    }

    void theCases()
    {
        NEEDS_SHARED();
        QFETCH(QString, file);
        QFETCH(QString, terms);
        QFETCH(QString, totals);
        QCOMPARE(
            totalsOf(reviewed(contentOf(sharedPath("cases/replies/" + file + ".json")), terms)),
            totals);
    }

    void aRateForOtherMailIsLeftOut_data()
    {
        addRows({"terms", "rates", "totals"},
                {{"weight=1", "MM|5D|3;MM|BA|4;MM|SP|5", "5.00"},
                 {"weight=1", "MM||3|Media Mail 5-digit", ""},
                 {"size=16x13x1 form=soft-pack", "PM|CP|10;PM|P7|20", "20.00"},
                 {"size=16x13x1 form=soft-pack", "PM|P5|10;PM|P6|15;PM|P7|20", "20.00"},
                 {"size=16x13x1 form=soft-pack", "PM||10|Cubic Non-Soft Pack Tier 2", ""},
                 {"size=8x6x4", "PM|P5|10;PM|CP|20", "20.00"},
                 {"size=10x10x8", "PM|CP|10|Cubic Non-Soft Pack Tier 1", ""},
                 {"size=18x3x3 form=tube", "PM|CP|10", ""},
                 {"size=8x6x4 weight=21", "PM|CP|10", ""},
                 {"size=14x14x14", "GA|DN|30;GA|DR|40", "40.00"},
                 {"size=8x6x4", "GA|OS|200", ""},
                 {"size=40x20x20", "GA|DR|90;GA|OS|200;PM|DR|100", "200.00"},
                 {"size=12x12x12", "PM|FS|10", ""},
                 {"weight=71", "PM|SP|10;PM|FB|20", ""},
                 {"country=JP weight=5", "PMI|FE|30", ""},
                 {"extra=certified",
                  "GA|SP|10|Parcel|'extraServices':[{'extraService':'910','price':5}]", ""},
                 {"extra=adult-signature",
                  "MM|SP|5|Parcel|'extraServices':[{'extraService':'922','price':9}]", ""}});
    }

    void aRateForOtherMailIsLeftOut()
    {
        QFETCH(QString, terms);
        QFETCH(QString, rates);
        QFETCH(QString, totals);
        const Quote quote = reviewed(replyOf(rates), terms);
        QCOMPARE(totalsOf(quote), totals);
        for (const Exclusion &left : quote.excluded)
            QVERIFY(!left.reason.isEmpty());
    }

    void aRateOfUnknownTermsIsNeverTheCheapest_data()
    {
        addRows({"rate"},
                {{"GA|ZZ|1"},
                 {"GA|Q6|1"},
                 {"NEW|SP|1"},
                 {"GA|SP|1|Parcel|'processingCategory':'RETURNS'"},
                 {"GA|SP|1|Parcel|'processingCategory':'LETTERS'"},
                 {"GA|SP|1|Parcel|'destinationEntryFacilityType':'AREA_DISTRIBUTION_CENTER'"}});
    }

    void aRateOfUnknownTermsIsNeverTheCheapest()
    {
        QFETCH(QString, rate);
        const Quote quote = reviewed(replyOf(rate + ";GA|SP|12"), "size=8x6x4");
        QCOMPARE(totalsOf(quote), "1.00 12.00");
        QCOMPARE(cheapestOf(quote), "12.00");
        QCOMPARE(totalOf(quote, "ground-advantage@commercial"), "12.00");
    }

    void aBulkyParcelPaysTheDimensionalRate()
    {
        QCOMPARE(cheapestOf(reviewed(replyOf("GA|SP|10;GA|DR|40"), "size=14x14x14")), "40.00");
    }

    /// The fees are those of USPS's price list of 2026-10-04.
    void eachFeeIsInTheTotalOnce_data()
    {
        const QString fee = "PM|SP|10|Parcel|'fees':[{'name':'%1','price':%2}]";
        addRows(
            {"terms", "rates", "total", "estimated"},
            {{"trait=perishable", "PM|SP|10", "25.00", "yes"},
             {"trait=perishable", "GA|SP|10", "17.50", "yes"},
             {"trait=perishable",
              "PM|SP|10|Parcel|'extraServices':[{'extraService':'853','price':0}]", "25.00", "yes"},
             {"trait=perishable", fee.arg("Live Animal and Perishable Handling Fee", "16"), "26.00",
              "no"},
             {"trait=perishable",
              fee.arg("Perishable Fee", "15")
                  + ",'extraServices':[{'extraService':'853','price':15}]",
              "25.00", "no"},
             {"trait=hazmat", "PM|SP|10", "17.50", "yes"},
             {"trait=hazmat", "GA|SP|10", "10.00", "no"},
             {"size=8x6x4 form=irregular", "PM|SP|10", "14.50", "yes"},
             {"size=18x3x3 form=tube", fee.arg("Nonstandard Characteristics", "4.5"), "14.50",
              "no"},
             {"size=31x3x3 form=tube", fee.arg("Nonstandard Length > 30 in", "21"), "31.00", "no"},
             {"size=31x12x12", fee.arg("Nonstandard Volume > 2 cu ft", "35"), "66.00", "yes"},
             {"trait=nonstandard", "PM|SP|10|Parcel|'totalBasePrice':14.5", "14.50", "no"},
             {"size=18x3x3 form=tube weight=1", "GA|SP|15.72", "15.72", "no"},
             {"size=8x5x1 trait=nonstandard", "PM|FS|10", "10.00", "no"}});
    }

    void eachFeeIsInTheTotalOnce()
    {
        QFETCH(QString, terms);
        QFETCH(QString, rates);
        QFETCH(QString, total);
        QFETCH(QString, estimated);
        const Quote quote = reviewed(replyOf(rates), terms);
        QCOMPARE(totalsOf(quote), total);
        QCOMPARE(quote.offers.first().commercial->estimated(), estimated == u"yes");
    }

    void aFeeThatComesUnderItsCodeIsNotAddedAgain()
    {
        const Desk desk;
        const Price price{
            {{"postage", "Postage", Money::dollars(10)}, {"972", {}, Money::dollars(15)}}};
        const OfflineSource offline(desk.workspace.prices, desk.workspace.service.zips());
        const Quote live{.offers = {{.service = Service::Priority, .commercial = price}}};
        QCOMPARE(totalsOf(reviewLiveQuote(
                     live, desk.request("trait=perishable"), offline,
                     Tariff(desk.workspace.prices.book().editionFor(desk.now.date())))),
                 "25.00");
    }

    void anIrregularParcelIsDeclaredAsItsLabelWouldBe()
    {
        LiveDesk desk;
        desk.server.on("/search", {replyWith(replyOf("PM|SP|10"))});
        QVERIFY(desk.ask("usps", "size=8x6x4 form=irregular"));
        const QJsonObject sent = desk.server.received("/search").first().json();
        QCOMPARE(sent["packageDescription"]["hasNonstandardCharacteristics"], true);
    }

    void anXmlAnswerIsReviewedAlike()
    {
        LiveDesk desk;
        desk.server.on(
            ".dll",
            {replyWith(
                R"(<RateV4Response><Package><Postage CLASSID="1"><Rate>10</Rate></Postage></Package></RateV4Response>)")});
        const Quote quote = desk.ask("webtools", "trait=perishable value=300").value();
        QCOMPARE(totalOf(quote, "priority"), "25.00");
        VERIFY_CONTAINS(offerOf(quote, "priority")->notes.join(u' '), "Only $100.00 of insurance");
    }

    void aGapInTheBookExcludesNothing()
    {
        QCOMPARE(totalsOf(reviewed(
                     replyOf("PMI|SP|60|Parcel|'extraServices':[{'extraService':'955','price':6}]"),
                     "country=JP extra=return-receipt")),
                 "66.00");
    }

    void theBooksNotesAreKept()
    {
        // 14 x 14 x 14 / 139 is 19.7.
        const Quote quote = reviewed(replyOf("GA|DR|40"), "size=14x14x14 value=300");
        const Offer &offer = quote.offers.first();
        VERIFY_CONTAINS(offer.notes.join(u' '), "Only $100.00 of insurance is included");
        VERIFY_CONTAINS(offer.notes.join(u' '), "the dimensional weight is 20 lb");
        QVERIFY(offer.commercial->billedWeight == Weight::pounds(20));
    }

    void thePracticeCounterKnowsTheForm()
    {
        LiveDesk desk;
        const QString softPack = "weight=5 size=18x14x1 form=soft-pack";
        QCOMPARE(totalOf(desk.ask("practice", softPack).value(), "priority-cubic@commercial"),
                 totalOf(desk.quote(softPack), "priority-cubic@commercial"));
        const Quote tube = desk.ask("practice", "weight=1 size=18x3x3 form=tube").value();
        QCOMPARE(totalOf(tube, "priority-cubic@commercial"), "none");
        QCOMPARE(cheapestOf(tube), "15.72");
    }
};

TEST_SUITE(TestLiveReview)

} // namespace postdesk::test

#include "test_live_review.moc"
