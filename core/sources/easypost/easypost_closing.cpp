// The part of EasyPostProvider that follows parcels and closes the day.
#include "core/model/label_facts.h"
#include "core/net/json_reply.h"
#include "easypost_provider.h"
#include "easypost_replies.h"
#include "easypost_requests.h"
#include <QJsonArray>

namespace postdesk {

namespace {

Failure stillUnknown(const QString &message)
{
    return Failure(Error{.kind = Error::Kind::Service, .message = message, .outcomeUnknown = true});
}

bool hasFreePickup(const QJsonObject &pickup)
{
    return std::ranges::any_of(objectsIn(pickup["pickup_rates"]), [](const QJsonObject &rate) {
        return rate["carrier"] == "USPS" && rate["service"] == "NextDay"
               && moneyOf(rate["rate"]) == Money();
    });
}

} // namespace

Reply<Money> EasyPostProvider::balance()
{
    return onSuccess(m_connection.send({"/users"}), balanceIn);
}

Reply<QList<Tracking>> EasyPostProvider::track(const QStringList &numbers)
{
    return onSuccess(
        m_connection.send({"/trackers/batch",
                           QJsonObject{{"tracking_codes", QJsonArray::fromStringList(numbers)}}}),
        [this](const QJsonObject &reply) -> Result<QList<Tracking>> {
            if (!reply["trackers"].isArray())
                return unexpectedReply();
            QList<Tracking> answers;
            for (const QJsonObject &tracker : objectsIn(reply["trackers"]))
                answers.append(trackingIn(tracker, m_connection.now()));
            return answers;
        });
}

Reply<QJsonObject> EasyPostProvider::formHolding(QList<LabelRecord> labels, const Error &otherwise)
{
    if (labels.isEmpty())
        return readyReply<QJsonObject>(Failure(otherwise));
    auto asked = shipmentOf(labels.takeFirst());
    return onResult(std::move(asked), [=, this](const Result<QJsonObject> &shipment) {
        if (!shipment)
            return readyReply<QJsonObject>(Failure(otherwise));
        const QJsonObject form = (*shipment)["scan_form"].toObject();
        return idIn(form).isEmpty() || form["status"] == "failed" ? formHolding(labels, otherwise)
                                                                  : readyReply<QJsonObject>(form);
    });
}

Reply<QJsonObject> EasyPostProvider::whenMade(const QJsonObject &form, int triesLeft)
{
    if (form["status"] == "failed")
        return readyReply<QJsonObject>(serviceFailure(
            joinFilled({Tr::tr("EasyPost could not make the form."), textOf(form["message"])})));
    if (form["status"] == "created" && form["form_url"].isString())
        return readyReply<QJsonObject>(form);
    if (triesLeft == 0 || idIn(form).isEmpty())
        return readyReply<QJsonObject>(stillUnknown(Tr::tr("EasyPost has not finished the form.")));
    auto asked =
        onResult(delay(std::chrono::seconds(1)), [this, id = idIn(form)](const Result<void> &) {
            return m_connection.send({"/scan_forms/" + id});
        });
    return onResult(std::move(asked), [this, triesLeft](const Result<QJsonObject> &later) {
        return later ? whenMade(*later, triesLeft - 1)
                     : readyReply<QJsonObject>(stillUnknown(later.error().message));
    });
}

Reply<ScanForm> EasyPostProvider::makeScanForm(const Address &from, QDate date,
                                               const QList<LabelRecord> &labels,
                                               const QStringList & /*lostTogether*/)
{
    // A form takes one sender's address.
    QList<LabelRecord> asked = labels;
    asked.removeIf(
        [&from](const LabelRecord &label) { return senderOf(label).value_or(from) != from; });
    QJsonArray shipments;
    for (const LabelRecord &label : std::as_const(asked))
        shipments.append(QJsonObject{{"id", shipmentIdOf(label)}});

    // After a lost reply, now or earlier, the shipments name their form.
    auto form = onResult(
        m_connection.send({"/scan_forms", QJsonObject{{"shipments", shipments}}, false}),
        [this, asked](const Result<QJsonObject> &reply) {
            if (reply && (*reply)["status"] != "failed")
                return readyReply(reply);
            const Error error =
                reply ? serviceFailure(joinFilled({Tr::tr("EasyPost could not make the form."),
                                                   textOf((*reply)["message"])}))
                            .value()
                      : reply.error();
            return error.scope == Error::Scope::Request ? formHolding(asked, error)
                                                        : readyReply(reply);
        });
    auto made = onSuccess(std::move(form),
                          [this](const QJsonObject &begun) { return whenMade(begun, 15); });
    return onSuccess(std::move(made), [this, date, numbers = trackingNumbersOf(labels)](
                                          const QJsonObject &json) {
        return onResult(
            m_connection.download(textOf(json["form_url"])),
            [=](const Result<QByteArray> &file) -> Result<ScanForm> {
                if (!file)
                    return stillUnknown(file.error().message);
                const QStringList onForm = json["tracking_codes"].toVariant().toStringList();
                ScanForm whole{.number = idIn(json), .date = date, .file = *file};
                for (const QString &number : numbers)
                    (onForm.contains(number) ? whole.included : whole.leftOut).append(number);
                return whole;
            });
    });
}

/// If the call fails, the pickup itself says whether it has reached `status` all the same.
Reply<QJsonObject> EasyPostProvider::changePickup(const QString &id, const QString &action,
                                                  const QJsonObject &body, const QString &status)
{
    const QString path = "/pickups/" + id;
    return onResult(m_connection.send({path + u'/' + action, body, false}),
                    [=, this](const Result<QJsonObject> &reply) {
                        if (reply && (*reply)["status"] == status)
                            return readyReply(reply);
                        return onResult(
                            m_connection.send({path}),
                            [=](const Result<QJsonObject> &now) -> Result<QJsonObject> {
                                if (now && (*now)["status"] == status)
                                    return now;
                                return reply ? stillUnknown(Tr::tr("EasyPost did not confirm it."))
                                             : reply;
                            });
                    });
}

Reply<Pickup> EasyPostProvider::bookPickup(const Pickup &pickup, const QList<LabelRecord> &labels)
{
    return onResult(
        m_connection.send({"/pickups", pickupBody(pickup, shipmentIdOf(labels.first())), false}),
        [this, pickup](const Result<QJsonObject> &offer) {
            if (!offer)
                return readyReply<Pickup>(Failure(beforeSending(offer.error())));
            const QString id = idIn(*offer);
            if (id.isEmpty() || !hasFreePickup(*offer))
                return readyReply<Pickup>(
                    serviceFailure(Tr::tr("EasyPost offers no free USPS pickup on that day, so "
                                          "none was booked. Choose another day.")));
            return onSuccess(
                changePickup(id, "buy", {{"carrier", "USPS"}, {"service", "NextDay"}}, "scheduled"),
                [pickup, id](const QJsonObject &reply) -> Result<Pickup> {
                    Pickup booked = pickup;
                    booked.confirmation = reply["confirmation"].toString(id);
                    booked.seller = Seller::EasyPost;
                    booked.handle = id;
                    return booked;
                });
        });
}

Reply<void> EasyPostProvider::cancelPickup(const Pickup &pickup)
{
    return onSuccess(changePickup(pickup.handle, "cancel", {}, "canceled"),
                     [](const QJsonObject &) { return Result<void>(); });
}

} // namespace postdesk
