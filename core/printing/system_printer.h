// The system's print queues. These calls wait, so any thread but the window's makes them.
// Another system needs only its own versions of them.
#pragma once

#include "core/model/print_setup.h"
#include <QRectF>

namespace postdesk {

/// A size of paper that a printer knows. Measures are in inches, from the top left corner.
struct Stock {
    QString name;
    QSizeF size;
    QRectF printable;
};

struct QueueDescription {
    QString model;
    int dpi = 0;
    QList<int> dpis;
    Stock usual;
    QList<Stock> stocks;
};

QStringList queueNames();

/// Fails for a queue that is missing, stopped or takes no jobs.
Result<QueueDescription> describeQueue(const QString &name);

struct QueueJob {
    QString title;
    /// A PDF, or with `isRaw` the printer's own language.
    QByteArray content;
    bool isRaw = false;
    /// Empty and zero leave them to the queue.
    QString stock;
    int dpi = 0;
    int darkness = 0;
    int copies = 1;
    /// Lets the system turn a wide page to fit the paper.
    bool mayTurn = false;
};

/// Succeeds once the queue has taken the whole job.
Result<void> submitJob(const QString &queue, const QueueJob &job);

} // namespace postdesk
