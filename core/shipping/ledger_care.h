// Backing up, restoring, and erasing a customer.
#pragma once

#include "label_office.h"

namespace postdesk {

class LedgerCare
{
public:
    LedgerCare(QString home, LabelOffice &office) : m_home(std::move(home)), m_office(office) {}

    Reply<void> backUp(Environment environment, const QString &path);
    /// Of the live ledger, unless today's is there.
    Reply<void> backUpDaily();
    /// Newest first.
    QStringList dailyBackups(Environment environment) const;
    /// From `backup`, which may be empty, and from the log. Says what came back.
    Reply<QString> restore(Environment environment, const QString &backup);

    /// From every label of theirs, and from the pages that were saved for lack of a printer. Counts
    /// the labels.
    Reply<int> eraseCustomer(Environment environment, const Address &customer);
    /// For the files of a mail about this label. They stay for a day or two, or until the customer
    /// is erased.
    QString draftFolder(const QString &tracking) const;
    /// Where the letter pages of a label go while no printer takes them. A batch gives its
    /// `barcode`.
    QString letterPagesPath(const QString &barcode = {}) const;

private:
    QString m_home;
    LabelOffice &m_office;
};

} // namespace postdesk
