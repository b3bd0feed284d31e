// Buys the labels of many orders, one after another and each at most once.
#pragma once

#include "order_results.h"

#include <QLockFile>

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
    };

    struct Outcome {
        qsizetype turn = 0;
        Result<LabelRecord> label;
        /// False for a label that an earlier run or another counter bought.
        bool isOurs = false;
    };

    /// `jobAt` is asked for each number below `count`, when its turn comes.
    BatchRun(Workspace &workspace, QString source, qsizetype count,
             std::function<Job(qsizetype)> jobAt);

    /// Also goes on after a pause or a halt.
    void start();

    /// Stops once the label that is under way has been stored.
    void pause() { m_pausing = true; }

    bool isRunning() const { return m_running; }
    qsizetype doneCount() const { return m_next; }
    qsizetype count() const { return m_count; }

    /// What stopped it, if that was no fault of one order: the quota, the account, the network or
    /// the ledger.
    const std::optional<Error> &halt() const { return m_halt; }

signals:
    void orderDone(const postdesk::BatchRun::Outcome &outcome);
    void stopped();

private:
    void next();
    Reply<Purchase> buy(const Job &job);
    Reply<Purchase> resume(const Job &job, const LabelRecord &unknown);
    bool wasAbandonedHere(const LabelRecord &record) const;
    void settle(const QString &key, Result<Purchase> purchase);
    Ledger &ledger();

    Workspace &m_workspace;
    QString m_source;
    bool m_practice;
    qsizetype m_count;
    std::function<Job(qsizetype)> m_jobAt;
    /// Labels carry it, and its lock shows that the run is alive.
    QString m_name;
    QLockFile m_alive;
    Reply<Purchase> m_call;
    qsizetype m_next = 0;
    int m_failuresInARow = 0;
    bool m_running = false;
    bool m_pausing = false;
    std::optional<Error> m_halt;
};

} // namespace postdesk
