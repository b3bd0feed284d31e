#include "backups.h"

#include "core/model/tr.h"
#include "core/tables/files.h"
#include "ledger_copy.h"

#include <QDir>
#include <QTemporaryDir>

namespace postdesk {
namespace {

QDir backupFolder(const QString &ledgerPath)
{
    return QFileInfo(ledgerPath).path() + "/backups";
}

QString backupPath(const QString &ledgerPath, QDate day)
{
    return backupFolder(ledgerPath).filePath("ledger-" + day.toString(Qt::ISODate) + ".sqlite");
}

Result<qint64> countLabels(Database &database)
{
    return database.run("SELECT COUNT(*) FROM labels").map([](const Rows &rows) {
        return rows[0][0].toLongLong();
    });
}

/// From a copy, since opening an old backup upgrades it.
Result<void> mergeFile(const QString &path, Database &into, const QTemporaryDir &scratch)
{
    const QString copy = scratch.filePath("source.sqlite");
    QFile::remove(copy);
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly) || !file.read(16).startsWith("SQLite format 3")
        || !QFile::copy(path, copy))
        return inFile(path, {.message = Tr::tr("This is not a backup of History.")});
    QFile::setPermissions(copy, QFile::ReadOwner | QFile::WriteOwner);
    Database source(copy);
    const auto count = countLabels(source);
    if (!count || *count == 0)
        return inFile(
            path, {.message = Tr::tr("This backup is damaged, or has no labels. Choose another.")});
    return copyRows(source, into).map([](const LedgerCopy &) {});
}

/// The log may know what became of a label after the backup was made.
void catchUp(LabelRecord &record, const LabelRecord &logged)
{
    const bool wasEnded =
        logged.state == LabelState::Cancelled || logged.state == LabelState::RefundRequested;
    if (record.state == LabelState::Unknown && logged.state == LabelState::Created) {
        record.state = logged.state;
        record.issued = logged.issued;
    } else if (wasEnded
               && (record.state == LabelState::Unknown || record.state == LabelState::Created)) {
        record.state = logged.state;
    }
}

Result<void> mergeLogged(Ledger &ledger, const LabelRecord &logged)
{
    QString state;
    const auto added = ledger.storeIf(logged, [&] {
        return ledger.database()
            .run("SELECT state FROM labels WHERE id = ?", {logged.id})
            .map([&state](const Rows &rows) {
                state = rows.value(0).value(0).toString();
                return rows.isEmpty();
            });
    });
    if (!added || state.isEmpty() || state == idOf(logged.state))
        return added;
    return ledger.change(logged.id, [&logged](LabelRecord &record) { catchUp(record, logged); })
        .map([](const LabelRecord &) {});
}

Result<void> mergeAll(Ledger &ledger, const QString &backup, const QList<LabelRecord> &logged,
                      const QTemporaryDir &scratch)
{
    Database &database = ledger.database();
    Result<void> result = backup.isEmpty() ? Result<void>() : mergeFile(backup, database, scratch);
    for (const LabelRecord &record : logged)
        result = result.and_then([&] { return mergeLogged(ledger, record); });
    // A customer who was erased since stays erased.
    return result.and_then([&] {
        return database.transact([&] {
            return database
                .run("DELETE FROM label_files WHERE label_id IN (SELECT id FROM labels WHERE "
                     "addressee = '' OR content LIKE '%\"walk_in_erased\":true%')")
                .and_then([&](const Rows &) {
                    return done(database.run("DELETE FROM orders WHERE order_key IN (SELECT "
                                             "order_key FROM labels WHERE addressee = '')"));
                });
        });
    });
}

bool isLost(Database &database)
{
    if (database.isShared() || !database.exists())
        return false;
    database.close();
    const auto checked = database.run("PRAGMA quick_check(1)");
    return checked ? checked->value(0).value(0) != "ok" : database.isDamaged();
}

/// The new file takes the old one's place only once it is whole.
Result<void> rebuild(const QString &path, const QString &backup, const QList<LabelRecord> &logged,
                     const QTemporaryDir &scratch)
{
    const QString fresh = scratch.filePath("fresh.sqlite");
    Ledger ledger(fresh);
    std::ignore = mergeFile(path, ledger.database(), scratch);
    return mergeAll(ledger, backup, logged, scratch).and_then([&]() -> Result<void> {
        ledger.database().close();
        QString aside = path + ".damaged";
        for (int copy = 2; QFile::exists(aside); ++copy)
            aside = path + ".damaged-" + QString::number(copy);
        if (QFileInfo(path).size() > 0 && !QFile::copy(path, aside))
            return storeFailure(
                Tr::tr("%1 cannot be replaced.").arg(QDir::toNativeSeparators(path)));
        QFile::remove(path + "-journal");
        return replaceFile(fresh, path);
    });
}

} // namespace

QStringList dailyBackupsOf(const QString &ledgerPath)
{
    const QDir folder = backupFolder(ledgerPath);
    QStringList paths;
    for (const QString &name :
         folder.entryList({"ledger-[0-9]*[0-9].sqlite"}, QDir::Files, QDir::Name | QDir::Reversed))
        paths.append(folder.filePath(name));
    return paths;
}

QDate dayOfBackup(const QString &path)
{
    return QDate::fromString(QFileInfo(path).baseName().right(10), Qt::ISODate);
}

bool hasBackupOf(const QString &ledgerPath, QDate day)
{
    return QFile::exists(backupPath(ledgerPath, day));
}

Result<void> backUpDaily(Ledger &ledger, QDate day)
{
    Database &database = ledger.database();
    if (!database.exists() || hasBackupOf(database.path(), day))
        return {};
    const auto count = countLabels(database);
    if (!count || *count == 0)
        return count.map([](qint64) {});
    // What a program that was killed left behind.
    for (const QFileInfo &part :
         backupFolder(database.path()).entryInfoList({"*.part"}, QDir::Files)) {
        if (part.lastModified().daysTo(QDateTime::currentDateTime()) > 1)
            QFile::remove(part.filePath());
    }
    return database.backUp(backupPath(database.path(), day)).map([&database] {
        for (const QString &old : dailyBackupsOf(database.path()).mid(backupsKept))
            QFile::remove(old);
    });
}

Result<qint64> restoreLedger(Ledger &ledger, const QString &backup,
                             const QList<LabelRecord> &logged)
{
    Database &database = ledger.database();
    if (isSameFile(backup, database.path()))
        return badInput(Tr::tr("That file holds History itself. Choose another name."));
    QDir().mkpath(QFileInfo(database.path()).path());
    const QTemporaryDir scratch(database.path() + ".restore-XXXXXX");
    if (!scratch.isValid())
        return storeFailure(
            Tr::tr("%1 cannot be written: %2.")
                .arg(QDir::toNativeSeparators(database.path()), scratch.errorString()));
    if (isLost(database)) {
        database.close();
        return rebuild(database.path(), backup, logged, scratch).and_then([&] {
            return countLabels(database);
        });
    }
    return countLabels(database).and_then([&](qint64 before) {
        return mergeAll(ledger, backup, logged, scratch)
            .and_then([&] { return countLabels(database); })
            .map([before](qint64 after) { return after - before; });
    });
}

} // namespace postdesk
