#include "easypost_replies.h"

#include "core/addresses/delivery_lines.h"
#include "core/addresses/street_standard.h"
#include "core/net/json_reply.h"
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace postdesk {

namespace {

constexpr qsizetype longestWords = 400;

/// An error's `message` and `errors` hold text, lists, {field, message} or {name: text}.
QStringList wordsIn(const QJsonValue &value, int depth = 0)
{
    constexpr int deepest = 4;
    const QJsonObject object = value.toObject();
    if (object["message"].isString())
        return {joinFilled({textOf(object["field"]), textOf(object["message"])}, ": ")};
    QStringList words{textOf(value)};
    if (depth == deepest)
        return words;
    for (const auto entry : value.toArray())
        words += wordsIn(entry, depth + 1);
    for (auto entry = object.begin(); entry != object.end(); ++entry)
        words.append(entry.key() + ": " + joinFilled(wordsIn(entry.value(), depth + 1), ", "));
    return words;
}

std::optional<Money> chargeIn(const QJsonObject &shipment)
{
    std::optional<Money> total;
    for (const QJsonObject &fee : objectsIn(shipment["fees"])) {
        if (const auto amount = moneyOf(fee["amount"]); amount && fee["charged"].toBool(true))
            total = total.value_or(Money()) + *amount;
    }
    return total ? total : moneyOf(shipment["selected_rate"]["rate"]);
}

/// In the words of USPS's own tracking.
QString categoryOf(const QString &status)
{
    static const QHash<QString, QString> categories{
        {"pre_transit", "Pre-Shipment"},
        {"in_transit", "In Transit"},
        {"out_for_delivery", "Out for Delivery"},
        {"available_for_pickup", "Available for Pickup"},
        {"delivered", "Delivered"},
        {"return_to_sender", "Return to Sender"},
        {"failure", "Alert"},
        {"error", "Alert"},
        {"cancelled", "Canceled"}};
    return categories.value(status);
}

QDateTime momentOf(const QJsonValue &value)
{
    return QDateTime::fromString(textOf(value), Qt::ISODate).toLocalTime();
}

TrackingEvent eventIn(const QJsonObject &detail)
{
    const QJsonValue place = detail["tracking_location"];
    const QString status = textOf(detail["status"]);
    TrackingEvent event{
        momentOf(detail["datetime"]), textOf(detail["message"]),
        joinFilled({textOf(place["city"]), textOf(place["state"]), textOf(place["zip"])})};
    // Whether USPS has had the parcel is told from an event's words.
    if (status == u"pre_transit" && Tracking{.events = {event}}.wasScanned())
        event.what = joinFilled({categoryOf(status), event.what}, ": ");
    return event;
}

Address addressIn(const QJsonObject &reply, Address typed)
{
    const QString sentUnit = std::exchange(typed.unit, {});
    const bool sentMore = !typed.attention.isEmpty() || !typed.urbanization.isEmpty();
    typed.street =
        joinFilled({textOf(reply["street1"]), sentMore ? QString() : textOf(reply["street2"])});
    separateUnit(typed);
    if (typed.unit.isEmpty() && (sentMore || !typed.street.contains(standardUnit(sentUnit))))
        typed.unit = standardUnit(sentUnit);
    typed.city = textOf(reply["city"]);
    typed.state = textOf(reply["state"]);
    typed.zip = textOf(reply["zip"]).section(u'-', 0, 0);
    typed.zip4 = textOf(reply["zip"]).section(u'-', 1, 1);
    return typed;
}

} // namespace

Error easyPostError(const HttpResponse &response)
{
    static const QStringList mayHaveBought{
        "SHIPMENT.POSTAGE.EXISTS", "SHIPMENT.PURCHASE.IN_PROGRESS", "SHIPMENT.POSTAGE.NO_RESPONSE",
        "SHIPMENT.POSTAGE.TIMED_OUT"};
    Error error = statusError(response);
    const QJsonValue told = QJsonDocument::fromJson(response.body).object().value("error");
    error.serviceCode = textOf(told["code"]).left(longestWords);
    error.serviceMessage = joinFilled(wordsIn(told["message"]) + wordsIn(told["errors"]))
                               .simplified()
                               .left(longestWords);
    error.outcomeUnknown = error.outcomeUnknown || mayHaveBought.contains(error.serviceCode);

    QString advice = error.outcomeUnknown || response.status == 429 ? error.message : QString();
    if (response.status == 402)
        advice = Tr::tr("Your EasyPost wallet has too little money. Add some at easypost.com.");
    else if (response.status == 401 || error.serviceCode.startsWith("APIKEY"))
        advice = Tr::tr(
            "EasyPost does not accept the key. Copy it again from API Keys at easypost.com.");
    if (!error.serviceMessage.isEmpty())
        error.message = joinFilled({mayHaveBought.contains(error.serviceCode) ? QString() : advice,
                                    Tr::tr("EasyPost says: %1").arg(error.serviceMessage)});
    else if (!advice.isEmpty())
        error.message = advice;
    if (const QString request =
            excerpt(QString::fromLatin1(response.headers.value("x-ep-request-uuid")));
        response.status >= 500 && !request.isEmpty())
        error.message += u' ' + Tr::tr("Its support knows this call as %1.").arg(request);
    return error;
}

Failure unexpectedReply()
{
    return Failure(Error{.kind = Error::Kind::Service,
                         .message = Tr::tr("The reply is not what EasyPost sends. Try again."),
                         .outcomeUnknown = true});
}

std::optional<Environment> environmentIn(const QJsonObject &reply)
{
    const QString mode = textOf(reply["mode"]);
    if (mode != u"test" && mode != u"production")
        return {};
    return mode == u"test" ? Environment::Test : Environment::Live;
}

QString idIn(const QJsonObject &reply)
{
    static const QRegularExpression plain(R"(\A[A-Za-z0-9_-]{1,100}\z)");
    const QString id = textOf(reply["id"]);
    return id.contains(plain) ? id : QString();
}

Result<EasyPostRate> rateIn(const QJsonObject &shipment, const QString &service)
{
    std::optional<EasyPostRate> best;
    for (const QJsonObject &rate : objectsIn(shipment["rates"])) {
        const auto price = moneyOf(rate["rate"]);
        if (rate["carrier"] == "USPS" && textOf(rate["service"]) == service
            && rate["currency"].toString("USD") == u"USD" && price > Money()
            && !idIn(rate).isEmpty() && (!best || price < best->price))
            best = EasyPostRate{idIn(rate), *price};
    }
    if (best)
        return *best;
    QStringList reasons;
    for (const QJsonObject &message : objectsIn(shipment["messages"])) {
        if (message["carrier"] == "USPS")
            reasons += wordsIn(message["message"]);
    }
    const QString reason = joinFilled(reasons).simplified().left(longestWords);
    return Failure(Error{
        .kind = Error::Kind::Service,
        .message =
            joinFilled({Tr::tr("Nothing was bought: EasyPost has no USPS price for this service "
                               "and package. Try another service."),
                        reason.isEmpty() ? QString() : Tr::tr("EasyPost says: %1").arg(reason)}),
        .serviceCode = "no-rate"});
}

std::optional<IssuedLabel> labelIn(const QJsonObject &shipment)
{
    using enum LabelFile::Role;
    const QJsonValue picture = shipment["postage_label"];
    IssuedLabel label{.tracking = textOf(shipment["tracking_code"]), .price = chargeIn(shipment)};
    if (label.tracking.isEmpty() || !picture.isObject())
        return {};
    if (const QByteArray bytes = QByteArray::fromBase64(textOf(picture["label_file"]).toLatin1());
        !bytes.isEmpty())
        label.files.append({Label, bytes});
    else
        label.links.append(
            {Label, textOf(picture["label_url"].isString() ? picture["label_url"]
                                                           : picture["label_pdf_url"])});
    for (const QJsonObject &form : objectsIn(shipment["forms"])) {
        if (!form["submitted_electronically"].toBool() && form["form_url"].isString())
            label.links.append(
                {form["form_type"] == "label_qr_code" ? QrCode : Form, textOf(form["form_url"])});
    }
    // Even with the picture at hand, a QR code may be wanted.
    label.hasFilesToFetch = true;
    return label;
}

Result<Money> balanceIn(const QJsonObject &user)
{
    const QString figure = textOf(user["balance"]);
    const bool isOwed = figure.startsWith(u'-');
    const auto amount = Money::fromFigure(figure.mid(isOwed ? 1 : 0));
    if (!amount)
        return serviceFailure(Tr::tr("EasyPost did not give the balance."));
    return isOwed ? Money() - *amount : *amount;
}

Tracking trackingIn(const QJsonObject &tracker, const QDateTime &now)
{
    const QString category = categoryOf(textOf(tracker["status"]));
    Tracking tracking{
        .number = textOf(tracker["tracking_code"]),
        .status = category,
        .category = category,
        // The day is meant, whatever the hour says.
        .expected = QDate::fromString(textOf(tracker["est_delivery_date"]).left(10), Qt::ISODate),
        .checkedAt = now};
    for (const QJsonObject &detail : objectsIn(tracker["tracking_details"]))
        tracking.events.prepend(eventIn(detail));
    tracking.summary = tracking.events.value(0).what;
    return tracking;
}

Result<AddressCheck> addressCheckIn(const QJsonObject &reply, const Address &typed)
{
    const QJsonValue delivery = reply["verifications"]["delivery"];
    if (!delivery["success"].isBool())
        return serviceFailure(Tr::tr("EasyPost did not check this address. Try again."));

    AddressCheck check{typed, AddressStatus::Deliverable};
    QStringList codes;
    for (const QJsonObject &error : objectsIn(delivery["errors"])) {
        codes.append(textOf(error["code"]));
        check.notes.append(
            Tr::tr("EasyPost says: %1").arg(textOf(error["message"]).left(longestWords) + u'.'));
    }
    // It reports success beside errors too.
    const bool isOnlyTheUnit = !codes.isEmpty() && codes.filter("SECONDARY_INFORMATION") == codes;
    if (isOnlyTheUnit)
        check.status = AddressStatus::NeedsUnit;
    else if (!codes.filter("MULTIPLE").isEmpty())
        check.status = AddressStatus::Ambiguous;
    else if (!codes.isEmpty() || !delivery["success"].toBool())
        check.status = AddressStatus::NotFound;
    if (delivery["success"].toBool() && (codes.isEmpty() || isOnlyTheUnit)
        && !textOf(reply["street1"]).isEmpty())
        check.address = addressIn(reply, typed);
    return check;
}

} // namespace postdesk
