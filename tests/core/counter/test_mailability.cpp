#include "core/mailability/goods_check.h"
#include "core/mailability/goods_reader.h"
#include "core/mailability/mail_answer.h"
#include "tests/support/desk.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include <QRandomGenerator>
#include <QTest>

namespace postdesk::test {

class TestMailability : public QObject
{
    Q_OBJECT

    static QString idsIn(const QList<const Thing *> &things)
    {
        QStringList ids;
        std::ranges::transform(things, std::back_inserter(ids), &Thing::id);
        return ids.join(u' ');
    }

    static QString doubtFor(const Desk &desk, const Goods &goods, const QString &terms,
                            Service service)
    {
        return messagesOf(
                   GoodsCheck().doubtsAbout({goods}, journeyOf(desk.request(terms), service)))
            .join(u'\n');
    }

private slots:
    void everyRuleIsAsItsSourceHasIt()
    {
        NEEDS_SHARED();
        const QList<QStringList> rows = csvRows(sharedPath("mailability/things.csv")).mid(1);
        QCOMPARE(rows.size(), 58);
        for (const QStringList &row : rows) {
            const QStringList words = row[1].split("; ");
            const Thing *thing =
                MailRules::builtIn().find(words.first().toLower().replace(u' ', u'-'));
            QVERIFY2(thing, qPrintable(row[0]));
            for (const auto &route : namesOf<Route>()) {
                const QString &cell = row[2 + int(route.value)];
                QCOMPARE(idOf(thing->on(route.value).mailable), cell.isEmpty() ? "unknown" : cell);
                QCOMPARE(thing->on(route.value).isInferred,
                         row.value(9).contains(idOf(route.value)));
            }
            QCOMPARE(thing->section, row[7]);
            QVERIFY(thing->link.startsWith("https://") && thing->link.contains("usps.com/"));
            for (const QString &word : words)
                QVERIFY2(std::ranges::count(thingsLike(word), thing->section, &Thing::section) > 0,
                         qPrintable(word + ": " + idsIn(thingsLike(word))));
        }
    }

    void everyThingHasBothLanguagesAndFindsItsEntries()
    {
        for (const Thing &thing : MailRules::builtIn().things) {
            QCOMPARE(thing.names.size(), 2);
            QVERIFY(thing.conditions.isEmpty() || thing.conditions.size() == 2);
            QVERIFY2(thing.listed.pattern().isEmpty()
                         || std::ranges::any_of(CountryLists::builtIn().lists,
                                                [&thing](const CountryList &list) {
                                                    return !list.about(thing).isEmpty();
                                                }),
                     qPrintable(thing.id));
        }
    }

    void descriptions_data()
    {
        addRows({"description", "things"}, {{"Tequila", "alcohol"},
                                            {"2 bottles of red wine", "alcohol"},
                                            {"Vodka 750 ml glass bottle", "alcohol"},
                                            {"Case of beer", "alcohol"},
                                            {"Gift basket with wine", "alcohol"},
                                            {"Botella de tequila", "alcohol"},
                                            {"T-shirts, perfume, candy", "perfume"},
                                            {"Chanel No. 5 eau de parfum", "perfume"},
                                            {"9mm ammunition", "ammunition"},
                                            {"Book of matches", "matches"},
                                            {"CBD gummies", "hemp"},
                                            {"Gummies - THC 10 mg", "marijuana"},
                                            {"Used iPhone 12", "used-phone"},
                                            {"New laptop", "phone"},
                                            {"Laptop battery", "lithium-battery"},
                                            {"Mercury thermometer", "mercury"},
                                            {"Butane lighter", "propane lighter"},
                                            {"14k gold ring", "jewelry"},
                                            {"Toy gun", "toy-gun"},
                                            {"Cheese knife", "knife"},
                                            {"Nail polish remover", "solvent"},
                                            {"Live turtle", "live-cat"},
                                            {"Gunmetal earrings", ""},
                                            {"Wine glasses", ""},
                                            {"Vaso de tequila", ""},
                                            {"Empty perfume bottle", ""},
                                            {"Book about whiskey", ""},
                                            {"Sweater - Wine / M", ""},
                                            {"Champagne colored dress", ""},
                                            {"Root beer candy", ""},
                                            {"Non-alcoholic beer", ""},
                                            {"Hot glue gun", ""},
                                            {"Bullet journal", ""},
                                            {"Acid wash jeans", ""},
                                            {"Case for iPhone", ""},
                                            {"Ash wood spoon", ""},
                                            {"Hemp rope", ""},
                                            {"Tobacco scented candle", ""},
                                            {"Gold plated 18k necklace", ""},
                                            {"Match day program", ""},
                                            {"Artificial plant", ""},
                                            {"Prescription glasses", ""},
                                            {"Cotton T-shirt", ""}});
    }

