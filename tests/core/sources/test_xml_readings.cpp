#include "core/sources/webtools/address_xml.h"
#include "core/sources/webtools/class_ids.h"
#include "core/sources/webtools/package_replies.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"

#include <QTest>

namespace postdesk::test {

/// What the guides say about single tags of a reply, on replies written here.
class TestXmlReadings : public QObject
{
    Q_OBJECT

    static Quote quoteIn(const QByteArray &content, RateApi api = RateApi::RateV4,
                         const QString &terms = {}, const QString &tags = {})
    {
        const LiveDesk desk;
        const QDomDocument reply = parseXmlReply("<Package>" + content + "</Package>").value();
        return parsePackage(reply.documentElement(),
                            packageFor(api, desk.tagged(terms, tags), desk.now).value())
            .value();
    }

    static AddressCheck lookedUp(const QByteArray &content, const Address &typed)
    {
        const QDomDocument reply = parseXmlReply("<ZipCodeLookupResponse><Address>" + content
                                                 + "</Address></ZipCodeLookupResponse>")
                                       .value();
        return parseXmlAddress(reply.documentElement().firstChildElement(), typed).value();
    }

private slots:
    void aFlatRateBoxUnderItsClassNumberIsStillABox()
    {
        QVERIFY(productOfClass(RateApi::RateV3, "1", "Priority Mail Flat-Rate Box").packaging
                != Packaging::Own);
        QVERIFY(productOfClass(RateApi::RateV3, "1", "Priority Mail").packaging == Packaging::Own);
    }

    void groundAdvantagesVariantsAreToldApart()
    {
        QVERIFY(productOfClass(RateApi::RateV4, "1096", {}).service
                == Service::GroundAdvantageCubic);
        for (const QString variant : {"Hold For Pickup", "Parcel Locker"})
            QVERIFY(!productOfClass(RateApi::RateV4, {}, "USPS Ground Advantage " + variant)
                         .restriction.isEmpty());
    }

    void aCommitmentCanBeNested()
    {
        const Quote quote =
            quoteIn("<Postage "
                    "CLASSID='3'><Rate>30</Rate><Commitment><CommitmentDate>2026-12-22</"
                    "CommitmentDate><CommitmentName>1-Day</CommitmentName></Commitment></Postage>");
        QCOMPARE(quote.offers.first().delivery.commitment, "1-Day");
        QCOMPARE(quote.offers.first().delivery.date, QDate(2026, 12, 22));
    }

    void aServiceWithNoUsablePriceSaysWhy()
    {
        const Quote onlyPlus = quoteIn("<Postage CLASSID='1'><Rate>0.00</Rate>"
                                       "<CommercialPlusRate>7.10</CommercialPlusRate></Postage>");
        QVERIFY(!onlyPlus.offers.first().retail);
        QCOMPARE(onlyPlus.offers.first().commercialPlus->total().toString(), "7.10");
        VERIFY_CONTAINS(reasonFor(quoteIn("<Postage CLASSID='1'><Error><Description>Too "
                                          "long.</Description></Error></Postage>"),
                                  "priority"),
                        "Too long.");
    }

    void aRequestWithNoDateGetsTodaysPrices()
    {
        QVERIFY(quoteIn({}, RateApi::IntlRateV2, "country=CA date=2027-02-01").ignoresMailingDate);
        QVERIFY(quoteIn({}, RateApi::RateV4, "date=2027-02-01").ignoresMailingDate);
        QVERIFY(!quoteIn({}, RateApi::RateV4, "date=2026-12-22").ignoresMailingDate);
    }

    void contentsThatCannotBeDeclaredAreNamed()
    {
        QVERIFY(quoteIn({}, RateApi::RateV4, "trait=perishable").warnings.isEmpty());
        VERIFY_CONTAINS(quoteIn({}, RateApi::RateV4, "trait=hazmat,perishable").warnings.join(u' '),
                        "perishable");
        VERIFY_CONTAINS(quoteIn({}, RateApi::RateV3, "trait=hazmat").warnings.join(u' '),
                        "hazardous");
    }

    void aDefaultAddressCanComeAsAnError()
    {
        QVERIFY(
            lookedUp("<Error><Description>Default address: add a suite.</Description></Error>", {})
                .status
            == AddressStatus::NeedsUnit);
    }

    void aZipLookUpKeepsTheUrbanization()
    {
        const AddressCheck check =
            lookedUp("<Address2>150 CALLE A</Address2><Zip5>00926</Zip5>",
                     {.urbanization = "URB LAS GLADIOLAS", .street = "150 Calle A"});
        QCOMPARE(check.address.urbanization, "URB LAS GLADIOLAS");
        VERIFY_CONTAINS(check.notes.join(u' '), "cannot send the urbanization");
    }

    void aStateIsNeverCutToTwoLetters()
    {
        QCOMPARE(
            sendableAddress({.street = "1 Main St", .state = "Alaska"}, AddressQuestion::Verify)
                .error()
                .field,
            "state");
    }
};

TEST_SUITE(TestXmlReadings)

} // namespace postdesk::test

#include "test_xml_readings.moc"
