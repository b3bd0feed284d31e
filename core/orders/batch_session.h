// A batch as the window and the command line buy it: which orders, at what price, with which doubts
// accepted.
#pragma once

#include "batch_run.h"
#include "order_results.h"

#include <QTimer>

namespace postdesk {

/// What a person is asked to agree to.
struct BatchPlan {
    /// `chosen` are indexes into `lines`. With `ofHeld` it takes those that doubts hold, and
    /// otherwise the clear ones.
    BatchPlan(const QList<OrderLine> &lines, const QList<qsizetype> &chosen, bool ofHeld);

    QList<qsizetype> indexes;
    Money total;
    /// Orders that have a remark, which holds nothing.
    qsizetype remarked = 0;
};

class BatchSession : public BatchRun
{
public:
    struct Entry {
        Order order;
        /// What the user was shown, if anything.
        std::optional<Money> price;
        Accepted accepted;
    };

    /// Orders that are `listed` stand in the ledger, where another counter may change them.
    /// `checker` must outlive it.
    BatchSession(Workspace &workspace, Environment environment, OrderChecker &checker,
                 const QList<Entry> &entries, bool listed);

    /// Each order of the plan with its price, and with just the doubts that it has now accepted.
    static QList<Entry> entriesOf(const QList<OrderLine> &lines, const BatchPlan &plan);
    /// Why no label can come from this sender, if none can.
    static Result<void> checkSender(const Address &from, const PostalService &service);

    /// From here on, it goes on by itself when the quota allows.
    void waitForQuota();
    bool isWaiting() const { return m_quotaWait.isActive(); }
    void stopWaiting() { m_quotaWait.stop(); }

private:
    QTimer m_quotaWait;
};

} // namespace postdesk