    void descriptions()
    {
        QFETCH(QString, description);
        QFETCH(QString, things);
        QCOMPARE(idsIn(thingsDescribed(description)), things);
    }

    void caseSpacesAndCountsChangeNothing()
    {
        QRandomGenerator random(19);
        const QList<Thing> &things = MailRules::builtIn().things;
        for (int round = 0; round < 300; ++round) {
            const Thing &thing = things[random.bounded(things.size())];
            const QString word =
                QString(thing.words[random.bounded(thing.words.size())]).remove(u'!').remove(u'=');
            const QString typed =
                QString("  %1 x %2 ").arg(random.bounded(2, 99)).arg(word.toUpper());
            QVERIFY2(!thingsDescribed(word).isEmpty(), qPrintable(word));
            QCOMPARE(idsIn(thingsDescribed(typed)), idsIn(thingsDescribed(word)));
        }
    }

    void aDoubtDependsOnTheJourneyAndNamesItsRule()
    {
        const Desk desk;
        using enum Service;
        VERIFY_CONTAINS(doubtFor(desk, {"Ammunition"}, "country=MX", PriorityInternational),
                        "not take this at all (Pub 52 341)");
        VERIFY_CONTAINS(
            doubtFor(desk, {"Patron Silver", "2208.90"}, "country=CA", PriorityInternational),
            "Alcoholic drinks");
        VERIFY_CONTAINS(doubtFor(desk, {"Perfume"}, "to=94105", Priority), "by air");
        VERIFY_CONTAINS(doubtFor(desk, {"Perfume"}, "to=94105", GroundAdvantage),
                        "only on conditions");
        VERIFY_CONTAINS(doubtFor(desk, {"Nail polish"}, "to=09012", Priority),
                        "military address (inferred from");
        VERIFY_CONTAINS(doubtFor(desk, {"Playing cards"}, "country=IT", PriorityInternational),
                        "prohibited in Italy");
        VERIFY_CONTAINS(doubtFor(desk, {"Laptop"}, "country=DE", PriorityInternational), "Lithium");
        QCOMPARE(doubtFor(desk, {"Laptop"}, "country=CA", PriorityInternational), "");
        QCOMPARE(doubtFor(desk, {"Laptop"}, "to=94105", Priority), "");
        QCOMPARE(
            doubtFor(desk, {"Gunmetal earrings", "711719"}, "country=MX", PriorityInternational),
            "");
    }

    void whatIsNotKnownIsNeverYes()
    {
        const Desk desk;
        const auto there = [&desk](const QString &words, const QString &terms) {
            return idOf(
                mayItBeMailed(words, desk.request(terms).to).things.first().there.value().mailable);
        };
        QCOMPARE(there("cigars", "country=TR"), "unknown");
        QCOMPARE(there("cigars", "country=TW"), "no");
        QCOMPARE(there("cigars", "country=AU"), "conditions");
        QCOMPARE(there("wine", "country=TR"), "no");
        QCOMPARE(there("gold necklace", "country=CA"), "conditions");
        QCOMPARE(there("gold bar", "country=CA"), "no");
        QCOMPARE(there("jewelry", "country=AU"), "conditions");
        QCOMPARE(idsIn(thingsLike("torch for cigars")), "");
        QCOMPARE(idsIn(thingsLike("laptop")), "phone used-phone");
        QCOMPARE(there("knife", "to=09012"), "unknown");
        const MailAnswer unheard = mayItBeMailed("trombone", desk.request("country=IT").to);
        QVERIFY(unheard.things.isEmpty());
        VERIFY_CONTAINS(unheard.notes.first(), "does not mean that it may be mailed");
        VERIFY_CONTAINS(
            mayItBeMailed("bells", desk.request("country=IT").to).otherEntries.value(0).text,
            "Bells");
    }

    void anInternationalQuoteHasTheCountrysList()
    {
        const Desk desk;
        const QList<Fact> mexico = desk.quote("country=MX weight=1lb").details;
        QCOMPARE(mexico.first().id, "Prohibitions");
        VERIFY_CONTAINS(mexico.first().text, "Ammunition");
        VERIFY_CONTAINS(mexico[1].text, "Chocolate");
        VERIFY_CONTAINS(desk.quote("country=TR weight=1lb").details.first().text, "not known");
    }

    void hazardousContentsNarrowTheServices()
    {
        const Desk desk;
        const Quote military = desk.quote("to=09012 weight=1lb trait=hazmat");
        QVERIFY(military.offers.isEmpty());
        VERIFY_CONTAINS(reasonFor(military, "priority"), "military");
        const Quote ground = desk.quote("to=94105 weight=1lb trait=ground-only");
        QCOMPARE(ground.offers.size(), 1);
        QCOMPARE(ground.offers.first().service, Service::GroundAdvantage);
    }
};

TEST_SUITE(TestMailability)

} // namespace postdesk::test

#include "test_mailability.moc"
