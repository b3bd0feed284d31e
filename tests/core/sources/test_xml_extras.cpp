#include "core/sources/webtools/package_replies.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"

#include <QTest>

namespace postdesk::test {

class TestXmlExtras : public QObject
{
    Q_OBJECT

    static Result<PackageRequest> packageOf(const QString &terms, const QString &tags = {})
    {
        const LiveDesk desk;
        const QuoteRequest request = desk.tagged(terms, tags);
        return packageFor(request.foreignCountry() ? RateApi::IntlRateV2 : RateApi::RateV4, request,
                          desk.now);
    }

    static Quote quoteFrom(const QString &reply, const QString &terms, const QString &tags = {})
    {
        LiveDesk desk;
        desk.server.on(".dll", {replyWith(reply.toUtf8())});
        return desk.ask("webtools", terms, tags).value();
    }

    /// $10 retail and $8 commercial. `extras` are like "108=4.00 156=3.00".
    static QString domesticReply(const QString &classId, const QString &extras,
                                 const QString &more = {})
    {
        QString listed;
        for (const QString &extra : extras.split(u' '))
            listed +=
                QString(
                    "<SpecialService><ServiceID>%1</ServiceID><Price>%2</Price>%3</SpecialService>")
                    .arg(extra.section(u'=', 0, 0), extra.section(u'=', 1), more);
        return QString("<RateV4Response><Package><Postage "
                       "CLASSID=\"%1\"><Rate>10</Rate><CommercialRate>8</"
                       "CommercialRate><SpecialServices>%2</SpecialServices></Postage></Package></"
                       "RateV4Response>")
            .arg(classId, listed);
    }

    static QString replyFromAbroad(const QString &extra)
    {
        return "<IntlRateV2Response><Package><Service "
               "ID=\"2\"><Postage>50</Postage><ExtraServices><ExtraService>"
               + extra + "</ExtraService></ExtraServices></Service></Package></IntlRateV2Response>";
    }

private slots:
    /// The codes are from the table of SpecialService in the RateV4 guide.
    void theCodeGoesWithTheClass_data()
    {
        addRows({"service", "extras", "codes"},
                {
                    {"GROUND ADVANTAGE", "insurance", "100"},
                    {"MEDIA", "insurance,restricted-delivery", "177"},
                    {"PRIORITY", "insurance,restricted-delivery", "179"},
                    {"PRIORITY MAIL EXPRESS", "insurance,restricted-delivery", "178"},
                    {"PRIORITY", "insurance,signature,restricted-delivery", "173,125"},
                    {"PRIORITY", "certified,return-receipt", "105,102"},
                    {"PRIORITY MAIL EXPRESS CPP", "return-receipt", "118"},
                    {"PRIORITY", "signature", "108"},
                    {"PRIORITY COMMERCIAL", "signature", "156"},
                    {"GROUND ADVANTAGE COMMERCIAL", "signature,restricted-delivery", "174"},
                    {"PRIORITY", "registered,cod", "109,112"},
                    {"CONNECT LOCAL", "sunday-delivery", "447"},
                    {"PRIORITY COMMERCIAL;SpecialService=108", "signature", "108"},
                    {"MEDIA;SpecialService=180", "insurance,restricted-delivery", "180"},
                });
    }

    void theCodeGoesWithTheClass()
    {
        QFETCH(QString, service);
        QFETCH(QString, extras);
        QFETCH(QString, codes);
        const auto package = packageOf("value=600 extra=" + extras, "Service=" + service);
        QCOMPARE(package.value().tags["SpecialService"], codes);
    }

    void eachOfferTakesItsOwnCodesPrice_data()
    {
        addRows(
            {"classId", "listed", "extras", "product", "total"},
            {
                {"1", "156=3 108=4", "signature", "priority", "14.00"},
                {"1", "108=4 156=3", "signature", "priority@commercial", "11.00"},
                {"1", "177=9 178=8 179=7", "insurance,restricted-delivery", "priority", "17.00"},
                {"3", "177=9 178=8 179=7", "insurance,restricted-delivery", "priority-express",
                 "18.00"},
                {"3", "102=4 118=3", "return-receipt", "priority-express", "13.00"},
            });
    }

    void eachOfferTakesItsOwnCodesPrice()
    {
        QFETCH(QString, classId);
        QFETCH(QString, listed);
        QFETCH(QString, extras);
        QFETCH(QString, product);
        QFETCH(QString, total);
        QCOMPARE(totalOf(quoteFrom(domesticReply(classId, listed), "value=600 extra=" + extras),
                         product),
                 total);
    }

    void bulkInsuranceIsNotASingleParcels()
    {
        const Quote quote =
            quoteFrom(domesticReply("1", "180=1"), "value=600 extra=insurance,restricted-delivery");
        QVERIFY(priceOf(quote, "priority")->estimated());
    }

    void anExtraSoldOnlineOnlyHasNoCounterPrice()
    {
        const Quote quote =
            quoteFrom(domesticReply("1", "119=0",
                                    "<Available>false</Available><AvailableOnline>true</"
                                    "AvailableOnline><PriceOnline>6</PriceOnline>"),
                      "extra=adult-signature");
        QCOMPARE(totalOf(quote, "priority"), "none");
        QCOMPARE(totalOf(quote, "priority@commercial"), "14.00");
    }

    void anErrorInsideAnExtraSetsTheServiceAside()
    {
        const QString error =
            QString("<Error><Number>-5</Number><Description>Too dear for %1.</Description></Error>")
                .arg(testClientId);
        for (const QString before :
             {"", "<ServiceID>108</ServiceID>", "<ServiceID>108</ServiceID><Price>0.00</Price>"}) {
            const Quote quote =
                quoteFrom(replyFromAbroad(before + error), "country=CA value=600 extra=insurance");
            QCOMPARE(totalOf(quote, "priority-international"), "none");
            const QString reason = reasonFor(quote, "priority-international");
            VERIFY_CONTAINS(reason, "Too dear");
            QVERIFY(!reason.contains(testClientId));
        }
        VERIFY_CONTAINS(
            reasonFor(quoteFrom(replyFromAbroad(error), "country=CA", "ExtraService=109"),
                      "priority-international"),
            "(-5)");

        const Quote unasked = quoteFrom(replyFromAbroad(error), "country=CA");
        QCOMPARE(totalOf(unasked, "priority-international"), "50.00");
        VERIFY_CONTAINS(offerOf(unasked, "priority-international")->notes.join(u' '), "Too dear");
    }

    void documentsTakeNoMoreInsurance()
    {
        QVERIFY(packageOf("country=CA extra=insurance value=100", "ContentType=Documents"));
        VERIFY_CONTAINS(
            errorOf(packageOf("country=CA extra=insurance value=100.01", "ContentType=Documents")),
            "up to $100");
    }
};

TEST_SUITE(TestXmlExtras)

} // namespace postdesk::test

#include "test_xml_extras.moc"
