#include "core/model/ledger_server.h"

#include "tr.h"

#include <QFileInfo>
#include <QUrl>
#include <QUrlQuery>

namespace postdesk {

QString LedgerServer::toString() const
{
    if (isLocalSocket())
        return QString("%1@:%2/%3?host=%4").arg(user, QString::number(port), database, host);
    return QString("%1@%2:%3/%4")
        .arg(user, host.contains(u':') ? u'[' + host + u']' : host, QString::number(port),
             database);
}

Result<LedgerServer> LedgerServer::parse(const QString &typed, const QString &certificate)
{
    const QUrl url(typed.contains("://") ? typed.trimmed() : "postgresql://" + typed.trimmed());
    const QUrlQuery query(url);
    // No message repeats the text, which may hold a password.
    if (!url.password().isEmpty() || query.hasQueryItem("password"))
        return badInput(
            Tr::tr("Leave the password out of the address. It is kept in the keychain."), "server");
    const LedgerServer server{
        url.host().isEmpty() ? query.queryItemValue("host", QUrl::FullyDecoded) : url.host(),
        url.port(5432), url.path().mid(1), url.userName(),
        certificate.isEmpty() ? QString() : QFileInfo(certificate).absoluteFilePath()};
    if (!url.isValid() || !url.scheme().startsWith("postgres") || !server.isSet()
        || server.database.isEmpty() || server.user.isEmpty())
        return badInput(
            Tr::tr("Type the server like user@host/database or user@host:5432/database."),
            "server");
    // Qt takes a semicolon for the end of an option.
    if (!certificate.isEmpty()
        && (!QFileInfo(certificate).isFile() || server.certificate.contains(u';')))
        return badInput(Tr::tr("There is no such certificate file, or its path has a semicolon."),
                        "certificate");
    return server;
}

} // namespace postdesk
