#include "tests/support/rule_rows.h"

using namespace postdesk;
using namespace postdesk::test;

class TestParcelRules : public QObject
{
    Q_OBJECT

    Desk m_desk;

private slots:
    void weightSteps_data()
    {
        addRows({"terms", "product", "expected"},
                {
                    {"weight=6oz", "ground-advantage", "$10.20"},
                    {"weight=8oz", "ground-advantage", "8 oz"},
                    {"weight=8.001oz", "ground-advantage", "12 oz"},
                    {"weight=15.999oz", "ground-advantage@commercial", "$8.95"},
                    {"weight=15.9991oz", "ground-advantage@commercial", "$11.22"},
                    {"weight=16oz", "ground-advantage@commercial", "$11.22"},
                    {"weight=16.001oz", "ground-advantage@commercial", "$13.42"},
                    {"weight=0.0001lb", "ground-advantage", "4 oz"},
                    {"weight=8oz", "priority", "1 lb"},
                    {"weight=8oz", "priority-express", "$55.70"},
                    {"weight=8.001oz", "priority-express", "$65.15"},
                    {"weight=70", "ground-advantage", "$204.30"},
                    {"weight=70.001", "ground-advantage", "no: 70 lb"},
                    {"weight=70", "priority/medium-box", "$25.80"},
                    {"weight=70.001", "priority/medium-box", "no: 70 lb"},
                    {"weight=70.001", "priority-express", "no: 70 lb"},
                    {"weight=70", "media", "$55.23"},
                    {"weight=70.001", "library", "no: 70 lb"},
                });
    }

    void weightSteps() { checkRuleRow(m_desk); }

    void sizeLimits_data()
    {
        addRows(
            {"terms", "product", "expected"},
            {
                {"size=28x20x20", "priority", "70 lb + long 4.50 + bulky 35.00"},
                {"size=28.01x20x20", "priority", "no: 108 in"},
                {"size=28.01x20x20", "priority-express", "no: 108 in"},
                {"size=28x20x20", "media", "1 lb"},
                {"size=28.01x20x20", "media", "no: 108 in"},
                {"size=28x20x20", "ground-advantage", "70 lb + long 4.50 + bulky 21.00"},
                {"size=28.01x20x20", "ground-advantage", "$301.75"},
                {"size=50x20x20", "ground-advantage@commercial", "$295.93"},
                {"size=50.01x20x20", "ground-advantage", "no: 130 in"},
                {"size=50x20x20 weight=70.001", "ground-advantage", "no: 70 lb"},
                {"size=50x20x20 trait=perishable", "ground-advantage", "postage + perishable 7.50"},
                {"size=95.4x4x4 form=tube", "priority", "1 lb + very-long 21.00"},
                {"size=95.5x4x4 form=tube", "priority", "no: 108 in"},
            });
    }

    void sizeLimits() { checkRuleRow(m_desk); }

    void dimensionalWeight_data()
    {
        addRows(
            {"terms", "product", "expected"},
            {
                {"size=12x12x12", "ground-advantage", "1 lb"},
                {"size=12.01x12x12", "ground-advantage", "14 lb"},
                {"size=12.01x12x12 weight=4oz", "ground-advantage", "14 lb"},
                {"size=12.01x12x12 weight=14.1", "priority", "15 lb"},
                {"size=12.01x12x12", "priority-express", "14 lb"},
                {"size=12.01x12x12", "media", "1 lb"},
                {"size=13x13x13 form=irregular", "ground-advantage", "1 lb + characteristic 4.50"},
                {"size=14x13x13 form=irregular", "ground-advantage", "14 lb + characteristic 4.50"},
            });
    }

    void dimensionalWeight() { checkRuleRow(m_desk); }

    void fees_data()
    {
        addRows(
            {"terms", "product", "expected"},
            {
                {"size=22x4x4", "ground-advantage", "1 lb"},
                {"size=22.01x4x4", "ground-advantage", "1 lb + long 4.50"},
                {"size=30x4x4", "priority", "1 lb + long 4.50"},
                {"size=30.01x4x4", "priority", "1 lb + very-long 21.00"},
                {"size=30.01x4x4", "ground-advantage@commercial", "1 lb + very-long 10.00"},
                {"size=12x3x3 form=tube", "ground-advantage", "1 lb + characteristic 4.50"},
                {"size=24x3x3 form=tube", "ground-advantage", "1 lb + long 4.50"},
                {"size=31x3x3 trait=nonstandard", "ground-advantage", "1 lb + very-long 10.00"},
                {"size=18.49x16x12", "ground-advantage", "27 lb"},
                {"size=18.5x16x12", "ground-advantage", "27 lb + bulky 21.00"},
                {"size=17x16x16 form=irregular", "priority-express", "25 lb + characteristic 4.50"},
                {"size=18x16x16 form=irregular", "priority-express",
                 "27 lb + characteristic 4.50 + bulky 35.00"},
                {"trait=nonstandard", "priority/small-box", "postage"},
                {"trait=hazmat,perishable", "priority",
                 "1 lb + hazmat-handling 7.50 + perishable 15.00"},
                {"trait=perishable", "priority/small-box", "postage + perishable 15.00"},
                {"trait=hazmat", "media", "no: hazardous"},
            });
    }

