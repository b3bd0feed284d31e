#include "woo_api.h"

#include "core/model/tr.h"
#include "core/net/json_reply.h"
#include "core/net/traffic_log.h"
#include <QJsonArray>
#include <QJsonDocument>
#include <QSet>

namespace postdesk {

namespace {

/// PHP may print warnings before the answer.
Result<QJsonValue> jsonAfterWarnings(const QByteArray &body)
{
    constexpr qsizetype longestWarnings = 20'000;
    const QByteArray head = body.left(longestWarnings);
    auto json = parseJsonReply(body);
    for (const char *start : {"[{\"", "{\"", "[]"}) {
        if (const qsizetype at = head.indexOf(start); !json && at > 0)
            json = parseJsonReply(body.sliced(at));
    }
    return json;
}

Failure wooRefusal(const HttpResponse &response, const QJsonValue &json, bool isRead,
                   const QString &shop)
{
    const QString code = textOf(json["code"]);
    const QString words = textOf(json["message"]).left(300);
    if (code.isEmpty() || response.status == 429)
        return unreadShopReply(response, shop);
    if (code.endsWith("invalid_id"))
        return Failure(Error{.message = Tr::tr("%1 no longer has this order.").arg(shop),
                             .serviceCode = wooHasNoSuchThing});
    if (code == u"woocommerce_rest_authentication_error" && !isRead)
        return shopFailure(Tr::tr("The key for %1 is read-only. In WooCommerce, make one with "
                                  "Read/Write permission, and link the shop again.")
                               .arg(shop));
    if (response.status == 401 || response.status == 403)
        return shopFailure(
            Tr::tr(
                "%1 did not accept the key. Check the key and its secret, that its user may manage "
                "orders, and that the host passes the Authorization header on. It says: %2")
                .arg(shop, words));
    if (code == u"rest_no_route")
        return shopFailure(Tr::tr("WooCommerce was not found at %1. Check the address.").arg(shop));
    Error error = statusError(response);
    error.message += u' ' + words;
    return Failure(error);
}

class WooPaging
{
public:
    QueryItems nextQuery()
    {
        ++m_calls;
        return {{"per_page", QString::number(pageSize)}, {"page", QString::number(++m_page)}};
    }

    bool isEndless() const { return m_calls > mostCalls; }

    /// Gives whether another page is to be read.
    bool take(const QList<QJsonObject> &objects, int pages, int total)
    {
        const qsizetype before = all.size();
        for (const QJsonObject &object : objects) {
            if (!m_seen.contains(textOf(object["id"])))
                all.append(object);
            m_seen.insert(textOf(object["id"]));
        }
        // Orders that have left the list have moved later ones up, to pages that were read.
        if (const int gone = std::exchange(m_total, total) - total;
            gone > 0 && m_page > 1 && ++m_stepsBack <= mostStepsBack) {
            m_page = std::max(0, m_page - 2 - (gone - 1) / pageSize);
            return true;
        }
        return pages > 0 ? m_page < pages : objects.size() >= pageSize && all.size() > before;
    }

    QList<QJsonObject> all;

private:
    static constexpr int pageSize = 100;
    static constexpr int mostCalls = 1000;
    static constexpr int mostStepsBack = 20;

    QSet<QString> m_seen;
    int m_page = 0, m_calls = 0, m_total = 0, m_stepsBack = 0;
};

} // namespace

Reply<WooApi::Answer> WooApi::send(HttpRequest request, const QString &path,
                                   const QueryItems &query)
{
    const QString key = m_account.secrets.value("KEY");
    const QString secret = m_account.secrets.value("SECRET");
    const QByteArray basic = QString(key + u':' + secret).toUtf8().toBase64();
    request.url = urlAt(m_account.url, m_account.url.path() + "/wp-json/wc/v3/" + path, query);
    request.headers = {{"Authorization", "Basic " + basic}, {"Accept", "application/json"}};
    if (!request.isRead)
        request.headers["Content-Type"] = "application/json";
    request.secrets = {key, secret, QString::fromLatin1(basic)};
    return onSuccess(
        m_http.send(request),
        [request, shop = m_account.name()](const HttpResponse &response) -> Result<Answer> {
            const auto json = jsonAfterWarnings(response.body);
            if (!json && response.status == 404)
                return shopFailure(Tr::tr("WooCommerce was not found at %1. Check the address, and "
                                          "that WordPress's permalinks are not set to Plain.")
                                       .arg(shop));
            if (!json)
                return unreadShopReply(response, shop);
            if (!response.succeeded())
                return Failure(withoutSecrets(
                    wooRefusal(response, *json, request.isRead, shop).value(), request.secrets));
            return Answer{*json, response.headers.value("x-wp-totalpages").toInt(),
                          response.headers.value("x-wp-total").toInt()};
        });
}

Reply<QJsonValue> WooApi::get(const QString &path, const QueryItems &query)
{
    return onSuccess(send({}, path, query),
                     [](const Answer &answer) -> Result<QJsonValue> { return answer.json; });
}

Reply<QList<QJsonObject>> WooApi::list(const QString &path, const QueryItems &query,
                                       const std::function<void(qsizetype)> &progress)
{
    const auto paging = std::make_shared<WooPaging>();
    // The Link header is not followed, since it loses the status.
    const auto readPage = [=, this] {
        return onSuccess(send({}, path, query + paging->nextQuery()),
                         [=, shop = m_account.name()](const Answer &answer) -> Result<bool> {
                             if (!answer.json.isArray() || paging->isEndless())
                                 return unexpectedShopReply(shop);
                             const bool hasMore =
                                 paging->take(objectsIn(answer.json), answer.pages, answer.total);
                             if (progress)
                                 progress(paging->all.size());
                             return hasMore;
                         });
    };
    return thenGive(repeatWhile(readPage),
                    std::shared_ptr<QList<QJsonObject>>(paging, &paging->all));
}

Reply<void> WooApi::write(const QByteArray &method, const QString &path, const QJsonObject &body)
{
    return withoutValue(send({.method = method,
                              .body = QJsonDocument(body).toJson(QJsonDocument::Compact),
                              .isRead = false},
                             path, {}));
}

} // namespace postdesk
