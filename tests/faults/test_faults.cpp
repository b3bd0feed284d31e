// Four programs buy the same orders amid faults. POSTDESK_PURCHASES and POSTDESK_SEED set the run.
#include "core/model/label_facts.h"
#include "tests/support/fixtures.h"
#include "tests/support/label_host.h"
#include "tests/support/live_program.h"
#include "tests/support/orders.h"
#include "tests/support/postgres.h"

#include "core/ledger/stored_label.h"
#include "tests/support/easypost_host.h"
#include <QDirIterator>
#include <QJsonDocument>
#include <QRandomGenerator>
#include <QTest>
#include <csignal>
#include <sys/resource.h>

using namespace postdesk;
using namespace postdesk::test;

namespace {

int setting(const char *name, int otherwise)
{
    return qEnvironmentVariableIsSet(name) ? qEnvironmentVariableIntValue(name) : otherwise;
}

class FaultRun
{
public:
    FaultRun(bool shared, Seller seller)
        : m_postgres(shared ? std::make_unique<Postgres>() : nullptr), m_seller(seller)
    {
        m_service.environment["POSTDESK_EASYPOST_KEY"] = testEasyPostKey;
        const LedgerServer place = shared ? m_postgres->createDatabase() : LedgerServer();
        for (int counter = 0; counter < counterCount; ++counter) {
            Settings settings(homeOf(counter) + "/settings.json");
            settings.setCallsPerHour(1'000'000);
            settings.setLedgerServer(place);
            settings.setSeller(seller);
        }
        ledger.database().useServer(place, "postdesk", {});
        written(m_orders, ordersFile(purchases));
        host.faultFor = [this](const Received &request) {
            m_service.server.forgetReceived();
            const bool isLabel =
                request.url.path().startsWith("/v2/shipments")
                || request.url.path().startsWith("/files")
                || (request.method == "POST" && request.url.path().startsWith("/labels"));
            const int fault = m_calm ? 0 : m_random.bounded(isLabel ? 40 : 6);
            if (fault < 1 || fault > 3)
                return LabelHost::Fault::None;
            ++faults[isLabel ? "dropped label calls" : "other dropped calls"];
            return LabelHost::Fault(fault);
        };
    }

