// Sends a query: with a token, waiting when throttled, and naming the cause of a failure.
#pragma once

#include "core/shops/shop.h"

namespace postdesk {

/// The codes of errors that a caller can work around.
constexpr auto shopifyDenied = "ACCESS_DENIED";
constexpr auto shopifyTooCostly = "MAX_COST_EXCEEDED";

class ShopifyApi
{
public:
    ShopifyApi(ShopAccount account, HttpClient &http);

    /// Gives the reply's `data`. A reply with any error fails, since the rest may lack something.
    Reply<QJsonValue> ask(const QString &query, const QJsonObject &variables = {});
    /// Also fails for the mutation's own errors.
    Reply<void> change(const QString &mutation, const QJsonObject &variables);

private:
    Reply<void> getToken();
    Reply<QJsonValue> attempt(const QString &query, const QJsonObject &variables, int attemptsLeft);
    Result<QJsonValue> dataIn(const HttpResponse &response, const QJsonValue &json) const;
    QStringList secrets() const { return m_account.secrets.values() << m_token; }

    ShopAccount m_account;
    HttpClient &m_http;
    QString m_token;
    /// Whether the token is its own, and so can be replaced.
    bool m_renews;
};

} // namespace postdesk
