#include "shared_ledger.h"

#include "core/model/background.h"
#include "shared_items.h"

#include <QEventLoop>
#include <QFile>

namespace postdesk {

namespace {

constexpr std::array bothLedgers{Environment::Practice, Environment::Live};

QString schemaOf(Environment environment)
{
    return environment == Environment::Practice ? "postdesk_practice" : "postdesk";
}

/// With connections of its own, since it runs beside the window.
Result<LedgerCopy> copyToServer(const QStringList &files, const LedgerServer &server,
                                const QString &password)
{
    Result<LedgerCopy> copy;
    for (const Environment environment : bothLedgers) {
        Ledger own(files[environment == Environment::Practice ? 1 : 0]);
        own.database().guardAgainstLoss();
        own.adoptRescued();
        Database shared({});
        shared.useServer(server, schemaOf(environment), password);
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
        if (isOn() && !m_watching)
            std::ignore = m_office.ledger(Environment::Live).changeEntry("quota", "calls", change);
    });
}

void SharedLedger::followSettings()
{
    m_office.setCounter(m_settings.counterName());
    const QString password =
        isOn() ? m_postal.accounts().value(Credential::LedgerPassword) : QString();
    const LedgerServer server = m_settings.ledgerServer();
    for (const Environment environment : bothLedgers) {
        m_office.ledger(environment).database().useServer(server, schemaOf(environment), password);
        m_office.front(environment).useServer(server, schemaOf(environment), password);
    }
}

Reply<LedgerCopy> SharedLedger::join(const LedgerServer &server, const QString &password)
{
    if (isOn()
        && (server.database != m_settings.ledgerServer().database
            || server.host != m_settings.ledgerServer().host))
        return readyReply<LedgerCopy>(badInput(
            Tr::tr("This counter already shares another History. Stop sharing that one first."),
            "server"));
    const QStringList files{m_office.front(Environment::Live).path(),
                            m_office.front(Environment::Practice).path()};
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
    return onSuccess(std::move(copied), [this, server, password](const LedgerCopy &copy) {
        if (!password.isEmpty())
            m_postal.accounts().set(Credential::LedgerPassword, password);
        m_settings.setLedgerServer(server);
        if (!m_settings.problem().isEmpty())
            return readyReply<LedgerCopy>(storeFailure(m_settings.problem()));
        emit m_office.ledgerChanged();
        return onResult(exchange(), [copy](const Result<void> &exchanged) {
            return exchanged.map([&copy] { return copy; });
        });
    });
}

void SharedLedger::leave()
{
    m_exchanging.reset();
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
        exchangeSharedItems(m_home, m_office.ledger(Environment::Live), m_settings, m_prices);
    if (exchanged) {
        m_postal.quota().sync();
        for (const Environment environment : bothLedgers)
            m_office.ledger(environment).adoptRescued();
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
    connect(timer, &QTimer::timeout, this, &SharedLedger::poll);
    timer->start(std::chrono::seconds(5));
    poll();
}

void SharedLedger::poll()
{
    if (!isOn() || m_exchanging)
        return;
    m_exchanging = exchange();
    m_exchanging->then([this](const Result<void> &) { m_exchanging.reset(); });
}

Reply<void> SharedLedger::exchange()
{
    using Met = std::pair<ItemExchange, QJsonObject>;
    const auto begun = ItemExchange::begin(m_home, m_settings, m_prices);
    auto met =
        m_office.front(Environment::Live)
            .ask([begun, own = m_postal.quota().ownCount(), now = m_postal.now()](Ledger &ledger) {
                return begun
                    .and_then([&ledger](const ItemExchange &items) { return items.meet(ledger); })
                    .and_then([&](const ItemExchange &items) {
                        ledger.adoptRescued();
                        QJsonObject count;
                        return ledger
                            .changeEntry("quota", "calls",
                                         [&](QJsonObject &shared) {
                                             count = shared = CallQuota::joined(shared, own, now);
                                         })
                            .map([&] { return Met(items, count); });
                    });
            });
    return onResult(std::move(met), [this](const Result<Met> &outcome) {
        const auto exchanged = outcome.and_then([this](const Met &both) {
            m_postal.quota().takeIn(both.second);
            return both.first.finish(m_settings, m_prices);
        });
        m_problem = problemOf(exchanged);
        emit synced();
        return exchanged;
    });
}

} // namespace postdesk