    /// Keeps all four buying, and in trouble, until each order has a record.
    void storm()
    {
        m_calm = false;
        for (int turn = 0; turn < 4 || recordCount() < purchases; ++turn) {
            for (int counter = 0; counter < counterCount; ++counter) {
                if (m_programs[counter].state() == QProcess::NotRunning)
                    start(counter);
            }
            // A program that starts again first passes the orders that are bought. Killed at a
            // fixed pace, none would ever reach the end of them.
            const qsizetype goal = host.sales.size() + 1 + m_random.bounded(10 + purchases / 50);
            std::ignore = QTest::qWaitFor(
                [&] { return host.sales.size() >= goal || !allAreRunning(); }, 60'000);
            QTest::qWait(m_random.bounded(30, 130));
            if (m_postgres && turn % 10 == 3)
                restartDatabase();
            else if (host.sales.size() >= goal || allAreRunning())
                killOne();
        }
        for (QProcess &program : m_programs)
            program.kill();
    }

    /// Each counter runs once more with no faults. Gives the last one's exit status.
    int calm()
    {
        m_calm = true;
        // By then, a label that USPS does not know of was not made.
        m_now = m_now.addSecs(3600);
        for (int counter = 0; counter < counterCount; ++counter) {
            m_programs[counter].waitForFinished();
            start(counter);
            std::ignore = QTest::qWaitFor(
                [&] { return m_programs[counter].state() == QProcess::NotRunning; }, 3'600'000);
        }
        return m_programs.back().exitCode();
    }

    /// Cancels some labels, makes the SCAN form, and books and cancels a pickup, amid faults.
    void closeTheDay()
    {
        m_calm = false;
        m_service.environment["POSTDESK_HOME"] = homeOf(0);
        const QString shop = QString(" --source %1 --shop \"%2\"").arg(idOf(m_seller), testShop);
        for (qsizetype index = 0; index < host.sales.size(); index += 1 + purchases / 10)
            repeatUntil("void " + host.sales[index].tracking, {});
        repeatUntil("end-of-day --scan-form" + shop, "is waiting for a SCAN form");
        repeatUntil("end-of-day --pickup-date 2026-12-22" + shop, {});
        repeatUntil("end-of-day --cancel-pickup" + shop, {});
    }

    qsizetype lockFiles() const
    {
        qsizetype count = 0;
        for (QDirIterator files(m_service.home.path(), {"*.lock"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext(); files.next())
            ++count;
        return count;
    }

    /// By the key that their seller has, as the database has them: labels that wait in a file do
    /// not count.
    QMap<QString, QVariantList> records()
    {
        QMap<QString, QVariantList> found;
        for (const QVariantList &row : ledger.database()
                                           .run("SELECT id, state, tracking, content FROM labels")
                                           .value_or(Rows())) {
            const LabelRecord record =
                labelFromStored(QJsonDocument::fromJson(row[3].toByteArray()).object());
            found.insert(handleOf(record).section(u' ', 0, 0), row);
        }
        return found;
    }

    const int purchases = setting("POSTDESK_PURCHASES", 80);
    QMap<QString, int> faults;

private:
    static constexpr int counterCount = 4;

    bool allAreRunning() const
    {
        return std::ranges::none_of(m_programs, [](const QProcess &program) {
            return program.state() == QProcess::NotRunning;
        });
    }

    int recordCount()
    {
        return ledger.database()
            .run("SELECT COUNT(*) FROM labels WHERE state <> 'dismissed'")
            .value_or(Rows())
            .value(0)
            .value(0)
            .toInt();
    }

    /// As a clerk would: until it succeeds, or fails with `words`.
    void repeatUntil(const QString &command, const QString &words)
    {
        for (int tries = 0; tries < 40; ++tries) {
            const Run run = m_service.live(command);
            if (run.status == 0 || run.status == 3 || (!words.isEmpty() && run.err.contains(words)))
                return;
        }
        QFAIL(qPrintable(command + " was never settled."));
    }

    /// SQLite's programs share one folder; the server's counters have one each.
    QString homeOf(int counter) const
    {
        return m_service.home.filePath("counter" + QString::number(m_postgres ? counter : 0));
    }

    void start(int counter)
    {
        QProcessEnvironment variables = clockEnvironment();
        for (const auto &[name, value] : m_service.environment.asKeyValueRange())
            variables.insert(name, value);
        variables.insert("POSTDESK_HOME", homeOf(counter));
        variables.insert("POSTDESK_NOW", m_now.toString(Qt::ISODate));
        // The limit is a little above the ledger's size, or too small for a label.
        const bool limited = !m_calm && m_random.bounded(4) == 0;
        const rlim_t limit =
            limited ? rlim_t(QFileInfo(ledger.database().path()).size() + m_random.bounded(30'000))
                    : RLIM_INFINITY;
        faults["runs with a file-size limit"] += limited ? 1 : 0;
        QProcess &program = m_programs[counter];
        program.setProcessEnvironment(variables);
        program.setStandardOutputFile(QProcess::nullDevice());
        program.setChildProcessModifier([limit] {
            const rlimit most{limit, limit};
            signal(SIGXFSZ, SIG_IGN);
            setrlimit(RLIMIT_FSIZE, &most);
        });
        program.start(programPath("postdesk-cli"),
                      {"batch", m_orders, "--buy", "--yes", "--shop", testShop, "--endpoint",
                       m_service.server.url().toString()});
    }

    void killOne()
    {
        ++faults["kills"];
        m_programs[m_random.bounded(counterCount)].kill();
    }

    void restartDatabase()
    {
        ++faults["database restarts"];
        m_postgres->stop();
        QTest::qWait(m_random.bounded(200));
        m_postgres->start();
    }

    QRandomGenerator m_random{quint32(setting("POSTDESK_SEED", 1))};
    std::unique_ptr<Postgres> m_postgres;
    Seller m_seller;
    LiveProgram m_service;
    std::unique_ptr<LabelHost> m_host = m_seller == Seller::Usps
                                            ? std::make_unique<LabelHost>(m_service.server)
                                            : std::make_unique<EasyPostHost>(m_service.server);
    QDateTime m_now = testTime();
    QString m_orders = m_service.home.filePath("orders.csv");
    std::array<QProcess, counterCount> m_programs;
    bool m_calm = false;

public:
    /// The receiving end's own list.
    LabelHost &host = *m_host;
    Ledger ledger{homeOf(0) + "/ledger.sqlite"};
};

} // namespace

class TestFaults : public QObject
{
    Q_OBJECT

public:
    /// Qt Test would end a long run after five minutes.
    TestFaults() { qputenv("QTEST_FUNCTION_TIMEOUT", "86400000"); }

private slots:
    void noLabelIsBoughtTwiceOrLost_data()
    {
        addRows({"database", "seller"}, {{"SQLite", "usps"},
                                         {"PostgreSQL", "usps"},
                                         {"SQLite", "easypost"},
                                         {"PostgreSQL", "easypost"}});
    }

    void noLabelIsBoughtTwiceOrLost()
    {
        QFETCH(const QString, database);
        QFETCH(const QString, seller);
        if (seller == u"easypost")
            NEEDS_SHARED();
        FaultRun run(database == u"PostgreSQL", fromId<Seller>(seller).value());
        run.storm();
        QMap<QString, QVariantList> records = run.records();
        int unknown = 0;
        for (const LabelHost::Sale &sale : std::as_const(run.host.sales)) {
            QVERIFY2(records.contains(sale.key), "A label that was paid for is not in the ledger.");
            unknown += records[sale.key][1] == "unknown" ? 1 : 0;
            QVERIFY(records[sale.key][1] == "unknown" || records[sale.key][2] == sale.tracking);
        }
        qInfo() << run.host.sales.size() << "bought, of which" << unknown
                << "have an unknown outcome.";

        // Nobody has to dismiss anything.
        QCOMPARE(run.calm(), 0);
        QVERIFY(run.lockFiles() <= 4);
        run.closeTheDay();
        qInfo() << "After" << run.faults;
        records = run.records();
        const auto voided = seller == u"usps" ? LabelState::Cancelled : LabelState::RefundRequested;
        QSet<QString> orders;
        for (const LabelHost::Sale &sale : std::as_const(run.host.sales)) {
            orders.insert(sale.reference());
            const LabelRecord record = run.ledger.find(records[sale.key][0].toString()).value();
            QCOMPARE(record.issued.tracking, sale.tracking);
            QCOMPARE(record.state, sale.isCancelled ? voided : LabelState::Created);
            QCOMPARE(isOnScanForm(record), sale.isOnForm);
        }
        QCOMPARE(orders.size(), run.purchases);
        QCOMPARE(run.host.sales.size(), run.purchases);
        QCOMPARE(std::ranges::count_if(
                     records, [](const QVariantList &row) { return row[1] != "dismissed"; }),
                 run.purchases);
    }
};

TEST_SUITE(TestFaults)
#include "test_faults.moc"
