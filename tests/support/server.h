// A real HTTP server on loopback that answers, stalls or hangs up as a test tells it.
#pragma once

#include <QJsonObject>
#include <QSslConfiguration>
#include <QTcpServer>
#include <QTemporaryDir>
#include <QUrl>

class QTcpSocket;

namespace postdesk::test {

struct Received {
    QByteArray method;
    QUrl url;
    QMap<QByteArray, QByteArray> headers;
    QByteArray body;

    QJsonObject json() const;
    /// A parameter of the query or the form.
    QString parameter(const QString &name) const;
};

using Responder = std::function<void(QTcpSocket &, const Received &)>;

/// `headers` are whole lines.
Responder replyWith(const QByteArray &body, int status = 200, const QByteArray &headers = {});
/// A refusal in the shape of the JSON APIs, with one of USPS's codes.
Responder refusal(int code, const QByteArray &words, int status = 400);
/// Plays a recording of the JSON APIs, such as "real/timings-success".
Responder recorded(const QString &name);
Responder stall();
Responder hangUp();
/// Half of the body that it announces.
Responder cutShort();
/// A byte at a time, without end.
Responder drip();

/// The body of that recording.
QByteArray recordedBody(const QString &name);

class Server : public QTcpServer
{
public:
    Server();

    QUrl url() const;

    /// Answers paths that end in `path` with each responder in turn, and then the last again.
    /// Token requests are granted unless a test says otherwise.
    void on(const QString &path, const QList<Responder> &responders);

    /// Answers every other path, in place of a 404.
    void otherwise(Responder responder) { m_otherwise = std::move(responder); }

    /// The requests whose paths end in `path`.
    QList<Received> received(const QString &path = {}) const;
    /// For a long run, which has no room for them all.
    void forgetReceived() { m_received.clear(); }

    /// Serves https from here on, with a certificate that nobody trusts.
    void useSelfSignedCertificate();

protected:
    void incomingConnection(qintptr descriptor) override;

private:
    void answer(QTcpSocket &socket, const Received &request);

    QMap<QString, QList<Responder>> m_routes;
    Responder m_otherwise = replyWith({}, 404);
    QList<Received> m_received;
    std::optional<QSslConfiguration> m_tls;
};

/// What the OpenAPI validator finds wrong with the requests; empty if nothing.
QString openApiFaults(const QList<Received> &requests);

} // namespace postdesk::test
