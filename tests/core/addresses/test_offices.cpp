#include "core/model/office_text.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"

#include <QProcess>
#include <QRegularExpression>
#include <QStringEncoder>
#include <QTest>
#include <QTimeZone>

namespace postdesk::test {

Result<OfficeResults> search(Desk &desk, const QString &source, const QString &near,
                             const TagValues &filters = {}, int radius = 2)
{
    OfficeFinder &finder = desk.workspace.offices;
    return finder.placeNamed(near).and_then([&](const Address &place) {
        return answerOf(finder.find({place, radius, 3, filters}, source));
    });
}

QString rowsOf(const Result<OfficeImport> &import)
{
    QStringList rows;
    for (const OfficeImport::Row &row : import.value_or(OfficeImport()).offices)
        rows.append(
            QStringList{row.name, row.street, row.city, row.state, row.zip, row.zip4}.join(u','));
    return import ? rows.join(u';') : import.error().message;
}

QString resaved(const QString &csv, const QString &ending)
{
    QProcess::execute("/usr/bin/python3",
                      {sourcePath("tests/support/resave_table.py"), csv, csv + ending});
    return csv + ending;
}

class TestOffices : public QObject
{
    Q_OBJECT

private slots:
    void theOfficesOwnClockDecides_data()
    {
        addRows({"utc", "opening"}, {
                                        {"2025-05-20T11:59:00Z", "Closed · opens at 8:00 AM"},
                                        {"2025-05-20T22:59:00Z", "Open until 7:00 PM"},
                                        {"2025-05-21T01:00:00Z", "Closed · opens Wed at 8:00 AM"},
                                        {"2025-05-24T20:00:00Z", "Closed · opens Tue at 8:00 AM"},
                                    });
    }

    void theOfficesOwnClockDecides()
    {
        QFETCH(QString, utc);
        QFETCH(QString, opening);
        NEEDS_SHARED();
        LiveDesk desk;
        desk.server.on("/post-office-locations", {recorded("docs/post-office-locator")});
        QCOMPARE(openingText(search(desk, "usps", "10463")->offices.first(),
                             QDateTime::fromString(utc, Qt::ISODate)),
                 opening);
    }

    void theLocationsRecording()
    {
        NEEDS_SHARED();
        LiveDesk desk;
        desk.server.on("/post-office-locations", {recorded("docs/post-office-locator")});
        const QList<Office> offices = search(desk, "usps", "10463").value().offices;
        QCOMPARE(offices.size(), 3);
        const Office &office = offices.first();
        QCOMPARE(office.name + ", " + office.address.lines().join(", "),
                 "KINGSBRIDGE, 5517 BROADWAY, BRONX NY 10463-9998");
        QCOMPARE(distanceText(office), "0.2 mi");
        QCOMPARE(office.position->latitude, 40.877367);
        const QList<Fact> facts = factsOf(office, QDate(2025, 5, 20));
        QCOMPARE(factOf(facts, "RETAIL"),
                 "Mon–Fri 8:00 AM–7:00 PM\nSat 9:00 AM–4:00 PM\nSun closed");
        QCOMPARE(factOf(facts, "LAST_COLLECTION"),
                 "Mon–Fri by 5:00 PM\nSat by 4:00 PM\nSun closed");
        QCOMPARE(factOf(facts, "special-day") + factOf(facts, "parking") + factOf(facts, "phone"),
                 "closedStreet718-549-6962");
        VERIFY_CONTAINS(factOf(facts, "services"), "Gift cards");
        // It has a closure date from 2023, and is open.
        QVERIFY(!offices[1].temporarilyClosed);
        QCOMPARE(directionsUrl(office).query(QUrl::FullyDecoded),
                 "api=1&destination=5517 BROADWAY, BRONX NY 10463-9998");

        for (const RequestTag &filter : desk.workspace.offices.filters(SourceKind::Usps)) {
            for (const RequestTag::Choice &choice : filter.choices)
                QVERIFY(
                    search(desk, "usps", "12 Oak St Apt 3, Reno, NV", {{filter.id, choice.value}}));
        }
        QVERIFY(search(desk, "usps", "Reno, NV",
                       {{"passportService", "PASSPORT_PHOTO,PASSPORT_WALK-IN"}}));
        QVERIFY(search(desk, "usps", "Reno, NV", {{"pickupService", "PICKUP_PARCEL_LOCKER"}}));
        QCOMPARE(desk.server.received().last().parameter("height"), "1");
        QCOMPARE(openApiFaults(desk.server.received()), "");
    }

