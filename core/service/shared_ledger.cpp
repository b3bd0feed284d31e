#include "core/service/shared_ledger.h"

#include "core/model/background.h"
#include "shared_items.h"

#include <QEventLoop>
#include <QFile>
#include <QTcpSocket>

namespace postdesk {

namespace {

QString schemaOf(bool practice)
{
    return practice ? "postdesk_practice" : "postdesk";
}

/// With connections of its own, since it runs beside the window.
Result<LedgerCopy> copyToServer(const QStringList &files, const LedgerServer &server,
                                const QString &password)
{
    Result<LedgerCopy> copy;
    for (const bool practice : {true, false}) {
        Ledger own(files[practice ? 1 : 0]);
        own.adoptRescued();
        Database shared({});
        shared.useServer(server, schemaOf(practice), password);
        copy =
            copy.and_then([&](const LedgerCopy &) { return copyLedger(own.database(), shared); });
    }
    return copy;
}

Reply<void> unlockPassword(LiveSources &live)
{
    return live.unlockLabels(false, Credential::LedgerPassword);
}

} // namespace

SharedLedger::SharedLedger(QString home, Settings &settings, PriceStore &prices,
                           PostalService &postal, LabelOffice &office)
    : m_home(std::move(home)),
      m_settings(settings),
      m_prices(prices),
      m_postal(postal),
      m_office(office)
{
    if (isOn()) {
        QEventLoop loop;
        const Reply<void> unlocked = unlockPassword(postal.live());
        unlocked->then([&loop](const Result<void> &) { loop.quit(); });
        loop.exec();
    }
    followSettings();
    connect(&settings, &Settings::changed, this, &SharedLedger::followSettings);
    connect(&postal.accounts(), &Accounts::changed, this, &SharedLedger::followSettings);
    postal.quota().shareThrough([this](const std::function<void(QJsonObject &)> &change) {
        // Without the server, the count goes on locally.
        if (isOn())
            std::ignore = m_office.ledger(false).changeEntry("quota", "calls", change);
    });
}

void SharedLedger::followSettings()
{
    m_office.setCounter(m_settings.counterName());
    const QString password =
        isOn() ? m_postal.accounts().value(Credential::LedgerPassword) : QString();
    for (const bool practice : {false, true})
        m_office.ledger(practice).database().useServer(m_settings.ledgerServer(),
                                                       schemaOf(practice), password);
}

Reply<LedgerCopy> SharedLedger::join(const LedgerServer &server, const QString &password)
{
    if (isOn()
        && (server.database != m_settings.ledgerServer().database
            || server.host != m_settings.ledgerServer().host))
        return readyReply<LedgerCopy>(badInput(
            Tr::tr("This counter shares another ledger. Stop sharing that one first."), "server"));
    const QStringList files{m_office.ledger(false).database().path(),
                            m_office.ledger(true).database().path()};
    auto copied =
        onResult(unlockPassword(m_postal.live()), [this, files, server, password,
                                                   firstTime = !isOn()](const Result<void> &) {
            const QString secret = password.isEmpty()
                                       ? m_postal.accounts().value(Credential::LedgerPassword)
                                       : password;
            // A second copy would bring back orders that were removed since the first.
            const QStringList sources = firstTime ? files : QStringList(2, m_home + "/no-ledger");
            return inBackground<LedgerCopy>(
                [sources, server, secret] { return copyToServer(sources, server, secret); });
        });
    return onSuccess(std::move(copied),
                     [this, server, password](const LedgerCopy &copy) -> Result<LedgerCopy> {
                         if (!password.isEmpty())
                             m_postal.accounts().set(Credential::LedgerPassword, password);
                         m_settings.setLedgerServer(server);
                         if (!m_settings.problem().isEmpty())
                             return storeFailure(m_settings.problem());
                         setServerAway(false);
                         emit m_office.ledgerChanged();
                         return sync().map([&copy] { return copy; });
                     });
}

void SharedLedger::leave()
{
    m_settings.setLedgerServer({});
    forgetSharedItems(m_home);
    m_problem.clear();
    emit m_office.ledgerChanged();
    emit synced();
}

Result<void> SharedLedger::sync()
{
    if (!isOn())
        return {};
    const auto exchanged =
        exchangeSharedItems(m_home, m_office.ledger(false), m_settings, m_prices);
    if (exchanged) {
        m_postal.quota().sync();
        for (const bool practice : {false, true})
            m_office.ledger(practice).adoptRescued();
    }
    m_problem = exchanged ? QString() : exchanged.error().message;
    emit synced();
    return exchanged;
}

void SharedLedger::watch()
{
    if (std::exchange(m_watching, true))
        return;
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &SharedLedger::probe);
    timer->start(std::chrono::seconds(5));
    probe();
}

void SharedLedger::setServerAway(bool away)
{
    for (const bool practice : {false, true})
        m_office.ledger(practice).database().setServerAway(away);
}

void SharedLedger::probe()
{
    const LedgerServer server = m_settings.ledgerServer();
    if (!server.isSet() || server.isLocalSocket()) {
        std::ignore = sync();
        return;
    }
    auto *socket = new QTcpSocket(this);
    const auto finish = [this, socket] {
        if (!socket->disconnect(this))
            return;
        setServerAway(socket->state() != QAbstractSocket::ConnectedState);
        socket->abort();
        socket->deleteLater();
        std::ignore = sync();
    };
    connect(socket, &QTcpSocket::connected, this, finish);
    connect(socket, &QTcpSocket::errorOccurred, this, finish);
    QTimer::singleShot(std::chrono::seconds(3), socket, finish);
    socket->connectToHost(server.host, quint16(server.port));
}

} // namespace postdesk
