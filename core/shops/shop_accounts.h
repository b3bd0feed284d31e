// The shops that are linked: their addresses in the settings, and their keys in the keychain.
#pragma once

#include "core/service/postal_service.h"
#include "shop.h"

namespace postdesk {

class ShopAccounts
{
public:
    ShopAccounts(Settings &settings, PostalService &service)
        : m_settings(settings), m_service(service)
    {}

    /// Without their secrets. Those in the environment come first.
    QList<ShopAccount> all() const;
    bool has(const QString &id) const;
    /// Those of one kind. Fails, saying how to link one, if there is none.
    Result<QList<ShopAccount>> ofKind(const QString &kindId) const;

    /// It is kept, with its token, while its account stays the same.
    Reply<std::shared_ptr<OnlineShop>> open(const QString &id);

    /// Tests the key. Only one that works is kept, in place of any that the shop had.
    Reply<void> connect(const ShopKind &kind, const QString &address,
                        const QMap<QString, QString> &secrets);
    void disconnect(const QString &id);

private:
    Settings &m_settings;
    PostalService &m_service;
    QHash<QString, std::shared_ptr<OnlineShop>> m_open;
};

} // namespace postdesk
