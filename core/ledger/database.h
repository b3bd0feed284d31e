// The ledger's SQL connection and its transactions.
#pragma once

#include "core/model/ledger_server.h"

#include <QDeadlineTimer>
#include <QVariantList>

#include <functional>

namespace postdesk {

using Rows = QList<QVariantList>;

/// Statements must suit SQLite and PostgreSQL alike.
class Database
{
public:
    /// Nothing is opened or created until the first statement.
    explicit Database(QString path);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// The SQLite file, even while a server stands in for it.
    const QString &path() const { return m_path; }

    /// Works in `schema` on the server from here on; or, if none is set, in the file again.
    void useServer(const LedgerServer &server, const QString &schema, const QString &password);
    bool isShared() const { return m_server.isSet(); }

    /// From here on, a file that is empty, or gone though it once was there, is not made anew.
    void guardAgainstLoss(const QString &restoreOptions = {})
    {
        m_guarded = true;
        m_restoreOptions = restoreOptions;
    }
    /// Whether a statement has found the file lost or damaged.
    bool isDamaged() const { return m_damaged; }
    /// Lets go of the file or the server. The next statement opens it again.
    void close();
    /// False for a file that was never written, which a read need not create.
    bool exists() const;

    /// Differs after any write to the file, by this program or another. Empty for a server.
    QVariantList stamp();

    /// For whoever can tell without waiting: while the server is away, statements fail at once.
    void setServerAway(bool away);

    /// `values` fill the question marks.
    Result<Rows> run(const QString &sql, const QVariantList &values = {});

    /// All of `work` or none, and no other program writes meanwhile.
    Result<void> transact(const std::function<Result<void>()> &work);

    /// Reads the ledger as it is at one moment, and holds up no writer. For a server only.
    Result<void> inSnapshot(const std::function<Result<void>()> &work);
    /// A whole, consistent copy as an SQLite file, private to the user.
    Result<void> backUp(const QString &path);

private:
    Result<void> open();
    Result<void> connectToServer();
    Result<void> openFile();
    Result<void> createWhole();
    QString markerPath() const { return m_path + ".used"; }
    Result<void> migrate();
    Result<int> version();
    Result<Rows> execute(const QString &sql, const QVariantList &values = {});
    Result<void> executeAll(const QStringList &statements);
    Result<void> finishTransaction(const std::function<Result<void>()> &work);
    Failure failure(const QString &reason);
    Failure damage(const QString &reason);

    QString m_path;
    LedgerServer m_server;
    QString m_schema;
    QString m_password;
    QString m_connection;
    bool m_open = false;
    bool m_inTransaction = false;
    bool m_guarded = false;
    /// What the command that restores this ledger needs after its name.
    QString m_restoreOptions;
    bool m_damaged = false;
    /// Until then, the server is not tried again.
    QDeadlineTimer m_retry;
};

/// Creates an empty file that only the user can read, unless there is one.
Result<void> createPrivateFile(const QString &path);

/// Drops the rows of a statement that has none.
inline Result<void> done(const Result<Rows> &rows)
{
    return rows.map([](const Rows &) {});
}

/// "(?, ?), (?, ?)".
QString placeholders(qsizetype columns, qsizetype rows = 1);

} // namespace postdesk
