#include "ledger_front.h"

#include "core/model/tr.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace postdesk {

struct LedgerFront::Queue {
    std::mutex mutex;
    std::condition_variable changed;
    std::deque<Job> jobs;
    /// Null once the front is gone.
    LedgerFront *front = nullptr;
    bool hasEnded = false;
    std::thread thread;
};

void LedgerFront::Place::direct(Ledger &ledger) const
{
    ledger.database().guardAgainstLoss();
    ledger.database().useServer(server, schema, password);
}

LedgerFront::LedgerFront(const QString &path) : m_place{path} {}

LedgerFront::~LedgerFront()
{
    if (!m_queue)
        return;
    std::unique_lock lock(m_queue->mutex);
    m_queue->front = nullptr;
    m_queue->changed.notify_all();
    const bool hasEnded = m_queue->changed.wait_for(
        lock, std::min<std::chrono::milliseconds>(m_deadline, std::chrono::seconds(5)),
        [this] { return m_queue->hasEnded; });
    lock.unlock();
    if (hasEnded)
        m_queue->thread.join();
    else
        m_queue->thread.detach();
}

void LedgerFront::useServer(const LedgerServer &server, const QString &schema,
                            const QString &password)
{
    m_place = {m_place.path, server, schema, password};
}

Error LedgerFront::tooLate()
{
    return {.kind = Error::Kind::Store,
            .message =
                Tr::tr("History does not answer. Check its server or its disk, and try again.")};
}

void LedgerFront::submit(Job job, bool always, QObject &reply, std::function<void()> done)
{
    if (!m_queue) {
        m_queue = std::make_shared<Queue>();
        m_queue->front = this;
        m_queue->thread = std::thread(serve, m_queue, m_place.path);
    }
    const auto isWanted = std::make_shared<std::atomic<bool>>(true);
    connect(&reply, &QObject::destroyed, [isWanted] { *isWanted = false; });
    m_waiting.append({&reply, std::move(done)});

    const std::lock_guard lock(m_queue->mutex);
    m_queue->jobs.emplace_back(
        [job = std::move(job), always, isWanted, place = m_place](Ledger &ledger) {
            place.direct(ledger);
            if (always || *isWanted)
                job(ledger);
        });
    m_queue->changed.notify_all();
}

void LedgerFront::serve(const std::shared_ptr<Queue> &queue, const QString &path)
{
    auto ledger = std::make_unique<Ledger>(path);
    std::unique_lock lock(queue->mutex);
    while (queue->front || !queue->jobs.empty()) {
        if (queue->jobs.empty()) {
            queue->changed.wait(lock);
            continue;
        }
        const Job job = std::move(queue->jobs.front());
        queue->jobs.pop_front();
        lock.unlock();
        job(*ledger);
        lock.lock();
        if (LedgerFront *front = queue->front)
            QMetaObject::invokeMethod(front, [front] { front->deliver(); }, Qt::QueuedConnection);
    }
    lock.unlock();
    ledger.reset();
    lock.lock();
    queue->hasEnded = true;
    queue->changed.notify_all();
}

void LedgerFront::deliver()
{
    if (const auto [reply, done] = m_waiting.takeFirst(); reply)
        done();
}

} // namespace postdesk
