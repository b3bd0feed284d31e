#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"

#include <QRegularExpression>
#include <QTest>

namespace postdesk::test {

using enum AddressQuestion;

const QString grant = "445 Grant Avenue Suite 700, San Francisco, CA 94108";

QByteArray xmlReply(const QString &name)
{
    return contentOf(sharedPath("webtools/" + name + ".response.xml"));
}

QByteArray guideSample(const QString &root)
{
    const QString guide = contentOf(sharedPath("guides/address-information.txt"));
    return QRegularExpression('<' + root + "[ >].*?</" + root + '>',
                              QRegularExpression::DotMatchesEverythingOption)
        .match(guide)
        .captured()
        .toUtf8();
}

AddressChecks ask(LiveDesk &desk, const QString &source, const QStringList &texts,
                  AddressQuestion question = Verify)
{
    QList<Address> addresses;
    for (const QString &text : texts)
        addresses.append(desk.workspace.addresses.split(text).value());
    return answerOf(desk.workspace.addresses.check(addresses, question, source)).value();
}

QString summaryOf(const AddressChecks &checks)
{
    QStringList lines;
    for (const auto &check : checks) {
        const bool found =
            check
            && (check->status <= AddressStatus::NeedsUnit
                || (check->status == AddressStatus::Plausible && check->from.source != u"offline"));
        lines.append(
            check ? joinFilled({idOf(check->status),
                                found ? joinFilled({check->address.firm, check->address.street,
                                                    check->address.unit, check->address.lastLine()},
                                                   ", ")
                                      : QString()})
                  : check.error().message);
    }
    return lines.join("; ");
}

QString citiesOf(LiveDesk &desk, const QString &source, const QString &zips)
{
    QList<Zip> asked;
    for (const QString &zip : zips.split(u' '))
        asked.append(Zip::parse(zip).value());
    QStringList names;
    const CityAnswers answers = answerOf(desk.workspace.addresses.cities(asked, source)).value();
    for (const Result<Place> &place : answers.places)
        names.append(place ? place->display() : place.error().serviceMessage);
    return names.join("; ");
}

class TestAddressCalls : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { NEEDS_SHARED(); }

    void xmlRecordings_data()
    {
        addRows({"name", "summary"},
                {
                    {"Verify/default_address_returntext",
                     "needs-unit 405 E 42ND ST, SOUTH, NEW YORK NY 10017-3507"},
                    {"Verify/error_multiple_addresses", "ambiguous"},
                    {"Verify/error_not_found", "not-found"},
                    {"Verify/firm_name", "needs-unit USPS OFFICE OF THE CONSUMER ADVOCATE, 475 "
                                         "LENFANT PLZ SW, RM 4012, WASHINGTON DC 20260-0004"},
                    {"Verify/one_good_one_invalid_city",
                     "plausible 6406 IVY LN, GREENBELT MD 20770-1441; not-found"},
                    {"Verify/revision1_three_addresses_dpv",
                     "needs-unit 841 VALLEJO ST, A, SAN FRANCISCO CA 94133-3779; not-found; "
                     "deliverable 445 GRANT AVE, STE 700, SAN FRANCISCO CA 94108-3250"},
                    {"ZipCodeLookup/apartment_merged",
                     "plausible 3527 SHARONWOOD RD, APT 3C, LAUREL MD 20724-5920"},
                    {"ZipCodeLookup/default_address_returntext",
                     "needs-unit 4411 ROMLON ST, BELTSVILLE MD 20705-2425"},
                    {"ZipCodeLookup/error_invalid_state", "not-found"},
                    {"ZipCodeLookup/error_multiple_test_server", "ambiguous"},
                    {"ZipCodeLookup/error_not_found", "not-found"},
                    {"ZipCodeLookup/leading_zero_zip",
                     "plausible 8 WILDWOOD DR, OLD LYME CT 06371-1844"},
                    {"ZipCodeLookup/suite",
                     "plausible 445 GRANT AVE, STE 700, SAN FRANCISCO CA 94108-3250"},
                });
    }

    void xmlRecordings()
    {
        QFETCH(QString, name);
        QFETCH(QString, summary);
        LiveDesk desk;
        desk.server.on(".dll", {replyWith(xmlReply(name))});
        QCOMPARE(summaryOf(ask(desk, "webtools", QStringList(summary.count(u';') + 1, grant),
                               name.startsWith("Verify") ? Verify : FindZip)),
                 summary);
    }

    void jsonRecordings_data()
    {
        addRows({"name", "summary"},
                {
                    {"docs/address", "deliverable 3120 M ST NW, WASHINGTON DC 20007-3704"},
                    {"docs/zipcode", "plausible 1273 PALE SAN VITORES RD, TAMUNING GU 96913-4208"},
                    {"docs/address-404-address-not-found", "not-found"},
                    {"docs/address-404-multiple-addresses-found", "ambiguous"},
                });
    }

