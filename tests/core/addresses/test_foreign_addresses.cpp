#include "core/addresses/address_splitter.h"
#include "core/addresses/postal_words.h"
#include "tests/support/fixtures.h"
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTest>

namespace postdesk::test {

namespace {

QStringList wordsIn(const QString &text)
{
    static const QRegularExpression between("[^a-z0-9]+");
    return inPlainLetters(text).toLower().split(between, Qt::SkipEmptyParts);
}

/// The cases leave a city's district number and CEDEX open.
QString townIn(const QString &city)
{
    static const QRegularExpression district(R"((cedex)?\d*$)");
    return wordsIn(city).join(QString()).remove(district);
}

} // namespace

class TestForeignAddresses : public QObject
{
    Q_OBJECT

private slots:
    void blockIsSplitByItsCountrysLayout_data()
    {
        QTest::addColumn<QString>("block");
        QTest::addColumn<QString>("parts");
        QTest::newRow("county")
            << "Ann Lee\n12 High Street\nMaidstone\nKent\nME14 1XX\nUnited Kingdom"
            << "GB|Maidstone|ME14 1XX";
        QTest::newRow("letters of a postcode")
            << "Ann Lee\nKerkstraat 12\n1017 GC Amsterdam\nNetherlands" << "NL|Amsterdam|1017 GC";
        QTest::newRow("code before city")
            << "Ann Lee\nHauptstrasse 5\n10115 Berlin\nDeutschland" << "DE|Berlin|10115";
        QTest::newRow("local phone")
            << "Ann Lee\n25 Beach Rd\nSt Kilda VIC 3182\nAustralia\n0491 570 006"
            << "AU|St Kilda|3182";
        QTest::newRow("city named as its state")
            << "Ann Lee\nRua Hungria, 574\n01455-000 Sao Paulo - SP\nBrazil"
            << "BR|Sao Paulo|01455-000";
        QTest::newRow("one line") << "Ann Lee, 12 George St, Sydney NSW 2000, Australia"
                                  << "AU|Sydney|2000";
    }

    void blockIsSplitByItsCountrysLayout()
    {
        QFETCH(const QString, block);
        QFETCH(const QString, parts);
        const Address address = splitAddress(block, ZipDirectory()).value();
        QCOMPARE(QStringList({address.country, address.city, address.zip}).join(u'|'), parts);
    }

    void publicBlocksAreSplitRightAndLoseNoStreetWord()
    {
        NEEDS_SHARED();
        const ZipDirectory zips;
        const QList<QByteArray> lines =
            contentOf(sharedPath("addresses/foreign.jsonl")).trimmed().split('\n');
        qsizetype right = 0;
        for (const QByteArray &line : lines) {
            const QJsonObject known = QJsonDocument::fromJson(line).object();
            const Address address =
                splitAddress(known["text"].toString(), zips).value_or(Address());
            const QStringList kept =
                wordsIn(QStringList{address.name, address.firm, address.attention, address.street,
                                    address.unit, address.city, address.state}
                            .join(u' '));
            for (const QString &word : wordsIn(known["street"].toString()))
                QVERIFY2(kept.contains(word), line.constData());
            right += address.country == known["country"].toString()
                             && wordsIn(address.zip).join(QString())
                                    == wordsIn(known["postcode"].toString()).join(QString())
                             && townIn(address.city) == townIn(known["city"].toString())
                         ? 1
                         : 0;
        }
        QCOMPARE_GE(right * 100, lines.size() * 95);
    }
};

TEST_SUITE(TestForeignAddresses)

} // namespace postdesk::test

#include "test_foreign_addresses.moc"
