#include "easypost_connection.h"

#include "core/labels/label_document.h"
#include "core/net/json_reply.h"
#include "core/sources/live/label_failures.h"
#include "core/tables/files.h"
#include "easypost_replies.h"
#include <QCryptographicHash>
#include <QJsonDocument>

namespace postdesk {

namespace {

/// Tells one key from another, and is too short to find the key by.
QString markOf(const QString &key)
{
    return QString::fromLatin1(
        QCryptographicHash::hash(key.toUtf8(), QCryptographicHash::Sha256).toHex().left(6));
}

Failure missingKey()
{
    return Failure(Error{.kind = Error::Kind::Service,
                         .message = Tr::tr("EasyPost needs your API key. Enter it in Settings. A "
                                           "script can set POSTDESK_EASYPOST_KEY."),

                         .scope = Error::Scope::Account});
}

Result<QJsonObject> objectIn(const HttpResponse &response)
{
    if (!response.succeeded())
        return Failure(easyPostError(response));
    return parseJsonReply(response.body)
        .and_then([&](const QJsonValue &json) -> Result<QJsonObject> {
            if (!json.isObject())
                return unexpectedReply();
            return json.toObject();
        });
}

Result<QByteArray> fileIn(const HttpResponse &response)
{
    if (!response.succeeded())
        return serviceFailure(
            Tr::tr("EasyPost's file server did not give it (HTTP %1).").arg(response.status));
    const FileFormat format = formatOf(response.body);
    // A picture that is cut short can still be drawn, without the rest of its barcode.
    if (format == FileFormat::Unknown
        || (format == FileFormat::Png && !response.body.contains("IEND")))
        return serviceFailure(Tr::tr("What came from EasyPost's file server is no whole picture."));
    return response.body;
}

} // namespace

EasyPostConnection::EasyPostConnection(HttpClient &http, Account account, QString modePath)
    : m_http(http), m_account(std::move(account)), m_modePath(std::move(modePath))
{}

QUrl EasyPostConnection::host() const
{
    return m_account.endpoint.isEmpty() ? QUrl("https://api.easypost.com") : m_account.endpoint;
}

const EasyPostConnection::Mode &EasyPostConnection::knownMode() const
{
    if (!m_mode) {
        const QJsonObject json =
            QJsonDocument::fromJson(readFile(m_modePath, megabyte).value_or(QByteArray())).object();
        m_mode = Mode{json["key_mark"].toString(), environmentIn(json).value_or(Environment::Live)};
    }
    return *m_mode;
}

Environment EasyPostConnection::expectedEnvironment() const
{
    const QString key = m_account.key();
    if (key.isEmpty() || knownMode().keyMark == markOf(key))
        return knownMode().environment;
    return key.startsWith("EZTK") ? Environment::Test : Environment::Live;
}

void EasyPostConnection::noteMode(const QString &key, const QJsonObject &reply)
{
    const auto environment = environmentIn(reply);
    if (!environment
        || (knownMode().keyMark == markOf(key) && knownMode().environment == environment))
        return;
    m_mode = Mode{markOf(key), *environment};
    // The next reply says it again.
    std::ignore = writeFile(
        m_modePath,
        QJsonDocument({{"version", 1}, {"key_mark", markOf(key)}, {"mode", reply["mode"]}})
            .toJson());
}

Reply<QJsonObject> EasyPostConnection::send(const EasyPostCall &call)
{
    return onResult(m_account.unlock(), [this, call](const Result<void> &) {
        const QString key = call.key.isEmpty() ? m_account.key() : call.key;
        if (key.isEmpty())
            return readyReply<QJsonObject>(missingKey());
        const QByteArray login = (key.toUtf8() + ':').toBase64();
        HttpRequest request{
            .url = urlAt(host(), "/v2" + call.path),
            .headers = {{"Authorization", "Basic " + login}, {"Accept", "application/json"}},
            .isRead = call.isRead,
            .secrets = {key, QString::fromLatin1(login)}};
        if (call.body) {
            request.method = "POST";
            request.headers["Content-Type"] = "application/json";
            request.body = QJsonDocument(*call.body).toJson(QJsonDocument::Compact);
        }
        return onResult(m_http.send(request),
                        [this, key, secrets = request.secrets,
                         tellsMode = call.tellsMode](const Result<HttpResponse> &response) {
                            const Result<QJsonObject> reply = response.and_then(objectIn);
                            if (reply && tellsMode)
                                noteMode(key, *reply);
                            return reply.map_error([&secrets](const Error &error) {
                                return sortedFailure(withoutSecrets(error, secrets));
                            });
                        });
    });
}

Reply<QByteArray> EasyPostConnection::download(const QString &url)
{
    QUrl address(url, QUrl::StrictMode);
    const QUrl server =
        address.adjusted(QUrl::RemovePath | QUrl::RemoveQuery | QUrl::RemoveFragment);
    if (address.scheme().isEmpty() || !parseServerAddress(server.toString()))
        return readyReply<QByteArray>(serviceFailure(
            Tr::tr("EasyPost gave an address that is not https, so Postdesk did not open it.")));
    if (const QUrl &endpoint = m_account.endpoint; !endpoint.isEmpty()) {
        address.setScheme(endpoint.scheme());
        address.setAuthority(endpoint.authority());
    }
    return onSuccess(m_http.send({.url = address}), fileIn);
}

} // namespace postdesk
