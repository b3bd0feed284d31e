#include "core/sources/webtools/package_replies.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"

#include <QRegularExpression>
#include <QTest>

namespace postdesk::test {

QByteArray reply(const QString &name)
{
    return contentOf(sharedPath("webtools/" + name + ".response.xml"));
}

Result<Quote> replayed(const QByteArray &body, const QString &terms, const QString &tags = {})
{
    LiveDesk desk;
    desk.server.on(".dll", {replyWith(body)});
    return desk.ask(body.contains("<RateV3Response") || body.contains("<IntlRateResponse")
                        ? "webtools-2007"
                        : "webtools",
                    terms, tags);
}

/// Read with a regular expression, apart from the product's parser. "none" for a missing or zero
/// figure.
QString figureIn(const QString &xml, const QString &tags)
{
    const double figure =
        QRegularExpression("<(?:" + tags + ")>([\\d.]+)<").match(xml).captured(1).toDouble();
    return figure > 0 ? QString::number(figure, 'f', 2) : "none";
}

QString postageOf(const std::optional<Price> &price)
{
    return price ? price->charges.first().amount.toString() : "none";
}

class TestXmlRateReplies : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { NEEDS_SHARED(); }

    void everyRecordedPriceAndFieldIsRead()
    {
        const QRegularExpression service(
            R"re(<(Postage) CLASSID="(\d+)">.*?</Postage>|<(Service) ID="(\d+)">.*?</Service>)re",
            QRegularExpression::DotMatchesEverythingOption);
        int compared = 0;
        for (const RateApi api :
             {RateApi::RateV4, RateApi::IntlRateV2, RateApi::RateV3, RateApi::IntlRate}) {
            for (const QString &path : sharedFiles("webtools/" + apiName(api))) {
                if (!path.endsWith(".response.xml") || path.contains("/error_"))
                    continue;
                const QDomDocument document =
                    parseGatewayReply(contentOf(path), apiName(api)).value();
                QList<Offer> offers;
                for (const QDomElement &package : childrenOf(document.documentElement()))
                    offers += parsePackage(package, {api}).value().offers;
                for (const QRegularExpressionMatch &match : service.globalMatch(contentOf(path))) {
                    const QString xml = match.captured();
                    if (xml.contains("<ServiceErrors>"))
                        continue;
                    const Offer offer = offers.takeFirst();
                    QCOMPARE(factOf(offer.details, "CLASSID"),
                             match.captured(2) + match.captured(4));
                    QCOMPARE(postageOf(offer.retail), figureIn(xml, "Rate|Postage"));
                    QCOMPARE(postageOf(offer.commercial),
                             figureIn(xml, "CommercialRate|CommercialPostage"));
                    QCOMPARE(postageOf(offer.commercialPlus),
                             figureIn(xml, "CommercialPlusRate|CommercialPlusPostage"));
                    QCOMPARE(factOf(offer.details, "MaxWeight"),
                             QRegularExpression("<MaxWeight>(.*?)<").match(xml).captured(1));
                    QCOMPARE(
                        offer.delivery.commitment.isEmpty(),
                        !xml.contains(QRegularExpression("<(SvcCommitments|CommitmentName)>[^<]")));
                    QVERIFY2(!offer.uspsName.contains(QRegularExpression("[<>&*]|sup|reg;")),
                             qPrintable(offer.uspsName));
                    ++compared;
                }
                QVERIFY(offers.isEmpty());
            }
        }
        QCOMPARE(compared, 228);
    }

    void productsAreKnownByNumber_data()
    {
        addRows(
            {"name", "terms", "product", "total"},
            {
                {"RateV4/all_4oz_27703_to_32821", "weight=4oz", "priority", "8.00"},
                {"RateV4/all_4oz_27703_to_32821", "weight=4oz", "priority-express/legal-envelope",
                 "26.50"},
                {"RateV4/all_4oz_27703_to_32821", "weight=4oz", "priority/medium-box", "15.05"},
                {"RateV4/all_4oz_27703_to_32821", "weight=4oz", "library", "2.66"},
                {"RateV4/all_4oz_27703_to_32821", "weight=4oz size=4x6x6", "first-class", "none"},
                {"RateV4/all_4oz_27703_to_32821", "weight=4oz shape=flat size=4x6x6", "first-class",
                 "none"},
                {"RateV4/all_4oz_27703_to_32821", "weight=4oz shape=flat", "first-class", "1.60"},
                {"RateV4/flat_rate_box_to_puerto_rico", "to=00901", "priority/large-box@commercial",
                 "17.60"},
                {"RateV4/nonstandard_fees_edited", "weight=1", "priority-express", "51.60"},
                {"IntlRateV2/service_errors_edited", "country=CA",
                 "first-class-package-international", "10.30"},
            });
    }

    void productsAreKnownByNumber()
    {
        QFETCH(QString, name);
        QFETCH(QString, terms);
        QFETCH(QString, product);
        QFETCH(QString, total);
        QCOMPARE(totalOf(replayed(reply(name), terms).value(), product), total);
    }

    void aCubeGetsNoEnvelopeAndNoSmallBox()
    {
        const Quote quote = replayed(reply("RateV4/commercial_plus"), "size=5x5x5").value();
        for (const Offer &offer : quote.offers)
            QVERIFY2(!offer.uspsName.contains("Envelope") && !offer.uspsName.contains("Small Flat"),
                     qPrintable(offer.uspsName));
        VERIFY_CONTAINS(reasonFor(quote, "priority/small-box"), "Does not fit");
        QVERIFY(!quote.cheapest(PriceLevel::Commercial)->name.contains("Hold"));
    }

