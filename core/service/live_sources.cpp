#include "live_sources.h"

namespace postdesk {

LiveSources::LiveSources(const QString &home, const Settings &settings, PracticeBooks books,
                         const Clock &clock, const Connections &connections)
    : m_settings(settings),
      m_endpoint(connections.endpoint),
      m_accounts(connections.keychain),
      m_quota(home + "/calls.json", clock, [&settings] { return settings.callsPerHour(); }),
      m_cache(home + "/cache", clock),
      m_http(m_network, m_log, &m_quota, clock, connections.patience),
      m_gateway(m_http, m_cache, [this] { return gatewayAccount(); }),
      m_usps(m_http, m_cache, [this] { return uspsAccount(usesTestHost()); }),
      m_webTools(WebToolsSource::Guide::Current, m_gateway),
      m_webTools2007(WebToolsSource::Guide::Of2007, m_gateway),
      m_practice(books, home + "/practice", m_log, clock),
      m_liveHost(m_http, m_cache, [this] { return uspsAccount(false); }),
      m_testHost(m_http, m_cache, [this] { return uspsAccount(true); }),
      m_liveLabels(m_liveHost, Environment::Live, [this] { return unlockUspsLabels(); }),
      m_testLabels(m_testHost, Environment::Test, [this] { return unlockUspsLabels(); }),
      m_practiceLabels(m_practice.connection(), Environment::Practice,
                       [] { return readyReply<void>({}); }),
      m_merchantReturns(
          Environment::Live, [this] { return unlockLabels(false, Credential::ReturnsMerchantId); },
          [this](const ReturnRequest &request) { return sendMerchantReturn(request, false); }),
      m_practiceReturns(
          Environment::Practice, [] { return readyReply<void>({}); },
          [this](const ReturnRequest &request) { return sendMerchantReturn(request, true); }),
      m_easyPost(m_http,
                 {[this] { return unlockLabels(false, Credential::EasyPostKey); },
                  [this] { return m_accounts.value(Credential::EasyPostKey); }, m_endpoint},
                 home + "/easypost.json")
{}

bool LiveSources::mayHaveAccountAt(Seller seller) const
{
    using enum Credential;
    const QList<Credential> needed =
        seller == Seller::EasyPost
            ? QList{EasyPostKey}
            : QList{UspsClientId, UspsClientSecret, UspsCrid, UspsMid, UspsAccount};
    return !m_accounts.isLoaded() || std::ranges::none_of(needed, [this](Credential credential) {
        return m_accounts.value(credential).isEmpty();
    });
}

Reply<void> LiveSources::unlockUspsLabels()
{
    return unlockLabels(false, Accounts::isFromEnvironment(Credential::UspsCrid)
                                   ? Credential::UspsClientSecret
                                   : Credential::UspsCrid);
}

Source *LiveSources::find(SourceKind kind)
{
    return QMap<SourceKind, Source *>{{SourceKind::Usps, &m_usps},
                                      {SourceKind::WebTools, &m_webTools},
                                      {SourceKind::WebTools2007, &m_webTools2007},
                                      {SourceKind::Practice, &m_practice},
                                      {SourceKind::EasyPost, &m_easyPostSource}}
        .value(kind);
}

Reply<void> LiveSources::unlock(SourceKind kind)
{
    const bool needsKeychain =
        kind != SourceKind::Offline && kind != SourceKind::Practice && kind != SourceKind::EasyPost
        && !Accounts::isFromEnvironment(kind == SourceKind::Usps ? Credential::UspsClientSecret
                                                                 : Credential::WebToolsUserId);
    return needsKeychain ? m_accounts.load() : readyReply<void>({});
}

QUrl LiveSources::uspsHost() const
{
    return uspsHost(usesTestHost());
}

QUrl LiveSources::uspsHost(bool forTests) const
{
    if (!m_endpoint.isEmpty())
        return m_endpoint;
    return {forTests ? "https://apis-tem.usps.com" : "https://apis.usps.com"};
}

UspsAccount LiveSources::uspsAccount(bool forTests) const
{
    using enum Credential;
    return {uspsHost(forTests),
            m_accounts.value(UspsClientId),
            m_accounts.value(UspsClientSecret),
            m_accounts.value(UspsCrid),
            m_accounts.value(UspsMid),
            m_accounts.value(Credential::UspsAccount),
            m_accounts.value(UspsManifestMid)};
}

GatewayAccount LiveSources::gatewayAccount() const
{
    QUrl address = m_endpoint;
    if (address.isEmpty())
        address = m_settings.gateway().isEmpty()
                      ? QUrl(retiredGateway)
                      : parseServerAddress(m_settings.gateway()).value_or(QUrl());
    return {address, m_accounts.value(Credential::WebToolsUserId),
            m_accounts.value(Credential::WebToolsPassword)};
}

Reply<void> LiveSources::unlockLabels(bool practice, Credential credential)
{
    if (practice || Accounts::isFromEnvironment(credential))
        return readyReply<void>({});
    return onTimeout(m_accounts.load(), std::chrono::seconds(28), {});
}

Reply<IssuedLabel> LiveSources::sendMerchantReturn(const ReturnRequest &request, bool practice)
{
    if (practice)
        return postdesk::sendMerchantReturn(m_practice.line(),
                                            m_practice.connection().account().host, request, {});
    const QList<MerchantAccount> accounts = m_accounts.merchants();
    const auto named = std::ranges::find(accounts, request.merchantAccount, &MerchantAccount::name);
    if (named == accounts.end() && !request.merchantAccount.isEmpty())
        return readyReply<IssuedLabel>(badInput(
            Tr::tr("Settings has no merchant account “%1”.").arg(excerpt(request.merchantAccount)),
            "account"));
    const MerchantAccount account = named == accounts.end() ? accounts.value(0) : *named;
    if (const auto sound = checkMerchantAccount(account); !sound)
        return readyReply<IssuedLabel>(failureOf(sound));
    return postdesk::sendMerchantReturn(
        m_http, m_endpoint.isEmpty() ? QUrl(merchantReturnsHost) : m_endpoint, request, account);
}

} // namespace postdesk
