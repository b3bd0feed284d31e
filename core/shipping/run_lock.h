// Shows other programs of this home that the one which began a purchase is still running.
#pragma once

#include <QLockFile>
#include <QString>

#include <memory>

namespace postdesk {

class RunLock
{
public:
    explicit RunLock(QString home);

    /// What this program's records carry. The first call takes the lock, and clears away those of
    /// programs that have died.
    const QString &name();
    bool isOwn(const QString &run) const { return run == m_name; }
    /// Whether it ran in this home on this machine. Only then can isAlive() tell.
    bool isOfThisDesk(const QString &run) const;
    bool isAlive(const QString &run) const;

private:
    QString pathOf(const QString &run) const;

    QString m_home;
    QString m_desk;
    QString m_name;
    std::unique_ptr<QLockFile> m_lock;
};

} // namespace postdesk
