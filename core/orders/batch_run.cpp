#include "core/orders/batch_run.h"

#include "core/ledger/order_store.h"
#include "core/model/tr.h"

#include <QDir>
#include <QSysInfo>
#include <QUuid>

namespace postdesk {

namespace {

/// So many failures that may be the network's or the account's end the run.
constexpr int mostFailuresInARow = 3;

QString deskOf(const QString &home)
{
    return fingerprintOf(QString(QSysInfo::machineHostName() + QDir(home).absolutePath()).toUtf8())
        .left(12);
}

QString lockPath(const QString &home, const QString &run)
{
    return home + "/batch-" + run + ".lock";
}

bool isTheOrdersFault(const Error &error)
{
    return !error.outcomeUnknown
           && (error.kind == Error::Kind::BadInput || error.serviceCode == earlierOutcomeUnknown
               || QList{400, 404, 422}.contains(error.httpStatus));
}

bool stopsEveryOrder(const Error &error)
{
    return !error.outcomeUnknown
           && (error.kind == Error::Kind::Store || error.serviceCode == quotaSpent
               || QList{401, 402, 403, 429}.contains(error.httpStatus));
}

} // namespace

BatchRun::BatchRun(Workspace &workspace, QString source, qsizetype count,
                   std::function<Job(qsizetype)> jobAt)
    : m_workspace(workspace),
      m_source(std::move(source)),
      m_practice(workspace.labels.isPractice(m_source).value_or(false)),
      m_count(count),
      m_jobAt(std::move(jobAt)),
      m_name(deskOf(workspace.home) + QUuid::createUuid().toString(QUuid::Id128).left(12)),
      m_alive(lockPath(workspace.home, m_name))
{
    // A change of source in Settings must not turn the rest of a practice run into real labels.
    m_source = m_practice ? "practice" : "usps";
    QDir().mkpath(workspace.home);
    m_alive.setStaleLockTime(0);
    m_alive.tryLock();
}

Ledger &BatchRun::ledger()
{
    return m_workspace.labels.ledger(m_practice);
}

void BatchRun::start()
{
    m_pausing = false;
    m_halt.reset();
    m_failuresInARow = 0;
    if (!std::exchange(m_running, true))
        QTimer::singleShot(0, this, &BatchRun::next);
}

void BatchRun::next()
{
    if (m_pausing || m_halt || m_next == m_count) {
        m_running = false;
        emit stopped();
        return;
    }
    const Job job = m_jobAt(m_next);
    const auto labels = OrderStore(ledger().database()).labelsOf({job.key});
    if (!labels)
        m_call = readyReply<Purchase>(
            storeFailure(Tr::tr("Nothing was sent. %1").arg(labels.error().message)));
    else if (labels->isEmpty())
        m_call = buy(job);
    else if (const LabelRecord &label = labels->value(job.key); label.state == LabelState::Created)
        m_call = readyReply<Purchase>(Purchase{label, true});
    else
        m_call = resume(job, label);
    m_call->then(
        [this, key = job.key](const Result<Purchase> &purchase) { settle(key, purchase); });
}

Reply<Purchase> BatchRun::buy(const Job &job)
{
    const auto request = job.request.and_then([&job](const ShipRequest &ready) {
        return (job.isStillWanted ? job.isStillWanted() : Result<void>()).map([&ready] {
            return ready;
        });
    });
    if (!request)
        return readyReply<Purchase>(failureOf(request));
    return m_workspace.shipping.buy(*request, m_source, false,
                                    {{"order", job.key}, {"run", m_name}});
}

bool BatchRun::wasAbandonedHere(const LabelRecord &record) const
{
    const QString run = record.extra["run"].toString();
    if (!run.startsWith(deskOf(m_workspace.home)) || run.size() != m_name.size()
        || run.contains(u'/'))
        return false;
    QLockFile lock(lockPath(m_workspace.home, run));
    lock.setStaleLockTime(0);
    return run == m_name || lock.tryLock();
}

Reply<Purchase> BatchRun::resume(const Job &job, const LabelRecord &unknown)
{
    // Another counter may be buying it this very moment.
    if (!wasAbandonedHere(unknown))
        return readyReply<Purchase>(Purchase{unknown, true});
    return onResult(m_workspace.labels.recover(unknown),
                    [this, job, unknown](const Result<LabelRecord> &found) {
                        if (found)
                            return readyReply<Purchase>(Purchase{*found});
                        // Only the practice counter's “no such label” is sure. USPS's is left to a
                        // person.
                        if (!m_practice || found.error().httpStatus != 400)
                            return readyReply<Purchase>(stopsEveryOrder(found.error())
                                                            ? Result<Purchase>(failureOf(found))
                                                            : Purchase{unknown, true});
                        const auto removed = ledger().remove(unknown.id);
                        return removed ? buy(job) : readyReply<Purchase>(failureOf(removed));
                    });
}

void BatchRun::settle(const QString &key, Result<Purchase> purchase)
{
    if (!purchase && stopsEveryOrder(purchase.error())) {
        m_halt = purchase.error();
        next();
        return;
    }
    m_failuresInARow = purchase || isTheOrdersFault(purchase.error()) ? 0 : m_failuresInARow + 1;
    if (m_failuresInARow == mostFailuresInARow)
        m_halt = purchase.error();
    // A label that was made by hand for this order becomes its label.
    if (purchase && orderKeyOf(purchase->record).isEmpty())
        std::ignore = ledger().change(purchase->record.id,
                                      [&key](LabelRecord &record) { record.extra["order"] = key; });
    if (!purchase
        && (purchase.error().outcomeUnknown
            || purchase.error().serviceCode == earlierOutcomeUnknown)) {
        if (const auto labels = OrderStore(ledger().database()).labelsOf({key});
            labels && !labels->isEmpty())
            purchase = Purchase{labels->value(key), true};
    }
    // A long run would pile up the files, so they are let go if the ledger has them.
    if (purchase && !purchase->record.issued.files.isEmpty()
        && ledger().find(purchase->record.id).value_or(LabelRecord()).state == LabelState::Created)
        purchase->record.issued.files.clear();
    emit orderDone({m_next++, purchase.map([](const Purchase &bought) { return bought.record; }),
                    purchase && !purchase->repeated});
    QTimer::singleShot(0, this, &BatchRun::next);
}

} // namespace postdesk
