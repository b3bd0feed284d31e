// What one run of a program costs, for benchmarks.
#pragma once

#include <QMap>
#include <QStringList>

namespace postdesk::test {

struct Cost {
    double seconds = 0;
    /// The most that was resident at once.
    double megabytes = 0;
    int status = -1;
    QString errors;
};

/// The output is dropped. The program has its files in `home`.
Cost costOf(const QStringList &command, const QString &home);
/// The medians of each command, run in turns so that all meet the same load.
QList<Cost> medianCosts(const QList<QStringList> &commands, const QString &home, int runs);

} // namespace postdesk::test
