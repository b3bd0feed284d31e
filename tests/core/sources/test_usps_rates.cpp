#include "core/sources/usps/rate_requests.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRandomGenerator>
#include <QTest>

namespace postdesk::test {

const QString anySearch = "/search";

class TestUspsRates : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { NEEDS_SHARED(); }

    void domesticShippingOptions()
    {
        LiveDesk desk;
        desk.server.on(anySearch, {recorded("real-pasted/shipping-options-domestic")});
        const Quote quote = desk.ask("usps", "weight=55").value();
        QCOMPARE(desk.server.received(anySearch).size(), 1);
        QCOMPARE(quote.zone, 8);
        QCOMPARE(quote.pricesEffective, QDate(2025, 1, 19));
        const QList<std::tuple<QString, QString, QString, QDate>> expected{
            {"library", "42.74", "7 Days", {2025, 6, 6}},
            {"media", "45.13", "7 Days", {2025, 6, 6}},
            {"priority-express/padded-envelope", "32.25", "2 Days", {2025, 5, 31}},
            {"priority-express", "457.30", "2 Days", {2025, 5, 31}},
            {"priority/padded-envelope", "10.85", "2 Days", {2025, 6, 2}},
            {"priority/medium-box", "19.15", "2 Days", {2025, 6, 2}},
            {"priority/large-box", "26.30", "2 Days", {2025, 6, 2}},
            {"priority", "184.00", "2 Days", {2025, 6, 2}},
            {"ground-advantage", "151.85", "4 Days", {2025, 6, 3}}};
        QCOMPARE(quote.offers.size(), expected.size());
        for (const auto &[product, total, commitment, date] : expected) {
            QCOMPARE(totalOf(quote, product), total);
            const Offer &offer = *offerOf(quote, product);
            QVERIFY(!offer.commercial);
            QCOMPARE(offer.delivery.commitment, commitment);
            QCOMPARE(offer.delivery.date, date);
            QCOMPARE(offer.delivery.guaranteed, product.contains("express"));
            QCOMPARE(offer.ifItFits, product.contains(u'/'));
        }
        QCOMPARE(factOf(offerOf(quote, "priority-express/padded-envelope")->details, "SKU"),
                 "DEFE2XXXXR00700");
        VERIFY_CONTAINS(reasonFor(quote, "priority/military-box"), "APO");
        QCOMPARE(quote.cheapest(PriceLevel::Retail)->service, Service::GroundAdvantage);

        const Quote military = desk.ask("usps", "weight=55 to=09626 size=5x5x5").value();
        QCOMPARE(totalOf(military, "priority/military-box"), "25.05");
        VERIFY_CONTAINS(reasonFor(military, "priority/padded-envelope"), "too thick");
    }

    void internationalShippingOptions()
    {
        LiveDesk desk;
        desk.server.on(anySearch, {recorded("real-pasted/shipping-options-international")});
        const Quote quote = desk.ask("usps", "weight=1.2 country=UK").value();
        QCOMPARE(totalOf(quote, "first-class-package-international"), "31.95");
        QCOMPARE(quote.offers.size(), 1);
        QVERIFY(!quote.zone);
        VERIFY_CONTAINS(reasonFor(quote, "priority-international"), "does not list it");
        QCOMPARE(desk.server.received(anySearch).first().json()["destinationCountryCode"], "GB");
    }

    void otherRecordings_data()
    {
        addRows(
            {"name", "terms", "tags", "totals"},
            {
                {"docs/shipping-options-package-shipping-options", "weight=1", "",
                 "3.40 5.48 5.29"},
                {"docs/domestic-prices-total-rates", "weight=7", "api=prices", "4.59 7.86 6.79"},
                {"docs/domestic-prices-total-rates", "weight=7", "api=prices;extraServices=415",
                 "5.84 9.11 8.04"},
                {"docs/international-prices-total-rates", "country=CA", "api=prices",
                 "65.64 55.49"},
                {"docs/international-prices-total-rates", "country=CA extra=return-receipt",
                 "api=prices", "71.44 61.29"},
                {"docs/domestic-prices-letter-rates", "weight=3.5oz shape=letter", "", "1.75"},
                {"real/rate-estimates-success-1", "weight=10.52", "api=prices", "20.35"},
            });
    }

