#include "core/orders/order_address.h"
#include "core/orders/order_pricer.h"
#include "core/shipping/return_rules.h"
#include "tests/support/desk.h"
#include "tests/support/fixtures.h"
#include "tests/support/orders.h"

#include <QRandomGenerator>
#include <QTest>

using namespace postdesk;
using namespace postdesk::test;

namespace {

struct Bench : Desk {
    OrderMemory memory;

    OrderVerdict check(const QString &row, const BatchTerms &terms = {})
    {
        BatchTerms all = terms;
        all.from.zip = "10001";
        all.date = now.date();
        return OrderChecker::create(workspace, memory, all)
            .value()
            ->check(
                ordersIn("Name,Address,City,State,ZIP,Country,Weight,Size,Service,SKU,Qty,Method\n"
                         + row)
                    ->orders.first());
    }
};

const QString toBo = "Bo,1 Market St,San Francisco,CA,94105,,";

} // namespace

class TestOrderChecks : public QObject
{
    Q_OBJECT

private slots:
    void dearGoodsAbroadGetAServiceThatTakesThem()
    {
        Bench bench;
        const QString order = "Cy,1 Rue A,Montreal,QC,H2V 4G9,Canada,1,6x6x6,,ring,1";
        bench.memory.skus["ring"] = QJsonObject{{"value", "400"}};
        QCOMPARE(bench.check(order).price->product.service,
                 Service::FirstClassPackageInternational);
        bench.memory.skus["ring"] = QJsonObject{{"value", "400.01"}};
        QCOMPARE(bench.check(order).price->product.service, Service::PriorityInternational);
    }

    void thePriceIsThePublishedOne()
    {
        // Notice 123 of October 2026: Ground Advantage, 3 lb, zone 8.
        const OrderPrice price = Bench().check(toBo + "3,12x12x12").price.value();
        QCOMPARE(price.product.id(), "ground-advantage");
        QCOMPARE(price.price.toString(), "16.30");
        QCOMPARE(price.retail.toString(), "23.15");
    }

    void aProblemNamesItsCell_data()
    {
        addRows({"row", "field", "words"},
                {{"Bo,1 Market St,San Francisco,NV,94105,,1,6x6x6", "zip", "CA"},
                 {"Bo,1 Market St,San Francisco,CA,,,1,6x6x6", "zip", "Add the ZIP code"},
                 {"Bo,,San Francisco,CA,94105,,1,6x6x6", "street", "street"},
                 {"Bo,1 Rue A,Paris,,75001,Narnia,1,6x6x6", "country", "Narnia"},
                 {toBo, "weight", "needs a weight"},
                 {toBo + "heavy,6x6x6", "weight", "heavy"},
                 {toBo + "1,6x6", "size", "three"},
                 {toBo + "1", "size", "needs its size"},
                 {toBo + "80,6x6x6", "service", "70 lb"},
                 {"Cy,1 Rue A,Montreal,QC,H2V 4G9,Canada,1,6x6x6", "item", "Customs"}});
    }

    void aProblemNamesItsCell()
    {
        QFETCH(const QString, row);
        QFETCH(const QString, field);
        QFETCH(const QString, words);
        const OrderVerdict verdict = Bench().check(row);
        VERIFY_CONTAINS(verdict.obstacle(), words);
        QCOMPARE(verdict.field, field);
    }

    void theFileComesBeforeMemoryAndMemoryBeforeTheDefault()
    {
        Bench bench;
        bench.memory.skus = {{"mug", {{"weight", "12 oz"}, {"size", "6x6x6"}}}};
        const BatchTerms terms{.weight = Weight::pounds(5)};
        QCOMPARE(bench.check(toBo + "2,,,MUG,1", terms).weight, Weight::pounds(2));
        QCOMPARE(bench.check(toBo + ",,,MUG,1", terms).weight, Weight::ounces(12));
        QCOMPARE(bench.check(toBo + ",,,HAT,1", terms).weight, Weight::pounds(5));
        const OrderVerdict four = bench.check(toBo + ",,,MUG,4", terms);
        QCOMPARE(four.weight, Weight::pounds(3));
        VERIFY_CONTAINS(four.doubt, "estimate");
        QVERIFY(!four.size);
    }

