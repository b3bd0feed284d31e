#include "core/ledger/label_listing.h"
#include "tests/support/suite.h"
#include <QTemporaryDir>
#include <QTest>

namespace postdesk::test {

class TestListing : public QObject
{
    Q_OBJECT

private slots:
    /// A batch makes many labels in one millisecond, and the slices must not lose or repeat any.
    void sortingCoversEveryLabelOnce()
    {
        constexpr int count = 5300;
        const QTemporaryDir folder;
        Ledger ledger(folder.filePath("ledger.sqlite"));
        QList<LabelRecord> records;
        records.reserve(count);
        for (int i = 0; i < count; ++i)
            records.append({.id = QString::number(i),
                            .createdAt = testTime().addSecs(i < 5100 ? 0 : -i),
                            .state = LabelState::Created,
                            .issued = {.price = Money::fromCents(i)}});
        QVERIFY(ledger.storeAll(records));

        const auto dearest =
            listLabels(ledger, {.search = {.limit = 2}, .order = LabelListing::Order::Price});
        QCOMPARE(dearest->first().id + u' ' + dearest->last().id, "5299 5298");
        const auto all = listLabels(ledger, {.search = {.limit = LabelSearch::all},
                                             .order = LabelListing::Order::Price,
                                             .descending = false});
        QCOMPARE(all->size(), count);
        QCOMPARE(all->first().id, "0");
    }

    void onlyALiveLabelHasALink()
    {
        LabelRecord record{.source = "usps", .issued = {"CX473124829US"}};
        QCOMPARE(trackingLinkOf(record),
                 "https://tools.usps.com/go/TrackConfirmAction?tLabels=CX473124829US");
        record.source = "practice";
        QCOMPARE(trackingLinkOf(record), "");
    }
};

TEST_SUITE(TestListing)

} // namespace postdesk::test

#include "test_listing.moc"
