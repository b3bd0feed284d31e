#include "tests/support/cost.h"

#include "tests/support/fixtures.h"

#include <QElapsedTimer>
#include <QEventLoop>
#include <QProcess>
#include <QTemporaryDir>

namespace postdesk::test {

Cost costOf(const QStringList &command, const QString &home)
{
    const QTemporaryDir folder;
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    variables.insert("POSTDESK_HOME", home);
    QProcess process;
    process.setProcessEnvironment(variables);
    process.setStandardOutputFile(QProcess::nullDevice());
    QEventLoop loop;
    QObject::connect(&process, &QProcess::finished, &loop, &QEventLoop::quit);
    QElapsedTimer timer;
    timer.start();
    process.start("/usr/bin/time",
                  QStringList{"-q", "-f", "%M", "-o", folder.filePath("memory")} + command);
    if (!process.waitForStarted())
        qFatal("GNU time is missing.");
    loop.exec();
    return {double(timer.nsecsElapsed()) / 1e9,
            contentOf(folder.filePath("memory")).trimmed().toDouble() / 1024, process.exitCode(),
            QString::fromUtf8(process.readAllStandardError())};
}

QList<Cost> medianCosts(const QList<QStringList> &commands, const QString &home, int runs)
{
    QList<QList<Cost>> all(commands.size());
    for (int run = 0; run < runs; ++run) {
        for (qsizetype index = 0; index < commands.size(); ++index) {
            if (const Cost &cost = all[index].emplace_back(costOf(commands[index], home));
                cost.status != 0)
                qFatal("%s failed: %s", qPrintable(commands[index].join(u' ')),
                       qPrintable(cost.errors));
        }
    }
    QList<Cost> medians;
    for (QList<Cost> &costs : all) {
        std::ranges::sort(costs, {}, &Cost::seconds);
        Cost &median = medians.emplace_back(costs[runs / 2]);
        std::ranges::sort(costs, {}, &Cost::megabytes);
        median.megabytes = costs[runs / 2].megabytes;
    }
    return medians;
}

} // namespace postdesk::test