    void theFirstRuleThatHoldsChoosesTheService()
    {
        Bench bench;
        bench.memory.rules = {{"express", {}, {}, "priority-express"},
                              {{}, "book", {}, "media"},
                              {{}, {}, Weight::pounds(10), "priority"}};
        const auto productFor = [&bench](const QString &cells) {
            return bench.check(toBo + cells).price->product.id();
        };
        QCOMPARE(productFor("1,12x12x12,,BOOK-1,1,Express post"), "priority-express");
        QCOMPARE(productFor("1,12x12x12,,BOOK-1,1"), "media");
        QCOMPARE(productFor("11,12x12x12,,MUG,1"), "priority");
        QCOMPARE(productFor("10,12x12x12,,MUG,1"), "ground-advantage");
        QCOMPARE(productFor("1,,Priority Mail Small Flat Rate Box,BOOK-1,1"),
                 "priority/flat-rate-small-box");
    }

    void rememberedPricesEqualFreshQuotes()
    {
        const Desk desk;
        OrderPricer pricer(desk.workspace.prices, Zip::parse("10001").value(), desk.now.date());
        const QStringList places{"to=10002", "to=01001", "to=60601", "to=94105", "to=90012",
                                 "to=09012", "to=96913", "to=99501", "to=00926", "country=JP"};
        const QStringList sizes{"", "size=6x4x2", "size=12x12x13", "size=31x8x8", "size=8x5x1"};
        QRandomGenerator random(3);
        for (int round = 0; round < 4000; ++round) {
            const double ounces =
                random.bounded(1, round % 2 == 0 ? 160 : 4700) / 4.0 - (round % 5 == 0 ? 0.001 : 0);
            const QString terms = QString("%1 weight=%2oz %3")
                                      .arg(places[round % places.size()])
                                      .arg(ounces, 0, 'f', 3)
                                      .arg(sizes[random.bounded(sizes.size())]);
            const QuoteRequest request = desk.request(terms);
            const Quote quote = desk.quote(terms);
            const Offer *cheapest = cheapestLabel(quote, Packaging::Own);
            const auto price = pricer.price(request.to, request.parcel, {});
            QCOMPARE(terms + (price ? price->price.toString() : "none"),
                     terms
                         + (cheapest ? cheapest->payable(PriceLevel::Commercial)->total().toString()
                                     : "none"));
        }
    }

    void theQuickAddressCheckFindsFaultWhereALabelWould()
    {
        const Desk desk;
        OrderAddresses addresses(desk.workspace.service);
        QRandomGenerator random(4);
        const auto any = [&random](const QStringList &usual) {
            return usual[random.bounded(2) == 0 ? 0 : random.bounded(usual.size())];
        };
        int faulty = 0;
        for (int round = 0; round < 4000; ++round) {
            const Address address{.name = any({"Ann Lee", "", "Zoë", "李", "-", QString(47, u'a'),
                                               QString(60, u'a')}),
                                  .firm = any({"", "Acme", QString(51, u'a')}),
                                  .street = any({"12 Oak St", "Oak", "PO Box 7", "12", "", "1 李",
                                                 "12 " + QString(48, u'a')}),
                                  .unit = any({"", "Apt 3", QString(51, u'1')}),
                                  .city = any({"Reno", "", "1", QString(29, u'a')}),
                                  .state = any({"NV", "Nevada", "CA", "", "XX"}),
                                  .zip = any({"89501", "89500", "94105"})};
            QList<Error> faults;
            labelAddress(address, desk.workspace.service.zips(), faults, {}, true);
            const AddressVerdict verdict = addresses.check(address);
            QCOMPARE(address.lines().join(u'|') + verdict.fault,
                     address.lines().join(u'|') + faults.value(0).message);
            QCOMPARE(verdict.hold.has_value(),
                     faults.isEmpty() && doubtAboutStreet(address, desk.workspace.service.zips()));
            faulty += faults.isEmpty() ? 0 : 1;
        }
        QVERIFY(faulty > 400 && faulty < 3600);
    }
};

TEST_SUITE(TestOrderChecks)
#include "test_order_checks.moc"
