// For benchmarks, which report ratios within one run.
#pragma once

#include <QElapsedTimer>
#include <QString>

#include <QList>
#include <algorithm>
#include <cstdio>
#include <functional>

namespace postdesk::test {

inline double medianSeconds(const std::function<void()> &work, int runs = 9)
{
    QList<double> times;
    for (int run = 0; run < runs; ++run) {
        QElapsedTimer timer;
        timer.start();
        work();
        times.append(double(timer.nsecsElapsed()) / 1e9);
    }
    std::ranges::sort(times);
    return times[runs / 2];
}

struct Ratios {
    void report(const QString &what, double ratio, double target)
    {
        std::printf("%s: %.2f (target %g)%s\n", qPrintable(what), ratio, target,
                    ratio > target ? " MISSED" : "");
        met = met && ratio <= target;
    }

    bool met = true;
};

} // namespace postdesk::test
