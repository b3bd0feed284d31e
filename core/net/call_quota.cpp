#include "call_quota.h"

#include "core/model/quote.h"
#include "core/model/tr.h"
#include "core/tables/files.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLockFile>

namespace postdesk {

namespace {

constexpr int formatVersion = 1;
constexpr qint64 hour = 3600;
constexpr qint64 longestHold = 24 * hour;

QString keyOf(const HttpRequest &request)
{
    return request.url.authority() + u' ' + request.api;
}

QString timeText(qint64 seconds)
{
    // Rounded up to the minute, so that trying at the time shown works.
    return displayTime(QDateTime::fromSecsSinceEpoch(seconds + 59).time());
}

std::unique_ptr<QLockFile> lockBeside(const QString &path)
{
    QDir().mkpath(QFileInfo(path).path());
    auto lock = std::make_unique<QLockFile>(path + ".lock");
    lock->tryLock(200);
    return lock;
}

} // namespace

CallQuota::CallQuota(QString path, Clock clock, std::function<int()> callsPerHour)
    : m_path(std::move(path)), m_clock(std::move(clock)), m_callsPerHour(std::move(callsPerHour))
{}

void CallQuota::update(const std::function<void()> &change)
{
    const auto lock = lockBeside(m_path);
    load();
    bool applied = false;
    if (m_shared)
        m_shared([&](QJsonObject &shared) {
            merge(shared);
            change();
            applied = true;
            shared = stored();
        });
    if (!applied)
        change();
    m_usesFile =
        m_usesFile && writeFile(m_path, QJsonDocument(stored()).toJson(QJsonDocument::Compact));
}

Result<void> CallQuota::count(const HttpRequest &request)
{
    const auto wait = [](const QString &message) {
        return Failure(
            Error{.kind = Error::Kind::Service, .message = message, .serviceCode = quotaSpent});
    };
    const QString key = keyOf(request);
    if (m_holds.contains(key))
        return wait(
            Tr::tr(
                "The service has had too many calls and asked Postdesk to wait. Try again at %1.")
                .arg(timeText(m_holds[key])));
    if (request.api.isEmpty())
        return {};
    QList<qint64> &calls = m_calls[key];
    if (calls.size() >= callsPerHour())
        return wait(Tr::tr("This hour's %1 USPS calls are used up. The next one is free at %2. If "
                           "USPS allows you more, raise the limit in Settings.")
                        .arg(callsPerHour())
                        .arg(timeText(calls[calls.size() - callsPerHour()] + hour)));
    calls.append(m_clock().toSecsSinceEpoch());
    return {};
}

Result<void> CallQuota::spend(const HttpRequest &request)
{
    Result<void> counted;
    update([&] { counted = count(request); });
    if (counted && !request.api.isEmpty())
        emit changed();
    return counted;
}

void CallQuota::hold(const HttpRequest &request, qint64 seconds)
{
    update([&] {
        m_holds[keyOf(request)] = m_clock().toSecsSinceEpoch() + std::min(seconds, longestHold);
    });
}

void CallQuota::sync()
{
    update([] {});
    emit changed();
}

QJsonObject CallQuota::ownCount()
{
    load();
    return stored();
}

void CallQuota::takeIn(const QJsonObject &shared)
{
    update([&] { merge(shared); });
    emit changed();
}

QJsonObject CallQuota::joined(const QJsonObject &first, const QJsonObject &second,
                              const QDateTime &now)
{
    CallQuota count({}, [now] { return now; }, {});
    count.merge(first);
    count.merge(second);
    return count.stored();
}

QMap<QString, int> CallQuota::callsLeft(const QUrl &host)
{
    load();
    QMap<QString, int> left;
    for (const auto &[key, calls] : m_calls.asKeyValueRange()) {
        if (key.section(u' ', 0, 0) == host.authority())
            left.insert(key.section(u' ', 1), std::max(0, callsPerHour() - int(calls.size())));
    }
    return left;
}

void CallQuota::load()
{
    const QJsonObject file =
        QJsonDocument::fromJson(readFile(m_path, 16 * megabyte).value_or(QByteArray())).object();
    m_usesFile = m_usesFile && file["version"].toInt() <= formatVersion;
    if (m_usesFile) {
        m_calls.clear();
        m_holds.clear();
    }
    merge(m_usesFile ? file : QJsonObject());
}

void CallQuota::merge(const QJsonObject &stored)
{
    const QJsonObject counted = stored["calls"].toObject();
    for (auto entry = counted.begin(); entry != counted.end(); ++entry) {
        QList<qint64> theirs;
        for (const auto time : entry->toArray())
            theirs.append(time.toInteger());
        QList<qint64> ours = m_calls.take(entry.key());
        std::ranges::sort(theirs);
        std::ranges::sort(ours);
        std::ranges::set_union(ours, theirs, std::back_inserter(m_calls[entry.key()]));
    }
    const QJsonObject holds = stored["holds"].toObject();
    for (auto entry = holds.begin(); entry != holds.end(); ++entry)
        m_holds[entry.key()] = std::max(m_holds.value(entry.key()), entry->toInteger());

    // Times far ahead were written before the clock was put back.
    const qint64 now = m_clock().toSecsSinceEpoch();
    for (QList<qint64> &calls : m_calls)
        calls.removeIf([now](qint64 time) { return time <= now - hour || time > now + hour; });
    m_calls.removeIf([](const auto &entry) { return entry.value().isEmpty(); });
    m_holds.removeIf([now](const auto &entry) {
        return entry.value() <= now || entry.value() > now + longestHold;
    });
}

QJsonObject CallQuota::stored() const
{
    QJsonObject calls;
    for (const auto &[key, times] : m_calls.asKeyValueRange()) {
        QJsonArray list;
        std::ranges::copy(times, std::back_inserter(list));
        calls[key] = list;
    }
    QJsonObject holds;
    for (const auto &[key, until] : m_holds.asKeyValueRange())
        holds[key] = until;
    return {{"version", formatVersion}, {"calls", calls}, {"holds", holds}};
}

} // namespace postdesk
