#include "easypost_host.h"

#include "fixtures.h"

#include "core/model/tracking_number.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace postdesk::test {

namespace {

QJsonObject easyPostExchange(const QString &name)
{
    static QHash<QString, QJsonObject> read;
    if (!read.contains(name))
        read[name] = QJsonDocument::fromJson(contentOf(sharedPath("providers/easypost/recordings/"
                                                                  + name + ".response.json")))
                         .object();
    return read[name];
}

Responder answerWith(const QJsonObject &json, int status = 200)
{
    return replyWith(QJsonDocument(json).toJson(QJsonDocument::Compact), status);
}

} // namespace

QJsonObject easyPostBody(const QString &name)
{
    return easyPostExchange(name).value("body").toObject();
}

Responder easyPostRecording(const QString &name)
{
    return answerWith(easyPostBody(name), easyPostExchange(name).value("status").toInt());
}

Responder easyPostRefusal(int status, const QString &code)
{
    return answerWith({{"error", QJsonObject{{"code", code}, {"message", "Refused: " + code}}}},
                      status);
}

LabelHost::Sale *EasyPostHost::soldAs(const QString &id)
{
    return m_sold.contains(id) ? &sales[m_sold[id]] : nullptr;
}

QJsonObject EasyPostHost::shipment(const QString &id)
{
    const Sale *sale = soldAs(id);
    const bool isAbroad = shipments[id].value("to_address")["country"] != "US";
    QJsonObject json = easyPostBody(QString(isAbroad ? "real/international-" : "real/shipment-")
                                    + (sale ? "buy" : "create"));
    json["id"] = id;
    json["mode"] = mode;
    if (!sale)
        return json;
    json["tracking_code"] = sale->tracking;
    if (sale->isCancelled)
        json["refund_status"] = refundStatus;
    if (sale->isOnForm)
        json["scan_form"] = scanForm();
    if (m_withCode.contains(id))
        json["forms"] = easyPostBody("real/shipment-qr-code").value("forms");
    return json;
}

Responder EasyPostHost::onShipment(const QString &id, const QString &action)
{
    if (!shipments.contains(id))
        return easyPostRecording("real/error-404");
    Sale *sale = soldAs(id);
    if (action == u"buy" && sale)
        return easyPostRefusal(422, "SHIPMENT.POSTAGE.EXISTS");
    if (action == u"refund" && (!sale || std::exchange(sale->isCancelled, true)))
        return easyPostRefusal(422, "SHIPMENT.REFUND.UNAVAILABLE");
    if (action == u"buy") {
        const QString digits = "9400100208303" + QString::number(10'000'000 + sales.size());
        m_sold[id] = sales.size();
        sales.append({id, digits + uspsCheckDigit(digits), shipments[id]});
    }
    if (action == u"forms")
        m_withCode.insert(id);
    return answerWith(shipment(id));
}

QJsonObject EasyPostHost::scanForm() const
{
    QJsonArray numbers;
    for (const Sale &sale : sales) {
        if (sale.isOnForm)
            numbers.append(sale.tracking);
    }
    QJsonObject form = easyPostBody("real/scan-form-create");
    form["tracking_codes"] = numbers;
    return form;
}

Responder EasyPostHost::makeScanForm(const Received &request)
{
    QList<Sale *> asked;
    for (const auto entry : request.json().value("shipments").toArray())
        asked.append(soldAs(entry.toObject().value("id").toString()));
    if (asked.isEmpty() || std::ranges::any_of(asked, [](const Sale *sale) {
            return !sale || sale->isOnForm || sale->isCancelled;
        }))
        return easyPostRefusal(422, "SCAN_FORM.CREATE.FAILURE");
    for (Sale *sale : std::as_const(asked))
        sale->isOnForm = true;
    ++forms;
    return answerWith(scanForm());
}

Responder EasyPostHost::onPickup(const QString &action)
{
    if (action == u"buy")
        pickups.insert("pickup");
    if (action == u"cancel")
        pickups.clear();
    return easyPostRecording(pickups.isEmpty() ? "real/pickup-cancel" : "real/pickup-buy");
}

Responder EasyPostHost::track(const Received &request) const
{
    QJsonArray found;
    for (const auto number : request.json().value("tracking_codes").toArray()) {
        QJsonObject tracker =
            easyPostBody("real/" + trackers.value(number.toString(), "tracker-pre-transit"));
        tracker["tracking_code"] = number.toString();
        tracker["mode"] = mode;
        found.append(tracker);
    }
    return answerWith({{"trackers", found}, {"has_more", false}});
}

Responder EasyPostHost::answer(const Received &request)
{
    const QStringList path = request.url.path().split(u'/', Qt::SkipEmptyParts);
    if (path.value(0) == u"files")
        return replyWith(contentOf(sharedPath("providers/easypost/recordings/test-label.png")));
    if (request.headers["authorization"]
        != "Basic " + (QByteArray(testEasyPostKey) + ':').toBase64())
        return easyPostRecording("real/error-403-key-inactive");

    const QString kind = path.value(1);
    if (kind == u"shipments" && path.size() == 2) {
        const QString id = "shp_" + QString::number(shipments.size() + 1);
        shipments[id] = request.json().value("shipment").toObject();
        return answerWith(shipment(id), 201);
    }
    if (kind == u"shipments")
        return onShipment(path[2], path.value(3));
    if (kind == u"scan_forms")
        return makeScanForm(request);
    if (kind == u"pickups")
        return path.size() == 2 ? easyPostRecording("real/pickup-create") : onPickup(path.value(3));
    if (kind == u"trackers")
        return track(request);
    if (kind == u"users")
        return easyPostRecording(mode == u"test" ? "real/error-403-needs-production-key"
                                                 : "real/user-balance");
    // Every address is found as it was typed.
    QJsonObject address = easyPostBody("real/address-verified");
    for (const char *part : {"street1", "street2", "city", "state", "zip"})
        address[part] = request.json().value("address")[part].toString().toUpper();
    address["mode"] = mode;
    return kind == u"addresses" ? answerWith(address, 201) : easyPostRecording("real/error-404");
}

} // namespace postdesk::test
