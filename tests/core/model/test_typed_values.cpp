#include "core/model/quote_request.h"
#include "core/model/quote_text.h"
#include "tests/support/fixtures.h"

#include <QRandomGenerator>

using namespace postdesk;
using namespace postdesk::test;

class TestTypedValues : public QObject
{
    Q_OBJECT

private slots:
    void datesAndTimesAreReadAsAmericansTypeThem()
    {
        for (const char *typed : {"12/23/2026", "12/23/26", "12-23-2026", "Dec 23, 2026",
                                  "december 23 2026", "2026-12-23"})
            QCOMPARE(parseDate(typed).value_or(QDate()), QDate(2026, 12, 23));
        QVERIFY(!parseDate("23/12/2026"));
        for (const char *typed : {"5:00 PM", "5pm", "5:00 p.m.", "17:00"})
            QCOMPARE(parseTime(typed).value_or(QTime()), QTime(17, 0));
        QVERIFY(!parseTime("5:00"));
        QCOMPARE(displayDate(QDate(2026, 12, 23)), "Dec 23, 2026");
        QCOMPARE(typedTime(QTime(17, 0)), "5:00 PM");
    }

    void weights_data()
    {
        addRows({"typed", "shown"}, {
                                        {"2 lb 3 oz", "2 lb 3 oz"},
                                        {"2lb3oz", "2 lb 3 oz"},
                                        {"2 LBS. 3 OZ.", "2 lb 3 oz"},
                                        {"2 pounds, 3 ounces", "2 lb 3 oz"},
                                        {"2 lb 3", "2 lb 3 oz"},
                                        {"0 lb 3 oz", "3 oz"},
                                        {"35oz", "2 lb 3 oz"},
                                        {"2.2lb", "2 lb 3.2 oz"},
                                        {"2,5 lb", "2 lb 8 oz"},
                                        {"2 1/2 lb", "2 lb 8 oz"},
                                        {"2½", "2 lb 8 oz"},
                                        {".5", "8 oz"},
                                        {"1,2 kg", "2 lb 10.33 oz"},
                                        {"1,200 kg", "2 lb 10.33 oz"},
                                        {"1,200 g", "2 lb 10.33 oz"},
                                        {"1 kg 200 g", "2 lb 10.33 oz"},
                                        {"453.59237 g", "1 lb"},
                                        {"15.999 oz", "15.999 oz"},
                                        {"0.0001 lb", "0.01 oz"},
                                        {"0.105821885849 oz", "0.11 oz"},
                                        {"1.0000000000000000000000001 lb", "1 lb 0.01 oz"},
                                    });
    }

    void weights()
    {
        QFETCH(QString, typed);
        QFETCH(QString, shown);
        QCOMPARE(Weight::parse(typed).value().display(), shown);
    }

    void sizes_data()
    {
        addRows({"typed", "shown"}, {
                                        {"10x8x4", "10 × 8 × 4 in"},
                                        {"4 X 10 X 8", "10 × 8 × 4 in"},
                                        {"10 8 4", "10 × 8 × 4 in"},
                                        {"10, 8, 4", "10 × 8 × 4 in"},
                                        {"10\" x 8\" x 4\"", "10 × 8 × 4 in"},
                                        {"10″×8″×4″", "10 × 8 × 4 in"},
                                        {"10 by 8 by 4 inches", "10 × 8 × 4 in"},
                                        {"8 5/8 x 5-3/8 x 1⅝", "8.625 × 5.375 × 1.625 in"},
                                        {"25,4 × 20.32 × 10.16 cm", "10 × 8 × 4 in"},
                                        {"254*127*127mm", "10 × 5 × 5 in"},
                                        {"2ft x 8in x 4in", "24 × 8 × 4 in"},
                                    });
    }

    void sizes()
    {
        QFETCH(QString, typed);
        QFETCH(QString, shown);
        QCOMPARE(Size::parse(typed).value().display(), shown);
    }

    void zipCodes_data()
    {
        addRows({"typed", "shown"}, {
                                        {"80621-1226", "80621-1226"},
                                        {"806211226", "80621-1226"},
                                        {"80621 1226", "80621-1226"},
                                        {"80621-", "80621"},
                                        {"'01223", "01223"},
                                    });
    }

    void zipCodes()
    {
        QFETCH(QString, typed);
        QFETCH(QString, shown);
        QCOMPARE(Zip::parse(typed).value().toString(), shown);
    }

