// Calls a shop's wp-json/wc/v3, and names the cause of a failure.
#pragma once

#include "core/shops/shop.h"

namespace postdesk {

/// The code of the error for an order or a product that is gone.
constexpr auto wooHasNoSuchThing = "no-such-thing";

class WooApi
{
public:
    WooApi(ShopAccount account, HttpClient &http) : m_account(std::move(account)), m_http(http) {}

    Reply<QJsonValue> get(const QString &path, const QueryItems &query = {});
    /// Every page of a list, each object once.
    Reply<QList<QJsonObject>> list(const QString &path, const QueryItems &query,
                                   const std::function<void(qsizetype)> &progress = {});
    Reply<void> write(const QByteArray &method, const QString &path, const QJsonObject &body);

private:
    struct Answer {
        QJsonValue json;
        /// Zero if the shop does not say.
        int pages = 0;
        int total = 0;
    };

    Reply<Answer> send(HttpRequest request, const QString &path, const QueryItems &query);

    ShopAccount m_account;
    HttpClient &m_http;
};

} // namespace postdesk
