#include "tests/support/desk.h"

using namespace postdesk;
using namespace postdesk::test;

class TestDirectories : public QObject
{
    Q_OBJECT

    CountryDirectory m_countries;
    ZipDirectory m_zips;

private slots:
    void countries_data()
    {
        addRows({"typed", "name"},
                {
                    {"NL", "Netherlands"},
                    {"Holland", "Netherlands"},
                    {"the netherlands", "Netherlands"},
                    {"Países Bajos", "Netherlands"},
                    {"Russian Federation", "Russia"},
                    {"u.k.", "United Kingdom of Great Britain and Northern Ireland"},
                    {"Reino Unido", "United Kingdom of Great Britain and Northern Ireland"},
                    {"Côte d’Ivoire", "Cote d'Ivoire"},
                    {"japon", "Japan"},
                    {"JPN", "Japan"},
                    {"AND", "Andorra"},
                    {"ST", "Sao Tome and Principe"},
                    {"Alemania", "Germany"},
                    {"St. Kitts & Nevis", "Saint (St.) Kitts and Nevis"},
                    {"Corea del Sur", "Korea, Republic of (South Korea)"},
                    {"Turkey", "Turkiye, Republic of"},
                    {"Myanmar", "Burma"},
                    {"Georgia", "Georgia, Republic of"},
                    {"Niger", "Niger"},
                });
    }

    void countries()
    {
        QFETCH(QString, typed);
        QFETCH(QString, name);
        QCOMPARE(m_countries.find(typed).value().name, name);
    }

    void unknownCountries_data()
    {
        addRows({"typed", "advice"}, {
                                         {"Japn", "Did you mean Japan"},
                                         {"Germnay", "Did you mean Germany"},
                                         {"Korea", "South Korea"},
                                         {"Congo", "Republic of the Congo"},
                                         {"Atlantis", "No country is called"},
                                         {"USA", "give a ZIP code"},
                                     });
    }

    void unknownCountries()
    {
        QFETCH(QString, typed);
        QFETCH(QString, advice);
        VERIFY_CONTAINS(m_countries.find(typed).error().message, advice);
    }

    void everyCodeAndNameFindsItsOwnCountry()
    {
        for (const Country &country : m_countries.all()) {
            if (country.code == u"US")
                continue;
            QCOMPARE(m_countries.find(country.code).value().name, country.name);
            QCOMPARE(m_countries.find(country.name.toUpper()).value().code, country.code);
        }
    }

    void places_data()
    {
        addRows({"zip", "shown"}, {
                                      {"94105", "San Francisco, CA"},
                                      {"00501", "Holtsville, NY"},
                                      {"99950", "Ketchikan, AK"},
                                      {"00601", "Adjuntas, PR"},
                                      {"96860", "Jbphh, HI"},
                                      {"09626", "APO/FPO/DPO, AE"},
                                      {"34001", "APO/FPO/DPO, AA"},
                                      {"96601", "APO/FPO/DPO, AP"},
                                  });
    }

    void places()
    {
        QFETCH(QString, zip);
        QFETCH(QString, shown);
        QCOMPARE(m_zips.find(*Zip::parse(zip)).value().display(), shown);
    }

    void everyDeliveryZipIsInTheTable()
    {
        QVERIFY(!m_zips.find(*Zip::parse("99999")));
        NEEDS_SHARED();
        const auto offices = csvRows(sharedFiles("offices").first()).mid(1);
        QVERIFY(offices.size() > 40'000);
        for (const QStringList &office : offices)
            QVERIFY2(m_zips.find(Zip::parse(office[4]).value()), qPrintable(office[4]));
    }
};

TEST_SUITE(TestDirectories)
#include "test_directories.moc"