    void jsonRecordings()
    {
        QFETCH(QString, name);
        QFETCH(QString, summary);
        LiveDesk desk;
        desk.server.on("/address", {recorded(name)});
        desk.server.on("/zipcode", {recorded(name)});
        QCOMPARE(summaryOf(ask(desk, "usps", {grant}, name.endsWith("zipcode") ? FindZip : Verify)),
                 summary);
    }

    /// The codes and messages are those of USPS's OpenAPI files and of the guide.
    void aKnownAddressMayStillGetNoMail_data()
    {
        addRows(
            {"info", "status", "note"},
            {{"\"DPVConfirmation\":\"Y\",\"DPVEnhancedConfirmation\":\"R\"", "not-found",
              "no carrier"},
             {"\"DPVConfirmation\":\"Y\",\"carrierRoute\":\"R777\"", "deliverable", "no carrier"},
             {"\"footnotes\":\"W\"", "not-found", ""}});
    }

    void aKnownAddressMayStillGetNoMail()
    {
        QFETCH(QString, info);
        QFETCH(QString, status);
        QFETCH(QString, note);
        LiveDesk desk;
        desk.server.on(
            "/address",
            {replyWith("{\"address\":{\"streetAddress\":\"445 GRANT AVE\"},\"additionalInfo\":{"
                       + info.toUtf8() + "}}")});
        const AddressCheck check = ask(desk, "usps", {grant}).first().value();
        QCOMPARE(idOf(check.status), status);
        VERIFY_CONTAINS(check.notes.join(u' '), note);
        QVERIFY(!check.notes.join(u' ').contains("USPS delivers to this"));
    }

    void eachNotFoundOfTheSpecificationIsAnAnswer()
    {
        for (const QByteArray message :
             {"The city in the request is missing or invalid.",
              "The state code in the request is missing or invalid.",
              "The city and state are missing or together unverifiable.",
              "The address information in the request is insufficient to match.",
              "The address requested is an invalid delivery address."}) {
            LiveDesk desk;
            desk.server.on(
                "/address",
                {replyWith("{\"error\":{\"code\":\"404\",\"message\":\"" + message + "\"}}", 404)});
            QCOMPARE(summaryOf(ask(desk, "usps", {grant})), "not-found");
        }
    }

    void cityRecordings_data()
    {
        addRows(
            {"name", "zips", "cities"},
            {
                {"CityStateLookup/success", "27587", "WAKE FOREST, NC"},
                {"CityStateLookup/zip_spanning_states", "81137", "IGNACIO, CO"},
                {"CityStateLookup/one_good_one_error_same_id", "92122 99999",
                 "SAN DIEGO, CA; Invalid Zip Code."},
                {"CityStateLookup/error_invalid_zip", "99999", "Invalid Zip Code."},
                {"CityStateLookup/error_not_5_characters", "99999", "ZIPCode must be 5 characters"},
                {"real/city-state-success", "27703", "DURHAM, NC"},
                {"docs/city-and-state", "30022", "ALPHARETTA, GA"},
                {"real/city-state-invalid-zip", "99999", "Invalid Zip Code."},
                {"real/city-state-missing-zip", "99999", "'ZIPCode' is required"},
                {"real/city-state-invalid-access-token", "27703", "access token"},
            });
    }

    void cityRecordings()
    {
        QFETCH(QString, name);
        QFETCH(QString, zips);
        QFETCH(QString, cities);
        LiveDesk desk;
        const bool xml = name.startsWith("City");
        desk.server.on(xml ? ".dll" : "/city-state",
                       {xml ? replyWith(xmlReply(name)) : recorded(name)});
        VERIFY_CONTAINS(citiesOf(desk, xml ? "webtools" : "usps", zips), cities);
    }

    void theGuidesSamples()
    {
        LiveDesk desk;
        desk.server.on(".dll", {replyWith(guideSample("AddressValidateResponse")),
                                replyWith(guideSample("ZipCodeLookupResponse")),
                                replyWith(guideSample("CityStateLookupResponse"))});
        const AddressChecks checks = ask(desk, "webtools", {"29851 Aventura SUITE K, CA 92688"});
        QCOMPARE(summaryOf(checks),
                 "deliverable 29851 AVENTURA, STE K, RANCHO SANTA MARGARITA CA 92688-2014");
        QStringList facts;
        for (const Fact &fact : checks.first()->details)
            facts.append(fact.id + u'=' + fact.text);
        QCOMPARE(facts.join(u' '), "DeliveryPoint=83 CarrierRoute=C057 Business=Yes Vacant=No "
                                   "DPVCMRA=No CentralDeliveryPoint=No CityAbbreviation=RCHO STA "
                                   "MARG DPVConfirmation=Y DPVFootnotes=AABB Footnotes=N");
        QCOMPARE(
            summaryOf(ask(desk, "webtools", {"8 Wildwood Drive, Old Lyme, CT 06371"}, FindZip)),
            "plausible XXXY COMP, 8 WILDWOOD DR, OLD LYME CT 06371-1844");
        QCOMPARE(citiesOf(desk, "webtools", "20024"), "WASHINGTON, DC");

        const auto essence = [](QString xml) {
            return xml.replace(QRegularExpression("<(\\w+)/>"), "<\\1></\\1>")
                .remove(QRegularExpression(" \\w+=(\"[^\"]*\"|'0')|(?<=>)\\s+"));
        };
        qsizetype index = 0;
        for (const char *root :
             {"AddressValidateRequest", "ZipCodeLookupRequest", "CityStateLookupRequest"})
            QCOMPARE(essence(desk.server.received()[index++].parameter("XML")),
                     essence(guideSample(root)));
    }

