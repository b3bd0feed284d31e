#include "core/sources/live/extra_codes.h"
#include "core/sources/live/products.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"

#include <QTest>

namespace postdesk::test {

/// The figures that go to the JSON APIs, and the fees for contents that come back.
class TestLiveFigures : public QObject
{
    Q_OBJECT

private slots:
    void roundingCrossesNoLimitOfThePriceList()
    {
        QCOMPARE(poundsFigure(Weight::milliounces(15'999)), 0.9999375);
        QCOMPARE(poundsFigure(Weight::ounces(16)), 1.0);
        QCOMPARE(poundsFigure(Weight::milliounces(16'001)), 1.0001);
        QCOMPARE(inchesFigure(Length::mils(6125)), "6.125");
    }

    void aFeeForContentsCountsOnceUnderAnyCode_data()
    {
        addRows({"trait", "chosen", "listed", "total"},
                {
                    {"perishable", "", "972=15", "15.00"},
                    {"perishable", "", "853=15", "15.00"},
                    {"perishable", "", "853=0 972=15", "15.00"},
                    {"perishable", "", "853=15 972=15", "15.00"},
                    {"perishable", "", "0=15", "15.00"},
                    {"perishable", "972", "972=15", "15.00"},
                    {"rigid", "853", "972=15", "15.00"},
                    {"rigid", "", "972=15 857=7", "0.00"},
                    {"hazmat", "", "857=0 816=7", "7.00"},
                    {"hazmat", "816", "857=7 816=0", "7.00"},
                    {"hazmat,perishable", "", "832=7 972=15", "22.00"},
                });
    }

    void aFeeForContentsCountsOnceUnderAnyCode()
    {
        QFETCH(QString, trait);
        QFETCH(QString, chosen);
        QFETCH(QString, listed);
        QFETCH(QString, total);
        QList<ListedExtra> extras;
        for (const QString &extra : listed.split(u' '))
            extras.append({extra.section(u'=', 0, 0).toInt(), "Perishable Handling",
                           Money::dollars(extra.section(u'=', 1).toInt())});
        Price price;
        addExtras(price, wantedExtras(Desk().request("trait=" + trait), CodeSet::Json, chosen),
                  extras);
        QCOMPARE(price.total().toString(), total);
        QVERIFY(price.missingCodes.isEmpty());
    }

    void hazardClassesAreSentBesideTheDeclaration()
    {
        QCOMPARE(
            codesToSend(wantedExtras(Desk().request("trait=hazmat"), CodeSet::Json, "816,819")),
            "857,816,819");
    }

    void theCaseOfCode972()
    {
        NEEDS_SHARED();
        LiveDesk desk;
        desk.server.on("/options/search",
                       {replyWith(contentOf(sharedPath("cases/replies/perishable-972.json")))});
        QCOMPARE(totalOf(desk.ask("usps", "trait=perishable").value(), "priority@commercial"),
                 "32.22");
    }
};

TEST_SUITE(TestLiveFigures)

} // namespace postdesk::test

#include "test_live_figures.moc"
