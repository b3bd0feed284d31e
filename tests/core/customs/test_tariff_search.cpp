#include "core/customs/tariff_directory.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include <QRandomGenerator>
#include <QTest>

namespace postdesk::test {

class TestTariffSearch : public QObject
{
    Q_OBJECT

private slots:
    void everydayWordsFindTheCode_data()
    {
        addRows({"words", "code"}, {
                                       {"wool sweater", "611011"},
                                       {"Sweaters", "611020"},
                                       {"polyester hoodie", "611030"},
                                       {"stoneware mug", "691200"},
                                       {"porcelain coffee mug", "691110"},
                                       {"Cotton T-shirt", "610910"},
                                       {"women's jeans", "620462"},
                                       {"sterling silver ring", "711311"},
                                       {"gold necklace", "711319"},
                                       {"iPhone case", "392690"},
                                       {"silk scarf", "621410"},
                                       {"sweather", "611020"},
                                       {"skatebo", "950699"},
                                       {"taza de cerámica", "691200"},
                                       {"saffron", "091020"},
                                       {"6110.11", "611011"},
                                   });
    }

    void everydayWordsFindTheCode()
    {
        QFETCH(QString, words);
        QFETCH(QString, code);
        QCOMPARE(m_directory.search(words, 1).value(0).code, code);
    }

    void nothingIsInvented()
    {
        QVERIFY(m_directory.search("zzzqqq", 5).isEmpty());
        QVERIFY(m_directory.search("gift", 5).isEmpty());
        QVERIFY(!m_directory.find("999999"));
        QCOMPARE(m_directory.find("6110.11.0015")->code, "611011");
    }

    void everyEverydayCodeExists()
    {
        for (const QString &line :
             QString(contentOf(sourcePath("resources/customs/everyday-words.tsv")))
                 .split(u'\n', Qt::SkipEmptyParts)) {
            for (const QString &code :
                 line.startsWith(u'#') ? QStringList() : line.section(u'\t', 0, 0).split(u' '))
                QVERIFY2(m_directory.find(code), qPrintable(code));
        }
    }

    void theTableIsTheHarmonizedSystem()
    {
        NEEDS_SHARED();
        int count = 0;
        for (const QStringList &row : csvRows(sharedPath("customs/harmonized-system.csv")))
            count += row.last() == u"6" && m_directory.find(row[1]) ? 1 : 0;
        QCOMPARE(count, 5612);
    }

    void anyTextGivesOnlyRealCodes()
    {
        const QStringList parts =
            QString("wool|for| |de|6110|.|mug|(|é|s|'|not|ies|中").split(u'|');
        QRandomGenerator random(15);
        for (int round = 0; round < 300; ++round) {
            QString text;
            for (int count = random.bounded(8); count > 0; --count)
                text += parts[random.bounded(parts.size())];
            const QList<TariffCode> found = m_directory.search(text, 5);
            QVERIFY(found.size() <= 5);
            for (const TariffCode &one : found)
                QCOMPARE(m_directory.find(one.code)->description, one.description);
        }
    }

private:
    TariffDirectory m_directory;
};

TEST_SUITE(TestTariffSearch)

} // namespace postdesk::test

#include "test_tariff_search.moc"