    void otherRecordings()
    {
        QFETCH(QString, name);
        QFETCH(QString, terms);
        QFETCH(QString, tags);
        QFETCH(QString, totals);
        LiveDesk desk;
        desk.server.on(anySearch, {recorded(name)});
        QStringList found;
        for (const Offer &offer : desk.ask("usps", terms, tags).value_or(Quote()).offers) {
            if (!offer.fromPriceBook)
                found.append(offer.payable(PriceLevel::Commercial)->total().toString());
        }
        VERIFY_CONTAINS(found.join(u' '), totals);
    }

    void aLetterKeepsItsFeeApart()
    {
        LiveDesk desk;
        desk.server.on(anySearch, {recorded("docs/domestic-prices-letter-rates")});
        const Quote quote = desk.ask("usps", "weight=3.5oz shape=letter").value();
        const Price &price = *priceOf(quote, "first-class");
        QCOMPARE(price.charges[0].amount.toString(), "1.35");
        QCOMPARE(price.charges[1].label, "Nonmachinable letter fee");
        QVERIFY(offerOf(quote, "priority")->fromPriceBook);
        QCOMPARE(desk.server.received(anySearch).first().json()["weight"], 3.5);
    }

    void aKeyWithoutShippingOptionsUsesPricesAndServiceStandards()
    {
        LiveDesk desk;
        desk.server.on("/oauth2/v3/token", {recorded("docs/oauth-client-credentials-token")});
        desk.server.on("/options/search", {recorded("real-pasted/error-401-api-not-granted")});
        desk.server.on("/total-rates/search", {recorded("real/rate-estimates-success-1")});
        desk.server.on("/estimates", {recorded("real/timings-success"),
                                      recorded("real/timings-invalid-dest-zip")});
        const Delivery delivery =
            offerOf(desk.ask("usps", "weight=2", "deliveryDates=yes").value(), "ground-advantage")
                ->delivery;
        QCOMPARE(delivery.date, QDate(2024, 4, 13));
        QCOMPARE(delivery.commitment, "3 Days");
        const Quote undated = desk.ask("usps", "to=94106", "deliveryDates=yes").value();
        QCOMPARE(totalOf(undated, "ground-advantage"), "20.35");
        VERIFY_CONTAINS(undated.warnings.first(), "no delivery dates");
        QCOMPARE(desk.server.received("/options/search").size(), 2);
    }

    void tokens()
    {
        const QDateTime now = QDateTime::fromSecsSinceEpoch(0);
        QCOMPARE(parseAccessToken(recordedBody("docs/oauth-client-credentials-token"), now)
                     ->expires.toSecsSinceEpoch(),
                 11111);
        const AccessToken token =
            parseAccessToken(recordedBody("real-pasted/oauth-token-default-app"), now).value();
        QCOMPARE(token.value, "REDACTED");
        QCOMPARE(token.expires.toSecsSinceEpoch(), 28799);
        QStringList refused;
        for (const ApiAccess &api : accessOf(token.scopes)) {
            if (!api.allowed)
                refused.append(api.id);
        }
        QCOMPARE(refused.join(u' '),
                 "labels payments international-labels scan-forms pickup tracking");
        QVERIFY(!parseAccessToken(R"({"access_token":"a\r\nHost: b"})", now));
    }

    void errorRecordings_data()
    {
        addRows(
            {"name", "path", "code", "words"},
            {
                {"docs/oauth-401-invalid-client", "/oauth2/v3/token", "invalid_client",
                 "did not accept the key"},
                {"docs/oauth-429-spike-arrest", "/oauth2/v3/token", "invalid_request",
                 "SpikeArrestViolation"},
                {"real/rate-estimates-invalid-access-token", "/search", "401",
                 "Missing or malformed access token."},
                {"real/timings-invalid-access-token", "/search", "401",
                 "Missing or malformed access token."},
                {"real/timings-missing-dest-zip", "/search", "400", "destinationZIPCode"},
                {"real/rate-estimates-invalid-dest-zip", "/search", "400",
                 "Could not find zone from provided ZIPs"},
                {"real/rate-estimates-missing-dest-zip", "/search", "400",
                 "Instance type (null) does not match"},
                {"real/rate-estimates-second-package-fails-2", "/search", "400", "USPS says:"},
                {"real-pasted/error-400-no-sku", "/search", "400", "Could not find working sku"},
                {"real-pasted/error-400-unknown-parameter", "/search", "400",
                 "'secondarayAddress' is unexpected"},
                {"real-pasted/error-401-api-not-granted", "/search", "401",
                 "The client application identifier is invalid."},
                {"real-pasted/error-401-empty-message", "/search", "401", "may not use the API"},
                {"real-pasted/error-401-insufficient-scope", "/search", "401",
                 "Insufficient OAuth scope."},
                {"real-pasted/error-403-contract", "/search", "403",
                 "contract information is not authorized"},
                {"real-pasted/error-403-gateway-fault", "/search", "steps.raisefault.RaiseFault",
                 "Raise-Fault-Access-Control"},
            });
    }

