#include "core/model/quote_text.h"
#include "core/orders/order_pricer.h"
#include "core/service/coming_prices.h"
#include "tests/support/rule_rows.h"
#include <QRandomGenerator>

namespace postdesk::test {

class TestPriceChange : public QObject
{
    Q_OBJECT

    Desk m_desk;

    static QString surchargeOf(const Desk &desk, const QString &terms, const QString &product)
    {
        const Quote quote = desk.quote(terms);
        QStringList amounts;
        for (const Charge &charge : priceOf(quote, product)->charges) {
            if (charge.id == u"surcharge")
                amounts.append(charge.amount.toString());
        }
        return amounts.join(" and ");
    }

private slots:
    void theMailingDatePicksThePrices_data()
    {
        addRows({"terms", "product", "expected"},
                {{"date=2027-01-16 weight=3", "ground-advantage", "$23.15"},
                 {"date=2027-01-17 weight=2", "ground-advantage", "~$20.81"},
                 {"date=2027-02-01 weight=2", "ground-advantage", "2 lb + surcharge 2.06"},
                 {"date=2027-12-31", "priority/envelope", "postage + surcharge 1.39"},
                 {"date=2027-02-01 size=23x2x2 extra=adult-signature", "priority",
                  "1 lb + surcharge 1.81 + long 5.25 + adult-signature 10.50"},
                 {"date=2027-02-01 size=40x20x20", "ground-advantage", "postage + surcharge 31.82"},
                 {"date=2027-02-01 size=5x5x5", "priority-cubic@commercial",
                  "postage + surcharge 1.64"},
                 {"date=2027-02-01", "media", "$4.39"},
                 {"date=2027-02-01 shape=letter weight=1oz", "first-class", "$0.82"},
                 {"date=2027-02-01 country=CA", "priority-international", "$46.80"},
                 {"date=2027-02-01 country=CA", "priority-international@commercial", "$42.14"},
                 {"date=2027-02-01 country=GB", "priority-international/envelope", "$56.20"}});
    }

    void theMailingDatePicksThePrices() { checkRuleRow(m_desk); }

    void onlyKnownCountriesGetTheNewPrices()
    {
        const QStringList known =
            QString("AU BR CA CN DE FR GB GF GP JP MQ MX NZ PM RE").split(u' ');
        for (const Country &country : m_desk.workspace.service.countries().all()) {
            if (country.domesticZip || country.code == u"US")
                continue;
            const QString terms = "weight=1oz shape=letter country=" + country.code;
            const Quote before = m_desk.quote(terms + " date=2027-01-16");
            const Quote after = m_desk.quote(terms + " date=2027-02-01");
            QCOMPARE(after.offers.size(), before.offers.size());
            const bool isKnown = known.contains(country.pricedAs);
            for (qsizetype i = 0; i < after.offers.size(); ++i) {
                const Price &price = after.offers[i].retail.value();
                QVERIFY(!before.offers[i].retail->carriedFrom().isValid());
                QCOMPARE(price.carriedFrom(), isKnown ? QDate() : QDate(2026, 10, 4));
                QVERIFY(isKnown || price.total() == before.offers[i].retail->total());
            }
        }
    }

    void aCarriedCommercialPriceDoesNotMarkTheRetailOne()
    {
        const Quote quote = m_desk.quote("date=2027-02-01 country=GB");
        QCOMPARE(remarksOn(*offerOf(quote, "priority-international")),
                 QStringList{"commercial price of Oct 4, 2026"});
    }

    void theEditionIsMarkedAsFiled()
    {
        QVERIFY(!m_desk.quote({}).pricesAsFiled);
        const Quote quote = m_desk.quote("date=2027-02-01");
        QVERIFY(quote.pricesAsFiled && quote.pricesInForce);
        QCOMPARE(quote.warnings, QStringList());
    }

