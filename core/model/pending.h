// An answer that is on its way.
#pragma once

#include "result.h"

#include <QObject>

#include <QTimer>
#include <chrono>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace postdesk {

/// Finishes exactly once, through the event loop. Destroying it cancels the work behind it.
template <typename T>
class Pending : public QObject
{
public:
    using Handler = std::function<void(const Result<T> &)>;

    /// The handler may destroy this object.
    void then(Handler handler) { m_handler = std::move(handler); }

    /// Only the first call counts.
    void finish(Result<T> result)
    {
        if (std::exchange(m_finished, true))
            return;
        QMetaObject::invokeMethod(
            this,
            [this, answer = std::move(result)] {
                if (const Handler handler = std::exchange(m_handler, {}))
                    handler(answer);
            },
            Qt::QueuedConnection);
    }

    /// Calls `next` with the answer to `step`, which lives no longer than this object.
    template <typename Step, typename Next>
    void await(std::unique_ptr<Pending<Step>> step, Next next)
    {
        step->then(std::move(next));
        step.release()->setParent(this);
    }

private:
    Handler m_handler;
    bool m_finished = false;
};

template <typename T>
using Reply = std::unique_ptr<Pending<T>>;

template <typename T>
Reply<T> readyReply(Result<T> result)
{
    auto reply = std::make_unique<Pending<T>>();
    reply->finish(std::move(result));
    return reply;
}

namespace detail {

template <typename T>
Reply<T> asReply(Reply<T> reply)
{
    return reply;
}

template <typename T>
Reply<T> asReply(Result<T> result)
{
    return readyReply(std::move(result));
}

template <typename T>
T valueTypeOf(const Reply<T> &);

} // namespace detail

/// Goes on from `first` with `next`, which takes its Result and returns a Result or a Reply.
template <typename First, typename Next>
auto onResult(Reply<First> first, const Next &next)
{
    using T = decltype(detail::valueTypeOf(detail::asReply(next(std::declval<Result<First>>()))));
    auto whole = std::make_unique<Pending<T>>();
    whole->await(std::move(first), [next, pending = whole.get()](const Result<First> &result) {
        pending->await(detail::asReply(next(result)),
                       [pending](const Result<T> &last) { pending->finish(last); });
    });
    return whole;
}

/// The same, where `next` takes the value and a failure passes it by.
template <typename First, typename Next>
auto onSuccess(Reply<First> first, const Next &next)
{
    using T = decltype(detail::valueTypeOf(detail::asReply(next(std::declval<First>()))));
    return onResult(std::move(first), [next](const Result<First> &result) {
        return result ? detail::asReply(next(*result)) : readyReply<T>(failureOf(result));
    });
}

/// Fails with `late`, and cancels the work, if `reply` takes longer than `limit`.
template <typename T>
Reply<T> onTimeout(Reply<T> reply, std::chrono::milliseconds limit, const Error &late)
{
    auto whole = std::make_unique<Pending<T>>();
    QTimer::singleShot(limit, Qt::PreciseTimer, reply.get(),
                       [late, pending = whole.get(), work = reply.get()] {
                           pending->finish(Failure(late));
                           work->deleteLater();
                       });
    whole->await(std::move(reply),
                 [pending = whole.get()](const Result<T> &result) { pending->finish(result); });
    return whole;
}

/// Finishes after `pause`.
inline Reply<void> delay(std::chrono::milliseconds pause)
{
    auto reply = std::make_unique<Pending<void>>();
    QTimer::singleShot(pause, reply.get(), [pending = reply.get()] { pending->finish({}); });
    return reply;
}

/// Every reply's result, in order.
template <typename T>
Reply<QList<Result<T>>> gather(std::vector<Reply<T>> replies)
{
    auto whole = std::make_unique<Pending<QList<Result<T>>>>();
    const auto results =
        std::make_shared<QList<Result<T>>>(qsizetype(replies.size()), Failure(Error()));
    const auto remaining = std::make_shared<size_t>(replies.size());
    for (size_t i = 0; i < replies.size(); ++i) {
        whole->await(std::move(replies[i]),
                     [results, remaining, i, pending = whole.get()](const Result<T> &result) {
                         (*results)[qsizetype(i)] = result;
                         if (--*remaining == 0)
                             pending->finish(*results);
                     });
    }
    if (replies.empty())
        whole->finish(*results);
    return whole;
}

/// Runs `step`, and again whenever that gives true. It may be repeated any number of times.
inline Reply<void> repeatWhile(const std::function<Reply<bool>()> &step)
{
    class Loop : public Pending<void>
    {
    public:
        explicit Loop(std::function<Reply<bool>()> work) : m_step(std::move(work)) { next(); }

    private:
        void next()
        {
            m_current = m_step();
            m_current->then([this](const Result<bool> &more) {
                if (more && *more)
                    next();
                else
                    finish(more.map([](bool) {}));
            });
        }

        std::function<Reply<bool>()> m_step;
        Reply<bool> m_current;
    };
    return std::make_unique<Loop>(step);
}

/// Runs `step` for one item after another, up to the first failure.
template <typename Item, typename Step>
Reply<void> forEachInTurn(const QList<Item> &items, const Step &step)
{
    return repeatWhile([items, step, at = qsizetype(0)]() mutable {
        if (at == items.size())
            return readyReply<bool>(false);
        return onResult(step(items.at(at++)), [](const auto &done) {
            return done ? Result<bool>(true) : failureOf(done);
        });
    });
}

/// Gives `value` once `first` has succeeded. It is read only then.
template <typename T>
Reply<T> thenGive(Reply<void> first, const std::shared_ptr<T> &value)
{
    return onResult(std::move(first), [value](const Result<void> &done) {
        return done.map([&value] { return *value; });
    });
}

/// Drops the value of a reply.
template <typename T>
Reply<void> withoutValue(Reply<T> reply)
{
    return onSuccess(std::move(reply), [](const T &) { return Result<void>(); });
}

} // namespace postdesk