    void aCountrysRulesCanBeRead()
    {
        for (const char *name :
             {"IntlRateV2/cassette", "IntlRateV2/canada_raw", "IntlRate/canada_2011"}) {
            const Quote quote = replayed(reply(name), "country=CA").value();
            for (const char *field : {"Prohibitions", "Restrictions", "Observations",
                                      "CustomsForms", "ExpressMail", "AreasServed"})
                QVERIFY2(!factOf(quote.details, field).isEmpty(), field);
            VERIFY_CONTAINS(factOf(quote.details, "Prohibitions"), "utter substitutes");
        }
    }

    void errors_data()
    {
        addRows({"name", "terms", "code", "words"},
                {
                    {"RateV4/error_auth_top_level", "weight=1", "80040B1A",
                     "did not accept the account"},
                    {"RateV4/error_first_class_mail_type", "weight=1", "-2147219428",
                     "Invalid First Class Mail Type."},
                    {"IntlRateV2/error_acceptance_datetime", "country=CA", "-2147219040",
                     "AcceptanceDateTime is required"},
                    {"IntlRate/error_invalid_country", "country=CA", "-2147218046",
                     "Invalid Country Name"},
                });
    }

    void errors()
    {
        QFETCH(QString, name);
        QFETCH(QString, terms);
        QFETCH(QString, code);
        QFETCH(QString, words);
        const auto quote = replayed(reply(name), terms);
        VERIFY_CONTAINS(errorOf(quote), words);
        QCOMPARE(quote.error().serviceCode, code);
    }

    void aServicesOwnErrorSetsItAside()
    {
        VERIFY_CONTAINS(
            reasonFor(replayed(reply("IntlRateV2/service_errors_edited"), "country=CA").value(),
                      "priority-international"),
            "format of a real error. (50050)");
    }

    void anExtraThatUspsRefusesIsNotTakenFromThePriceBook()
    {
        const auto quoteWith = [](const QByteArray &available) {
            return replayed(
                       R"(<RateV4Response><Package><Postage CLASSID="1"><Rate>10</Rate><SpecialServices>
                <SpecialService><ServiceID>1</ServiceID><Price>14.05</Price><Available>)"
                           + available
                           + "</Available></SpecialService></SpecialServices></Postage></Package></"
                             "RateV4Response>",
                       "extra=insurance value=1000")
                .value();
        };
        QCOMPARE(totalOf(quoteWith("true"), "priority"), "24.05");
        VERIFY_CONTAINS(reasonFor(quoteWith("false"), "priority"), "does not sell Insurance");
    }

    void aNonmachinableLetterIsPricedFromTheBook()
    {
        const Quote quote = replayed("<RateV4Response><Package/></RateV4Response>",
                                     "shape=letter weight=1oz trait=nonmachinable")
                                .value();
        QCOMPARE(quote.offers.size(), 1);
        QVERIFY(quote.offers[0].service == Service::FirstClass && quote.offers[0].fromPriceBook);
    }

    void theGuidesMilitarySample()
    {
        NEEDS_SHARED();
        const QByteArray guide = contentOf(sharedPath("guides/rates-v4-and-intl-v2.txt"));
        const qsizetype start =
            guide.indexOf("<RateV4Response>", guide.indexOf("</RateV4Response>"));
        const QByteArray sample =
            guide.mid(start, guide.indexOf("</RateV4Response>", start) - start)
            + "</RateV4Response>";
        const Quote quote =
            replayed(sample, "to=96266 weight=3.5oz extra=certified", "Service=PRIORITY").value();

        QCOMPARE(totalOf(quote, "priority"), "12.00");
        QVERIFY(!priceOf(quote, "priority")->estimated());
        QCOMPARE(quote.zone, 6);
        QVERIFY(!factOf(quote.details, "Restriction").isEmpty());
        VERIFY_CONTAINS(quote.warnings.first(), "has restrictions");
    }

    void unknownServicesAndFieldsAreStillShown()
    {
        const Quote quote =
            replayed(
                R"(<RateV4Response><Package><Postage CLASSID="7777"><MailService>Rocket &amp;lt;b&amp;gt;Mail&amp;amp;reg;</MailService>
        <Rate>41</Rate><CommitmentDate>2026-12-23</CommitmentDate><Location><CutOff>5:00 PM</CutOff><Facility>MAIN</Facility></Location>
        <DimensionalWeightRate>9</DimensionalWeightRate><Orbit>low</Orbit></Postage></Package></RateV4Response>)",
                {})
                .value();
        const Offer &offer = quote.offers.first();
        QCOMPARE(offer.name, "Rocket Mail");
        QCOMPARE(totalOf(quote, "other"), "41.00");
        QCOMPARE(offer.delivery.date, QDate(2026, 12, 23));
        QCOMPARE(factOf(offer.details, "Location"), "Cut-off time: 5:00 PM, Facility: MAIN");
        QCOMPARE(factOf(offer.details, "DimensionalWeightRate"), "9");
        QCOMPARE(factOf(offer.details, "Orbit"), "low");
    }
};

TEST_SUITE(TestXmlRateReplies)

} // namespace postdesk::test

#include "test_xml_rate_replies.moc"
