#include "http.h"

#include "core/model/tr.h"

#include <QHostAddress>

namespace postdesk {

namespace {

bool isWebPage(const QByteArray &body)
{
    const QByteArray start = body.left(200).toLower();
    return start.contains("<html") || start.contains("<!doctype html");
}

} // namespace

QByteArray formEncoded(const QueryItems &items)
{
    QByteArrayList pairs;
    for (const auto &[name, value] : items) {
        if (!value.isEmpty())
            pairs.append(QUrl::toPercentEncoding(name) + '=' + QUrl::toPercentEncoding(value));
    }
    return pairs.join('&');
}

QUrl urlAt(QUrl host, const QString &path, const QueryItems &query)
{
    host.setPath(path, QUrl::DecodedMode);
    if (const QByteArray encoded = formEncoded(query); !encoded.isEmpty())
        host.setQuery(QString::fromLatin1(encoded), QUrl::StrictMode);
    return host;
}

Result<QUrl> parseServerAddress(const QString &typed)
{
    const QString text = typed.trimmed();
    const QUrl url(text.contains("://") ? text : "https://" + text, QUrl::StrictMode);
    // The text is not repeated back: it may hold a password.
    if (!url.isValid() || url.host().isEmpty()
        || (url.scheme() != u"https" && url.scheme() != u"http"))
        return badInput(
            Tr::tr("That is not a server's address. Type it like https://gateway.example.com."));
    if (!url.userInfo().isEmpty() || url.hasQuery() || url.hasFragment())
        return badInput(Tr::tr("Give the address alone, with no user name, password or query."));
    if (url.scheme() == u"http" && url.host() != u"localhost"
        && !QHostAddress(url.host()).isLoopback())
        return badInput(Tr::tr("Use https. Plain http would show your key to the network, so it is "
                               "only for servers on this computer."));
    return url;
}

Error statusError(const HttpResponse &response)
{
    const int status = response.status;
    QString message = Tr::tr("The service refused the request (HTTP %1).");
    if (status >= 500)
        message = Tr::tr("The service has a problem of its own (HTTP %1). Try again later.");
    else if (status == 429)
        message = Tr::tr("The service has had too many calls (HTTP %1). Try again later.");
    else if (status == 404)
        message = Tr::tr("The server does not know this call (HTTP %1). Check its address.");
    else if (status == 401 || status == 403)
        message = Tr::tr("The service denied access (HTTP %1). Check the account in Settings.");
    else if (status < 400)
        message = Tr::tr("The server points to another address (HTTP %1). Postdesk does not take "
                         "your key there.");
    return {.kind = Error::Kind::Service,
            .message = message.arg(status),
            .httpStatus = status,
            // A server that timed out, or points elsewhere, may have done the work first.
            .outcomeUnknown = status >= 500 || status == 408 || status < 400};
}

Failure unreadableReply(const QByteArray &body, const QString &fault)
{
    QString message = Tr::tr("The reply could not be read: %1").arg(fault);
    if (body.trimmed().isEmpty())
        message = Tr::tr("The reply was empty. Try again.");
    else if (isWebPage(body))
        message = Tr::tr("A web page came in place of an answer. Check the server's address, and "
                         "whether your network wants you to sign in.");
    return Failure(Error{.kind = Error::Kind::Service, .message = message, .outcomeUnknown = true});
}

} // namespace postdesk
