#include "tests/support/rule_rows.h"

using namespace postdesk;
using namespace postdesk::test;

class TestInternationalRules : public QObject
{
    Q_OBJECT

    Desk m_desk;

private slots:
    void limits_data()
    {
        addRows(
            {"terms", "product", "expected"},
            {
                {"country=JP weight=2", "priority-international", "$69.45"},
                {"country=JP weight=2.001", "priority-international", "$73.95"},
                {"country=JP weight=66", "priority-international", "66 lb"},
                {"country=JP weight=66.001", "priority-international", "no: 66 lb"},
                {"country=JP size=28x20x20", "priority-express-international", "1 lb"},
                {"country=JP size=28.01x20x20", "priority-express-international", "no: 108 in"},
                {"country=Monaco weight=1", "priority-international", "$69.50"},
                {"country=Bolivia", "priority-international", "no: Not offered to Bolivia"},
                {"country=Somalia", "first-class-package-international", "no: Not offered"},
                {"country=JP weight=4", "first-class-package-international", "$71.90"},
                {"country=JP weight=4.001", "first-class-package-international", "no: 4 lb"},
                {"country=JP value=400", "first-class-package-international", "1 lb"},
                {"country=JP value=400.01", "first-class-package-international", "no: $400"},
                {"country=JP size=6x4x0.1", "first-class-package-international", "1 lb"},
                {"country=JP size=5.99x4x1", "first-class-package-international", "no: smallest"},
                {"country=JP size=6x3.99x1", "first-class-package-international", "no: smallest"},
                {"country=JP size=24x6x6", "first-class-package-international", "1 lb"},
                {"country=JP size=24.01x5x5", "first-class-package-international", "no: 24 in"},
                {"country=JP size=24x6.01x6", "first-class-package-international", "no: 36 in"},
                {"country=JP form=tube size=36x3x3", "first-class-package-international", "1 lb"},
                {"country=JP form=tube size=36.01x2x2", "first-class-package-international",
                 "no: roll"},
                {"country=JP form=tube size=36x3.01x3.01", "first-class-package-international",
                 "no: diameter"},
                {"country=JP form=tube size=8.25x1.875x1.875", "first-class-package-international",
                 "1 lb"},
                {"country=JP form=tube size=8.24x3x3", "first-class-package-international",
                 "no: roll"},
                {"country=JP form=tube size=8.25x1.87x1.87", "first-class-package-international",
                 "no: diameter"},
                {"country=JP weight=4", "priority-international/small-box", "$51.40"},
                {"country=JP weight=4.001", "priority-international/small-box", "no: 4 lb"},
                {"country=JP weight=4", "priority-express-international/padded-envelope", "$79.80"},
                {"country=JP weight=4.001", "priority-express-international/envelope", "no: 4 lb"},
                {"country=JP weight=20", "priority-international/large-box", "$121.30"},
                {"country=JP weight=20.001", "priority-international/medium-box", "no: 20 lb"},
                {"country=JP size=5x5x5", "priority-international/small-box", "no: Does not fit"},
                {"country=JP shape=letter weight=3.5oz", "first-class-international", "$5.75"},
                {"country=JP shape=letter weight=3.501oz", "first-class-international", "$7.35"},
                {"country=JP shape=flat weight=15.994oz", "first-class-international", "$18.55"},
                {"country=JP shape=flat weight=15.995oz", "first-class-international",
                 "no: 15.994 oz"},
                {"country=JP shape=postcard weight=1oz size=5.5x3.5x0.01",
                 "first-class-international", "$1.75"},
                {"country=JP shape=postcard weight=1oz size=5.49x3.5x0.01",
                 "first-class-international", "no: smallest"},
                {"country=JP extra=insurance value=200", "priority-international",
                 "1 lb + insurance 0.00"},
                {"country=JP extra=insurance value=200.01", "priority-international",
                 "1 lb + insurance 13.85"},
                {"country=JP extra=insurance value=900", "priority-express-international",
                 "1 lb + insurance 35.95"},

                {"country=JP extra=insurance value=100", "first-class-package-international",
                 "no: not sold"},
                {"country=JP extra=signature", "priority-international", "no: not sold"},
            });
    }

    void limits() { checkRuleRow(m_desk); }

    void warningsAndNotes()
    {
        const Quote japan = m_desk.quote("country=JP");
        VERIFY_CONTAINS(japan.warnings.join(u' '), "customs form");
        QVERIFY(!japan.zone);
        QCOMPARE(totalOf(japan, "priority-international@commercial"), "63.91");
        const auto notes = [this](const QString &terms) {
            return offerOf(m_desk.quote(terms), "priority-international")->notes.join(u' ');
        };
        QCOMPARE(notes("country=AU weight=44"), "");
        VERIFY_CONTAINS(notes("country=AU weight=44.1"), "may be 44 lb");
        QCOMPARE(notes("country=JP size=36x10x10"), "");
        VERIFY_CONTAINS(notes("country=JP size=36.1x10x10"), "Some countries");
    }

    void territoriesAreDomestic_data()
    {
        addRows({"code", "zone", "customs"}, {
                                                 {"PR", "7", "no"},
                                                 {"VI", "7", "no"},
                                                 {"GU", "8", "yes"},
                                                 {"AS", "8", "yes"},
                                                 {"MP", "8", "yes"},
                                                 {"FM", "9", "yes"},
                                                 {"MH", "9", "yes"},
                                                 {"PW", "9", "yes"},
                                             });
    }

    void territoriesAreDomestic()
    {
        QFETCH(QString, code);
        QFETCH(QString, zone);
        QFETCH(QString, customs);
        const Quote quote = m_desk.quote("country=" + code);
        QCOMPARE(quote.zone.value(), zone.toInt());
        QVERIFY(offerOf(quote, "ground-advantage"));
        QCOMPARE(quote.warnings.join(u' ').contains("customs form"), customs == u"yes");
    }
};

TEST_SUITE(TestInternationalRules)
#include "test_international_rules.moc"
