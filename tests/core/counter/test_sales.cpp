#include "core/counter/box_choice.h"
#include "core/counter/sale_lines.h"
#include "core/counter/sales_report.h"
#include "core/model/quote_text.h"
#include "core/model/sale_text.h"
#include "tests/support/desk.h"
#include "tests/support/fixtures.h"
#include "tests/support/postgres.h"
#include "tests/support/suite.h"
#include <QTest>

namespace postdesk::test {

class TestSales : public QObject
{
    Q_OBJECT

    static Rate percent(const char *text)
    {
        return Rate::parse(text, highestMarkupPercent).value();
    }

    static SaleLine quoted(const Desk &desk, const QString &terms, const QString &product,
                           int quantity = 1)
    {
        const Quote quote = desk.quote(terms);
        SaleLine line =
            quotedLine(*offerOf(quote, product), desk.request(terms), desk.workspace.settings);
        line.quantity = quantity;
        return line;
    }

    static bool isStored(const SaleDesk &sales)
    {
        return QTest::qWaitFor([&sales] { return !sales.hasUnstoredChanges(); });
    }

private slots:
    /// The sound ones are the samples of jkeen/tracking_number_data and of the carriers.
    void carriers_data()
    {
        addRows({"typed", "carrier", "number"},
                {{"1Z5R89390357567127", "ups", "1Z5R89390357567127"},
                 {"1z 879 e93 03 4683 4440", "ups", "1Z879E930346834440"},
                 {"1Z410E7W0392751591", "ups", "1Z410E7W0392751591"},
                 {"9865 7878 8855", "fedex", "986578788855"},
                 {"0414 4176 0228 964", "fedex", "041441760228964"},
                 {"9611020987654312345672", "fedex", "987654312345672"},
                 {"1001921334250001000300779017972697", "fedex", "779017972697"},
                 {"9622001560001234567100794808390594", "fedex", "794808390594"},
                 {"61299998820821171811", "fedex", "61299998820821171811"},
                 {"9400 1112 0108 0805 4830 16", "usps", "9400111201080805483016"},
                 {"420221539101026837331000039521", "usps", "9101026837331000039521"},
                 {"0307 1790 0005 2348 3741", "usps", "03071790000523483741"},
                 {"RB123456785US", "usps", "RB123456785US"},
                 {"RB123456785GB", "other", "RB123456785GB"},
                 {"1Z1111111111111111", "other", "1Z1111111111111111"},
                 {"996578788855", "other", "996578788855"},
                 {" tba 305-x ", "other", "tba 305-x"}});
    }

    void carriers()
    {
        QFETCH(QString, typed);
        QFETCH(QString, carrier);
        QFETCH(QString, number);
        QCOMPARE(idOf(readCarrierNumber(typed)->carrier), carrier);
        QCOMPARE(readCarrierNumber(typed)->number, number);
    }

    void aWrongLastDigitIsNoCarriersAndIsDoubted()
    {
        for (const QString sound :
             {"1Z5R89390357567127", "986578788855", "041441760228964", "9400111201080805483016"}) {
            for (int step = 1; step < 10; ++step) {
                const auto read = readCarrierNumber(
                    sound.chopped(1) + QString::number((sound.back().digitValue() + step) % 10));
                QCOMPARE(read->carrier, Carrier::Other);
                VERIFY_CONTAINS(read->doubt, "last digit");
            }
        }
        QVERIFY(!isLabelsBarcode("986578788855"));
    }

    void theClosestMarkupCountsAndIsNeverCalledPostage()
    {
        Desk desk;
        QCOMPARE(quoted(desk, "weight=3lb", "ground-advantage").each().toString(), "23.15");
        desk.workspace.settings.setStorePrices(
            {{{.shape = Shape::Parcel, .amount = Money::dollars(2)},
              {.service = Service::GroundAdvantage, .rate = percent("10")}}});
        const SaleLine ground = quoted(desk, "weight=3lb", "ground-advantage");
        // 10% of $23.15 is $2.315.
        QCOMPARE(ground.each().toString(), "25.47");
        QCOMPARE(ground.postage.toString(), "23.15");
        QVERIFY(!breakdownText({ground.charges}).contains("postage", Qt::CaseInsensitive));
        const SaleLine priority = quoted(desk, "weight=3lb", "priority");
        QCOMPARE(priority.each() - priority.postage, Money::dollars(2));
        QCOMPARE(quoted(desk, "weight=1oz shape=letter", "first-class").each().toString(), "0.82");
    }

    void theFirstReleasesHandlingChargeStaysOnPackagesAlone()
    {
        Desk desk;
        desk.workspace.settings.setHandlingCharge(Money::dollars(2));
        QCOMPARE(quoted(desk, "weight=3lb", "ground-advantage").each().toString(), "25.15");
        QCOMPARE(quoted(desk, "weight=2oz shape=letter", "first-class").each().toString(), "1.11");
    }

