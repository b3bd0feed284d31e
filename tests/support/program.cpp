#include "program.h"

#include <QJsonDocument>
#include <QProcess>

namespace postdesk::test {

QJsonObject Run::json() const
{
    return QJsonDocument::fromJson(out.toUtf8()).object();
}

QJsonObject Run::offer(const QString &service, const QString &packaging) const
{
    const QJsonArray offers = json().value("offers").toArray();
    for (const QJsonValue &entry : QList<QJsonValue>(offers.begin(), offers.end())) {
        if (entry["service"] == service && entry["packaging"] == packaging)
            return entry.toObject();
    }
    return {};
}

Run Program::run(const QString &line) const
{
    // Nothing is inherited: no display, no locale and no account.
    QProcessEnvironment variables = clockEnvironment();
    variables.insert("POSTDESK_HOME", home.path());
    for (auto variable = environment.begin(); variable != environment.end(); ++variable)
        variables.insert(variable.key(), variable.value());
    QProcess process;
    running = &process;
    process.setProcessEnvironment(variables);
    process.start(path, QProcess::splitCommand(line));
    if (!QTest::qWaitFor([&] { return process.state() == QProcess::NotRunning; }, 60'000))
        return {};
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

void Program::kill() const
{
    if (running)
        running->kill();
}

} // namespace postdesk::test
