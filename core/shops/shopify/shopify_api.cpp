#include "shopify_api.h"

#include "core/model/tr.h"
#include "core/net/json_reply.h"
#include "core/net/traffic_log.h"
#include "shopify_queries.h"
#include <QJsonDocument>

namespace postdesk {

namespace {

bool hasErrorCode(const QJsonValue &json, const char *code)
{
    return std::ranges::any_of(objectsIn(json["errors"]), [code](const QJsonObject &error) {
        return textOf(error["extensions"]["code"]) == QLatin1String(code);
    });
}

std::chrono::milliseconds throttledFor(const HttpResponse &response, const QJsonValue &json)
{
    constexpr double longest = 30;
    const QJsonValue cost = json["extensions"]["cost"];
    const double rate = cost["throttleStatus"]["restoreRate"].toDouble();
    const double seconds = rate > 0 ? (cost["requestedQueryCost"].toDouble()
                                       - cost["throttleStatus"]["currentlyAvailable"].toDouble())
                                          / rate
                                    : response.headers.value("retry-after", "1").toDouble();
    return std::chrono::milliseconds(qint64(1000 * std::clamp(seconds, 0.2, longest)));
}

bool isAboutCustomerData(const QJsonObject &error)
{
    const QString words = textOf(error["message"]);
    return words.contains("protected", Qt::CaseInsensitive)
           || words.contains("not approved", Qt::CaseInsensitive)
           || error["path"].toVariant().toStringList().contains("shippingAddress");
}

} // namespace

ShopifyApi::ShopifyApi(ShopAccount account, HttpClient &http)
    : m_account(std::move(account)),
      m_http(http),
      m_renews(!m_account.secrets.value("CLIENT_ID").isEmpty()
               && !m_account.secrets.value("CLIENT_SECRET").isEmpty())
{
    if (!m_renews)
        m_token = m_account.secrets.value("TOKEN");
}

Reply<void> ShopifyApi::getToken()
{
    if (!m_token.isEmpty())
        return readyReply<void>({});
    const HttpRequest request{
        .method = "POST",
        .url = urlAt(m_account.url, "/admin/oauth/access_token"),
        .headers = {{"Content-Type", "application/x-www-form-urlencoded"},
                    {"Accept", "application/json"}},
        .body = formEncoded({{"grant_type", "client_credentials"},
                             {"client_id", m_account.secrets.value("CLIENT_ID")},
                             {"client_secret", m_account.secrets.value("CLIENT_SECRET")}}),
        .secrets = secrets()};
    return onSuccess(m_http.send(request), [this](const HttpResponse &response) -> Result<void> {
        const QString token =
            textOf(parseJsonReply(response.body).value_or(QJsonValue())["access_token"]);
        if (response.status == 400 || response.status == 401)
            return shopFailure(
                Tr::tr("%1 did not accept the client ID and secret. Check both, that the app is "
                       "installed, and that it is in the organization that owns the store.")
                    .arg(m_account.name()));
        if (token.isEmpty() || !response.succeeded())
            return unreadShopReply(response, m_account.name());
        m_token = token;
        return {};
    });
}

Result<QJsonValue> ShopifyApi::dataIn(const HttpResponse &response, const QJsonValue &json) const
{
    const QString shop = m_account.name();
    const QList<QJsonObject> errors = objectsIn(json["errors"]);
    const QString words =
        withoutSecrets(textOf(errors.isEmpty() ? json["errors"] : errors.first()["message"]),
                       secrets())
            .left(300);
    if (response.status == 401)
        return shopFailure(
            Tr::tr("%1 did not accept the access token. Link the shop again.").arg(shop));
    if (response.status == 402 || response.status == 423)
        return shopFailure(
            Tr::tr("Shopify has frozen or locked %1. Its owner can see why in the store's admin.")
                .arg(shop));
    if (hasErrorCode(json, "THROTTLED"))
        return unreadShopReply({.status = 429}, shop);
    if (std::ranges::any_of(errors, isAboutCustomerData))
        return shopFailure(
            Tr::tr("Shopify does not give this app your customers' addresses. In the Dev "
                   "Dashboard, open the app's Settings › Access requests, and enable protected "
                   "customer data with name, address and phone. The Basic plan may not allow it: "
                   "then use the store's export of orders."));
    if (hasErrorCode(json, shopifyDenied))
        return Failure(
            Error{.kind = Error::Kind::Service,
                  .message = Tr::tr("The app may not do this. Give it the scopes read_orders and "
                                    "write_merchant_managed_fulfillment_orders, and install it "
                                    "again. Shopify says: %1")
                                 .arg(words),
                  .serviceCode = shopifyDenied,
                  .scope = Error::Scope::Account});
    if (!words.isEmpty() && response.status != 429 && response.status != 404)
        return Failure(
            Error{.kind = Error::Kind::Service,
                  .message = Tr::tr("Shopify says: %1").arg(words),
                  .serviceCode = hasErrorCode(json, shopifyTooCostly) ? shopifyTooCostly : ""});
    if (!response.succeeded() || !json["data"].isObject() || !errors.isEmpty())
        return unreadShopReply(response, shop);
    return json["data"];
}

Reply<QJsonValue> ShopifyApi::attempt(const QString &query, const QJsonObject &variables,
                                      int attemptsLeft)
{
    auto answered = onResult(getToken(), [=, this](const Result<void> &ready) {
        return !ready
                   ? readyReply<HttpResponse>(failureOf(ready))
                   : m_http.send(
                         {.method = "POST",
                          .url =
                              urlAt(m_account.url,
                                    QString("/admin/api/%1/graphql.json").arg(shopify::apiVersion)),
                          .headers = {{"Content-Type", "application/json"},
                                      {"X-Shopify-Access-Token", m_token.toLatin1()}},
                          .body =
                              QJsonDocument(QJsonObject{{"query", query}, {"variables", variables}})
                                  .toJson(QJsonDocument::Compact),
                          .isRead = query.startsWith("query"),
                          .secrets = secrets()});
    });
    return onSuccess(std::move(answered), [=, this](const HttpResponse &response) {
        const QJsonValue json = parseJsonReply(response.body).value_or(QJsonValue());
        // Neither was carried out, so even a mutation can go again.
        if (response.status == 401 && m_renews && attemptsLeft > 0) {
            m_token.clear();
            return attempt(query, variables, 0);
        }
        if ((response.status != 429 && !hasErrorCode(json, "THROTTLED")) || attemptsLeft == 0)
            return readyReply(dataIn(response, json));
        return onResult(delay(throttledFor(response, json)), [=, this](const Result<void> &) {
            return attempt(query, variables, attemptsLeft - 1);
        });
    });
}

Reply<QJsonValue> ShopifyApi::ask(const QString &query, const QJsonObject &variables)
{
    constexpr int mostRepeats = 6;
    return attempt(query, variables, mostRepeats);
}

Reply<void> ShopifyApi::change(const QString &mutation, const QJsonObject &variables)
{
    return onSuccess(ask(mutation, variables), [this](const QJsonValue &data) -> Result<void> {
        const QJsonObject results = data.toObject();
        const QJsonValue result = results.isEmpty() ? QJsonValue() : *results.begin();
        if (const QList<QJsonObject> errors = objectsIn(result["userErrors"]); !errors.isEmpty())
            return serviceFailure(
                Tr::tr("Shopify says: %1")
                    .arg(withoutSecrets(textOf(errors.first()["message"]), secrets()).left(300)));
        if (!result["fulfillment"].isObject())
            return unexpectedShopReply(m_account.name());
        return {};
    });
}

} // namespace postdesk
