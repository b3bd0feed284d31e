// Labels from USPS's JSON APIs, on its live host, its test host or the practice counter.
#pragma once

#include "core/sources/label_provider.h"
#include "usps_labels.h"

namespace postdesk {

class UspsProvider : public LabelProvider
{
public:
    /// `unlock` finishes when the account is at hand.
    UspsProvider(UspsConnection &connection, Environment environment,
                 std::function<Reply<void>()> unlock);

    QString id() const override
    {
        return m_environment == Environment::Practice ? "practice" : "usps";
    }
    Environment environment() const override { return m_environment; }
    LabelAbilities abilities() const override;
    Result<void> check(const LabelRequest &request) const override;
    Reply<Preparation> prepare(const LabelRequest &request, const QString &key) override;
    Reply<IssuedLabel> buy(const LabelRequest &request, const QString &handle) override;
    Reply<Fate> inquire(const LabelRecord &record) override;
    Reply<Cancellation> cancel(const LabelRecord &record) override;
    Reply<QList<Tracking>> track(const QStringList &numbers) override;
    Reply<ScanForm> makeScanForm(const Address &from, QDate date, const QList<LabelRecord> &labels,
                                 const QStringList &lostTogether) override;
    Reply<Pickup> bookPickup(const Pickup &pickup, const QList<LabelRecord> &labels) override;
    Reply<void> cancelPickup(const Pickup &pickup) override;

private:
    template <typename Call>
    auto unlocked(const Call &call);
    Reply<HttpResponse> send(const UspsCall &call);
    Reply<ScanForm> sendForm(const Address &from, QDate date, const QStringList &numbers,
                             const QStringList &lostTogether);
    Reply<QByteArray> versionOfPickup(const QString &confirmation);
    Result<Fate> fateIn(const Error &error, const LabelRecord &record) const;

    UspsConnection &m_connection;
    UspsLabels m_labels;
    Environment m_environment;
    std::function<Reply<void>()> m_unlock;
};

} // namespace postdesk
