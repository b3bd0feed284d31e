#include "tests/support/rule_rows.h"

using namespace postdesk;
using namespace postdesk::test;

class TestLetterRules : public QObject
{
    Q_OBJECT

    Desk m_desk;

private slots:
    void weights_data()
    {
        addRows({"terms", "product", "expected"},
                {
                    {"shape=letter weight=1oz", "first-class", "$0.82"},
                    {"shape=letter weight=1oz", "first-class@commercial", "$0.78"},
                    {"shape=letter weight=1.001oz", "first-class", "$1.11"},
                    {"shape=letter weight=3.5oz", "first-class", "$1.69"},
                    {"shape=letter weight=3.501oz", "first-class", "$2.56"},
                    {"shape=flat weight=1oz", "first-class", "$1.69"},
                    {"shape=flat weight=13oz", "first-class", "$5.24"},
                    {"shape=flat weight=13.001oz", "first-class", "no: 13 oz"},
                    {"shape=postcard weight=1oz", "first-class", "$0.65"},
                    {"shape=postcard weight=1.001oz", "first-class", "$1.11"},
                    {"weight=1oz", "first-class", "no: Only for letters"},
                });
    }

    void weights() { checkRuleRow(m_desk); }

    void sizes_data()
    {
        addRows(
            {"terms", "product", "expected"},
            {
                {"weight=1oz shape=postcard size=6x4.25x0.016", "first-class", "$0.65"},
                {"weight=1oz shape=postcard size=6.01x4.25x0.016", "first-class", "$0.82"},
                {"weight=1oz shape=postcard size=6x4.26x0.016", "first-class", "$0.82"},
                {"weight=1oz shape=postcard size=6x4.25x0.017", "first-class", "$0.82"},
                {"weight=1oz shape=postcard size=5x3.5x0.007", "first-class", "$0.65"},
                {"weight=1oz shape=postcard size=4.99x3.5x0.007", "first-class", "no: smallest"},
                {"weight=1oz shape=letter size=5x3.49x0.007", "first-class", "no: smallest"},
                {"weight=1oz shape=letter size=5x3.5x0.006", "first-class", "no: smallest"},
                {"weight=1oz shape=letter size=11.5x6.125x0.25", "first-class", "$0.82"},
                {"weight=1oz shape=letter size=11.51x6.125x0.25", "first-class", "$1.69"},
                {"weight=1oz shape=letter size=11.5x6.13x0.25", "first-class", "$1.69"},
                {"weight=1oz shape=letter size=11.5x6.125x0.26", "first-class", "$1.69"},
                {"weight=1oz shape=flat size=9x6x0.1", "first-class", "$0.82"},
                {"weight=1oz shape=flat size=15x12x0.75", "first-class", "$1.69"},
                {"weight=1oz shape=flat size=15.01x12x0.75", "first-class", "no: largest"},
                {"weight=1oz shape=flat size=15x12.01x0.75", "first-class", "no: largest"},
                {"weight=1oz shape=flat size=15x12x0.76", "first-class", "no: largest"},
                {"weight=1oz shape=flat size=4x6x6", "first-class", "no: largest"},
                {"weight=1oz shape=flat trait=rigid", "first-class", "no: package prices"},
            });
    }

    void sizes() { checkRuleRow(m_desk); }

    void nonmachinable_data()
    {
        addRows({"terms", "product", "expected"},
                {
                    {"weight=1oz shape=letter size=6.5x5x0.1", "first-class", "$0.82"},
                    {"weight=1oz shape=letter size=6.49x5x0.1", "first-class", "$1.31"},
                    {"weight=1oz shape=letter size=10x4x0.1", "first-class", "$0.82"},
                    {"weight=1oz shape=letter size=10.01x4x0.1", "first-class@commercial", "$1.27"},
                    {"weight=1oz shape=letter size=7x4x0.009", "first-class", "$0.82"},
                    {"weight=1oz shape=letter size=7x4x0.008", "first-class", "$1.31"},
                    {"weight=1oz shape=letter size=6x4x0.008", "first-class", "$0.82"},
                    {"weight=1oz shape=letter trait=nonmachinable", "first-class", "$1.31"},
                    {"weight=1oz shape=letter trait=rigid", "first-class", "$1.31"},
                    {"weight=1oz shape=postcard trait=nonmachinable", "first-class", "$0.65"},
                });
    }

    void nonmachinable() { checkRuleRow(m_desk); }
};

TEST_SUITE(TestLetterRules)
#include "test_letter_rules.moc"
