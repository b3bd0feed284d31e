// Tells the linked shops of their orders' labels, each exactly once.
#pragma once

#include "core/shipping/label_office.h"
#include "linked_orders.h"
#include "shop_accounts.h"

namespace postdesk {

struct OutboxRound {
    int told = 0;
    /// Shops that were told of a label that was voided, and has no successor.
    int withdrawn = 0;
    /// Still due when the round ended.
    int waiting = 0;
    /// Why those wait, and why others will never be told.
    QStringList problems, refusals;

    bool isClear() const { return waiting == 0 && refusals.isEmpty(); }
    QStringList sentences() const;
};

class ShopOutbox : public QObject
{
    Q_OBJECT

public:
    ShopOutbox(const QString &home, LabelOffice &office, ShopAccounts &accounts);

    /// Sends what is due to the shops that are linked here, and goes back to those whose replies
    /// were lost. The rest waits.
    Reply<OutboxRound> send();
    /// For the window: from here on it sends by itself, whenever a label changes and while
    /// something waits.
    void watch();

signals:
    /// What its shop has been told of this order has changed.
    void changed(const postdesk::LinkedOrder &order);
    /// The problems of a round that watch() began, or none.
    void finished(const QStringList &problems);

private:
    struct Sending;

    LedgerFront &front() { return m_office.front(Environment::Live); }
    Reply<QList<LinkedOrder>> dueOrders();
    /// Gives whether another pass is worth it.
    Reply<bool> pass(const std::shared_ptr<Sending> &sending);
    Reply<void> sendOne(const LinkedOrder &order, const std::shared_ptr<Sending> &sending);
    Reply<std::optional<LinkedOrder>> claim(const LinkedOrder &seen);
    Reply<void> report(const LinkedOrder &claimed);
    Reply<std::optional<LinkedOrder>> settle(const LinkedOrder &claimed,
                                             const Result<void> &outcome);
    bool isClaimedByAnother(const LinkedOrder &order) const;
    void sendSoon();

    LabelOffice &m_office;
    ShopAccounts &m_accounts;
    RunLock m_run;
    QTimer m_timer;
    Reply<OutboxRound> m_round;
    bool m_isStale = false;
    bool m_watches = false;
};

} // namespace postdesk
