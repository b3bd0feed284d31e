#include "core/counter/sale_lines.h"
#include "core/printing/receipt.h"
#include "tests/support/desk.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include <QRandomGenerator>
#include <QTest>

namespace postdesk::test {

class TestReceipts : public QObject
{
    Q_OBJECT

private slots:
    void aReceiptAlwaysAddsUp()
    {
        QRandomGenerator random(19);
        const auto centsIn = [](const QString &line) {
            return line.section(u'\t', 1).remove(u'$').remove(u',').remove(u'.').toLongLong();
        };
        for (int round = 0; round < 200; ++round) {
            Sale sale{.taxRate = Rate::parse("8.875", highestTaxPercent).value()};
            qint64 sum = 0;
            qint64 taxable = 0;
            for (int count = random.bounded(1, 8); count > 0; --count) {
                const int cents = random.bounded(5000);
                const int quantity = random.bounded(1, 90);
                sale.put(
                    itemLine({"Tape", Money::fromCents(cents), count % 2 == 0}, quantity).value());
                sum += qint64(cents) * quantity;
                taxable += count % 2 == 0 ? qint64(cents) * quantity : 0;
            }
            const Slip receipt = receiptOf(sale, {}, Units::Us);
            qint64 printed = 0;
            for (const Fact &fact : receipt.facts.first(sale.entries.size()))
                printed += centsIn(fact.text.section(u'\n', 0, 0));
            QCOMPARE(printed, sum);
            QCOMPARE(centsIn(receipt.facts.last().label),
                     sum + (taxable * 8875 + 50'000) / 100'000);
        }
    }

    void theSlipNamesEachExtra()
    {
        const Desk desk;
        Sale sale;
        const QString terms = "weight=1oz shape=letter extra=certified";
        SaleLine letters = quotedLine(*offerOf(desk.quote(terms), "first-class"),
                                      desk.request(terms), desk.workspace.settings);
        letters.quantity = 2;
        sale.put(letters);
        const QString text = quoteSlipOf(sale, {}, Units::Us).text();
        VERIFY_CONTAINS(text, "First-Class Mail, 2 × $0.82\t$1.64\nCertified Mail, 2 × ");
        VERIFY_CONTAINS(text, "not a receipt");
    }
};

TEST_SUITE(TestReceipts)

} // namespace postdesk::test

#include "test_receipts.moc"
