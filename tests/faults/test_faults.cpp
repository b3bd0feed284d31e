// Four programs buy the same orders amid faults. POSTDESK_PURCHASES and POSTDESK_SEED set the run.
#include "core/sources/practice/practice_counter.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_program.h"
#include "tests/support/orders.h"
#include "tests/support/postgres.h"

#include <QJsonDocument>
#include <QRandomGenerator>
#include <QTcpSocket>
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
    explicit FaultRun(bool shared) : m_postgres(shared ? std::make_unique<Postgres>() : nullptr)
    {
        const LedgerServer place = shared ? m_postgres->createDatabase() : LedgerServer();
        for (int counter = 0; counter < counterCount; ++counter) {
            Settings settings(homeOf(counter) + "/settings.json");
            settings.setCallsPerHour(1'000'000);
            settings.setLedgerServer(place);
        }
        ledger.database().useServer(place, "postdesk", {});
        written(m_orders, ordersFile(purchases));
        for (const char *path : {"/v3/label", "/label-reprint"})
            m_service.server.on(path, {[this](QTcpSocket &socket, const Received &request) {
                                    answer(socket, request);
                                }});
    }

    /// Keeps all four buying, and in trouble, until each order has a record.
    void storm()
    {
        m_calm = false;
        for (int turn = 0; turn < 4 || records().size() < purchases; ++turn) {
            for (int counter = 0; counter < counterCount; ++counter) {
                if (m_programs[counter].state() == QProcess::NotRunning)
                    start(counter);
            }
            QTest::qWait(m_random.bounded(100, 600));
            if (m_postgres && turn % 10 == 3)
                restartDatabase();
            else
                killOne();
        }
        for (QProcess &program : m_programs)
            program.kill();
    }

    /// Each counter runs once more with no faults. Gives the last one's exit status.
    int calm()
    {
        m_calm = true;
        for (int counter = 0; counter < counterCount; ++counter) {
            m_programs[counter].waitForFinished();
            start(counter);
            std::ignore = QTest::qWaitFor(
                [&] { return m_programs[counter].state() == QProcess::NotRunning; }, 500'000);
        }
        return m_programs.back().exitCode();
    }

    /// By id, as the database has them: labels that wait in a file do not count.
    QMap<QString, QVariantList> records()
    {
        QMap<QString, QVariantList> found;
        for (const QVariantList &row :
             ledger.database().run("SELECT id, state, tracking FROM labels").value_or(Rows()))
            found.insert(row[0].toString(), row);
        return found;
    }

    const int purchases = setting("POSTDESK_PURCHASES", 80);
    QMap<QString, int> faults;
    /// The receiving end's own count: the tracking number by key, and the keys by order number.
    QMap<QString, QString> issued;
    QMultiMap<QString, QString> keysByOrder;

private:
    static constexpr int counterCount = 4;

    /// SQLite's programs share one folder; the server's counters have one each.
    QString homeOf(int counter) const
    {
        return m_service.home.filePath("counter" + QString::number(m_postgres ? counter : 0));
    }

    void start(int counter)
    {
        QProcessEnvironment variables = clockEnvironment();
        variables.insert("POSTDESK_HOME", homeOf(counter));
        for (const auto &[name, value] : m_service.environment.asKeyValueRange())
            variables.insert(name, value);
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

    /// The practice counter answers. Unlike USPS, it issues again for a key that it has seen.
    void answer(QTcpSocket &socket, const Received &request)
    {
        const int fault = m_calm ? -1 : m_random.bounded(40);
        faults["dropped connections"] += fault >= 0 && fault < 3 ? 1 : 0;
        if (fault == 0)
            return hangUp()(socket, request);
        const QByteArray key = request.headers["x-idempotency-key"];
        const auto reply = m_counter.send(
            {request.method, request.url, {{"X-Idempotency-Key", key}}, request.body});
        HttpResponse response;
        reply->then([&response](const Result<HttpResponse> &given) { response = given.value(); });
        QCoreApplication::sendPostedEvents(reply.get());
        if (response.succeeded() && request.url.path().endsWith("/label")) {
            issued.insert(key, QJsonDocument::fromJson(response.body)["trackingNumber"].toString());
            keysByOrder.insert(
                request.json()
                    .value("packageDescription")["customerReference"][0]["referenceNumber"]
                    .toString(),
                key);
        }
        (fault == 1   ? hangUp()
         : fault == 2 ? cutShort()
                      : replyWith(response.body, response.status))(socket, request);
    }

    QRandomGenerator m_random{quint32(setting("POSTDESK_SEED", 1))};
    std::unique_ptr<Postgres> m_postgres;
    LiveProgram m_service;
    Desk m_books;
    OfflineSource m_offline{m_books.workspace.prices, m_books.workspace.service.zips()};
    PracticeCounter m_counter{
        {m_offline, m_books.workspace.service.countries(), m_books.workspace.service.zips()},
        m_books.home.path()};
    QString m_orders = m_service.home.filePath("orders.csv");
    std::array<QProcess, counterCount> m_programs;
    bool m_calm = false;

public:
    Ledger ledger{homeOf(0) + "/ledger.sqlite"};
};

} // namespace

class TestFaults : public QObject
{
    Q_OBJECT

private slots:
    void noLabelIsBoughtTwiceOrLost_data() { addRows({"database"}, {{"SQLite"}, {"PostgreSQL"}}); }

    void noLabelIsBoughtTwiceOrLost()
    {
        QFETCH(const QString, database);
        FaultRun run(database == u"PostgreSQL");
        run.storm();
        QMap<QString, QVariantList> records = run.records();
        int unknown = 0;
        for (const auto &[key, tracking] : run.issued.asKeyValueRange()) {
            QVERIFY2(records.contains(key), "A label that was paid for is not in the ledger.");
            unknown += records[key][1] == "unknown" ? 1 : 0;
            QVERIFY(records[key][1] == "unknown" || records[key][2] == tracking);
        }
        QCOMPARE(run.keysByOrder.size(), run.keysByOrder.uniqueKeys().size());
        qInfo() << "After" << run.faults << "-" << run.issued.size() << "bought, of which"
                << unknown << "have an unknown outcome.";

        // What is still unknown after a calm run was never made. A person dismisses it.
        run.calm();
        records = run.records();
        for (const auto &[key, row] : records.asKeyValueRange()) {
            QCOMPARE(row[2].toString(), run.issued.value(key));
            if (row[1] == "unknown")
                QVERIFY(run.ledger.change(
                    key, [](LabelRecord &record) { record.state = LabelState::Dismissed; }));
        }
        QCOMPARE(run.calm(), 0);
        QCOMPARE(run.keysByOrder.size(), run.purchases);
        QCOMPARE(run.keysByOrder.uniqueKeys().size(), run.purchases);
        QCOMPARE(
            run.ledger.search({.state = LabelState::Created, .limit = LabelSearch::all})->size(),
            run.purchases);
    }
};

TEST_SUITE(TestFaults)
#include "test_faults.moc"
