// The built-in list of post offices, and what holds for offices from any source.
#include "core/addresses/built_in_offices.h"
#include "core/addresses/office_counters.h"
#include "core/model/office_text.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"

#include <QTest>
#include <QTimeZone>

namespace postdesk::test {

class TestOfficeList : public QObject
{
    Q_OBJECT

    static Result<OfficeResults> found(Desk &desk, const QString &zip, int count = 10,
                                       const TagValues &filters = {})
    {
        return answerOf(desk.workspace.offices.find({{.zip = zip}, 10, count, filters}));
    }

    static QString namesIn(const Result<OfficeResults> &results)
    {
        QStringList names;
        for (const Office &office : results.value().offices)
            names.append(office.name + (office.mayLackCounter ? "*" : ""));
        return names.join(u',');
    }

    static void importOffices(Desk &desk, const QList<OfficeImport::Row> &rows)
    {
        QVERIFY(desk.workspace.offices.list().apply({rows}));
    }

private slots:
    void anEmptyHomeHasOffices()
    {
        Desk desk;
        QVERIFY(!desk.workspace.offices.list().isLoaded());
        auto abandoned = desk.workspace.offices.find({{.zip = "10001"}});
        QVERIFY(!desk.workspace.offices.list().isLoaded());
        abandoned.reset();
        const OfficeResults results = found(desk, "83001").value();
        QCOMPARE(results.offices.first().address.lines().join(", "),
                 "220 W PEARL AVE, JACKSON WY 83001-9998");
        QCOMPARE(results.builtInDate, QDate(2026, 3, 2));
        QVERIFY(desk.workspace.offices.list().isLoaded());
        QVERIFY(QDir(desk.home.path()).isEmpty());
    }

    void theBuiltInListIsUspsOwn()
    {
        NEEDS_SHARED();
        const auto textsOf = [](const QList<OfficeImport::Row> &rows) {
            QStringList texts;
            for (const OfficeImport::Row &row : rows)
                texts.append(
                    QStringList{row.name, row.street, row.city, row.state, row.zip, row.zip4}.join(
                        u'|'));
            texts.sort();
            return texts;
        };
        const QString path = sharedPath("offices/zip_locale_detail_2026-03-02.csv");
        QCOMPARE(textsOf(builtInOffices()), textsOf(readOfficeFile(path).value().offices));
    }

    void everyBuiltInOfficeHasAPosition()
    {
        const ZipDirectory zips;
        for (const OfficeImport::Row &row : builtInOffices())
            QVERIFY2(zips.centreOf(row.zip), qPrintable(row.name));
    }

    void unitsWithNoCounter_data()
    {
        addRows({"name", "city", "marked"}, {{"ELM CARRIER ANNEX", "ELM", "yes"},
                                             {"ELM ANX", "ELM", "yes"},
                                             {"ELM CARRIERS", "ELM", "yes"},
                                             {"ELM MA S&DC", "ELM", "yes"},
                                             {"ELM DPOBU", "ELM", "yes"},
                                             {"ELM DCU", "ELM", "yes"},
                                             {"ELM P&DC FINANCE", "ELM", "no"},
                                             {"CARRIER MILLS", "CARRIER MILLS", "no"},
                                             {"CARRIERE", "ELM", "no"},
                                             {"BOX ELDER", "ELM", "no"}});
    }

    void unitsWithNoCounter()
    {
        QFETCH(QString, name);
        QFETCH(QString, city);
        QFETCH(QString, marked);
        Office office{.name = name, .address = {.city = city}};
        markIfNoCounter(office);
        QCOMPARE(office.mayLackCounter, marked == u"yes");
    }

    void annexesGoLastAndNeverHideTheCounter()
    {
        Desk desk;
        importOffices(desk,
                      {{.name = "NEAR ANNEX", .zip = "01001"}, {.name = "FAR", .zip = "01103"}});
        QCOMPARE(namesIn(found(desk, "01001")), "FAR,NEAR ANNEX*");
        QCOMPARE(namesIn(found(desk, "01001", 1)), "FAR");
    }

    void anImportReplacesTheListUntilItIsDeleted()
    {
        Desk desk;
        auto loading = desk.workspace.offices.list().prepare();
        importOffices(desk, {{.name = "OURS", .zip = "83001"}});
        QVERIFY(answerOf(std::move(loading)));
        QCOMPARE(namesIn(found(desk, "83001")), "OURS");
        QVERIFY(!found(desk, "83001").value().builtInDate.isValid());
        QVERIFY(desk.workspace.offices.list().useBuiltIn());
        VERIFY_CONTAINS(namesIn(found(desk, "83001")), "DOWNTOWN JACKSON");

        written(desk.home.filePath("offices.tsv"), "postdesk-offices 1\ncut short");
        VERIFY_CONTAINS(errorOf(found(desk, "83001")), "go back to the built-in list");
    }

    void aFilterNeedsALiveSource()
    {
        LiveDesk desk;
        desk.server.on("/post-office-locations", {hangUp()});
        for (const SourceKind source :
             {SourceKind::Offline, SourceKind::Practice, SourceKind::Usps}) {
            desk.workspace.settings.setSource(source);
            const QString error = errorOf(found(desk, "83001", 10, {{"hours", "SUNDAY_HOURS"}}));
            VERIFY_CONTAINS(error, "need a connection");
            VERIFY_CONTAINS(error, "https://tools.usps.com/locations/");
        }
        VERIFY_CONTAINS(found(desk, "83001").value().from.fallbackReason, "built-in list");
    }

    void noOfficeOpensOnAPostalHoliday()
    {
        const DayHours hours{{QTime(9, 0), QTime(17, 0)}};
        OfficeService counter{"RETAIL"};
        counter.week.emplace().fill(hours);
        const QDate christmas(2026, 12, 25);
        Office office{.services = {counter},
                      .specialDays = {{christmas, hours}},
                      .timeZone = "America/New_York"};
        const auto at = [](const char *utc) { return QDateTime::fromString(utc, Qt::ISODate); };
        QCOMPARE(openingText(office, at("2026-12-24T15:00:00Z")), "Open until 5:00 PM");
        QCOMPARE(openingText(office, at("2026-12-25T01:00:00Z")), "Closed · opens Sat at 9:00 AM");
        const QString closed = "Closed today for a postal holiday";
        QCOMPARE(openingText(office, at("2026-12-25T15:00:00Z")), closed);
        QCOMPARE(factOf(factsOf(office, christmas), "special-day"), "closed");
        // Independence Day of 2027 is a Sunday.
        QCOMPARE(openingText(office, at("2027-07-05T15:00:00Z")), closed);
        office.timeZone.clear();
        QCOMPARE(openingText(office, at("2026-12-25T15:00:00Z")), closed);
        QCOMPARE(openingText({}, at("2026-12-25T15:00:00Z")), closed);
    }
};

TEST_SUITE(TestOfficeList)

} // namespace postdesk::test

#include "test_office_list.moc"