    void errorRecordings()
    {
        QFETCH(QString, name);
        QFETCH(QString, path);
        QFETCH(QString, code);
        QFETCH(QString, words);
        LiveDesk desk;
        desk.server.on(path, {recorded(name)});
        const auto quote = desk.ask("usps", {});
        VERIFY_CONTAINS(errorOf(quote), words);
        QCOMPARE(quote.error().serviceCode, code);
        QCOMPARE(quote.error().kind, Error::Kind::Service);
    }

    void weightsAreNeverRoundedDownOrLong_data()
    {
        addRows({"weight", "sent"}, {
                                        {"0.0001lb", "\"weight\":0.0001"},
                                        {"0.105821885849oz", "\"weight\":0.0067"},
                                        {"35oz", "\"weight\":2.1875"},
                                        {"16.001oz", "\"weight\":1.0001"},
                                    });
    }

    void weightsAreNeverRoundedDownOrLong()
    {
        QFETCH(QString, weight);
        QFETCH(QString, sent);
        LiveDesk desk;
        const RatePlan plan = planRates(desk.tagged("weight=" + weight), true).value();
        QCOMPARE(plan.priceCalls.first().body["packageDescription"]["weight"].toDouble(),
                 sent.section(u':', 1).toDouble());
    }

    void everyKindOfRequestPassesTheOpenApiFiles()
    {
        LiveDesk desk;
        desk.workspace.settings.setCallsPerHour(1000);
        for (const Reach reach : {Reach::Domestic, Reach::International}) {
            const bool domestic = reach == Reach::Domestic;
            const QString where = domestic ? "to=80621-1226 " : "country=JP ";
            QStringList terms{"",
                              "size=10x8x4 value=250.10",
                              "size=30x4x4 form=tube",
                              "trait=hazmat,perishable,nonstandard",
                              "weight=1oz shape=letter trait=rigid,nonmachinable",
                              "weight=2oz shape=flat size=12x9x0.5",
                              "weight=0.1oz shape=postcard",
                              "extra=certified,adult-signature,restricted-delivery"};
            for (const QString &extra : idsOf<Extra>())
                terms << "value=600 extra=" + extra
                      << "weight=1oz shape=letter value=600 extra=" + extra;
            for (const QString &api :
                 {QString("api=shipments;"),
                  QString(domestic ? "api=prices;deliveryDates=yes;"
                                   : "api=prices;foreignPostalCode=100-0001;")}) {
                for (const QString &term : std::as_const(terms))
                    VERIFY_CONTAINS(errorOf(desk.ask("usps", where + term, api)), "404");
                for (const RequestTag::Choice &mailClass : uspsQuoteTags(reach).value(0).choices)
                    VERIFY_CONTAINS(
                        errorOf(desk.ask("usps", where, api + "mailClass=" + mailClass.value)),
                        "404");
            }
        }
        const QString faults = openApiFaults(desk.server.received());
        QVERIFY2(faults.isEmpty(), qPrintable(faults));

        Received broken = desk.server.received("/options/search").first();
        broken.body.replace("\"weight\"", "\"heft\"");
        VERIFY_CONTAINS(openApiFaults({broken}), "'weight' is a required property");
    }

    void damagedRepliesNeverCrash()
    {
        QRandomGenerator random(5);
        LiveDesk desk;
        desk.workspace.settings.setCallsPerHour(1000);
        const QByteArray whole = recordedBody("real-pasted/shipping-options-domestic");
        for (int round = 1; round <= 60; ++round) {
            QByteArray body = whole;
            for (int edit = 0; edit < 4; ++edit)
                body[random.bounded(int(body.size()))] = "-9e.\"x"[random.bounded(6)];
            desk.server.on(anySearch, {replyWith(body)});
            const auto quote = desk.ask("usps", QString("weight=%1").arg(round));
            QVERIFY(quote || !quote.error().message.isEmpty());
            for (const Offer &offer : quote.value_or(Quote()).offers)
                QVERIFY(offer.payable(PriceLevel::Commercial)->total() > Money());
        }
    }
};

TEST_SUITE(TestUspsRates)

} // namespace postdesk::test

#include "test_usps_rates.moc"
