// The daily backups of a ledger, and restoring one.
#pragma once

#include "ledger.h"

namespace postdesk {

constexpr int backupsKept = 7;

/// Newest first.
QStringList dailyBackupsOf(const QString &ledgerPath);
QDate dayOfBackup(const QString &path);
bool hasBackupOf(const QString &ledgerPath, QDate day);
/// Makes the day's backup of a ledger that has labels, and removes the oldest.
Result<void> backUpDaily(Ledger &ledger, QDate day);

/// Adds what the ledger lacks from `backup`, which may be empty, and then from `logged`. A record
/// that the ledger has changes only where the log knows a later state. A damaged file is kept
/// aside, and what can be read of it is used. Counts the labels that came back.
Result<qint64> restoreLedger(Ledger &ledger, const QString &backup,
                             const QList<LabelRecord> &logged);

} // namespace postdesk
