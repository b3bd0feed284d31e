// Authorized calls to USPS's JSON APIs.
#pragma once

#include "core/net/answer_cache.h"
#include "core/net/http_client.h"

#include <QJsonObject>

namespace postdesk {

struct UspsAccount {
    QUrl host;
    QString clientId;
    QString clientSecret;
    /// Only labels need these.
    QString crid;
    QString mid;
    QString paymentAccount;
    /// Empty if it is the MID.
    QString manifestMid;
};

/// A call as the builders make it: no host and no token.
struct UspsCall {
    /// Its first part names the API, as in "/prices/v3/letter-rates/search".
    QString path;
    QueryItems query;
    /// Makes the call a POST.
    QJsonValue body;
    QMap<QByteArray, QByteArray> headers;
    bool isRead = true;
    /// For a method other than GET and POST.
    QByteArray method;

    QByteArray bodyBytes() const;
};

struct AccessToken {
    QString value;
    /// The APIs that the key may use. Empty if USPS did not say.
    QStringList scopes;
    QDateTime expires;
};

Result<AccessToken> parseAccessToken(const QByteArray &body, const QDateTime &now);

/// Reads any of the shapes that USPS's errors come in.
Error uspsError(const HttpResponse &response, const QString &api);

class UspsConnection
{
public:
    UspsConnection(HttpClient &http, AnswerCache &cache, std::function<UspsAccount()> account);

    UspsAccount account() const { return m_account(); }
    QDateTime now() const { return m_http.now(); }

    /// A token straight from USPS, whether or not one is at hand.
    Reply<AccessToken> newToken();

    /// Whether the token at hand is known not to cover `scope`.
    bool lacks(const QString &scope) const;

    /// Succeeds only with a status of 2xx.
    Reply<HttpResponse> send(const UspsCall &call);

    /// The same through the cache, for a JSON answer that holds until `until`.
    Reply<Answer> read(const UspsCall &call, const QDateTime &until, bool acrossRestarts = false);

private:
    HttpRequest requestFor(const UspsCall &call) const;
    QByteArray accountKey() const;
    Reply<AccessToken> token(QDeadlineTimer deadline);
    Reply<HttpResponse> sendAuthorized(const HttpRequest &request, bool mayRenew);

    HttpClient &m_http;
    AnswerCache &m_cache;
    std::function<UspsAccount()> m_account;
    AccessToken m_token;
    QByteArray m_tokenOwner;
    SharedCalls<AccessToken> m_tokenCalls;
};

} // namespace postdesk
