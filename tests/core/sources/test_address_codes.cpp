// What the codes in an address reply mean for its status.
#include "core/sources/usps/address_calls.h"
#include "tests/support/fixtures.h"

#include <QTest>

namespace postdesk::test {

class TestAddressCodes : public QObject
{
    Q_OBJECT

private slots:
    void onlyAConfirmedAddressIsDeliverable_data()
    {
        QList<QStringList> rows{
            {"DPVConfirmation=Y DPVFootnotes=AABBRR footnotes=LIN", "deliverable"},
            {"carrierRoute=C001", "plausible"},
            {"DPVConfirmation=", "plausible"},
            {"DPVConfirmation=X", "plausible"},
            {"DPVFootnotes=AAR1 footnotes=LI", "plausible"},
            {"DPVEnhancedConfirmation=N", "not-found"},
            {"DPVEnhancedConfirmation=S", "needs-unit"},
            {"returnCode=21", "not-found"},
            {"returnCode=22", "ambiguous"},
            {"returnCode=32", "needs-unit"},
            {"DPVConfirmation=Y DPVFootnotes=AAM3", "not-found"},
            {"footnotes=R", "not-found"},
            {"footnotes=H", "needs-unit"},
            {"footnotes=NS", "needs-unit"}};
        for (const QString code : {"M1", "M3", "P1", "P3"})
            rows.append(QStringList{"DPVFootnotes=AA" + code, "not-found"});
        for (const QString code : {"N1", "CC"})
            rows.append(QStringList{"DPVFootnotes=AA" + code, "needs-unit"});
        for (const QString code : {"E", "I", "K"})
            rows.append(QStringList{"footnotes=" + code, "ambiguous"});
        addRows({"codes", "status"}, rows);
    }

    void onlyAConfirmedAddressIsDeliverable()
    {
        QFETCH(QString, codes);
        QFETCH(QString, status);
        const QByteArray members = codes.toUtf8().replace('=', R"(":")").replace(' ', R"(",")");
        const AddressCheck check =
            parseAddressReply(R"({"address":{"streetAddress":"1 ELM ST"},"additionalInfo":{")"
                                  + members + R"("}})",
                              {})
                .value();
        QCOMPARE(idOf(check.status), status);
        QVERIFY(!check.notes.isEmpty());
        QCOMPARE(check.notes.contains("USPS delivers to this address."), status == u"deliverable");
    }
};

TEST_SUITE(TestAddressCodes)

} // namespace postdesk::test

#include "test_address_codes.moc"