    void fees() { checkRuleRow(m_desk); }

    void cubic_data()
    {
        addRows({"terms", "product", "expected"},
                {
                    {"size=6x5x4", "ground-advantage-cubic@commercial", "$10.68"},
                    {"size=7x6x4.24", "ground-advantage-cubic@commercial", "$10.68"},
                    {"size=7x6x4.25", "ground-advantage-cubic@commercial", "$12.39"},
                    {"size=12x12x6", "priority-cubic@commercial", "$32.31"},
                    {"size=12x12x6.25", "priority-cubic@commercial", "no: 0.5 cu ft"},
                    {"size=12x12x12.24", "ground-advantage-cubic@commercial", "~$27.35"},
                    {"size=12x12x12.25", "ground-advantage-cubic@commercial", "no: 1 cu ft"},
                    {"size=6x5x4 weight=20", "priority-cubic@commercial", "$16.36"},
                    {"size=6x5x4 weight=20.001", "priority-cubic@commercial", "no: 20 lb"},
                    {"size=22x2x2", "priority-cubic@commercial", "$16.36"},
                    {"size=22.01x2x2", "priority-cubic@commercial", "no: 22 in"},
                    {"size=6x2x2 form=tube", "priority-cubic@commercial", "no: boxes"},
                    {"weight=1", "priority-cubic@commercial", "no: give the size"},
                    {"size=6x5x4 zone=9", "priority-cubic@commercial", "~$33.95"},
                    {"size=6x5x4 zone=9", "ground-advantage-cubic@commercial", "~$10.68"},
                    {"size=12x9x3 form=soft-pack", "priority-cubic@commercial", "$16.36"},
                    {"size=12.25x9x3 form=soft-pack", "priority-cubic@commercial", "$17.22"},
                    {"size=18x18x1 form=soft-pack", "priority-cubic@commercial", "$32.31"},
                    {"size=18.25x18x1 form=soft-pack", "priority-cubic@commercial", "no: 36 in"},
                    {"size=12x9x3 form=soft-pack", "ground-advantage-cubic@commercial", "~$10.68"},
                });
    }

    void cubic() { checkRuleRow(m_desk); }

    void flatRate_data()
    {
        addRows({"terms", "product", "expected"},
                {
                    {"weight=1", "priority/small-box", "perhaps"},
                    {"size=8.625x5.375x1.625", "priority/small-box", "fits"},
                    {"size=8.63x5.375x1.625", "priority/small-box", "no: Does not fit"},
                    {"size=8.625x5.38x1.625", "priority/small-box", "no: Does not fit"},
                    {"size=8.625x5.375x1.63", "priority/small-box", "no: Does not fit"},
                    {"size=5x5x5", "priority/small-box", "no: Does not fit"},
                    {"size=5x5x5", "priority/envelope", "no: too thick"},
                    {"size=5x5x5", "priority-express/padded-envelope", "no: too thick"},
                    {"size=5.5x11x8.5", "priority/medium-box", "fits"},
                    {"size=13.625x11.875x3.375", "priority/medium-box", "fits"},
                    {"size=11.01x8.5x5.5", "priority/medium-box", "no: Does not fit"},
                    {"size=13.63x11.875x3.375", "priority/medium-box", "no: Does not fit"},
                    {"size=12x11.75x5.5", "priority/large-box", "fits"},
                    {"size=12x11.76x5.5", "priority/large-box", "no: Does not fit"},
                    {"size=11x8.5x0.5", "priority/envelope", "fits"},
                    {"size=12.5x9.5x0.75", "priority/envelope", "perhaps"},
                    {"size=12.51x9x0.1", "priority/envelope", "no: Too large"},
                    {"size=12.5x9.5x0.76", "priority/envelope", "no: Too large"},
                    {"size=9x6x2", "priority/padded-envelope", "perhaps"},
                    {"size=9x6x2.01", "priority/padded-envelope", "no: too thick"},
                    {"size=15x9x0.1", "priority/legal-envelope", "perhaps"},
                    {"size=15.01x9x0.1", "priority/legal-envelope", "no: Too large"},
                    {"to=09626", "priority/military-box", "$34.65"},
                    {"from=09626 to=94105", "priority/military-box", "no: Only to APO"},
                });
    }

    void flatRate() { checkRuleRow(m_desk); }
};

TEST_SUITE(TestParcelRules)
#include "test_parcel_rules.moc"
