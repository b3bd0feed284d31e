#include "database.h"

#include "core/model/tr.h"
#include "core/tables/files.h"
#include "ledger_copy.h"
#include "schema.h"

#include <QDir>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>
#include <filesystem>

namespace postdesk {

namespace {

QString quotedOption(QString value)
{
    return u'\'' + value.replace(u'\\', "\\\\").replace(u'\'', "\\'") + u'\'';
}

QString tlsOptions(const LedgerServer &server)
{
    // Nothing leaves the machine.
    if (server.isLocalSocket()
        || (server.certificate.isEmpty()
            && QStringList{"localhost", "127.0.0.1", "::1"}.contains(server.host)))
        return "sslmode=prefer";
    QString authorities = server.certificate;
    for (const char *system : {"/etc/ssl/certs/ca-certificates.crt",
                               "/etc/pki/tls/certs/ca-bundle.crt", "/etc/ssl/cert.pem"}) {
        if (authorities.isEmpty() && QFile::exists(system))
            authorities = system;
    }
    return "sslmode=verify-full;sslrootcert=" + quotedOption(authorities);
}

/// A dead network ends in an error, and a frozen counter gives up its lock.
constexpr auto patienceOptions =
    "connect_timeout=3;tcp_user_timeout=5000;keepalives_idle=5;keepalives_interval=1;options='-c "
    "lock_timeout=15s -c idle_in_transaction_session_timeout=10s -c client_min_messages=error -c "
    "synchronous_commit=on -c search_path=%1'";

QVariant withoutNull(const QVariant &value)
{
    if (value.typeId() == QMetaType::QString)
        return value.toString().isNull() ? QString("") : value.toString().remove(u'\0');
    return value.typeId() == QMetaType::QByteArray && value.toByteArray().isNull() ? QByteArray("")
                                                                                   : value;
}

} // namespace

Result<void> createPrivateFile(const QString &path)
{
    QDir().mkpath(QFileInfo(path).path());
    QFile file(path);
    if (!file.exists()
        && !file.open(QIODevice::WriteOnly | QIODevice::Append,
                      QFile::ReadOwner | QFile::WriteOwner))
        return storeFailure(Tr::tr("%1 cannot be written: %2")
                                .arg(QDir::toNativeSeparators(path), file.errorString()));
    return {};
}

QString placeholders(qsizetype columns, qsizetype rows)
{
    return QStringList(rows, u'(' + QStringList(columns, "?").join(", ") + u')').join(", ");
}

Database::Database(QString path) : m_path(std::move(path)) {}

Database::~Database()
{
    close();
}

void Database::close()
{
    m_open = false;
    if (!m_connection.isEmpty())
        QSqlDatabase::removeDatabase(std::exchange(m_connection, {}));
}

void Database::useServer(const LedgerServer &server, const QString &schema, const QString &password)
{
    if (server == m_server && schema == m_schema && password == m_password)
        return;
    close();
    m_server = server;
    m_schema = schema;
    m_password = password;
    m_retry = {};
}

bool Database::exists() const
{
    return isShared() || QFile::exists(m_path) || (m_guarded && QFile::exists(markerPath()));
}

void Database::setServerAway(bool away)
{
    m_retry = away ? QDeadlineTimer(QDeadlineTimer::Forever) : QDeadlineTimer();
    if (away && isShared())
        close();
}

Failure Database::failure(const QString &reason)
{
    const QString line = reason.section(u'\n', 0, 0).simplified();
    if (m_open && m_guarded && !isShared() && !QFile::exists(m_path))
        return damage(Tr::tr("the file is gone."));
    for (const char *sign : {"not a database", "malformed"}) {
        if (!isShared() && line.contains(sign))
            return damage(line + u'.');
    }
    return storeFailure(
        Tr::tr("History cannot be opened at %1: %2")
            .arg(isShared() ? m_server.toString() : QDir::toNativeSeparators(m_path), line));
}

Failure Database::damage(const QString &reason)
{
    m_damaged = true;
    const QString message =
        Tr::tr("History cannot be opened at %1: %2").arg(QDir::toNativeSeparators(m_path), reason);
    return storeFailure(m_guarded
                            ? message + u' '
                                  + Tr::tr("Nothing is bought until it is back. Press Restore in "
                                           "History, or run: postdesk-cli ledger restore")
                                  + m_restoreOptions
                            : message);
}

Result<void> Database::open()
{
    if (m_open)
        return {};
    m_connection = QUuid::createUuid().toString();
    m_damaged = false;
    const auto ready =
        (isShared() ? connectToServer() : openFile()).and_then([this] { return migrate(); });
    m_open = ready.has_value();
    if (!m_open)
        close();
    else if (m_guarded && !isShared())
        std::ignore = createPrivateFile(markerPath());
    return ready;
}

Result<void> Database::connectToServer()
{
    if (!m_retry.hasExpired())
        return failure(Tr::tr("its server does not answer."));
    if (!QSqlDatabase::isDriverAvailable("QPSQL"))
        return failure(Tr::tr("Qt's driver for PostgreSQL is not installed."));
    QSqlDatabase database = QSqlDatabase::addDatabase("QPSQL", m_connection);
    database.setHostName(m_server.host);
    database.setPort(m_server.port);
    database.setDatabaseName(m_server.database);
    database.setConnectOptions(tlsOptions(m_server) + u';'
                               + QString(patienceOptions).arg(m_schema));
    QElapsedTimer waited;
    waited.start();
    if (database.open(m_server.user, m_password))
        return {};
    // Each statement would otherwise wait as long again.
    if (waited.hasExpired(1000))
        m_retry = QDeadlineTimer(std::chrono::seconds(10));
    return failure(database.lastError().databaseText());
}

/// The file appears with its tables or not at all, so an empty one is always damage.
Result<void> Database::createWhole()
{
    const QString unfinished = m_path + u'.' + QUuid::createUuid().toString(QUuid::Id128);
    const auto made = done(Database(unfinished).run("SELECT 1"));
    std::error_code unlinked;
    if (made)
        std::filesystem::create_hard_link(unfinished.toStdU16String(), m_path.toStdU16String(),
                                          unlinked);
    // Another program was first, or the disk has no hard links.
    const bool mustMove = made && unlinked && !QFile::exists(m_path);
    auto placed = mustMove ? replaceFile(unfinished, m_path) : made;
    QFile::remove(unfinished);
    if (!placed)
        placed.error().message.replace(QDir::toNativeSeparators(unfinished),
                                       QDir::toNativeSeparators(m_path));
    return placed;
}

Result<void> Database::openFile()
{
    const bool wasUsed = m_guarded && QFile::exists(markerPath());
    const QFileInfo file(m_path);
    if (m_guarded && file.isFile() && file.size() == 0)
        return damage(Tr::tr("the file is empty."));
    if (wasUsed && !file.exists())
        return damage(Tr::tr("the file is gone."));
    if (const auto created =
            m_guarded && !file.exists() ? createWhole() : createPrivateFile(m_path);
        !created)
        return created;
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", m_connection);
    database.setDatabaseName(m_path);
    database.setConnectOptions("QSQLITE_BUSY_TIMEOUT=10000");
    if (!database.open())
        return failure(database.lastError().text());
    return executeAll({// Erased data is overwritten.
                       "PRAGMA secure_delete = ON",
                       // A commit has reached the disk before the next step.
                       "PRAGMA synchronous = EXTRA"});
}

Result<int> Database::version()
{
    return execute("SELECT version FROM ledger_version").map([](const Rows &rows) {
        return rows.value(0).value(0).toInt();
    });
}

Result<void> Database::migrate()
{
    if (version().value_or(0) >= migrations().size())
        return {};

    const auto upgrade = [&](int from) {
        QStringList statements;
        for (const QStringList &step : migrations().mid(from))
            statements += step;
        // Another program may have been first.
        return statements.isEmpty()
                   ? Result<void>()
                   : executeAll(statements << "DELETE FROM ledger_version"
                                           << QString("INSERT INTO ledger_version VALUES (%1)")
                                                  .arg(migrations().size()));
    };
    return executeAll({isShared() ? "BEGIN" : "BEGIN IMMEDIATE"}).and_then([&] {
        return finishTransaction([&] {
            return executeAll(isShared() ? QStringList{"CREATE SCHEMA IF NOT EXISTS " + m_schema}
                                         : QStringList())
                .and_then([&] {
                    return executeAll(
                        {"CREATE TABLE IF NOT EXISTS ledger_version (version INTEGER NOT NULL)"});
                })
                .and_then([this] { return version(); })
                .and_then(upgrade);
        });
    });
}

Result<Rows> Database::execute(const QString &sql, const QVariantList &values)
{
    QSqlQuery query(QSqlDatabase::database(m_connection, false));
    query.setForwardOnly(true);
    if (!values.isEmpty() && !query.prepare(sql))
        return failure(query.lastError().databaseText());
    for (const QVariant &value : values)
        query.addBindValue(withoutNull(value));
    Rows rows;
    const bool ran = values.isEmpty() ? query.exec(sql) : query.exec();
    const int columns = ran ? query.record().count() : 0;
    while (query.next()) {
        QVariantList &row = rows.emplace_back();
        for (int column = 0; column < columns; ++column)
            row.append(query.value(column));
    }
    if (!ran || query.lastError().isValid())
        return failure(query.lastError().databaseText());
    return rows;
}

Result<void> Database::executeAll(const QStringList &statements)
{
    Result<void> result;
    for (const QString &statement : statements)
        result = result.and_then([&] { return done(execute(statement)); });
    return result;
}

Result<Rows> Database::run(const QString &sql, const QVariantList &values)
{
    const bool wasOpen = m_open;
    const auto attempt = [&] { return open().and_then([&] { return execute(sql, values); }); };
    const auto rows = attempt();
    if (rows || !wasOpen || !isShared() || m_inTransaction)
        return rows;
    // The server may have restarted. Outside a transaction nothing is written, so again is safe.
    close();
    return attempt();
}

QVariantList Database::stamp()
{
    if (isShared() || !exists())
        return {};
    // Both counts begin again with each connection.
    return run("SELECT data_version, total_changes() FROM pragma_data_version")
        .map([this](const Rows &rows) { return rows.value(0) << m_connection; })
        .value_or(QVariantList());
}

Result<void> Database::finishTransaction(const std::function<Result<void>()> &work)
{
    m_inTransaction = true;
    // The lock that every writer waits for. SQLite's was taken at the beginning.
    const auto result =
        (isShared() ? done(execute("SELECT pg_advisory_xact_lock(hashtext('" + m_schema + "'))"))
                    : Result<void>())
            .and_then(work)
            .and_then([this] { return done(execute("COMMIT")); });
    if (!result)
        std::ignore = execute("ROLLBACK");
    m_inTransaction = false;
    return result;
}

Result<void> Database::transact(const std::function<Result<void>()> &work)
{
    // Asked each time, since another counter may upgrade the ledger while this one runs.
    const auto unlessNewer = [&](int found) -> Result<void> {
        if (found > migrations().size())
            return failure(Tr::tr("it is from a newer Postdesk, so this one only reads it."));
        return work();
    };
    return run(isShared() ? "BEGIN" : "BEGIN IMMEDIATE").and_then([&](const Rows &) {
        return finishTransaction([&] { return version().and_then(unlessNewer); });
    });
}

Result<void> Database::inSnapshot(const std::function<Result<void>()> &work)
{
    return run("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY").and_then([&](const Rows &) {
        m_inTransaction = true;
        const auto result = work();
        std::ignore = execute("ROLLBACK");
        m_inTransaction = false;
        return result;
    });
}

Result<void> Database::backUp(const QString &path)
{
    // SQLite's own copy holds up every writer, so only a small file gets it.
    constexpr qint64 largestAtOnce = 64 * megabyte;
    if (isSameFile(path, m_path))
        return badInput(Tr::tr("That file holds History itself. Choose another name."));
    const QString unfinished = path + u'.' + QUuid::createUuid().toString(QUuid::Id128) + ".part";
    const auto saved =
        createPrivateFile(unfinished)
            .and_then([&] {
                Database copy(unfinished);
                if (isShared())
                    return inSnapshot(
                        [&] { return copyRows(*this, copy).map([](const LedgerCopy &) {}); });
                if (QFileInfo(m_path).size() <= largestAtOnce)
                    return done(run("VACUUM INTO ?", {unfinished}));
                return copyRows(*this, copy).and_then([&copy](const LedgerCopy &) {
                    return done(copy.run(
                        "DELETE FROM label_files WHERE label_id NOT IN (SELECT id FROM labels)"));
                });
            })
            .and_then([&] { return replaceFile(unfinished, path); });
    QFile::remove(unfinished);
    return saved;
}

} // namespace postdesk
