#include "tests/support/server.h"

#include "fixtures.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>
#include <QSslKey>
#include <QSslSocket>
#include <QTimer>
#include <QUrlQuery>

namespace postdesk::test {

namespace {

QJsonObject recording(const QString &name)
{
    return QJsonDocument::fromJson(
               contentOf(sharedPath("usps-v3/recordings/" + name + ".response.json")))
        .object();
}

/// Empty until the whole request is in `bytes`.
std::optional<Received> parseRequest(const QByteArray &bytes)
{
    const qsizetype end = bytes.indexOf("\r\n\r\n");
    if (end < 0)
        return {};
    const QByteArrayList lines = bytes.left(end).split('\n');
    const QByteArrayList first = lines.first().split(' ');
    Received request{first.value(0), QUrl::fromEncoded(first.value(1)), {}, bytes.mid(end + 4)};
    for (const QByteArray &line : lines.mid(1))
        request.headers.insert(line.left(line.indexOf(':')).toLower(),
                               line.mid(line.indexOf(':') + 1).trimmed());
    if (request.body.size() < request.headers.value("content-length").toInt())
        return {};
    return request;
}

} // namespace

QJsonObject Received::json() const
{
    return QJsonDocument::fromJson(body).object();
}

QString Received::parameter(const QString &name) const
{
    // As a real server does, take a bare plus for a space.
    QString form = method == "POST" ? QString::fromUtf8(body) : url.query(QUrl::FullyEncoded);
    return QUrlQuery(form.replace(u'+', "%20")).queryItemValue(name, QUrl::FullyDecoded);
}

Responder replyWith(const QByteArray &body, int status, const QByteArray &headers)
{
    return [=](QTcpSocket &socket, const Received &) {
        socket.write("HTTP/1.1 " + QByteArray::number(status) + " Status\r\n" + headers
                     + "Content-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body);
        socket.disconnectFromHost();
    };
}

QByteArray recordedBody(const QString &name)
{
    const QJsonValue body = recording(name).value("body");
    return body.isString() ? body.toString().toUtf8()
                           : QJsonDocument::fromVariant(body.toVariant()).toJson();
}

Responder recorded(const QString &name)
{
    const QJsonObject headers = recording(name).value("headers").toObject();
    QByteArray lines;
    for (const QString &header : headers.keys()) {
        if (!QStringList{"content-length", "transfer-encoding"}.contains(header,
                                                                         Qt::CaseInsensitive))
            lines += (header + ": " + headers[header].toVariant().toString()).toUtf8() + "\r\n";
    }
    return replyWith(recordedBody(name), recording(name).value("status").toInt(), lines);
}

Responder stall()
{
    return [](QTcpSocket &, const Received &) {};
}

Responder refusal(int code, const QByteArray &words, int status)
{
    return replyWith(R"({"error":{"code":")" + QByteArray::number(status) + R"(","message":")"
                         + words + R"(","errors":[{"code":")" + QByteArray::number(code)
                         + R"(","detail":")" + words + R"("}]}})",
                     status);
}

Responder hangUp()
{
    return [](QTcpSocket &socket, const Received &) { socket.disconnectFromHost(); };
}

Responder cutShort()
{
    return [](QTcpSocket &socket, const Received &) {
        socket.write("HTTP/1.1 200 OK\r\nContent-Length: 36\r\n\r\n{\"rateOptions\":[]}");
        socket.disconnectFromHost();
    };
}

Responder drip()
{
    return [](QTcpSocket &socket, const Received &) {
        socket.write("HTTP/1.1 200 OK\r\nContent-Length: 1000000\r\n\r\n");
        auto *timer = new QTimer(&socket);
        QObject::connect(timer, &QTimer::timeout, &socket, [&socket] { socket.write(" "); });
        timer->start(20);
    };
}

Server::Server()
{
    if (!listen(QHostAddress::LocalHost))
        qFatal("No port on loopback.");
    on("/payment-authorization", {replyWith(R"({"paymentAuthorizationToken":"pay-beef"})")});
    on("/oauth2/v3/token", {replyWith(R"({"access_token":"token-f00d","expires_in":28799})")});
}

QUrl Server::url() const
{
    return {QString("%1://127.0.0.1:%2").arg(m_tls ? "https" : "http").arg(serverPort())};
}

void Server::on(const QString &path, const QList<Responder> &responders)
{
    m_routes[path] = responders;
}

QList<Received> Server::received(const QString &path) const
{
    QList<Received> requests = m_received;
    requests.removeIf(
        [&path](const Received &request) { return !request.url.path().endsWith(path); });
    return requests;
}

void Server::useSelfSignedCertificate()
{
    QProcess openssl;
    openssl.start("openssl",
                  QString("req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -keyout - -out -")
                      .split(u' '));
    openssl.waitForFinished();
    const QByteArray pem = openssl.readAllStandardOutput();
    m_tls = QSslConfiguration::defaultConfiguration();
    m_tls->setLocalCertificate(QSslCertificate(pem));
    m_tls->setPrivateKey(QSslKey(pem, QSsl::Rsa));
}

void Server::incomingConnection(qintptr descriptor)
{
    QTcpSocket *socket = m_tls ? new QSslSocket(this) : new QTcpSocket(this);
    socket->setSocketDescriptor(descriptor);
    if (auto *secure = qobject_cast<QSslSocket *>(socket)) {
        secure->setSslConfiguration(*m_tls);
        secure->startServerEncryption();
    }
    connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
    connect(socket, &QTcpSocket::readyRead, this, [this, socket, bytes = QByteArray()]() mutable {
        bytes += socket->readAll();
        if (const auto request = parseRequest(bytes)) {
            bytes.clear();
            answer(*socket, *request);
        }
    });
}

void Server::answer(QTcpSocket &socket, const Received &request)
{
    m_received.append(request);
    for (auto route = m_routes.begin(); route != m_routes.end(); ++route) {
        if (request.url.path().endsWith(route.key())) {
            const Responder responder = route->size() > 1 ? route->takeFirst() : route->first();
            responder(socket, request);
            return;
        }
    }
    m_otherwise(socket, request);
}

QString openApiFaults(const QList<Received> &requests)
{
    QJsonArray list;
    for (const Received &request : requests) {
        QJsonObject headers;
        for (const auto &[name, value] : request.headers.asKeyValueRange())
            headers[name] = QString::fromUtf8(value);
        list.append(QJsonObject{{"method", QString(request.method)},
                                {"url", QString(request.url.toEncoded())},
                                {"headers", headers},
                                {"body", QString(request.body)}});
    }
    QProcess validator;
    validator.setProcessChannelMode(QProcess::MergedChannels);
    validator.start("/usr/bin/python3",
                    {sourcePath("tests/support/check_openapi.py"), sharedPath("usps-v3/specs")});
    validator.write(QJsonDocument(list).toJson());
    validator.closeWriteChannel();
    const bool passed = validator.waitForFinished(120'000) && validator.exitCode() == 0;
    return passed ? QString() : "Refused: " + QString::fromUtf8(validator.readAll());
}

} // namespace postdesk::test