    void theLocatorGuidesSamples()
    {
        NEEDS_SHARED();
        // In print, the sample's first page closes every tag and the next goes on regardless.
        QString sample = contentOf(sharedPath("guides/post-office-locator.txt"));
        sample = sample.section("2.3.1 Sample Response", -1)
                     .section("## 3.0", 0, 0)
                     .remove(QRegularExpression("</TH>\\s*</Set>[^`]*```\\s*```"))
                     .remove(u'`');
        LiveDesk desk;
        desk.server.on(".dll", {replyWith(sample.toUtf8()),
                                replyWith("<Error><Number>800412df</Number><Description>no "
                                          "locations found</Description></Error>"),
                                replyWith("<Error><Number>80040320</Number><Description>An "
                                          "unexpected system error</Description></Error>")});
        const QList<Office> offices = search(desk, "webtools", "212 Charles St, Baltimore, MD",
                                             {{"hours", "saturday"}, {"service", "LBROSSK"}})
                                          .value()
                                          .offices;
        QCOMPARE(desk.server.received().first().parameter("XML").section("<Revision>", 1),
                 "1</Revision><Address2>212 Charles "
                 "St</Address2><City>Baltimore</City><State>MD</State><Radius>2</"
                 "Radius><MaxLocations>3</MaxLocations>"
                 "<Filters><FacilityType>PO</FacilityType><Service>LBROSSK</"
                 "Service><Hours>SATURDAY</Hours></Filters></POLocatorV2ExtRequest>");
        QCOMPARE(offices.size(), 2);
        QCOMPARE(offices[0].name + ", " + offices[0].address.lines().join(", "),
                 "BROOKLYN CURTIS BAY, 10 16TH AVE, BROOKLYN MD 21225");
        QCOMPARE(openingText(offices[0], desk.now), "Today: 10:00 AM–2:00 PM, 3:15 PM–5:00 PM");
        QCOMPARE(factOf(factsOf(offices[0], desk.now.date()), "services"),
                 "Business hours, Gift cards, Label Broker at the counter");
        QVERIFY(distanceText(offices[0]).startsWith("about "));
        QCOMPARE(openingText(offices[1], desk.now), "Hours unknown");
        QVERIFY(search(desk, "webtools", "10001").value().offices.isEmpty());
        QCOMPARE(search(desk, "webtools", "10002").error().serviceCode, "80040320");
        // Rancho Santa Margarita is too long a city for the guide.
        std::ignore = search(desk, "webtools", "92688");
        VERIFY_CONTAINS(desk.server.received().last().parameter("XML"),
                        "</Revision><State>CA</State><ZIP5>92688<");
        QCOMPARE(search(desk, "webtools", "1 " + QString(30, u'A') + " St, Reno NV").error().field,
                 "near");
    }

    void datedHoursAndClosures()
    {
        LiveDesk desk;
        desk.server.on(
            ".dll",
            {replyWith(
                "<POLocatorV2ExtResponse><Locations><Location><Hours><Set "
                "name=\"BUSINESS\"><MO><Open>09:00:00</Open><Close>17:00:00</Close></MO></Set>"
                "<Set "
                "name=\"BUSINESS\"><MO><Open>07:00:00</Open><Close>20:00:00</Close></"
                "MO><Starting>2026-12-01</Starting><Ending>2026-12-24</Ending></Set></Hours></"
                "Location>"
                "<Location><TemporarilyClosed>Y</"
                "TemporarilyClosed><TemporarilyClosedDate>2026-11-02</TemporarilyClosedDate></"
                "Location></Locations></POLocatorV2ExtResponse>")});
        const QList<Office> offices = search(desk, "webtools", "10001").value().offices;
        QCOMPARE(openingText(offices[0], desk.now), "Today: 7:00 AM–8:00 PM");
        QCOMPARE(openingText(offices[0], desk.now.addDays(7)), "Today: 9:00 AM–5:00 PM");
        QCOMPARE(openingText(offices[1], desk.now), "Temporarily closed");
    }

