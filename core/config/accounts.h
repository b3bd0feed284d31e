// The user's keys and account numbers: from the environment, or else the keychain.
#pragma once

#include "core/sources/webtools/merchant_returns.h"
#include "secret_store.h"

#include <QJsonObject>

namespace postdesk {

enum class Credential {
    UspsClientId,
    UspsClientSecret,
    UspsCrid,
    UspsMid,
    UspsAccount,
    WebToolsUserId,
    WebToolsPassword,
    ReturnsMerchantId,
    ReturnsMid,
    LedgerPassword,
    /// Only where it differs from the MID.
    UspsManifestMid,
    EasyPostKey
};

/// "POSTDESK_USPS_CLIENT_ID". The keychain entry uses the same names.
QString variableOf(Credential credential);

class Accounts : public QObject
{
    Q_OBJECT
public:
    /// With no store, secrets last until the program ends.
    explicit Accounts(std::shared_ptr<SecretStore> store);

    /// Reads the keychain, once. It is left alone until then, since it may ask for a password.
    Reply<void> load();

    bool isLoaded() const { return m_loaded; }
    QString value(Credential credential) const;
    static bool isFromEnvironment(Credential credential);

    /// Takes effect at once, and goes to the keychain if there is one.
    void set(Credential credential, const QString &value);

    /// The one in the environment, if any, then those in the keychain.
    QList<MerchantAccount> merchants() const;
    QList<MerchantAccount> storedMerchants() const;
    void setMerchants(const QList<MerchantAccount> &merchants);

    /// Of an online shop, by its id. None removes them.
    QMap<QString, QString> shopSecrets(const QString &shop) const;
    void setShopSecrets(const QString &shop, const QMap<QString, QString> &secrets);

    /// A change is on its way to the keychain.
    bool isSaving() const { return m_store && (m_writing || !m_unsaved.isEmpty()); }
    /// Why secrets are kept in memory only, or empty.
    const QString &problem() const { return m_problem; }

signals:
    void changed();
    void loaded();

private:
    void finishLoading(const Result<QByteArray> &stored);
    void keep(const QString &key, const QJsonValue &value);
    void save();
    Reply<void> writeOver(const QByteArray &stored);
    void keepInMemory(const QString &reason);

    std::shared_ptr<SecretStore> m_store;
    QJsonObject m_values;
    /// What was typed here and is not in the keychain yet.
    QJsonObject m_unsaved;
    QString m_problem;
    bool m_loaded = false;
    Reply<QByteArray> m_reading;
    Reply<void> m_writing;
};

} // namespace postdesk
