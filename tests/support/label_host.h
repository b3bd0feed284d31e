// Sells labels behind a loopback server, and keeps its own list of them. The codes of its refusals
// are USPS's. Unlike USPS, it sells again for a key that it has seen, so a repeat shows.
#pragma once

#include "server.h"

#include <QSet>

namespace postdesk::test {

class LabelHost
{
public:
    struct Sale {
        QString key;
        QString tracking;
        QJsonValue body;
        bool isCancelled = false;
        bool isOnForm = false;

        QJsonValue package(const char *field) const { return body["packageDescription"][field]; }
        QString reference() const;
        /// The codes of its extra services, such as "921 930".
        QString extras() const;
    };
    enum class Fault { None, RequestLost, ReplyLost, ReplyCutShort };

    explicit LabelHost(Server &server);
    Q_DISABLE_COPY_MOVE(LabelHost)
    virtual ~LabelHost() = default;

    /// Makes the next requests whose paths hold `path` fail so.
    void fail(const QString &path, Fault fault, int times = 1);

    std::function<Fault(const Received &)> faultFor = [](const Received &) { return Fault::None; };
    QList<Sale> sales;
    QSet<QString> pickups;
    int forms = 0;
    /// Zero leaves the charge out of the reply.
    double postage = 0;

protected:
    virtual Responder answer(const Received &request);
    /// In Base64. By default it cannot be printed.
    virtual QString imageOf(const Sale &sale) const;

private:
    Responder sell(const Received &request);
    Responder labelOf(const Sale &sale) const;
    Responder cancel(const Received &request);
    Responder makeForm(const Received &request);
    Responder handlePickup(const Received &request);
    Sale *saleOf(const QString &keyOrTracking);

    QHash<QString, qsizetype> m_index;
    int m_pickupsMade = 0;
};

} // namespace postdesk::test
