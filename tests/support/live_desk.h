// A desk whose live sources all talk to a server of its own.
#pragma once

#include "desk.h"
#include "server.h"

#include <QTest>

namespace postdesk::test {

/// Handles events until the answer is there.
template <typename T>
Result<T> answerOf(Reply<T> reply)
{
    std::optional<Result<T>> answer;
    QEventLoop loop;
    reply->then([&](const Result<T> &result) {
        answer = result;
        loop.quit();
    });
    QTimer::singleShot(std::chrono::seconds(40), &loop, &QEventLoop::quit);
    loop.exec();
    if (!answer)
        qFatal("A reply never finished.");
    return *answer;
}

/// The error's message, or "no error".
template <typename T>
QString errorOf(const Result<T> &result)
{
    return result ? "no error" : result.error().message;
}

inline const QString optionsSearch = "/options/search";
constexpr auto testClientId = "id-4711";
constexpr auto testSecret = "s3cret/&\"<+";

/// Short waits, so that retries and stalls take little time.
Connections connectionsTo(const Server &server,
                          std::chrono::milliseconds deadline = std::chrono::seconds(20));

void enterTestAccounts(Accounts &accounts);

/// A Shipping Options reply with one price: Priority Mail retail.
QByteArray priorityReply(const QByteArray &price);

constexpr auto testTracking = "9400111206206406260787";

/// A label with that number for $8.75.
QByteArray labelReply(const QByteArray &picture = "%PDF-1");

struct WithServer {
    Server server;
};

struct LiveDesk : WithServer, Desk {
    explicit LiveDesk(std::chrono::milliseconds deadline = std::chrono::seconds(20));

    /// `tags` are like "Service=PRIORITY;Machinable=no".
    QuoteRequest tagged(const QString &terms, const QString &tags = {}) const;
    Result<Quote> ask(const QString &source, const QString &terms, const QString &tags = {});
};

/// The texts of the facts with this id, a line each.
QString factOf(const QList<Fact> &facts, const QString &id);

} // namespace postdesk::test