    void amounts_data()
    {
        addRows({"typed", "shown"}, {
                                        {"250", "250.00"},
                                        {"$1,250.5", "1250.50"},
                                        {"1,250", "1250.00"},
                                        {"12,50", "12.50"},
                                        {"100.001", "100.01"},
                                    });
    }

    void amounts()
    {
        QFETCH(QString, typed);
        QFETCH(QString, shown);
        QCOMPARE(Money::parse(typed).value().toString(), shown);
    }

    void refusals_data()
    {
        addRows({"field", "typed", "cause"},
                {
                    {"weight", "0", "more than zero"},
                    {"weight", "0 lb 0 oz", "more than zero"},
                    {"weight", "-2", "more than zero"},
                    {"weight", "", "Type a weight"},
                    {"weight", "heavy", "not a weight"},
                    {"weight", "2 stone", "not a weight"},
                    {"weight", "3 oz 2 lb", "not a weight"},
                    {"weight", "1,000 lb", "not a weight"},
                    {"weight", "1/0", "not a weight"},
                    {"weight", "1e3", "not a weight"},
                    {"weight", "100001", "cannot be over"},
                    {"weight", "99999999999999999999999", "not a weight"},
                    {"size", "10x8", "three sides"},
                    {"size", "10x8x4x2", "three sides"},
                    {"size", "10x8x0", "more than zero"},
                    {"size", "10x-8x4", "more than zero"},
                    {"size", "10x8x4 yards", "not a size"},
                    {"size", "10001x1x1", "cannot be over"},
                    {"zip", "1223", "five digits"},
                    {"zip", "94105-12", "not a ZIP"},
                    {"zip", "H2V 4G9", "not a ZIP"},
                    {"value", "-1", "negative"},
                    {"value", "lots", "not an amount"},
                    {"date", "2026-02-30", "not a date"},
                });
    }

    void refusals()
    {
        QFETCH(QString, field);
        QFETCH(QString, typed);
        QFETCH(QString, cause);
        const auto message = [](const auto &result) {
            return result ? QString("accepted")
                          : result.error().field + ": " + result.error().message;
        };
        const QMap<QString, QString> messages{{"weight", message(Weight::parse(typed))},
                                              {"size", message(Size::parse(typed))},
                                              {"zip", message(Zip::parse(typed))},
                                              {"value", message(Money::parse(typed))},
                                              {"date", message(parseDate(typed))}};
        QVERIFY(messages[field].startsWith(field));
        VERIFY_CONTAINS(messages[field], cause);
    }

    void bareNumbersTakeTheUnitShown()
    {
        QCOMPARE(Weight::parse("3", WeightUnit::Ounce).value(), Weight::ounces(3));
        QCOMPARE(Size::parse("3x2x1", Units::Metric).value().length(), Length::millimetres(30));
    }

    void aShownWeightReadsBackNoLighter()
    {
        QRandomGenerator random(1);
        for (int i = 0; i < 3000; ++i) {
            const Weight weight =
                Weight::fromSteps(random.bounded(qint64(1), Weight::pounds(80).steps()));
            const Weight back =
                Weight::parse(weight.display(i % 2 == 0 ? Units::Us : Units::Metric)).value();
            QVERIFY(back >= weight && back - weight < Weight::grams(1));
        }
    }

    void noiseIsRefusedOrValid()
    {
        QRandomGenerator random(2);
        const QStringList pieces{"1", "0",  "99999", ".",  ",", "/", " ", "-",
                                 "x", "lb", "oz",    "kg", "½", "٣", "\""};
        for (int i = 0; i < 20'000; ++i) {
            QString text;
            for (int count = random.bounded(1, 9); count > 0; --count)
                text += pieces[random.bounded(pieces.size())];
            const auto weight = Weight::parse(text);
            const auto size = Size::parse(text);
            QVERIFY2(weight ? *weight > Weight() : !weight.error().message.isEmpty(),
                     qPrintable(text));
            QVERIFY2(size ? size->height() > Length() : !size.error().message.isEmpty(),
                     qPrintable(text));
        }
        QVERIFY(Weight::parse(QString(1'000'000, u'1')).error().message.size() < 200);
    }
};

TEST_SUITE(TestTypedValues)
#include "test_typed_values.moc"
