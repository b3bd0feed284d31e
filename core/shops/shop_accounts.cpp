#include "shop_accounts.h"

#include "core/model/tr.h"
#include <QRegularExpression>

namespace postdesk {

namespace {

Result<QUrl> parseShopAddress(const QString &typed)
{
    // People paste the page that they are on.
    static const QRegularExpression adminPage("(/(wp-admin|wp-json|admin)(/.*)?)?/*$");
    return parseServerAddress(typed.section(u'?', 0, 0)).map([](QUrl url) {
        if (url.host() == u"admin.shopify.com" && url.path().startsWith("/store/"))
            return QUrl("https://" + url.path().section(u'/', 2, 2) + ".myshopify.com");
        url.setPath(url.path().remove(adminPage));
        return url;
    });
}

QString variableValue(const ShopKind &kind, const QString &key)
{
    return qEnvironmentVariable(qPrintable(kind.variableFor(key))).trimmed();
}

Result<ShopAccount> accountInEnvironment(const ShopKind &kind)
{
    return parseShopAddress(variableValue(kind, "URL")).map([&kind](const QUrl &url) {
        ShopAccount account{kind.id, url};
        for (const ShopKind::Field &field : kind.fields)
            account.secrets.insert(field.key, variableValue(kind, field.key));
        return account;
    });
}

bool hasEnough(const ShopKind &kind, const QMap<QString, QString> &secrets)
{
    static const QRegularExpression oneWord("\\A[!-~]{1,500}\\z");
    return std::ranges::any_of(kind.enough, [&secrets](const QStringList &keys) {
        return std::ranges::all_of(
            keys, [&secrets](const QString &key) { return secrets.value(key).contains(oneWord); });
    });
}

QString variablesText(const ShopKind &kind)
{
    QStringList choices;
    for (const QStringList &keys : kind.enough) {
        QStringList names;
        for (const QString &key : keys)
            names.append(kind.variableFor(key));
        choices.append(names.join(" + "));
    }
    return Tr::tr("Link the shop in Settings, or set %1 and %2.")
        .arg(kind.variableFor("URL"), choices.join(" / "));
}

} // namespace

QList<ShopAccount> ShopAccounts::all() const
{
    QList<ShopAccount> accounts;
    for (const ShopKind &kind : shopKinds()) {
        if (const auto account = accountInEnvironment(kind))
            accounts.append({kind.id, account->url});
    }
    for (const auto &[kind, address] : m_settings.linkedShops()) {
        const ShopAccount account{kind, parseShopAddress(address).value_or(QUrl())};
        if (shopKindNamed(kind) && !account.url.isEmpty()
            && std::ranges::count(accounts, account.id(), &ShopAccount::id) == 0)
            accounts.append(account);
    }
    return accounts;
}

bool ShopAccounts::has(const QString &id) const
{
    return std::ranges::count(all(), id, &ShopAccount::id) > 0;
}

Result<QList<ShopAccount>> ShopAccounts::ofKind(const QString &kindId) const
{
    return shopKindNamed(kindId).and_then([this](
                                              const ShopKind &kind) -> Result<QList<ShopAccount>> {
        if (!variableValue(kind, "URL").isEmpty()) {
            const auto account = accountInEnvironment(kind);
            if (!account)
                return badInput(kind.variableFor("URL") + ": " + account.error().message);
            return QList<ShopAccount>{{kind.id, account->url}};
        }
        QList<ShopAccount> accounts = all();
        accounts.removeIf([&kind](const ShopAccount &account) { return account.kind != kind.id; });
        if (accounts.isEmpty())
            return badInput(variablesText(kind));
        return accounts;
    });
}

Reply<std::shared_ptr<OnlineShop>> ShopAccounts::open(const QString &id)
{
    using Opened = std::shared_ptr<OnlineShop>;
    if (m_open.contains(id))
        return readyReply<Opened>(m_open.value(id));
    const QList<ShopAccount> accounts = all();
    const auto listed = std::ranges::find(accounts, id, &ShopAccount::id);
    if (listed == accounts.end())
        return readyReply<Opened>(shopFailure(
            Tr::tr("%1 is not linked here. Link it in Settings.").arg(id.section(u' ', 1))));
    const ShopKind kind = shopKindNamed(listed->kind).value();
    // A key in the environment goes only to the address that is beside it.
    const ShopAccount given = accountInEnvironment(kind).value_or(ShopAccount());
    const bool isGiven = given.id() == id && hasEnough(kind, given.secrets);
    return onResult(
        isGiven ? readyReply<void>({}) : m_service.accounts().load(),
        [=, this, account = *listed](const Result<void> &) -> Result<Opened> {
            const ShopAccount whole = isGiven ? given
                                              : ShopAccount{account.kind, account.url,
                                                            m_service.accounts().shopSecrets(id)};
            if (!hasEnough(kind, whole.secrets))
                return shopFailure(Tr::tr("The key for %1 is missing.").arg(account.name()) + u' '
                                   + variablesText(kind));
            return *m_open.insert(id, kind.create(whole, m_service.live().http()));
        });
}

Reply<void> ShopAccounts::connect(const ShopKind &kind, const QString &address,
                                  const QMap<QString, QString> &secrets)
{
    const auto url = parseShopAddress(address);
    if (!url)
        return readyReply<void>(address.isEmpty()
                                    ? badInput(Tr::tr("Enter the shop's address."), "shopAddress")
                                    : failureOf(url, "shopAddress"));
    if (!hasEnough(kind, secrets))
        return readyReply<void>(
            badInput(Tr::tr("Paste the whole key and its secret. Neither has spaces in it.")));
    const ShopAccount account{kind.id, *url, secrets};
    const std::shared_ptr<OnlineShop> shop = kind.create(account, m_service.live().http());
    return onResult(shop->test(), [this, account, shop](const Result<void> &tested) {
        return tested.map([&] {
            disconnect(account.id());
            m_service.accounts().setShopSecrets(account.id(), account.secrets);
            m_open.insert(account.id(), shop);
            m_settings.setLinkedShops(m_settings.linkedShops()
                                      << std::pair(account.kind, account.url.toString()));
        });
    });
}

void ShopAccounts::disconnect(const QString &id)
{
    auto shops = m_settings.linkedShops();
    shops.removeIf(
        [&id](const auto &shop) { return ShopAccount{shop.first, QUrl(shop.second)}.id() == id; });
    m_open.remove(id);
    m_service.accounts().setShopSecrets(id, {});
    m_settings.setLinkedShops(shops);
}

} // namespace postdesk
