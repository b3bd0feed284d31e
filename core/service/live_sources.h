// The sources that are asked and waited for, wired to the accounts and the one network.
#pragma once

#include "core/config/accounts.h"
#include "core/config/settings.h"
#include "core/net/network_transport.h"
#include "core/sources/easypost/easypost_provider.h"
#include "core/sources/easypost/easypost_source.h"
#include "core/sources/practice/practice_source.h"
#include "core/sources/usps/usps_provider.h"
#include "core/sources/webtools/merchant_provider.h"
#include "core/sources/webtools/webtools_source.h"

namespace postdesk {

/// What the program around the service layer supplies.
struct Connections {
    /// Replaces the scheme and host of every service.
    QUrl endpoint;
    /// With none, secrets are kept in memory.
    std::shared_ptr<SecretStore> keychain;
    Patience patience;
};

class LiveSources
{
public:
    LiveSources(const QString &home, const Settings &settings, PracticeBooks books,
                const Clock &clock, const Connections &connections);

    /// Null for the offline source.
    Source *find(SourceKind kind);

    /// Finishes when the account of `kind` is at hand.
    Reply<void> unlock(SourceKind kind);

    /// The same for an account that makes labels, which `credential` stands for.
    Reply<void> unlockLabels(bool practice, Credential credential);

    UspsSource &usps(bool practice) { return practice ? m_practice : m_usps; }
    bool usesTestHost() const { return m_settings.usesTestHost(); }
    Reply<IssuedLabel> sendMerchantReturn(const ReturnRequest &request, bool practice);

    /// Every provider of labels, in every environment.
    const QList<LabelProvider *> &labelProviders() const { return m_labelProviders; }

    EasyPostConnection &easyPost() { return m_easyPost; }
    /// For a key that is not kept yet. Empty stands for the one that is.
    Reply<QList<ApiAccess>> testEasyPostKey(const QString &key)
    {
        return m_easyPostSource.testKey(key);
    }
    /// False only if it is sure that there is none: the keychain is not read for this.
    bool mayHaveAccountAt(Seller seller) const;

    Accounts &accounts() { return m_accounts; }
    TrafficLog &log() { return m_log; }
    CallQuota &quota() { return m_quota; }
    QUrl uspsHost() const;
    /// For public pages, which need no account.
    HttpClient &http() { return m_http; }
    /// Empty unless it replaces every service's host.
    const QUrl &endpoint() const { return m_endpoint; }

private:
    QUrl uspsHost(bool forTests) const;
    UspsAccount uspsAccount(bool forTests) const;
    Reply<void> unlockUspsLabels();
    GatewayAccount gatewayAccount() const;

    const Settings &m_settings;
    QUrl m_endpoint;
    Accounts m_accounts;
    TrafficLog m_log;
    CallQuota m_quota;
    AnswerCache m_cache;
    NetworkTransport m_network;
    HttpClient m_http;
    XmlGateway m_gateway;
    UspsSource m_usps;
    WebToolsSource m_webTools;
    WebToolsSource m_webTools2007;
    PracticeSource m_practice;
    /// A label goes back to the host that made it, whichever one Settings names.
    UspsConnection m_liveHost;
    UspsConnection m_testHost;
    UspsProvider m_liveLabels;
    UspsProvider m_testLabels;
    UspsProvider m_practiceLabels;
    MerchantProvider m_merchantReturns;
    MerchantProvider m_practiceReturns;
    EasyPostConnection m_easyPost;
    EasyPostSource m_easyPostSource{m_easyPost};
    EasyPostProvider m_easyPostLive{m_easyPost, Environment::Live};
    EasyPostProvider m_easyPostTest{m_easyPost, Environment::Test};
    QList<LabelProvider *> m_labelProviders{
        &m_liveLabels,      &m_testLabels,   &m_practiceLabels, &m_merchantReturns,
        &m_practiceReturns, &m_easyPostLive, &m_easyPostTest};
};

} // namespace postdesk
