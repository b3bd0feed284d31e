#include "tests/support/postgres.h"

#include "tests/support/fixtures.h"

#include <QDir>
#include <QTcpServer>
#include <QThread>
#include <csignal>
#include <pwd.h>
#include <sys/prctl.h>
#include <unistd.h>

namespace postdesk::test {

namespace {

QString toolPath(const QString &name)
{
    const QFileInfoList versions =
        QDir("/usr/lib/postgresql").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot);
    return versions.isEmpty() ? name : versions.last().filePath() + "/bin/" + name;
}

/// PostgreSQL refuses to run as root.
std::pair<uid_t, gid_t> serverUser()
{
    const passwd *nobody = geteuid() == 0 ? getpwnam("nobody") : nullptr;
    return nobody ? std::pair(nobody->pw_uid, nobody->pw_gid) : std::pair(geteuid(), getegid());
}

} // namespace

Postgres::Postgres(bool withTls) : m_withTls(withTls)
{
    const auto [user, group] = serverUser();
    if (chown(QFile::encodeName(m_folder.path()).constData(), user, group) != 0)
        qFatal("The server's folder cannot be handed over.");
    const auto run = [this](const QString &program, const QString &arguments) {
        QProcess process;
        launch(process, program, arguments.split(u' '));
        if (!process.waitForFinished(120'000) || process.exitCode() != 0)
            qFatal("%s failed: %s", qPrintable(program),
                   contentOf(m_folder.filePath("log")).constData());
    };
    run(toolPath("initdb"), "-D data -U shop -E UTF8 --locale=C.UTF-8 --auth=trust --no-sync");
    if (withTls) {
        run("openssl", "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout "
                       "data/server.key -out data/server.crt");
        written(m_folder.filePath("data/pg_hba.conf"),
                "local all all trust\nhostssl all all 127.0.0.1/32 scram-sha-256\n");
        QTcpServer probe;
        probe.listen(QHostAddress::LocalHost);
        m_port = probe.serverPort();
    }
    start();
}

void Postgres::launch(QProcess &process, const QString &program, const QStringList &arguments) const
{
    process.setWorkingDirectory(m_folder.path());
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.setStandardOutputFile(m_folder.filePath("log"), QIODevice::Append);
    process.setChildProcessModifier([user = serverUser()] {
        // It must not outlive a test that crashes.
        if (setgid(user.second) != 0 || setuid(user.first) != 0
            || prctl(PR_SET_PDEATHSIG, SIGQUIT) != 0)
            _exit(1);
    });
    process.start(program, arguments);
}

void Postgres::start()
{
    launch(m_server, toolPath("postgres"),
           {"-D", "data", "-k", m_folder.path(), "-p", QString::number(m_port), "-F", "-h",
            m_withTls ? "127.0.0.1" : "", "-c", m_withTls ? "ssl=on" : "ssl=off"});
    for (const QDeadlineTimer deadline(60'000);
         query({m_folder.path(), m_port, "postgres"}, "SELECT 1") != u"1"; QThread::msleep(20)) {
        if (deadline.hasExpired())
            qFatal("PostgreSQL did not start: %s", contentOf(m_folder.filePath("log")).constData());
    }
}

void Postgres::stop()
{
    if (m_server.state() == QProcess::NotRunning)
        return;
    kill(pid_t(m_server.processId()), SIGQUIT);
    m_server.waitForFinished();
}

LedgerServer Postgres::createDatabase()
{
    const QString name = "ledger" + QString::number(++m_databases);
    query({m_folder.path(), m_port, "postgres"}, "CREATE DATABASE " + name);
    return {m_folder.path(), m_port, name, "shop"};
}

LedgerServer Postgres::overTls(LedgerServer server) const
{
    query(server, QString("ALTER ROLE shop PASSWORD $$%1$$").arg(testLedgerPassword));
    server.host = "localhost";
    server.certificate = m_folder.filePath("data/server.crt");
    return server;
}

bool Postgres::runTool(const QString &line) const
{
    const QStringList words = line.split(u' ');
    QProcess tool;
    // With no terminal, the password is read from standard input.
    tool.setChildProcessModifier([] { setsid(); });
    tool.start(toolPath(words.first()),
               QStringList{"-h", m_folder.path(), "-p", QString::number(m_port), "-U", "shop"}
                   + words.mid(1));
    tool.write("made-up\nmade-up\n");
    tool.closeWriteChannel();
    return tool.waitForFinished() && tool.exitCode() == 0;
}

QString Postgres::query(const LedgerServer &server, const QString &sql) const
{
    return QString::fromUtf8(outputOf(toolPath("psql"),
                                      {"-XAt", "-h", m_folder.path(), "-p", QString::number(m_port),
                                       "-U", "shop", "-d", server.database, "-c", sql}))
        .trimmed();
}

Postgres *ledgerServerOfTests()
{
    if (qgetenv("POSTDESK_TEST_LEDGER") != "postgres")
        return nullptr;
    static Postgres server;
    return &server;
}

} // namespace postdesk::test