    void places_data()
    {
        addRows({"typed", "found"}, {
                                        {"94105", "SAN FRANCISCO CA 94105"},
                                        {"old lyme", "old lyme CT"},
                                        {"New York", "New York NY"},
                                        {"St. Louis, Missouri", "St. Louis MO"},
                                        {"Springfield", "Add the state"},
                                        {"Nowhereville, TX", "knows no NOWHEREVILLE"},
                                        {"qqq", "is not a place"},
                                        {"00001", "No ZIP code begins"},
                                    });
    }

    void places()
    {
        QFETCH(QString, typed);
        QFETCH(QString, found);
        const Desk desk;
        const auto place = desk.workspace.offices.placeNamed(typed);
        VERIFY_CONTAINS(place ? place->lastLine() : place.error().message, found);
    }

    void aListReadsTheSameHoweverItWasSaved()
    {
        const QTemporaryDir folder;
        const QString clean = QString::fromUtf8(officeListFile());
        const QString expected = "TEST MAIN,1 CAÑÓN ST,AGAWAM,MA,01001,9998;TEST ANNEX,2 ELM "
                                 "ST,SPRINGFIELD,MA,01103,0001";
        const QString csv =
            written(folder.filePath("a.csv"), "ZIP Locale Detail\n\n" + clean.toUtf8());
        const QStringList files{
            csv, resaved(csv, ".xlsx"), resaved(csv, ".xls"),
            written(folder.filePath("b.csv"),
                    QString(clean).replace(u',', u';').replace(";0", ";").toLower().toLatin1()),
            written(folder.filePath("c.txt"),
                    QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(
                        QString(clean).replace(",0", "\t'0").replace(u',', u'\t')))};
        for (const QString &file : files)
            QCOMPARE(rowsOf(readOfficeFile(file)), expected);
        VERIFY_CONTAINS(rowsOf(readOfficeFile(
                            written(folder.filePath("d.xlsx"), contentOf(files[1]).left(900)))),
                        "damaged");
        VERIFY_CONTAINS(rowsOf(readOfficeFile(
                            written(folder.filePath("e.xls"), contentOf(files[2]).left(900)))),
                        "damaged");
        VERIFY_CONTAINS(rowsOf(readOfficeFile(written(folder.filePath("f.csv"), "a,b\n1,2\n"))),
                        "LOCALE NAME");
    }

    void uspsOwnListIsSearchedOffline()
    {
        NEEDS_SHARED();
        LiveDesk desk;
        const QString path = sharedPath("offices/zip_locale_detail_2026-03-02.csv");
        const OfficeImport import = readOfficeFile(path).value();
        QCOMPARE(import.rows, contentOf(path).count('\n') - 1);
        QVERIFY(desk.workspace.offices.list().apply(import));
        const Office office = search(desk, {}, "10463").value().offices.first();
        QCOMPARE(office.name + ", " + office.address.street, "KINGSBRIDGE, 5517 BROADWAY");
        QVERIFY(office.approximate);
        QCOMPARE(openingText(office, desk.now), "Hours unknown");

        desk.workspace.settings.setSource(SourceKind::Usps);
        desk.server.on("/post-office-locations", {hangUp()});
        VERIFY_CONTAINS(search(desk, {}, "10463").value().from.fallbackReason, "imported list");
    }
};

TEST_SUITE(TestOffices)

} // namespace postdesk::test

#include "test_offices.moc"
