// Takes many orders through the checkout, one after another and each at most once.
#pragma once

#include "core/workspace/workspace.h"

namespace postdesk {

class BatchRun : public QObject
{
    Q_OBJECT

public:
    struct Job {
        QString key;
        Result<ShipRequest> request;
        /// Asked just before buying; a failure leaves the order out.
        std::function<Result<void>()> isStillWanted;
        /// All of it but the request. With none, as in the first release, the caller has settled
        /// the doubts.
        std::optional<Wish> wish;
        Accepted accepted;
        /// Its own and those of the orders that were combined into it, for a last look at their
        /// shops.
        QStringList shopKeys;
    };

    struct Outcome {
        qsizetype turn = 0;
        Result<LabelRecord> label;
        /// False for a label that an earlier run or another counter bought.
        bool isOurs = false;
        /// The doubts that nobody accepted.
        QList<Doubt> held;
    };

    /// `jobAt` is asked for each number below `count`, when its turn comes. A change in Settings
    /// does not move the rest of a run to another environment.
    BatchRun(Workspace &workspace, Environment environment, qsizetype count,
             std::function<Job(qsizetype)> jobAt);
    BatchRun(Workspace &workspace, QString source, qsizetype count,
             std::function<Job(qsizetype)> jobAt);

    /// Also goes on after a pause or a halt.
    void start();
    /// Stops once the label that is under way has been stored.
    void pause() { m_pausing = true; }

    bool isRunning() const { return m_running; }
    qsizetype doneCount() const { return m_next; }
    qsizetype count() const { return m_count; }
    /// What stopped it, if that was no fault of one order: the quota, the account, the network, the
    /// ledger, or a charge well above the quote.
    const std::optional<Error> &halt() const { return m_halt; }

signals:
    void orderDone(const postdesk::BatchRun::Outcome &outcome);
    void stopped();

private:
    void next();
    Wish wishFor(Job &job) const;
    Reply<std::optional<LabelRecord>> labelOf(const QString &key);
    Reply<Purchase> buy(Job job);
    Reply<Purchase> buyIfStillOpen(const Job &job);
    Reply<Purchase> resume(const Job &job, const LabelRecord &unknown);
    Reply<Purchase> inquire(const Job &job, const LabelRecord &unknown);
    Reply<Purchase> tiedToOrder(const QString &key, const Result<Purchase> &purchase);
    void settle(Result<Purchase> purchase);

    Workspace &m_workspace;
    Environment m_environment;
    Seller m_seller;
    qsizetype m_count;
    std::function<Job(qsizetype)> m_jobAt;
    /// Its labels carry it.
    QString m_name;
    Reply<Purchase> m_call;
    QList<Doubt> m_held;
    qsizetype m_next = 0;
    int m_failuresInARow = 0;
    bool m_running = false;
    bool m_pausing = false;
    std::optional<Error> m_halt;
};

} // namespace postdesk
