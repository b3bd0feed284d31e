#include "tests/support/fixtures.h"
#include "tests/support/manual.h"
#include "tests/support/postgres.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"
#include <QTest>

namespace postdesk::test {

class TestManual : public QObject
{
    Q_OBJECT

private slots:
    void everyCommandThatTheManualShowsRuns()
    {
        const QString before = QDir::currentPath();
        const auto comeBack = qScopeGuard([&before] { QDir::setCurrent(before); });
        Postgres postgres;
        int count = 0;
        for (const QString &page : manualPages()) {
            const Program program;
            const QTemporaryDir folder;
            QDir::setCurrent(folder.path());
            packed(folder.filePath("January 2027 Price Change - Notice 123.zip"),
                   {written(folder.filePath("m.csv"), mediaMailFile())});
            for (QString line : fencedLines(page, "sh")) {
                line = line.section(" #", 0, 0).trimmed().remove("POSTDESK_LEDGER_PASSWORD=... ");
                // These two build the project, and this test is part of the second.
                if (line == u"packaging/run" || line == u"packaging/test")
                    continue;
                ++count;
                if (line.startsWith("create")) {
                    QVERIFY2(postgres.runTool(line), qPrintable(line));
                    continue;
                }
                QVERIFY2(line.startsWith("postdesk-cli ") || line.startsWith("packaging/run "),
                         qPrintable(line));
                if (line.contains("server.example"))
                    line.replace("postdesk@server.example/shop",
                                 postgres.createDatabase().toString());
                const Run run =
                    program.run(line.section(u' ', 1).replace("tests/", sourcePath("tests/")));
                QVERIFY2(run.status == 0 && !run.out.isEmpty(),
                         qPrintable(page + ": " + line + u'\n' + run.err));
            }
        }
        QVERIFY(count >= 15);
    }

    void everyOptionThatTheReferenceNamesExists()
    {
        const Program program;
        QString help = program.run("--help").out;
        for (const auto &command :
             QRegularExpression("^  ([a-z][a-z-]+)  ", QRegularExpression::MultilineOption)
                 .globalMatch(QString(help)))
            help += program.run(command.captured(1) + " --help").out;
        const QString reference = contentOf(sourcePath("docs/command-line.md"));
        for (const auto &option : QRegularExpression("--[a-z][a-z-]+").globalMatch(reference)) {
            if (option.captured() != u"--quit-when-ready")
                QVERIFY2(help.contains(option.captured()), qPrintable(option.captured()));
        }
    }

    void everyLinkLeadsSomewhere()
    {
        for (const QString &page : manualPages()) {
            for (const QString &link : linksIn(page)) {
                const QString file = link.startsWith(u'#')
                                         ? page
                                         : QFileInfo(page).path() + u'/' + link.section(u'#', 0, 0);
                QVERIFY2(QFile::exists(sourcePath(file)), qPrintable(page + ": " + link));
                if (link.contains(u'#'))
                    QVERIFY2(anchorsIn(file).contains(link.section(u'#', 1)),
                             qPrintable(page + ": " + link));
            }
        }
    }

    void theGuideCallsThingsWhatTheWindowDoes()
    {
        for (const bool spanish : {false, true}) {
            QStringList names = windowStrings(spanish);
            names.replaceInStrings(QRegularExpression("&|…|,? %1| [(][^)]*[)]$"), {});
            for (const QString &page :
                 manualPages().filter(QRegularExpression(spanish ? "guide/es/" : "guide/[^/]*$"))) {
                for (const QString &name : boldNamesIn(page))
                    QVERIFY2(names.contains(name), qPrintable(page + ": " + name));
                QVERIFY(spanish
                        || QFile::exists(sourcePath(QString(page).replace("guide/", "guide/es/"))));
            }
        }
    }

    void theWindowUsesTheGlossarysWords()
    {
        const QRegularExpression others("\\b(parcels?|price "
                                        "book|ledger|sources?|mend|chosen|plausible|firm|cancelled|"
                                        "licence|centres?|e-mail|mailing date|presets?)\\b",
                                        QRegularExpression::CaseInsensitiveOption);
        QStringList strings = windowStrings(false);
        // Commands and USPS's own names stay as they are.
        strings.replaceInStrings(
            QRegularExpression("postdesk-cli ledger|--source|Parcel locker|Nonstandard parcel fee"),
            {});
        QCOMPARE(strings.filter(others), QStringList());
    }

    void theCodeExamplesAreTheRealCode()
    {
        const QString code = squeezedSources();
        for (const QString &page : manualPages()) {
            for (QString line : fencedLines(page, "cpp"))
                QVERIFY2(code.contains(line.remove(u' ')), qPrintable(page + ": " + line));
        }
    }
};

TEST_SUITE(TestManual)

} // namespace postdesk::test

#include "test_manual.moc"
