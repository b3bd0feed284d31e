// Runs the real postdesk-cli.
#pragma once

#include "fixtures.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QPointer>
#include <QProcess>
#include <QTemporaryDir>

namespace postdesk::test {

struct Run {
    int status = -1;
    QString out;
    QString err;

    QJsonObject json() const;
    QJsonObject offer(const QString &service, const QString &packaging = "own") const;
};

struct Program {
    QTemporaryDir home;
    QMap<QString, QString> environment;
    QString path = programPath("postdesk-cli");

    /// Splits `line` as a shell would at spaces and double quotes. Events are handled meanwhile.
    Run run(const QString &line) const;

    /// Ends the run that is under way, as a power cut would.
    void kill() const;

    mutable QPointer<QProcess> running;
};

} // namespace postdesk::test
