// Counts each API's calls of the last hour, in a file that every Postdesk of one user shares.
#pragma once

#include "core/model/clock.h"
#include "http.h"

#include <QJsonObject>

namespace postdesk {

/// The code of the error that says to wait for the next free call.
constexpr auto quotaSpent = "quota-spent";

class CallQuota : public QObject
{
    Q_OBJECT
public:
    CallQuota(QString path, Clock clock, std::function<int()> callsPerHour);

    /// Counts the call, or says when the next one may be made.
    Result<void> spend(const HttpRequest &request);

    /// Refuses calls like this one for a while, as the server asked.
    void hold(const HttpRequest &request, qint64 seconds);

    int callsPerHour() const { return m_callsPerHour(); }

    /// What is left for each of the host's APIs that was called in the last hour.
    QMap<QString, int> callsLeft(const QUrl &host);

    /// Runs its argument on the count that several counters share, under their lock, and stores the
    /// outcome. If it cannot, this counter goes on from the last count that it saw.
    using SharedCount = std::function<void(const std::function<void(QJsonObject &)> &)>;
    void shareThrough(SharedCount shared) { m_shared = std::move(shared); }

    /// Takes in the other counters' calls, and tells them of this one's.
    void sync();
    /// For an exchange that is made elsewhere: this counter's count, and taking in the shared one.
    QJsonObject ownCount();
    void takeIn(const QJsonObject &shared);
    /// Both counts as one, without the calls that are over an hour old.
    static QJsonObject joined(const QJsonObject &first, const QJsonObject &second,
                              const QDateTime &now);

signals:
    void changed();

private:
    void update(const std::function<void()> &change);
    Result<void> count(const HttpRequest &request);
    void load();
    void merge(const QJsonObject &stored);
    QJsonObject stored() const;

    QString m_path;
    Clock m_clock;
    std::function<int()> m_callsPerHour;
    SharedCount m_shared;
    /// By "host api": the times of calls, and the end of a hold, in seconds since 1970.
    QMap<QString, QList<qint64>> m_calls;
    QMap<QString, qint64> m_holds;
    /// False once the file cannot be written. The count then goes on in memory.
    bool m_usesFile = true;
};

} // namespace postdesk
