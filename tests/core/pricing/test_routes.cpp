#include "tests/support/rule_rows.h"

namespace postdesk::test {

class TestRoutes : public QObject
{
    Q_OBJECT

    Desk m_desk;

private slots:
    void rulesOfTheRoute_data()
    {
        addRows(
            {"terms", "product", "expected"},
            {{"to=09499 extra=signature", "priority", "no: APO"},
             {"to=34001 extra=adult-signature", "ground-advantage", "no: APO"},
             {"to=96349 extra=certified,adult-signature", "priority", "no: APO"},
             {"to=09499 extra=certified", "priority", "1 lb + certified 5.55"},
             {"to=09499 extra=insurance value=500.01", "priority", "no: $500.00"},
             {"to=09499 extra=insurance value=100", "priority", "1 lb + insurance 0.00"},
             {"to=09499 extra=registered value=10", "priority", "no: Registered"},
             {"to=96940 extra=signature", "priority", "no: Palau"},
             {"country=MH extra=adult-signature", "priority", "no: Marshall"},
             {"to=96910 extra=signature", "priority", "1 lb + signature 5.15"},
             {"to=00901 extra=certified,return-receipt-electronic", "priority", "no: territories"},
             {"from=09499 to=10001 extra=cod value=10", "priority", "no: sent from"},
             {"size=3x2x0.2", "ground-advantage", "no: smallest size"},
             {"size=3x2x0.2", "ground-advantage-cubic@commercial", "no: smallest size"},
             {"size=9x3x0.25", "media", "no: smallest size"},
             {"size=3x2x0.2 country=CA", "priority-international", "no: smallest size"},
             {"size=5x3.5x0.2", "priority", "1 lb"},
             {"size=4x4x4", "priority", "1 lb"},
             {"size=18x3x3 form=tube", "ground-advantage@commercial", "$15.72"},
             {"trait=hazmat", "priority/medium-box", "no: Hazardous"},
             {"trait=hazmat", "priority-express/envelope", "no: Hazardous"},
             {"country=JP extra=insurance value=900.01", "priority-international",
              "1 lb + insurance 39.65"},
             {"country=JP extra=insurance value=5000", "priority-international@commercial",
              "1 lb + insurance 187.65"},
             {"country=JP extra=insurance value=5000.01", "priority-international", "no: $5,000"},
             {"country=JP extra=registered", "priority-international", "no: not sold"}});
    }

    void rulesOfTheRoute() { checkRuleRow(m_desk); }

    void lightMilitaryMailIsZonedToChicago()
    {
        const auto same = [this](const QString &terms, const QString &to, const QString &product) {
            return totalOf(m_desk.quote(terms + " to=09499"), product)
                   == totalOf(m_desk.quote(terms + u' ' + to), product);
        };
        const QString ordinary = QString("zone=%1").arg(m_desk.quote("to=09499").zone.value());
        QVERIFY(!same("weight=5", ordinary, "priority"));
        QVERIFY(same("weight=5", "to=60601", "priority"));
        QVERIFY(same("weight=15.9oz", "to=60601", "ground-advantage"));
        QVERIFY(same("weight=16oz", ordinary, "ground-advantage"));
        QVERIFY(same("weight=5", ordinary, "priority-express"));
        const Zones americas =
            m_desk.workspace.prices.zones().between(*Zip::parse("94105"), *Zip::parse("34001"));
        QCOMPARE(americas.priority, americas.standard);
    }

    void militaryZonesAreTheObservedOnes()
    {
        NEEDS_SHARED();
        const auto rows = csvRows(sharedPath("zones/military_zone_observed_2026-11-01.csv")).mid(1);
        QCOMPARE(rows.size(), 102);
        for (const QStringList &row : rows) {
            for (const QString to : {"09499", "96349"})
                QCOMPARE(m_desk.workspace.prices.zones()
                             .between(*Zip::parse(row[0] + "01"), *Zip::parse(to))
                             .priority,
                         row[1].toInt());
        }
    }

