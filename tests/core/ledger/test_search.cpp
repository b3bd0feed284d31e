#include "core/ledger/ledger.h"

#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QTest>

using namespace postdesk;

namespace {

LabelRecord labelFor(const QString &name, int minute)
{
    LabelRecord record;
    record.id = QString::number(minute);
    record.createdAt = QDateTime(QDate(2026, 12, 21), QTime(0, 0)).addSecs(qint64(60) * minute);
    record.customer.name = name;
    return record;
}

QStringList found(Ledger &ledger, const QString &text, qsizetype limit = 20)
{
    QStringList ids;
    const QList<LabelRecord> records = ledger.search({.text = text, .limit = limit}).value();
    for (const LabelRecord &record : records)
        ids << record.id;
    return ids;
}

} // namespace

class TestSearch : public QObject
{
    Q_OBJECT

private slots:
    void theIndexFindsWhatTheDatabaseFinds()
    {
        QRandomGenerator random(9);
        const auto textOf = [&random](int length) {
            const QString letters = "abAB ÿ%_,!\n中";
            QString text;
            while (text.size() < length)
                text += letters[random.bounded(letters.size())];
            return text;
        };
        const QTemporaryDir home;
        Ledger indexed(home.filePath("ledger"));
        Ledger plain(home.filePath("ledger"));
        QList<LabelRecord> records(300);
        for (int i = 0; i < records.size(); ++i)
            records[i] = labelFor(textOf(12), i * 7 % 300);
        QVERIFY(indexed.storeAll(records));
        indexed.prepareSearch();
        for (int i = 0; i < 200; ++i) {
            const QString text = textOf(1 + (i % 5));
            QCOMPARE(found(indexed, text), found(plain, text));
        }
    }

    void anIndexAnswersOnlyUntilSomebodyWrites()
    {
        const QTemporaryDir home;
        Ledger ledger(home.filePath("ledger"));
        Ledger other(home.filePath("ledger"));
        QVERIFY(ledger.store(labelFor("Ann Lee", 1)));
        SearchIndex index;
        for (Ledger *writer : {&ledger, &other}) {
            index.refresh(ledger.database());
            QCOMPARE(index.rowsWith({"lee", "ann"}, 9, ledger.database()).value().size(), 1);
            QVERIFY(writer->store(labelFor("Bo Lee", writer == &other ? 3 : 2)));
            QVERIFY(!index.rowsWith({"lee"}, 9, ledger.database()));
        }
        ledger.prepareSearch();
        QVERIFY(other.store(labelFor("Cy Lee", 4)));
        QCOMPARE(found(ledger, "LEE", 3), QStringList({"4", "3", "2"}));
    }
};

TEST_SUITE(TestSearch)
#include "test_search.moc"
