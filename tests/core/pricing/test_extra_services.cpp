#include "tests/support/rule_rows.h"

using namespace postdesk;
using namespace postdesk::test;

class TestExtraServices : public QObject
{
    Q_OBJECT

    Desk m_desk;

private slots:
    void insurance_data()
    {
        addRows({"terms", "product", "expected"},
                {
                    {"extra=insurance value=100", "ground-advantage", "1 lb + insurance 0.00"},
                    {"extra=insurance value=100.01", "ground-advantage", "1 lb + insurance 4.50"},
                    {"extra=insurance value=50", "media", "1 lb + insurance 2.80"},
                    {"extra=insurance value=50.01", "media", "1 lb + insurance 3.50"},
                    {"extra=insurance value=600", "priority-express", "1 lb + insurance 9.05"},
                    {"extra=insurance value=600.01", "priority", "1 lb + insurance 10.55"},
                    {"extra=insurance value=700.01", "priority", "1 lb + insurance 12.05"},
                    {"extra=insurance value=5000", "priority", "1 lb + insurance 75.05"},
                    {"extra=insurance value=5000.01", "priority", "no: at most"},
                    {"value=500", "priority", "1 lb"},
                });
    }

    void insurance() { checkRuleRow(m_desk); }

    void registeredAndCod_data()
    {
        addRows({"terms", "product", "expected"},
                {
                    {"extra=registered", "priority", "1 lb + registered 20.90"},
                    {"extra=registered value=0.01", "ground-advantage", "1 lb + registered 21.50"},
                    {"extra=registered value=5000", "priority", "1 lb + registered 40.50"},
                    {"extra=registered value=5000.01", "priority", "1 lb + registered 43.60"},
                    {"extra=registered value=49000", "priority", "1 lb + registered 176.90"},
                    {"extra=registered value=50000", "priority", "1 lb + registered 180.00"},
                    {"extra=registered value=900000", "priority", "1 lb + registered 180.00"},
                    {"extra=registered,insurance value=50000", "priority",
                     "1 lb + insurance 0.00 + registered 180.00"},
                    {"extra=registered,insurance value=50000.01", "priority", "no: at most"},
                    {"extra=registered,cod value=100", "priority",
                     "1 lb + registered 21.50 + cod 15.00"},
                    {"extra=cod collect=1000", "priority", "1 lb + cod 52.10"},
                    {"extra=cod collect=1000.01", "priority", "no: stops at"},
                    {"extra=cod,insurance collect=50 value=200", "priority",
                     "1 lb + insurance 0.00 + cod 20.90"},
                    {"extra=cod collect=50 to=09626", "priority", "no: APO"},
                });
    }

    void registeredAndCod() { checkRuleRow(m_desk); }

    void classes_data()
    {
        addRows({"terms", "product", "expected"},
                {
                    {"extra=signature", "ground-advantage", "1 lb + signature 5.15"},
                    {"extra=signature", "ground-advantage@commercial", "1 lb + signature 4.15"},
                    {"extra=signature", "media", "1 lb + signature 5.15"},
                    {"extra=signature", "priority-express", "1 lb + signature 0.00"},
                    {"extra=signature shape=letter weight=1oz", "first-class", "no: not sold"},
                    {"extra=adult-signature", "priority-express", "1 lb + adult-signature 9.70"},
                    {"extra=adult-signature", "media", "no: not sold"},
                    {"extra=certified", "priority", "1 lb + certified 5.55"},
                    {"extra=certified", "ground-advantage", "no: not sold"},
                    {"extra=certified", "priority-express", "no: not sold"},
                    {"extra=certified", "media", "no: not sold"},
                    {"extra=registered", "priority-express", "no: not sold"},
                    {"extra=registered", "library", "no: not sold"},
                    {"extra=certificate-of-mailing", "ground-advantage",
                     "1 lb + certificate-of-mailing 2.45"},
                    {"extra=certificate-of-mailing", "priority-express", "no: not sold"},
                    {"extra=sunday-delivery", "priority-express", "1 lb + sunday-delivery 12.50"},
                    {"extra=sunday-delivery", "priority", "no: not sold"},
                });
    }

    void classes() { checkRuleRow(m_desk); }

    void combinations_data()
    {
        addRows(
            {"terms", "product", "expected"},
            {
                {"extra=certified,return-receipt shape=letter weight=1oz", "first-class", "$11.02"},
                {"extra=certified,return-receipt-electronic shape=letter weight=1oz", "first-class",
                 "$9.28"},
                {"extra=certified,adult-signature shape=letter weight=1oz", "first-class",
                 "$15.17"},
                {"extra=certified,restricted-delivery shape=letter weight=1oz", "first-class",
                 "$15.17"},
                {"extra=certified,adult-signature,restricted-delivery shape=letter weight=1oz",
                 "first-class", "$15.17"},
                {"extra=certified,signature", "priority", "no: cannot be combined"},
                {"extra=signature,restricted-delivery", "priority", "$31.90"},
                {"extra=signature,restricted-delivery", "priority@commercial", "$29.02"},
                {"extra=adult-signature,restricted-delivery", "priority", "$27.95"},
                {"extra=registered,restricted-delivery", "priority", "$47.65"},
                {"extra=cod,restricted-delivery value=50", "priority", "$40.50"},
                {"extra=insurance,restricted-delivery value=500", "priority", "no: needs"},
                {"extra=insurance,restricted-delivery value=500.01", "priority", "$35.80"},
                {"extra=return-receipt", "priority", "no: needs"},
                {"extra=return-receipt", "priority-express", "1 lb + return-receipt 4.65"},
            });
    }

    void combinations() { checkRuleRow(m_desk); }

    void anExtraThatNeedsAnAmountAsksForIt()
    {
        const PostalService &service = m_desk.workspace.service;
        QCOMPARE(service.quoteOffline(m_desk.request("extra=insurance")).error().field, "value");
        QCOMPARE(service.quoteOffline(m_desk.request("extra=cod")).error().field, "collect");
    }
};

TEST_SUITE(TestExtraServices)
#include "test_extra_services.moc"
