#include "label_host.h"

#include "core/model/tracking_number.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace postdesk::test {
namespace {

Responder replyWithJson(const QJsonObject &json, const QByteArray &headers = {})
{
    return replyWith(QJsonDocument(json).toJson(QJsonDocument::Compact), 200, headers);
}

QString stubPdf()
{
    return QString::fromLatin1(QByteArray("%PDF-1").toBase64());
}

} // namespace

QString LabelHost::Sale::reference() const
{
    return package("customerReference")[0]["referenceNumber"].toString(
        body["reference"].toString());
}

QString LabelHost::Sale::extras() const
{
    QStringList codes = package("extraServices").toVariant().toStringList();
    codes.sort();
    return codes.join(u' ');
}

LabelHost::LabelHost(Server &server)
{
    server.otherwise([this](QTcpSocket &socket, const Received &request) {
        const Fault fault = faultFor(request);
        const Responder whole = fault == Fault::RequestLost ? hangUp() : answer(request);
        if (fault == Fault::ReplyCutShort)
            cutShort()(socket, request);
        else
            (fault == Fault::ReplyLost ? hangUp() : whole)(socket, request);
    });
}

void LabelHost::fail(const QString &path, Fault fault, int times)
{
    faultFor = [=](const Received &request) mutable {
        return request.url.path().contains(path) && times-- > 0 ? fault : Fault::None;
    };
}

LabelHost::Sale *LabelHost::saleOf(const QString &keyOrTracking)
{
    return m_index.contains(keyOrTracking) ? &sales[m_index[keyOrTracking]] : nullptr;
}

Responder LabelHost::answer(const Received &request)
{
    const QString path = request.url.path();
    if (path.contains("/pickup"))
        return handlePickup(request);
    if (path.contains("/scan-form"))
        return makeForm(request);
    if (request.method == "DELETE")
        return cancel(request);
    if (path.endsWith("label"))
        return sell(request);
    if (!path.endsWith("-reprint"))
        return replyWith({}, 404);
    const Sale *sale = saleOf(request.headers["x-idempotency-key"]);
    if (!sale)
        return refusal(160'412, "No label for this key");
    return sale->isCancelled ? refusal(160'379, "The label is canceled") : labelOf(*sale);
}

Responder LabelHost::sell(const Received &request)
{
    const QString digits = "9400111206206" + QString::number(10'000'000 + sales.size());
    const Sale sale{request.headers["x-idempotency-key"], digits + uspsCheckDigit(digits),
                    request.json()};
    m_index[sale.key] = m_index[sale.tracking] = sales.size();
    sales.append(sale);
    return labelOf(sale);
}

QString LabelHost::imageOf(const Sale & /*sale*/) const
{
    return stubPdf();
}

Responder LabelHost::labelOf(const Sale &sale) const
{
    QJsonObject json{{"trackingNumber", sale.tracking}, {"labelImage", imageOf(sale)}};
    if (postage > 0)
        json["postage"] = postage;
    return replyWithJson(json);
}

Responder LabelHost::cancel(const Received &request)
{
    Sale *sale =
        saleOf(request.headers.value("x-idempotency-key", request.url.fileName().toLatin1()));
    if (!sale)
        return refusal(160'412, "No label for this key");
    if (std::exchange(sale->isCancelled, true))
        return refusal(160'186, "The label is canceled already");
    return replyWithJson({{"trackingNumber", sale->tracking}, {"status", "CANCELED"}});
}

Responder LabelHost::makeForm(const Received &request)
{
    const QJsonValue numbers = request.json().value("shipment")["trackingNumbers"];
    const QStringList asked = numbers.toVariant().toStringList();
    for (const QString &number : asked) {
        if (saleOf(number)->isOnForm)
            return refusal(160'040, "Barcode " + number.toLatin1() + " is on another SCAN form");
    }
    for (const QString &number : asked)
        saleOf(number)->isOnForm = true;
    return replyWithJson({{"manifestNumber", QString::number(++forms)},
                          {"trackingNumbers", numbers},
                          {"SCANFormImage", stubPdf()}});
}

Responder LabelHost::handlePickup(const Received &request)
{
    QString number = request.url.fileName();
    if (request.method == "POST") {
        number = "WTC" + QString::number(++m_pickupsMade);
        pickups.insert(number);
    }
    if (!pickups.contains(number))
        return refusal(404, "No such pickup", 404);
    if (request.method == "DELETE")
        pickups.remove(number);
    return replyWithJson({{"confirmationNumber", number}}, "ETag: v1\r\n");
}

} // namespace postdesk::test