    void aLabelTakesThePlaceOfItsQuoteThoughItWeighsMore()
    {
        const Desk desk;
        Sale sale;
        for (const QString zip : {"94105", "60606"}) {
            SaleLine quote = quoted(desk, "weight=2lb to=" + zip, "ground-advantage");
            quote.to.zip = zip;
            sale.put(quote);
        }
        sale.put({.id = "label",
                  .kind = SaleLine::Kind::Label,
                  .to = {.zip = "94105"},
                  .terms = {.parcel = {Weight::pounds(3)}}});
        QCOMPARE(sale.lines().size(), 2);
        QCOMPARE(std::ranges::count_if(sale.lines(), &SaleLine::awaitsLabel), 1);
    }

    void boxesAreComparedWithTheirPrices()
    {
        Desk desk;
        desk.workspace.settings.setStorePrices(
            {.items = {{"Small", Money::dollars(1), false, Size::parse("4x4x4").value()},
                       {"Cube", Money::dollars(4), false, Size::parse("18x18x18").value()},
                       {"Shoe box", Money::fromCents(150), false, Size::parse("12x8x5").value(),
                        Weight::ounces(8)}}});
        QStringList rows;
        const auto options =
            compareBoxes(desk.request("weight=2.5lb size=9x6x4"), desk.workspace.service);
        for (const BoxOption &option : options.value())
            rows.append(option.box.name + u' ' + option.total().toString());
        QVERIFY(rows.contains("Shoe box 24.65"));
        QCOMPARE(rows.last(), "Cube 177.90");
        QCOMPARE(rows.filter("Small").size(), 0);
        QCOMPARE(rows.filter("Medium Flat Rate").size(), 1);
        VERIFY_CONTAINS(largeBoxText(desk.quote("weight=3lb"), PriceLevel::Retail), "$173.90");
        QCOMPARE(largeBoxText(desk.quote("weight=3lb size=6x6x6"), PriceLevel::Retail), "");
    }

    void anotherCounterTakesOverASale_data() { addRows({"database"}, {{"sqlite"}, {"postgres"}}); }

    void anotherCounterTakesOverASale()
    {
        QFETCH(QString, database);
        std::optional<Postgres> postgres;
        Desk desk;
        Workspace other(desk.home.path(), [&desk] { return desk.now; });
        if (const auto server =
                database == u"postgres" ? postgres.emplace().createDatabase() : LedgerServer();
            server.isSet()) {
            for (Workspace *workspace : {&desk.workspace, &other})
                workspace->labels.front(Environment::Live).useServer(server, "postdesk", {});
        }
        other.labels.setCounter("back");
        SaleDesk &front = desk.workspace.sales;
        front.setSender(Address{
            .name = "Ann Lee", .street = "12 Oak St", .zip = "89501", .phone = "(775) 555-0142"});
        front.add(quoted(desk, "weight=1oz shape=letter", "first-class", 80));
        QVERIFY(isStored(front));

        const auto ask = [&other](const auto &question) {
            auto reply = other.sales.read(Environment::Live, question);
            std::optional<decltype(question(std::declval<SaleStore>()))> answer;
            reply->then([&answer](const auto &result) { answer = result; });
            std::ignore = QTest::qWaitFor([&answer] { return answer.has_value(); });
            return answer.value().value();
        };
        const auto report = [day = desk.now.date()](SaleStore store) {
            return SalesReport::of(day, day, store);
        };
        QCOMPARE(ask(report).all.sales, 0);
        QVERIFY(other.sales.resume(
            ask([](SaleStore store) { return store.search("555 0142", 9); }).value(0)));
        other.sales.add(itemLine({"Tape", Money::dollars(3)}, 1).value());
        QCOMPARE(totalText(other.sales.current()), "Shipping $65.60 + Store items $3.00 = $68.60");
        other.sales.end();
        QVERIFY(isStored(other.sales));
        front.refresh();
        QTRY_VERIFY(!front.current().isBegun());
        QCOMPARE(ask(report).exportRows().last().join(u','),
                 "2026-12-21,1,65.60,3.00,0.00,68.60,65.60,3.00");
        QCOMPARE(ask([](SaleStore store) { return store.senders("lee a"); }).size(), 1);
        QCOMPARE(ask([](SaleStore store) { return store.senders("oak"); }).size(), 0);
    }

    void aLineWaitsWhileTheLedgerCannotBeWritten()
    {
        Postgres postgres;
        Desk desk;
        desk.workspace.labels.front(Environment::Live)
            .useServer(postgres.createDatabase(), "postdesk", {});
        postgres.stop();
        SaleDesk &sales = desk.workspace.sales;
        sales.add(itemLine({"Tape", Money::dollars(3)}, 1).value());
        QTRY_VERIFY(!sales.problem().isEmpty());
        QCOMPARE(sales.current().lines().size(), 1);
        postgres.start();
        QTRY_VERIFY_WITH_TIMEOUT(!sales.hasUnstoredChanges(), 30'000);
        QCOMPARE(sales.current().lines().size(), 1);
    }
};

TEST_SUITE(TestSales)

} // namespace postdesk::test

#include "test_sales.moc"
