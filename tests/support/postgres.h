// A private PostgreSQL server in a folder of its own, on a local socket.
#pragma once

#include "core/model/ledger_server.h"

#include <QProcess>
#include <QTemporaryDir>

namespace postdesk::test {

constexpr auto testLedgerPassword = "pa55 w'ord;\\";

class Postgres
{
public:
    /// `withTls` also opens a port on loopback, which asks for TLS and a password.
    explicit Postgres(bool withTls = false);
    ~Postgres() { stop(); }
    Q_DISABLE_COPY_MOVE(Postgres)

    void start();
    /// At once, as a power cut would.
    void stop();

    /// A new, empty one.
    LedgerServer createDatabase();
    /// The same database through the port.
    LedgerServer overTls(LedgerServer server) const;
    /// Runs a line such as "createdb shop" against this server. A password that it asks for is made
    /// up.
    bool runTool(const QString &line) const;

    /// What PostgreSQL's own client prints.
    QString query(const LedgerServer &server, const QString &sql) const;

private:
    void launch(QProcess &process, const QString &program, const QStringList &arguments) const;

    QTemporaryDir m_folder;
    QProcess m_server;
    int m_port = 5432;
    bool m_withTls;
    int m_databases = 0;
};

/// Where POSTDESK_TEST_LEDGER is "postgres", the server that this program's desks use; else null.
Postgres *ledgerServerOfTests();

} // namespace postdesk::test
