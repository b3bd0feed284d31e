// The end of the day: the SCAN form and the pickup.
#pragma once

#include "day_records.h"
#include "label_office.h"

namespace postdesk {

/// The shop's address with the person whom the carrier asks for. `phoneOrEmail` may be either.
Address withContact(Address shop, const QString &name, const QString &phoneOrEmail);

class DayEnd
{
public:
    DayEnd(const Settings &settings, PostalService &postal, LabelOffice &office)
        : m_settings(settings), m_postal(postal), m_office(office)
    {}

    /// Runs `work`, which takes DayRecords, on the ledger's thread.
    template <typename Work>
    auto read(Environment environment, const Work &work)
    {
        return m_office.front(environment).ask([environment, work](Ledger &ledger) {
            return work(DayRecords(ledger, environment));
        });
    }

    /// One form for the day's labels that are on none yet. Those from another address are left out,
    /// for the next.
    Reply<ScanForm> makeScanForm(QDate date, Environment environment);
    /// Books the pickup, or changes it if it has a confirmation. The parcels are those that wait to
    /// be scanned.
    Reply<Pickup> bookPickup(Pickup pickup, Environment environment);
    Reply<void> cancelPickup(const QString &confirmation, Environment environment);

    // The first release's calls, for programs written against it: see released.cpp.
    Result<QList<LabelRecord>> labelsOf(QDate date, bool practice);
    Reply<ScanForm> makeScanForm(QDate date, bool practice);
    Result<QList<ScanForm>> scanFormsOf(QDate date, bool practice);
    Result<QList<Pickup>> pickups(bool practice);
    Reply<Pickup> bookPickup(Pickup pickup, bool practice);
    Reply<void> cancelPickup(const QString &confirmation, bool practice);
    Result<Spending> spending(QDate first, QDate last, bool practice);

private:
    template <typename Work>
    auto write(Environment environment, const Work &work);
    Reply<ScanForm> sendForm(QDate date, const QList<LabelRecord> &labels,
                             const QStringList &unanswered);
    Reply<ScanForm> keepForm(const ScanForm &form, Environment environment);
    Reply<Pickup> sendPickup(const Pickup &pickup, QList<LabelRecord> labels,
                             Environment environment);
    Result<void> checkPickup(Pickup &pickup) const;

    const Settings &m_settings;
    PostalService &m_postal;
    LabelOffice &m_office;
};

} // namespace postdesk
