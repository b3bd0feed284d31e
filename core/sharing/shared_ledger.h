// Joins this counter to others through a PostgreSQL server.
#pragma once

#include "core/ledger/ledger_copy.h"
#include "core/shipping/label_office.h"

namespace postdesk {

class SharedLedger : public QObject
{
    Q_OBJECT

public:
    /// Points the ledgers at the server in Settings, if there is one. That waits for the keychain.
    SharedLedger(QString home, Settings &settings, PriceStore &prices, PostalService &postal,
                 LabelOffice &office);

    bool isOn() const { return m_settings.ledgerServer().isSet(); }

    /// Copies this counter's ledgers to the server, checks the copy, and works there from then on.
    /// The files stay. With no `password`, the one in the environment or the keychain is used.
    Reply<LedgerCopy> join(const LedgerServer &server, const QString &password = {});

    /// Goes back to this counter's own files, as they were.
    void leave();

    /// Exchanges presets, imported prices and the count of calls, and enters labels that were kept
    /// locally.
    Result<void> sync();

    /// Does that every few seconds on the ledger's thread. From here on, nothing of this class
    /// waits.
    void watch();

    /// Why the last exchange failed, or empty.
    const QString &problem() const { return m_problem; }

signals:
    /// An exchange has ended, well or not.
    void synced();

private:
    void followSettings();
    void poll();
    Reply<void> exchange();

    QString m_home;
    Settings &m_settings;
    PriceStore &m_prices;
    PostalService &m_postal;
    LabelOffice &m_office;
    QString m_problem;
    bool m_watching = false;
    Reply<void> m_exchanging;
};

} // namespace postdesk
