#include "ledger_care.h"

#include "core/config/kept_files.h"
#include "core/ledger/backups.h"

#include "core/model/tracking_number.h"
#include <QDir>

namespace postdesk {

Reply<void> LedgerCare::backUp(Environment environment, const QString &path)
{
    if (const auto allowed = checkNotKept(m_home, path); !allowed)
        return readyReply(allowed);
    return m_office.front(environment).aside([path](Ledger &ledger) {
        return ledger.database().backUp(path);
    });
}

Reply<void> LedgerCare::backUpDaily()
{
    LedgerFront &front = m_office.front(Environment::Live);
    const QDate today = m_office.postal().today();
    if (hasBackupOf(front.path(), today))
        return readyReply<void>({});
    return onResult(
        front.aside([today](Ledger &ledger) { return postdesk::backUpDaily(ledger, today); }),
        [this](Result<void> saved) {
            if (!saved) {
                m_office.log().addFailure("backup", saved.error());
                saved.error().message =
                    Tr::tr("Today's backup of History failed. %1").arg(saved.error().message);
            }
            return saved;
        });
}

QStringList LedgerCare::dailyBackups(Environment environment) const
{
    return dailyBackupsOf(m_office.front(environment).path());
}

Reply<QString> LedgerCare::restore(Environment environment, const QString &backup)
{
    LedgerFront &front = m_office.front(environment);
    auto restored =
        front.aside([backup, logged = m_office.log().labels(environment == Environment::Practice)](
                        Ledger &ledger) { return restoreLedger(ledger, backup, logged); });
    return m_office.toTheEnd(
        "restore", onSuccess(std::move(restored), [this, &front, environment](qint64 count) {
            // They may hold the damaged file.
            m_office.ledger(environment).database().close();
            return front.write([count](Ledger &ledger) -> Result<QString> {
                ledger.database().close();
                return Tr::tr("Labels that came back: %1. Compare History with your USPS account "
                              "before you buy a batch again.")
                    .arg(count);
            });
        }));
}

QString LedgerCare::draftFolder(const QString &tracking) const
{
    const QDir drafts(m_home + "/drafts");
    for (const QFileInfo &old : drafts.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        if (old.lastModified().daysTo(QDateTime::currentDateTime()) > 1)
            QDir(old.filePath()).removeRecursively();
    }
    return drafts.filePath("label-" + bareNumber(tracking));
}

QString LedgerCare::letterPagesPath(const QString &barcode) const
{
    return m_home + "/letter-pages" + (barcode.isEmpty() ? QString() : u'-' + barcode.right(22))
           + ".pdf";
}

Reply<int> LedgerCare::eraseCustomer(Environment environment, const Address &customer)
{
    auto erased = m_office.front(environment).ask([home = m_home, customer](Ledger &ledger) {
        const auto records =
            ledger.recordsOf(customer).and_then([&](const QList<LabelRecord> &received) {
                return ledger.recordsSentBy(customer).map(
                    [&received](const QList<LabelRecord> &sent) { return received + sent; });
            });
        return records
            .and_then([&](const QList<LabelRecord> &) { return ledger.eraseCustomer(customer); })
            .map([&](int count) {
                for (const LabelRecord &record : *records)
                    QDir(home + "/drafts/label-" + bareNumber(record.issued.tracking))
                        .removeRecursively();
                // The file with no number in its name may be anybody's.
                for (const QFileInfo &file :
                     QDir(home).entryInfoList({"letter-pages*.pdf"}, QDir::Files)) {
                    const QString number = file.completeBaseName().section(u'-', 2);
                    if (std::ranges::any_of(*records, [&number](const LabelRecord &record) {
                            return record.issued.tracking.endsWith(number)
                                   || (!record.issued.tracking.isEmpty()
                                       && number.endsWith(record.issued.tracking));
                        }))
                        QFile::remove(file.filePath());
                }
                return count;
            });
    });
    return m_office.toTheEnd("erase", std::move(erased));
}

} // namespace postdesk