    void eachFuelHasItsOwnDatedRate()
    {
        Desk desk;
        PriceStore &prices = desk.workspace.prices;
        QVERIFY(prices.setFuelRates(
            {{Fuel::Ground, QDate(2027, 2, 8), 20'000}, {Fuel::Air, QDate(2027, 2, 15), 0}}));
        QCOMPARE(surchargeOf(desk, "weight=2 date=2027-02-07", "ground-advantage"), "2.06");
        QCOMPARE(surchargeOf(desk, "weight=2 date=2027-02-08", "ground-advantage"), "3.75");
        QCOMPARE(surchargeOf(desk, "weight=2 date=2027-02-08", "priority"), "2.30");
        QCOMPARE(surchargeOf(desk, "weight=2 date=2027-02-15", "priority"), "");
        QCOMPARE(PriceStore(prices.folder()).fuel().all(), prices.fuel().all());

        OrderPricer pricer(prices, *Zip::parse("10001"), QDate(2027, 2, 8));
        QCOMPARE(pricer.price(*Zip::parse("94105"), {Weight::pounds(2)}, {})->price.toString(),
                 "14.74");

        VERIFY_CONTAINS(problemOf(prices.setFuelRates({{Fuel::Air, QDate(2027, 3, 1), 120}})),
                        "not 0.12");
        QVERIFY(prices.removeFuelRate({Fuel::Ground, QDate(2027, 2, 8)}));
        QCOMPARE(surchargeOf(desk, "weight=2 date=2027-02-08", "ground-advantage"), "2.06");
        VERIFY_CONTAINS(problemOf(prices.setFuelRates({{Fuel::Air, QDate(2026, 12, 1), 5000}})),
                        "Jan 17, 2027");
    }

    void theFuelSurchargeNeverStacks()
    {
        Desk desk;
        const QString file = written(desk.home.filePath("g.csv"), groundAdvantageFile());
        QCOMPARE(desk.importPrices({file}, {QDate(2027, 3, 7), {}, 5000}), "");
        QVERIFY(desk.workspace.prices.setFuelRates({{Fuel::Ground, QDate(2027, 3, 1), 30'000},
                                                    {Fuel::Ground, QDate(2027, 4, 1), 10'000}}));
        // The made-up postage is $22.80.
        QCOMPARE(surchargeOf(desk, "weight=2 date=2027-03-08", "ground-advantage"), "1.14");
        QCOMPARE(surchargeOf(desk, "weight=2 date=2027-04-01", "ground-advantage"), "2.28");
        QCOMPARE(surchargeOf(desk, "weight=2 date=2027-03-08", "priority"), "2.30");
    }

    void aDamagedRateIsReported()
    {
        Desk desk;
        written(desk.home.filePath("prices/2027-02-01-air.fuel"),
                "postdesk-fuel 1\nair 2027-02-01 1");
        desk.workspace.prices.load();
        VERIFY_CONTAINS(desk.quote("date=2027-02-01").warnings.join(u' '),
                        "fuel surcharge is not in use");
    }

    void theSurchargeIsAlwaysTheNearestCentOfBasePostage()
    {
        QRandomGenerator random(2027);
        for (int round = 0; round < 200; ++round) {
            const Quote quote = m_desk.quote(
                QString("date=2027-06-01 zone=%1 weight=%2oz size=%3x9x6 extra=signature")
                    .arg(random.bounded(1, 10))
                    .arg(random.bounded(1, 1100))
                    .arg(random.bounded(9, 60)));
            for (const Offer &offer : quote.offers) {
                const QList<Charge> &charges = offer.payable(PriceLevel::Commercial)->charges;
                const bool exempt =
                    offer.service == Service::Media || offer.service == Service::Library;
                QCOMPARE(charges[1].id != u"surcharge", exempt);
                QVERIFY(exempt
                        || qAbs(charges[1].amount.cents() * 100 - charges[0].amount.cents() * 11)
                               <= 50);
            }
        }
    }

    void aChangeIsToldInTheMonthBefore()
    {
        Desk desk;
        const PriceBook &book = desk.workspace.prices.book();
        QVERIFY(!comingEdition(book, QDate(2026, 12, 16)));
        QVERIFY(comingEdition(book, QDate(2026, 12, 17))
                && comingEdition(book, QDate(2027, 1, 16)));
        QVERIFY(!comingEdition(book, QDate(2027, 1, 17)));

        desk.workspace.settings.setPresets({{"Mug box", Size::parse("13x6x6").value()}});
        const auto rows =
            compareAcross(QDate(2027, 1, 17), desk.workspace.settings, desk.workspace.service);
        QCOMPARE(rows.size(), 3);
        QCOMPARE(rows.last().parcel, "Mug box");
        QCOMPARE(rows.last().before.toString(), "19.80");
        QCOMPARE(rows.last().after.toString(), "20.81");
    }
};

TEST_SUITE(TestPriceChange)

} // namespace postdesk::test

#include "test_price_change.moc"