    void everyCodeOfTheGuideHasASentence()
    {
        LiveDesk desk;
        desk.server.on(
            ".dll", {replyWith("<AddressValidateResponse><Address><Address2>1 A "
                               "ST</Address2><DPVConfirmation>S</DPVConfirmation><Vacant>Y</Vacant>"
                               "<Footnotes>ABCDEFGHIJKLMNOPQRSTUVWXYZLI</"
                               "Footnotes><DPVFootnotes>AAA1BBCCN1M1M3P1P3F1G1U1Q9</DPVFootnotes></"
                               "Address></AddressValidateResponse>")});
        const AddressCheck check = ask(desk, "webtools", {grant}).first().value();
        QCOMPARE(check.status, AddressStatus::NeedsUnit);
        QCOMPARE(check.notes.filter("does not know"),
                 QStringList{"USPS added the code Q9, which Postdesk does not know."});
        // 27 footnotes, 13 DPV footnotes, the DPV code and the vacancy; four pairs say the same.
        QCOMPARE(check.notes.size(), 27 + 13 + 2 - 4);
    }

    void textArrivesWholeFiveToARequestAndIsNeverCut()
    {
        LiveDesk desk;
        QStringList texts(5, "A+B Ltd, 12 Piña & Oak St # 326, Kapaʻa HI 96746");
        texts << "1 Main St, Rancho Santa Margarita, CA"
              << "1 Main St, Rancho Santa Margarita, CA 92688"
              << "1 " + QString(50, u'A') + " St, Reno NV 89501";
        const AddressChecks checks = ask(desk, "webtools", texts);
        QCOMPARE(desk.server.received().size(), 2);
        const QString sent =
            desk.server.received()[0].parameter("XML") + desk.server.received()[1].parameter("XML");
        QCOMPARE(sent.count("<FirmName>A+B Ltd</FirmName><Address1># 326</Address1><Address2>12 "
                            "Pina &amp; Oak St</Address2><City>Kapaa<"),
                 5);
        QVERIFY(!sent.contains("Rancho"));
        QCOMPARE(checks[5].error().field, "city");
        QCOMPARE(checks[7].error().field, "street");

        ask(desk, "usps",
            {texts[0], "Urb Fair Oaks, 123 Calle A, San Juan PR 00926-0123", "1 Main St 89501"});
        ask(desk, "usps", {texts[0], "Urb Fair Oaks, 123 Calle A, San Juan PR"}, FindZip);
        citiesOf(desk, "usps", "01223");
        const QList<Received> json = desk.server.received().mid(2);
        QCOMPARE(
            std::ranges::count(json, "A+B Ltd",
                               [](const Received &request) { return request.parameter("firm"); }),
            2);
        QCOMPARE(openApiFaults(json), "");
    }

    void aMissingLicenceIsExplainedOnce()
    {
        LiveDesk desk;
        desk.workspace.settings.setSource(SourceKind::Usps);
        desk.server.on("/address", {recorded("synthetic/address-403-no-licence")});
        const AddressChecks checks = ask(desk, {}, {grant, "1 Main St, Reno NV 89501"});
        QCOMPARE(summaryOf(checks), "plausible; plausible");
        VERIFY_CONTAINS(checks[0]->from.fallbackReason, "no license");
        QCOMPARE(checks[1]->from.fallbackReason, "");
        QCOMPARE(ask(desk, {}, {"2 Main St, Reno NV 89501"}).first()->from.fallbackReason, "");
        QCOMPARE(desk.server.received("/address").size(), 2);
        VERIFY_CONTAINS(summaryOf(ask(desk, "usps", {grant})), "no license");
    }

    void answersAreKeptBrieflyAndNeverOnDisk()
    {
        LiveDesk desk;
        desk.server.on("/address", {recorded("docs/address")});
        for (const int seconds : {0, 599, 1}) {
            desk.now = desk.now.addSecs(seconds);
            QCOMPARE(factOf(ask(desk, "usps", {grant}).first()->details, "CarrierRoute"), "C036");
        }
        QCOMPARE(desk.server.received("/address").size(), 2);
        QCOMPARE(QDir(desk.home.path()).entryList(QDir::AllEntries | QDir::NoDotAndDotDot),
                 QStringList{"calls.json"});
    }
};

TEST_SUITE(TestAddressCalls)

} // namespace postdesk::test

#include "test_address_calls.moc"
