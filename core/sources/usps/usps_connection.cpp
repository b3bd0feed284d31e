#include "usps_connection.h"

#include "core/model/tr.h"
#include "core/net/json_reply.h"

#include <QJsonDocument>
#include <QRegularExpression>

namespace postdesk {

namespace {

constexpr qsizetype longestServiceMessage = 600;

/// USPS's code and words.
std::pair<QString, QString> wordsIn(const QByteArray &body)
{
    const auto json = parseJsonReply(body);
    if (!json)
        return {{},
                body.contains('<') || body.contains('{') ? QString()
                                                         : QString::fromUtf8(body).simplified()};
    const QJsonValue error = (*json)["error"];
    if (error.isString())
        return {textOf(error), textOf((*json)["error_description"])};
    if (const QJsonValue fault = (*json)["fault"]; fault.isObject())
        return {textOf(fault["detail"]["errorcode"]), textOf(fault["faultstring"])};

    QString code = textOf(error["code"]);
    QString words = textOf(error["message"]);
    for (const QJsonObject &item : objectsIn(error["errors"]).mid(0, 10)) {
        const QString detail = textOf(item[textOf(item["detail"]).isEmpty() ? "title" : "detail"]);
        if (!words.contains(detail))
            words += u' ' + detail;
        if (item.contains("code"))
            code = textOf(item["code"]);
    }
    return {code, words.simplified()};
}

} // namespace

Result<AccessToken> parseAccessToken(const QByteArray &body, const QDateTime &now)
{
    static const QRegularExpression headerSafe("\\A[!-~]+\\z");
    return parseJsonReply(body).and_then([&](const QJsonValue &json) -> Result<AccessToken> {
        const QString value = textOf(json["access_token"]);
        if (!value.contains(headerSafe))
            return serviceFailure(
                Tr::tr("The reply holds no access token. Check the server's address."));
        const int lifetime = textOf(json["expires_in"]).toInt();
        return AccessToken{value, textOf(json["scope"]).split(u' ', Qt::SkipEmptyParts),
                           now.addSecs(lifetime > 0 ? lifetime : 3600)};
    });
}

Error uspsError(const HttpResponse &response, const QString &api)
{
    Error error = statusError(response);
    std::tie(error.serviceCode, error.serviceMessage) = wordsIn(response.body);
    // Cut between words, so that no secret is left half, where it would not be recognized.
    if (error.serviceMessage.size() > longestServiceMessage)
        error.serviceMessage =
            error.serviceMessage.left(longestServiceMessage).section(u' ', 0, -2);

    const bool denied = response.status == 401 || response.status == 403;
    if (api == u"oauth2" && (denied || response.status == 400))
        error.message = Tr::tr("USPS did not accept the key (HTTP %1). Check the consumer key and "
                               "secret in Settings.")
                            .arg(response.status);
    else if (denied && (api.endsWith("labels") || api == u"payments"))
        error.message =
            Tr::tr("Your USPS key may not use the API “%1” (HTTP %2). Ask USPS for access to it; "
                   "that needs enrollment in USPS Ship and a payment account.")
                .arg(api)
                .arg(response.status);
    else if (denied)
        error.message =
            Tr::tr(
                "Your USPS key may not use the API “%1” (HTTP %2). Ask USPS to add it to your app.")
                .arg(api)
                .arg(response.status);
    else if (response.status == 404 && !error.serviceMessage.isEmpty())
        error.message = Tr::tr("USPS found nothing for this request.");
    if (!error.serviceMessage.isEmpty())
        error.message = Tr::tr("%1 USPS says: %2").arg(error.message, error.serviceMessage);
    return error;
}

QByteArray UspsCall::bodyBytes() const
{
    return (body.isArray() ? QJsonDocument(body.toArray()) : QJsonDocument(body.toObject()))
        .toJson(QJsonDocument::Compact);
}

UspsConnection::UspsConnection(HttpClient &http, AnswerCache &cache,
                               std::function<UspsAccount()> account)
    : m_http(http), m_cache(cache), m_account(std::move(account))
{}

QByteArray UspsConnection::accountKey() const
{
    const UspsAccount user = account();
    return QStringList{user.host.toString(), user.clientId, user.clientSecret}.join(u'\n').toUtf8();
}

HttpRequest UspsConnection::requestFor(const UspsCall &call) const
{
    const UspsAccount user = account();
    HttpRequest request{
        .method = call.body.isNull() ? "GET" : "POST",
        .url = urlAt(user.host, call.path, call.query),
        .headers = {{"Accept", "application/json"}},
        .api = call.path.section(u'/', 1, 1),
        .isRead = call.isRead,
        .secrets = {user.clientId, user.clientSecret, user.paymentAccount, user.crid},
        .deadline = m_http.newDeadline()};
    if (!call.method.isEmpty())
        request.method = call.method;
    if (!call.body.isNull()) {
        request.body = call.bodyBytes();
        request.headers.insert("Content-Type", "application/json");
    }
    request.headers.insert(call.headers);
    return request;
}

Reply<AccessToken> UspsConnection::newToken()
{
    m_token = {};
    return token(m_http.newDeadline());
}

bool UspsConnection::lacks(const QString &scope) const
{
    return m_tokenOwner == accountKey() && !m_token.scopes.isEmpty()
           && !m_token.scopes.contains(scope);
}

Reply<AccessToken> UspsConnection::token(QDeadlineTimer deadline)
{
    const UspsAccount user = account();
    const QByteArray owner = accountKey();
    if (user.clientId.isEmpty() || user.clientSecret.isEmpty())
        return readyReply<AccessToken>(
            serviceFailure(Tr::tr("No USPS key is set up. Enter it in Settings, or set "
                                  "POSTDESK_USPS_CLIENT_ID and POSTDESK_USPS_CLIENT_SECRET.")));
    if (owner == m_tokenOwner && !m_token.value.isEmpty() && now().addSecs(60) < m_token.expires)
        return readyReply<AccessToken>(m_token);

    HttpRequest request = requestFor({.path = "/oauth2/v3/token",
                                      .body = QJsonObject{{"grant_type", "client_credentials"},
                                                          {"client_id", user.clientId},
                                                          {"client_secret", user.clientSecret}}});
    request.deadline = deadline;
    return m_tokenCalls.join(owner, [&] {
        return onSuccess(
            m_http.send(request),
            [this, request, owner](const HttpResponse &response) -> Result<AccessToken> {
                if (!response.succeeded())
                    return Failure(
                        withoutSecrets(uspsError(response, request.api), request.secrets));
                const auto granted = parseAccessToken(response.body, now());
                m_token = granted.value_or(AccessToken());
                m_tokenOwner = owner;
                return granted;
            });
    });
}

Reply<HttpResponse> UspsConnection::send(const UspsCall &call)
{
    return sendAuthorized(requestFor(call), true);
}

Reply<HttpResponse> UspsConnection::sendAuthorized(const HttpRequest &request, bool mayRenew)
{
    return onResult(token(request.deadline), [this, request,
                                              mayRenew](const Result<AccessToken> &granted) {
        if (!granted)
            return readyReply<HttpResponse>(Failure(beforeSending(granted.error())));
        HttpRequest authorized = request;
        authorized.headers.insert("Authorization", "Bearer " + granted->value.toLatin1());
        authorized.secrets.append(granted->value);
        return onSuccess(
            m_http.send(authorized),
            [this, request, mayRenew, secrets = authorized.secrets](const HttpResponse &response) {
                if (response.succeeded())
                    return readyReply<HttpResponse>(response);
                // A 401 was turned away at the gate, so even a purchase may go again.
                if (response.status == 401 && mayRenew) {
                    if (m_token.value == secrets.last())
                        m_token = {};
                    return sendAuthorized(request, false);
                }
                return readyReply<HttpResponse>(
                    Failure(withoutSecrets(uspsError(response, request.api), secrets)));
            });
    });
}

Reply<Answer> UspsConnection::read(const UspsCall &call, const QDateTime &until,
                                   bool acrossRestarts)
{
    const auto isGood = [](const QByteArray &body) {
        const auto json = parseJsonReply(body);
        return json && (*json)["error"].isUndefined() && *json != QJsonObject();
    };
    return m_cache.fetch(requestFor(call), QString::fromUtf8(accountKey()),
                         {until, acrossRestarts, isGood}, [&] { return send(call); });
}

} // namespace postdesk
