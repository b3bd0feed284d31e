// A ledger on a thread of its own, so that the window's never waits for a disk, a lock or a server.
#pragma once

#include "core/model/background.h"
#include "ledger.h"

#include <QPointer>

#include <atomic>
#include <chrono>

namespace postdesk {

/// Work is a function from `Ledger &` to a Result. It must own all that it touches. It runs in the
/// order given.
class LedgerFront : public QObject
{
public:
    explicit LedgerFront(const QString &path);
    /// Waits a little for writes that are left, but not for a server that has stopped answering.
    ~LedgerFront() override;
    Q_DISABLE_COPY_MOVE(LedgerFront)

    const QString &path() const { return m_place.path; }
    void useServer(const LedgerServer &server, const QString &schema, const QString &password);
    void setDeadline(std::chrono::milliseconds deadline) { m_deadline = deadline; }

    /// Work that has not begun when its reply is dropped, or its deadline passes, is left out.
    template <typename Work>
    auto ask(Work work)
    {
        return onTimeout(enqueue(std::move(work), false), m_deadline, tooLate());
    }

    /// The same for work that must be done, however late.
    template <typename Work>
    auto write(Work work)
    {
        return onTimeout(enqueue(std::move(work), true), m_deadline, tooLate());
    }

    /// For long work, such as a backup: with no deadline, and a thread and a connection of its own.
    template <typename Work>
    auto aside(Work work)
    {
        return inBackground<ValueOf<Work>>([place = m_place, work = std::move(work)] {
            Ledger ledger(place.path);
            place.direct(ledger);
            return work(ledger);
        });
    }

private:
    template <typename Work>
    using ValueOf = typename std::invoke_result_t<Work, Ledger &>::value_type;
    using Job = std::function<void(Ledger &)>;
    struct Queue;
    struct Place {
        QString path;
        LedgerServer server;
        QString schema;
        QString password;

        void direct(Ledger &ledger) const;
    };

    template <typename Work>
    Reply<ValueOf<Work>> enqueue(Work work, bool always)
    {
        using T = ValueOf<Work>;
        auto reply = std::make_unique<Pending<T>>();
        const auto result = std::make_shared<Result<T>>(Failure(Error()));
        submit([result, work = std::move(work)](Ledger &ledger) { *result = work(ledger); }, always,
               *reply, [result, pending = reply.get()] { pending->finish(std::move(*result)); });
        return reply;
    }

    void submit(Job job, bool always, QObject &reply, std::function<void()> done);
    static void serve(const std::shared_ptr<Queue> &queue, const QString &path);
    void deliver();
    static Error tooLate();

    Place m_place;
    std::chrono::milliseconds m_deadline{20'000};
    /// Null until the first work.
    std::shared_ptr<Queue> m_queue;
    /// For each job that is under way, in order.
    QList<std::pair<QPointer<QObject>, std::function<void()>>> m_waiting;
};

} // namespace postdesk
