#include "core/service/accounts.h"

#include "core/model/tr.h"
#include "core/net/json_reply.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace postdesk {

namespace {

constexpr int accountsVersion = 1;

} // namespace

QString variableOf(Credential credential)
{
    static const QStringList names{"USPS_CLIENT_ID",    "USPS_CLIENT_SECRET",  "USPS_CRID",
                                   "USPS_MID",          "USPS_ACCOUNT",        "WEBTOOLS_USERID",
                                   "WEBTOOLS_PASSWORD", "RETURNS_MERCHANT_ID", "RETURNS_MID",
                                   "LEDGER_PASSWORD"};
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
    const QJsonObject typedMeanwhile =
        std::exchange(m_values, QJsonDocument::fromJson(stored.value_or(QByteArray())).object());
    for (auto typed = typedMeanwhile.begin(); typed != typedMeanwhile.end(); ++typed)
        m_values[typed.key()] = typed.value();
    if (!stored)
        keepInMemory(stored.error().message);
    else if (m_values.value("version").toInt() > accountsVersion)
        keepInMemory(Tr::tr("Its entry is from a newer Postdesk."));
    else if (!typedMeanwhile.isEmpty())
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

void Accounts::keep(const QString &key, const QJsonValue &value)
{
    m_values[key] = value;
    // Writing before reading would wipe the other accounts.
    if (m_loaded)
        save();
    else
        load();
    emit changed();
}

void Accounts::save()
{
    if (!m_store)
        return;
    m_values["version"] = accountsVersion;
    m_writing = m_store->write(QJsonDocument(m_values).toJson(QJsonDocument::Compact));
    m_writing->then([this](const Result<void> &written) {
        if (written)
            return;
        keepInMemory(written.error().message);
        emit changed();
    });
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
