#include "xml_gateway.h"

#include "core/model/tr.h"

#include <QXmlStreamWriter>

namespace postdesk {

namespace {

/// Servers refuse much longer addresses, so larger requests go as a form.
constexpr qsizetype longestQuery = 2000;

HttpRequest requestFor(const XmlCall &call, const GatewayAccount &account)
{
    QString path = account.address.path();
    if (!path.endsWith(".dll", Qt::CaseInsensitive))
        path += path.endsWith(u'/') ? "ShippingAPI.dll" : "/ShippingAPI.dll";
    const QueryItems query{{"API", call.api}, {"XML", xmlOf(call, account)}};
    HttpRequest request{.url = urlAt(account.address, path, query),
                        .secrets = {account.userId, account.password}};
    if (const QByteArray form = formEncoded(query); form.size() > longestQuery) {
        request.method = "POST";
        request.url = urlAt(account.address, path);
        request.headers.insert("Content-Type", "application/x-www-form-urlencoded");
        request.body = form;
    }
    return request;
}

/// Error texts repeat what was sent, the user ID too.
void removeSecretsFromErrors(const QDomElement &parent, const QStringList &secrets)
{
    for (const QDomElement &child : childrenOf(parent))
        removeSecretsFromErrors(child, secrets);
    if (parent.tagName() != u"Description")
        return;
    for (QDomNode text = parent.firstChild(); !text.isNull(); text = text.nextSibling())
        text.setNodeValue(withoutSecrets(text.nodeValue(), secrets));
}

} // namespace

QString xmlOf(const XmlCall &call, const GatewayAccount &account)
{
    QString xml;
    QXmlStreamWriter writer(&xml);
    writer.writeStartElement(call.root + "Request");
    writer.writeAttribute("USERID", account.userId);
    if (!account.password.isEmpty())
        writer.writeAttribute("PASSWORD", account.password);
    call.writeContent(writer);
    writer.writeEndElement();
    return xml;
}

Error xmlError(const QDomElement &error)
{
    const QString number = childText(error, "Number");
    const QString words = childText(error, "Description");
    const bool denied = number.compare("80040B1A", Qt::CaseInsensitive) == 0;
    const QString advice = denied ? Tr::tr("The gateway did not accept the account. Check the user "
                                           "ID and password in Settings.")
                                  : Tr::tr("The service refused the request.");
    return {.kind = Error::Kind::Service,
            .message = Tr::tr("%1 It says: %2 (%3)").arg(advice, words, number),
            .serviceCode = number,
            .serviceMessage = words};
}

Result<QDomDocument> parseGatewayReply(const QByteArray &body, const QString &root)
{
    return parseXmlReply(body).and_then([&](const QDomDocument &document) -> Result<QDomDocument> {
        const QDomElement top = document.documentElement();
        if (top.tagName() == u"Error")
            return Failure(xmlError(top));
        if (top.tagName() != root + "Response")
            return unreadableReply(body, Tr::tr("it answers another question."));
        if (const QDomElement error = top.firstChildElement("Error"); !error.isNull())
            return Failure(xmlError(error));
        return document;
    });
}

QList<QDomElement> itemsInOrder(const QDomElement &root, const QString &name, qsizetype count)
{
    const QList<QDomElement> items = childrenOf(root, name);
    QList<QDomElement> byId(count);
    for (const QDomElement &item : items) {
        bool isNumber = false;
        const int id = item.attribute("ID").toInt(&isNumber);
        // Real replies lose, repeat and renumber IDs. Order then tells, if no item is missing.
        if (!isNumber || id < 0 || id >= count || !byId[id].isNull())
            return items.size() == count || (count == 1 && !items.isEmpty())
                       ? items.first(count)
                       : QList<QDomElement>(count);
        byId[id] = item;
    }
    return byId;
}

XmlGateway::XmlGateway(HttpClient &http, AnswerCache &cache,
                       std::function<GatewayAccount()> account)
    : m_http(http), m_cache(cache), m_account(std::move(account))
{}

Reply<XmlAnswer> XmlGateway::read(const XmlCall &call, const QDateTime &until, bool acrossRestarts)
{
    const GatewayAccount account = m_account();
    if (account.userId.isEmpty())
        return readyReply<XmlAnswer>(
            serviceFailure(Tr::tr("No Web Tools user ID is set up. Enter it in Settings, or set "
                                  "POSTDESK_WEBTOOLS_USERID.")));
    if (account.address.isEmpty())
        return readyReply<XmlAnswer>(
            serviceFailure(Tr::tr("The gateway's address in Settings is not valid.")));
    const HttpRequest request = requestFor(call, account);
    const auto isGood = [root = call.root](const QByteArray &body) {
        return !body.contains("<Error>") && parseGatewayReply(body, root);
    };
    auto answer = m_cache.fetch(request, {}, {until, acrossRestarts, isGood}, [&] {
        return onSuccess(m_http.send(request),
                         [](const HttpResponse &response) -> Result<HttpResponse> {
                             if (response.succeeded() || response.body.contains("<Error>"))
                                 return response;
                             return Failure(statusError(response));
                         });
    });
    return onResult(std::move(answer),
                    [root = call.root, request](const Result<Answer> &result) -> Result<XmlAnswer> {
                        const auto document = result.and_then(
                            [&](const Answer &got) { return parseGatewayReply(got.body, root); });
                        if (document) {
                            removeSecretsFromErrors(document->documentElement(), request.secrets);
                            return XmlAnswer{*document, result->receivedAt};
                        }
                        Error error = withoutSecrets(document.error(), request.secrets);
                        if (request.url.host() == QUrl(retiredGateway).host())
                            error.message += u' '
                                             + Tr::tr("USPS retired this service on Jan 25, 2026. "
                                                      "Give a gateway's address in Settings.");
                        return Failure(error);
                    });
}

} // namespace postdesk
