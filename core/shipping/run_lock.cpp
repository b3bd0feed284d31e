#include "run_lock.h"

#include "intents.h"

#include <QDir>
#include <QUuid>

namespace postdesk {

RunLock::RunLock(QString home)
    : m_home(std::move(home)),
      m_desk(
          fingerprintOf(QString(QSysInfo::machineHostName() + QDir(m_home).absolutePath()).toUtf8())
              .left(12)),
      m_name(m_desk + QUuid::createUuid().toString(QUuid::Id128).left(12))
{}

QString RunLock::pathOf(const QString &run) const
{
    return m_home + "/batch-" + run + ".lock";
}

const QString &RunLock::name()
{
    if (m_lock)
        return m_name;
    QDir().mkpath(m_home);
    for (const QString &file : QDir(m_home).entryList({"batch-" + m_desk + "*.lock"}, QDir::Files))
        std::ignore = isAlive(file.section(u'-', 1).section(u'.', 0, 0));
    m_lock = std::make_unique<QLockFile>(pathOf(m_name));
    m_lock->setStaleLockTime(0);
    m_lock->tryLock();
    return m_name;
}

bool RunLock::isOfThisDesk(const QString &run) const
{
    return run.startsWith(m_desk) && run.size() == m_name.size() && !run.contains(u'/');
}

bool RunLock::isAlive(const QString &run) const
{
    // A program that was killed while it made the file left it empty.
    constexpr int secondsToFill = 10;
    const QFileInfo file(pathOf(run));
    if (file.size() == 0
        && file.lastModified().secsTo(QDateTime::currentDateTime()) > secondsToFill)
        QFile::remove(file.filePath());
    if (!QFile::exists(file.filePath()))
        return false;
    // Taking a dead program's lock, and letting it go, removes its file.
    QLockFile lock(file.filePath());
    lock.setStaleLockTime(0);
    return !lock.tryLock();
}

} // namespace postdesk