    void deliveryTimes_data()
    {
        addRows(
            {"terms", "product", "commitment", "earliest", "latest"},
            {{"date=2024-04-10", "priority", "2–3 days", "2024-04-12", "2024-04-13"},
             {"date=2026-12-24", "ground-advantage", "2–5 days", "2026-12-28", "2026-12-31"},
             {"date=2027-01-17", "priority-express", "1–3 days", "2027-01-20", "2027-01-22"},
             {"date=2027-02-06 extra=sunday-delivery", "priority-express", "1–3 days", "2027-02-07",
              "2027-02-09"},
             {"date=2027-02-01 shape=letter weight=1oz", "first-class", "1–5 days", "2027-02-02",
              "2027-02-06"},
             {"date=2027-02-01", "library", "2–8 days", "2027-02-03", "2027-02-10"},
             {"date=2027-02-01 to=99501", "ground-advantage", "10 days or more", "2027-02-12", ""},
             {"date=2027-02-01 from=00901 to=10001", "ground-advantage", "10 days or more",
              "2027-02-12", ""},
             {"date=2027-02-01 to=96813", "priority", "2–3 days", "2027-02-03", "2027-02-04"},
             {"to=96813", "media", "No published time on this route", "", ""},
             {"to=09499", "priority", "No published time for military mail", "", ""},
             {"trait=perishable", "ground-advantage", "No published time for these contents", "",
              ""},
             {"date=2027-02-01 country=JP", "priority-international",
              "6–10 business days to many countries", "2027-02-09", "2027-02-16"},
             {"country=HT", "priority-international", "May not be delivered: see the warning", "",
              ""},
             {"country=JP", "first-class-package-international", "Time varies by country", "",
              ""}});
    }

    void deliveryTimes()
    {
        QFETCH(QString, terms);
        QFETCH(QString, product);
        const Quote quote = m_desk.quote(terms);
        const Delivery delivery = offerOf(quote, product)->delivery;
        QTEST(delivery.commitment, "commitment");
        QTEST(delivery.earliest.toString(Qt::ISODate), "earliest");
        QTEST(delivery.latest.toString(Qt::ISODate), "latest");
        for (const Offer &offer : quote.offers)
            QVERIFY(offer.delivery.estimated && !offer.delivery.commitment.isEmpty()
                    && !offer.delivery.date.isValid());
    }

    void onlySuspendedCountriesAreCalledSo()
    {
        NEEDS_SHARED();
        QStringList listed;
        for (const QStringList &row :
             csvRows(sharedPath("prices/international_suspensions.csv")).mid(1))
            listed.append(row[row.size() - 3]);
        QStringList warned;
        for (const Country &country : m_desk.workspace.service.countries().all()) {
            if (country.code == u"US")
                continue;
            const QString warning =
                m_desk.quote("country=" + country.code).warnings.filter("suspended").join(u' ');
            if (warning.contains("Nov 20, 2026"))
                warned.append(country.code);
            QCOMPARE(warning.isEmpty(), !warned.contains(country.code));
        }
        listed.sort();
        warned.sort();
        QCOMPARE(warned, listed);
    }

    void theListOfSuspensionsCanBeReplaced_data()
    {
        addRows({"content", "problem"},
                {{"country,iso_code,status,as_of\nCanada,CA,suspended,2027-01-05\n", ""},
                 {"\ufeffService alerts\r\n\r\nAs of;Country\r\n1/5/2027; canada \r\n", ""},
                 {"Canada\nRepublic of the Congo\n", "has no date"},
                 {"country,as_of\nNarnia,2027-01-05\n", "Row 2"},
                 {"country,status,as_of\nCanada,resumed,2027-01-05\n", "status"}});
    }

    void theListOfSuspensionsCanBeReplaced()
    {
        QFETCH(QString, content);
        QFETCH(QString, problem);
        Desk desk;
        PriceStore &prices = desk.workspace.prices;
        const auto import = prices.readSuspensions(
            written(desk.home.filePath("s.csv"), content.toUtf8()), {},
            [&desk](const QString &name) { return desk.workspace.service.countries().find(name); });
        QCOMPARE(import.has_value(), problem.isEmpty());
        VERIFY_CONTAINS(problemOf(import), problem);
        if (!import)
            return;
        QVERIFY(prices.apply(*import));
        VERIFY_CONTAINS(desk.quote("country=CA").warnings.first(),
                        "suspended mail to Canada as of Jan 5, 2027");
        QVERIFY(desk.quote("country=HT").warnings.filter("suspended").isEmpty());
        QVERIFY(prices.removeSuspensions());
        QVERIFY(desk.quote("country=CA").warnings.filter("suspended").isEmpty());
    }
};

TEST_SUITE(TestRoutes)

} // namespace postdesk::test

#include "test_routes.moc"
