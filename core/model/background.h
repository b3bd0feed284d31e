// Long work on a thread of its own or in slices, so that the window stays alive.
#pragma once

#include "pending.h"

#include <QCoreApplication>
#include <QThread>

namespace postdesk {

/// `work` must own all that it touches: if the reply is dropped it still runs to its end, and the
/// program waits for it before it exits.
template <typename T>
Reply<T> inBackground(std::function<Result<T>()> work)
{
    auto reply = std::make_unique<Pending<T>>();
    const auto result = std::make_shared<Result<T>>(Failure(Error()));
    QThread *thread = QThread::create([result, work = std::move(work)] { *result = work(); });
    thread->setParent(QCoreApplication::instance());
    QObject::connect(thread, &QThread::finished, reply.get(),
                     [result, pending = reply.get()] { pending->finish(std::move(*result)); });
    QObject::connect(thread, &QThread::finished, thread, &QObject::deleteLater);
    thread->start();
    return reply;
}

/// Calls `step` from the event loop until it gives false or fails. Dropping the reply stops it.
inline Reply<void> inSlices(std::function<Result<bool>()> step)
{
    auto reply = std::make_unique<Pending<void>>();
    auto *timer = new QTimer(reply.get());
    QObject::connect(timer, &QTimer::timeout, timer,
                     [timer, step = std::move(step), pending = reply.get()] {
                         if (const auto more = step(); !more || !*more) {
                             timer->stop();
                             pending->finish(more.map([](bool) {}));
                         }
                     });
    timer->start(0);
    return reply;
}

} // namespace postdesk
