#include "core/net/http_client.h"

#include <QElapsedTimer>
#include <QTimer>

namespace postdesk {

using namespace std::chrono_literals;

namespace {

constexpr int mostAttempts = 3;
/// A clerk would rather hear of a longer wait than sit through it.
constexpr auto longestWait = 5s;
constexpr auto waitWhenUntold = 60s;

/// Retry-After, which is a number of seconds or a date.
std::optional<std::chrono::seconds> askedWait(const HttpResponse &response, const QDateTime &now)
{
    const QString text = QString::fromLatin1(response.headers.value("retry-after")).trimmed();
    bool isNumber = false;
    if (const uint seconds = text.toUInt(&isNumber); isNumber)
        return std::chrono::seconds(seconds);
    if (const auto until =
            QDateTime::fromString(QString(text).replace("GMT", "+0000"), Qt::RFC2822Date);
        until.isValid())
        return std::chrono::seconds(std::max<qint64>(0, now.secsTo(until)));
    return response.status == 429 ? std::optional(waitWhenUntold) : std::nullopt;
}

} // namespace

class HttpClient::Call : public Pending<HttpResponse>
{
public:
    Call(HttpClient &client, HttpRequest request)
        : m_client(client), m_request(std::move(request)), m_pause(client.m_patience.firstPause)
    {
        attempt();
    }

private:
    void attempt()
    {
        if (const auto allowed =
                m_client.m_quota ? m_client.m_quota->spend(m_request) : Result<void>();
            !allowed) {
            finish(failureOf(allowed));
            return;
        }
        ++m_attempts;
        QElapsedTimer stopwatch;
        stopwatch.start();
        await(m_client.m_transport.send(m_request),
              [this, stopwatch, sentAt = m_client.now()](const Result<HttpResponse> &response) {
                  m_client.m_log.add(sentAt, stopwatch.elapsed(), m_request, response);
                  retryOrFinish(response);
              });
    }

    void retryOrFinish(const Result<HttpResponse> &response)
    {
        const bool mayPass = response ? response->status == 429 || response->status >= 500
                                      : response.error().transient;
        const auto asked =
            mayPass && response ? askedWait(*response, m_client.now()) : std::nullopt;
        const std::chrono::milliseconds wait =
            std::max<std::chrono::milliseconds>(m_pause, asked.value_or(0s));
        if (mayPass && m_request.isRead && m_attempts < mostAttempts && wait <= longestWait
            && wait.count() < m_request.deadline.remainingTime()) {
            m_pause *= 3;
            QTimer::singleShot(wait, Qt::PreciseTimer, this, [this] { attempt(); });
            return;
        }
        if (asked && m_client.m_quota)
            m_client.m_quota->hold(m_request, asked->count());
        finish(response);
    }

    HttpClient &m_client;
    HttpRequest m_request;
    std::chrono::milliseconds m_pause;
    int m_attempts = 0;
};

HttpClient::HttpClient(Transport &transport, TrafficLog &log, CallQuota *quota, Clock clock,
                       Patience patience)
    : m_transport(transport),
      m_log(log),
      m_quota(quota),
      m_clock(std::move(clock)),
      m_patience(patience)
{}

Reply<HttpResponse> HttpClient::send(HttpRequest request)
{
    if (request.deadline.isForever())
        request.deadline = newDeadline();
    return std::make_unique<Call>(*this, std::move(request));
}

} // namespace postdesk
