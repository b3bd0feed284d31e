#include "tests/support/desk.h"

#include <QRandomGenerator>

using namespace postdesk;
using namespace postdesk::test;

namespace {

QuoteRequest randomRequest(const Desk &desk, QRandomGenerator &random)
{
    const auto side = [&] { return Length::mils(random.bounded(1, 1 << random.bounded(9, 17))); };
    QuoteRequest request = desk.request(
        random.bounded(4) == 0 ? "country=DE" : "zone=" + QString::number(random.bounded(1, 10)));
    request.parcel.weight = Weight::milliounces(random.bounded(1, 1 << random.bounded(10, 22)));
    request.parcel.shape = Shape(std::max(0, random.bounded(-4, 4)));
    request.parcel.form = Form(std::max(0, random.bounded(-4, 4)));
    if (random.bounded(3) != 0)
        request.parcel.size = Size(side(), side(), side());
    request.value = Money::dollars(random.bounded(1, 1200));
    if (random.bounded(3) == 0)
        request.extras = {Extra(random.bounded(11)), Extra(random.bounded(11))};
    return request;
}

} // namespace

class TestAdvice : public QObject
{
    Q_OBJECT

    Desk m_desk;

private slots:
    void savings_data()
    {
        addRows(
            {"terms", "level", "text"},
            {
                {"weight=32.4oz", "retail", "0.4 oz less saves $3.35 with USPS Ground Advantage"},
                {"weight=35oz", "retail", "3 oz less saves $3.35 with USPS Ground Advantage"},
                {"weight=16.2oz", "commercial",
                 "0.3 oz less saves $4.47 with USPS Ground Advantage"},
                {"weight=1.2oz shape=letter", "retail",
                 "0.2 oz less saves $0.29 with First-Class Mail"},
                {"weight=1 size=22.5x4x4", "retail",
                 "0.5 in off the 22.5 in side saves $4.50 with USPS Ground Advantage"},
                {"weight=3 size=7x6x4.25", "commercial",
                 "0.25 in off the 7 in side saves $1.71 with USPS Ground Advantage Cubic"},
                {"weight=3", "retail", ""},
                {"weight=71", "retail", ""},
            });
    }

    void savings()
    {
        QFETCH(QString, terms);
        QFETCH(QString, level);
        QFETCH(QString, text);
        QStringList texts;
        for (const Saving &saving : m_desk.quote(terms).savings) {
            if (idOf(saving.level) == level)
                texts.append(saving.text());
        }
        QCOMPARE(texts.join(u'|'), text);
    }

    void cheapestIsUnrestrictedAndSureToFit()
    {
        QCOMPARE(m_desk.quote("weight=10").cheapest(PriceLevel::Retail)->name,
                 "USPS Ground Advantage");
        QCOMPARE(m_desk.quote("weight=10 size=8x5x1").cheapest(PriceLevel::Retail)->name,
                 "Priority Mail, Small Flat Rate Box");
    }

    void everyProductIsPricedOrExplained()
    {
        QRandomGenerator random(3);
        for (int i = 0; i < 1000; ++i) {
            const QuoteRequest request = randomRequest(m_desk, random);
            const Quote quote = m_desk.workspace.service.quoteOffline(request).value();
            QCOMPARE(quote.offers.size() + quote.excluded.size(),
                     request.foreignCountry() ? 13 : 18);
            for (const Exclusion &left : quote.excluded)
                QVERIFY2(!left.reason.isEmpty(), qPrintable(left.name));
            for (const Offer &offer : quote.offers)
                QVERIFY(offer.payable(PriceLevel::Commercial)->total() > Money());
        }
    }

    void aHeavierParcelNeverCostsLess()
    {
        QRandomGenerator random(4);
        for (int i = 0; i < 500; ++i) {
            QuoteRequest request = randomRequest(m_desk, random);
            request.parcel.shape = Shape::Parcel;
            const Quote light = m_desk.workspace.service.quoteOffline(request).value();
            request.parcel.weight = request.parcel.weight + Weight::ounces(random.bounded(1, 200));
            const Quote heavy = m_desk.workspace.service.quoteOffline(request).value();
            if (const Offer *offer = heavy.cheapest(PriceLevel::Retail))
                QVERIFY(light.cheapest(PriceLevel::Retail)->retail->total()
                        <= offer->retail->total());
        }
    }

    void aSavingByWeightIsReal()
    {
        QRandomGenerator random(5);
        int seen = 0;
        for (int i = 0; i < 500; ++i) {
            const QuoteRequest request = randomRequest(m_desk, random);
            const Quote quote = m_desk.workspace.service.quoteOffline(request).value();
            for (const Saving &saving : quote.savings) {
                if (saving.lighterBy == Weight())
                    continue;
                QuoteRequest lighter = request;
                lighter.parcel.weight = request.parcel.weight - saving.lighterBy;
                const auto cost = [&](const Quote &of) {
                    return of.cheapest(saving.level)->payable(saving.level)->total();
                };
                QCOMPARE(cost(quote) - cost(m_desk.workspace.service.quoteOffline(lighter).value()),
                         saving.amount);
                ++seen;
            }
        }
        QVERIFY(seen > 20);
    }
};

TEST_SUITE(TestAdvice)
#include "test_advice.moc"
