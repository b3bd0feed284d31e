#include "accounts.h"

#include "core/model/tr.h"
#include "core/net/json_reply.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace postdesk {

namespace {

constexpr int accountsVersion = 1;

QJsonObject withChanges(const QByteArray &stored, const QJsonObject &changes)
{
    QJsonObject values = QJsonDocument::fromJson(stored).object();
    for (auto change = changes.begin(); change != changes.end(); ++change)
        values[change.key()] = change.value();
    return values;
}

} // namespace

QString variableOf(Credential credential)
{
    static const QStringList names{"USPS_CLIENT_ID",    "USPS_CLIENT_SECRET",  "USPS_CRID",
                                   "USPS_MID",          "USPS_ACCOUNT",        "WEBTOOLS_USERID",
                                   "WEBTOOLS_PASSWORD", "RETURNS_MERCHANT_ID", "RETURNS_MID",
                                   "LEDGER_PASSWORD",   "USPS_MANIFEST_MID",   "EASYPOST_KEY"};
    return "POSTDESK_" + names[int(credential)];
}

Accounts::Accounts(std::shared_ptr<SecretStore> store) : m_store(std::move(store))
{
    if (!m_store)
        keepInMemory({});
}

Reply<void> Accounts::load()
{
    if (m_loaded)
        return readyReply<void>({});
    if (!m_reading) {
        m_reading = m_store->read();
        m_reading->then([this](const Result<QByteArray> &stored) { finishLoading(stored); });
    }
    auto reply = std::make_unique<Pending<void>>();
    connect(this, &Accounts::loaded, reply.get(), [pending = reply.get()] { pending->finish({}); });
    return reply;
}

void Accounts::finishLoading(const Result<QByteArray> &stored)
{
    m_loaded = true;
    m_values = withChanges(stored.value_or(QByteArray()), m_unsaved);
    if (!stored)
        keepInMemory(stored.error().message);
    else if (m_values.value("version").toInt() > accountsVersion)
        keepInMemory(Tr::tr("Its entry is from a newer Postdesk."));
    else
        save();
    emit loaded();
    emit changed();
}

bool Accounts::isFromEnvironment(Credential credential)
{
    return !qEnvironmentVariableIsEmpty(qPrintable(variableOf(credential)));
}

QString Accounts::value(Credential credential) const
{
    const QString name = variableOf(credential);
    return (isFromEnvironment(credential) ? qEnvironmentVariable(qPrintable(name))
                                          : m_values[name].toString())
        .trimmed();
}

void Accounts::set(Credential credential, const QString &value)
{
    if (m_values.value(variableOf(credential)).toString() != value)
        keep(variableOf(credential), value);
}

QList<MerchantAccount> Accounts::merchants() const
{
    QList<MerchantAccount> all = storedMerchants();
    if (isFromEnvironment(Credential::ReturnsMerchantId))
        all.prepend(
            {"environment", value(Credential::ReturnsMerchantId), value(Credential::ReturnsMid)});
    return all;
}

QList<MerchantAccount> Accounts::storedMerchants() const
{
    QList<MerchantAccount> all;
    for (const QJsonObject &entry : objectsIn(m_values["merchants"]))
        all.append({entry["name"].toString(), entry["id"].toString(), entry["mid"].toString()});
    return all;
}

void Accounts::setMerchants(const QList<MerchantAccount> &merchants)
{
    QJsonArray list;
    for (const MerchantAccount &account : merchants)
        list.append(
            QJsonObject{{"name", account.name}, {"id", account.merchantId}, {"mid", account.mid}});
    keep("merchants", list);
}

QMap<QString, QString> Accounts::shopSecrets(const QString &shop) const
{
    QMap<QString, QString> secrets;
    const QJsonObject stored = m_values["shop " + shop].toObject();
    for (auto secret = stored.begin(); secret != stored.end(); ++secret)
        secrets.insert(secret.key(), secret->toString());
    return secrets;
}

void Accounts::setShopSecrets(const QString &shop, const QMap<QString, QString> &secrets)
{
    QJsonObject stored;
    for (const auto &[key, value] : secrets.asKeyValueRange())
        stored.insert(key, value);
    keep("shop " + shop, stored);
}

void Accounts::keep(const QString &key, const QJsonValue &value)
{
    m_values[key] = value;
    m_unsaved[key] = value;
    if (m_loaded)
        save();
    else
        load();
    emit changed();
}

void Accounts::save()
{
    if (!m_store || m_writing || m_unsaved.isEmpty())
        return;
    // The entry is read again, since another program may have changed it. One that seems to be
    // missing may only be locked.
    auto stored = onSuccess(m_store->read(), [store = m_store](const QByteArray &found) {
        return found.isEmpty() ? onResult(store->unlock(),
                                          [store](const Result<void> &open) {
                                              return open ? store->read()
                                                          : readyReply<QByteArray>(failureOf(open));
                                          })
                               : readyReply<QByteArray>(found);
    });
    m_writing =
        onSuccess(std::move(stored), [this](const QByteArray &found) { return writeOver(found); });
    m_writing->then([this](const Result<void> &written) {
        if (!written)
            keepInMemory(written.error().message);
        m_writing.reset();
        save();
        emit changed();
    });
}

Reply<void> Accounts::writeOver(const QByteArray &stored)
{
    m_values = withChanges(stored, std::exchange(m_unsaved, {}));
    if (m_values.value("version").toInt() > accountsVersion)
        return readyReply<void>(storeFailure(Tr::tr("Its entry is from a newer Postdesk.")));
    m_values["version"] = accountsVersion;
    return m_store->write(QJsonDocument(m_values).toJson(QJsonDocument::Compact));
}

void Accounts::keepInMemory(const QString &reason)
{
    m_store.reset();
    m_loaded = true;
    m_problem = Tr::tr("No keychain is available, so keys are kept only until Postdesk closes.");
    if (!reason.isEmpty())
        m_problem += " (" + reason + u')';
}

} // namespace postdesk
