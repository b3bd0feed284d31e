#include "easypost_provider.h"

#include "core/model/label_facts.h"
#include "core/net/json_reply.h"
#include "easypost_replies.h"
#include "easypost_requests.h"

namespace postdesk {

namespace {

/// EasyPost's published terms: 1%, and at least $1.
Money insuranceFeeFor(Money value)
{
    return std::max(Money::dollars(1), Money::fromCents((value.cents() + 99) / 100));
}

Result<Preparation> preparationIn(const QJsonObject &shipment, const LabelRequest &request)
{
    const auto environment = environmentIn(shipment);
    if (idIn(shipment).isEmpty() || !environment)
        return Failure(beforeSending(unexpectedReply().value()));
    return rateIn(shipment, easyPostService(request)).map([&](const EasyPostRate &rate) {
        Preparation prepared{idIn(shipment) + u' ' + rate.id,
                             rate.price,
                             {Tr::tr("Postage at EasyPost: %1.").arg(rate.price.display())},
                             environment};
        if (const auto value = insuredValueOf(request)) {
            prepared.price = rate.price + insuranceFeeFor(*value);
            prepared.terms.append(
                Tr::tr("Insurance for %1, which is EasyPost's own and not USPS's: about %2.")
                    .arg(value->display(), insuranceFeeFor(*value).display()));
        }
        prepared.terms.append(
            environment == Environment::Test
                ? Tr::tr(
                      "This is a test key, so nothing is charged, and the label cannot be mailed.")
                : Tr::tr("Your plan may add a fee of a few cents for the label."));
        return prepared;
    });
}

Failure failureWithCode(const QString &message, const QString &code)
{
    return Failure(Error{.kind = Error::Kind::Service, .message = message, .serviceCode = code});
}

std::optional<Cancellation> cancellationIn(const QJsonObject &shipment)
{
    const QString status = textOf(shipment["refund_status"]);
    if (status != u"submitted" && status != u"refunded")
        return {};
    return Cancellation{status == u"refunded" ? LabelState::Cancelled : LabelState::RefundRequested,
                        textOf(shipment["tracking_code"])};
}

bool isRefundRefusedIn(const QJsonObject &shipment)
{
    return shipment["refund_status"] == "rejected" || shipment["refund_status"] == "not_applicable";
}

QString notBoughtSoFar()
{
    return Tr::tr("EasyPost has not sold this label so far. Buy the same label again to finish the "
                  "purchase, which cannot charge twice, or ask again in five minutes.");
}

} // namespace

LabelAbilities EasyPostProvider::abilities() const
{
    return {.outbound = true,
            .returnsFrom = {QString()},
            .chargesReturnsWhenMade = true,
            .inquiry = true,
            .cancel = true,
            .trackedAtOnce = 20,
            .pricesFirst = true,
            .sellsHandleOnce = true,
            .tellsOfRefunds = true,
            .tellsBalance = m_environment == Environment::Live};
}

Result<void> EasyPostProvider::check(const LabelRequest &request) const
{
    return checkForEasyPost(request);
}

QList<Doubt> EasyPostProvider::doubtsAbout(const LabelRequest &request) const
{
    return doubtsAtEasyPost(request);
}

Reply<Preparation> EasyPostProvider::prepare(const LabelRequest &request, const QString & /*key*/)
{
    return onResult(
        m_connection.send(
            {"/shipments", shipmentBody(request, m_connection.now().date()), false, true}),
        [request](const Result<QJsonObject> &shipment) -> Result<Preparation> {
            if (shipment)
                return preparationIn(*shipment, request);
            // A shipment buys nothing, and a service that is away would fail the next one too.
            Error error = beforeSending(shipment.error());
            if (shipment.error().outcomeUnknown)
                error.scope = Error::Scope::Account;
            return Failure(error);
        });
}

QString EasyPostProvider::shipmentIdOf(const LabelRecord &record)
{
    return handleOf(record).section(u' ', 0, 0);
}

Reply<QJsonObject> EasyPostProvider::shipmentOf(const LabelRecord &record)
{
    return onResult(m_connection.send({"/shipments/" + shipmentIdOf(record)}),
                    [](Result<QJsonObject> shipment) {
                        if (!shipment && shipment.error().httpStatus == 404)
                            shipment.error().message =
                                Tr::tr("EasyPost does not know this label. It needs the key, test "
                                       "or production, that bought it.");
                        if (shipment && idIn(*shipment).isEmpty())
                            shipment = unexpectedReply();
                        return shipment;
                    });
}

Reply<IssuedLabel> EasyPostProvider::sendPurchase(const QString &shipment, const QJsonObject &body)
{
    return onSuccess(m_connection.send({"/shipments/" + shipment + "/buy", body, false}),
                     [](const QJsonObject &reply) -> Result<IssuedLabel> {
                         if (const auto label = labelIn(reply))
                             return *label;
                         return unexpectedReply();
                     });
}

Reply<IssuedLabel> EasyPostProvider::buy(const LabelRequest &request, const QString &handle)
{
    const QString shipment = handle.section(u' ', 0, 0);
    const QJsonObject body = buyBody(request, handle.section(u' ', 1, 1));
    return onResult(
        sendPurchase(shipment, body), [this, shipment, body](const Result<IssuedLabel> &first) {
            if (first || !first.error().outcomeUnknown)
                return readyReply(first);
            return onResult(m_connection.send({"/shipments/" + shipment}),
                            [=, this](const Result<QJsonObject> &found) {
                                if (!found || cancellationIn(*found))
                                    return readyReply(first);
                                if (const auto label = labelIn(*found))
                                    return readyReply<IssuedLabel>(*label);
                                // Even if this one is refused, the first may still be running.
                                return onResult(sendPurchase(shipment, body),
                                                [first](const Result<IssuedLabel> &second) {
                                                    return second ? second : first;
                                                });
                            });
        });
}

Reply<IssuedLabel> EasyPostProvider::fetchFiles(const LabelRecord &record)
{
    const bool isJustBought = record.issued.hasFilesToFetch;
    auto linked = isJustBought ? readyReply<IssuedLabel>(record.issued)
                               : onSuccess(shipmentOf(record),
                                           [](const QJsonObject &shipment) -> Result<IssuedLabel> {
                                               if (const auto label = labelIn(shipment))
                                                   return *label;
                                               return unexpectedReply();
                                           });
    return onSuccess(std::move(linked), [this, record](const IssuedLabel &label) {
        return onSuccess(addQrCode(record, {.files = label.files, .links = label.links}),
                         [this](const IssuedLabel &whole) { return download(whole); });
    });
}

Reply<IssuedLabel> EasyPostProvider::addQrCode(const LabelRecord &record, const IssuedLabel &label)
{
    const auto isCode = [](const FileLink &link) { return link.role == LabelFile::Role::QrCode; };
    if (!wantsQrCode(record) || std::ranges::any_of(label.links, isCode))
        return readyReply<IssuedLabel>(label);
    const QJsonObject body{{"form", QJsonObject{{"type", "label_qr_code"}}}};
    return onResult(
        m_connection.send({"/shipments/" + shipmentIdOf(record) + "/forms", body, false}),
        [label, isCode](const Result<QJsonObject> &shipment) -> Result<IssuedLabel> {
            IssuedLabel whole = label;
            const QList<FileLink> links =
                labelIn(shipment.value_or(QJsonObject())).value_or(IssuedLabel()).links;
            if (const auto code = std::ranges::find_if(links, isCode); code != links.end())
                whole.links.append(*code);
            else
                whole.notes.append(
                    joinFilled({Tr::tr("EasyPost made no QR code."), problemOf(shipment)}));
            return whole;
        });
}

Reply<IssuedLabel> EasyPostProvider::download(IssuedLabel label)
{
    if (label.links.isEmpty()) {
        label.hasFilesToFetch = !label.notes.isEmpty();
        return readyReply<IssuedLabel>(label);
    }
    const FileLink link = label.links.takeFirst();
    return onResult(
        m_connection.download(link.url), [this, label, link](const Result<QByteArray> &bytes) {
            IssuedLabel more = label;
            if (bytes)
                more.files.append({link.role, *bytes});
            else
                more.notes.append(Tr::tr("%1: %2").arg(labelOf(link.role), bytes.error().message));
            return download(more);
        });
}

bool EasyPostProvider::mayStillBeBought(const LabelRecord &record) const
{
    constexpr qint64 settlingSeconds = 300;
    return lastSentAt(record).secsTo(m_connection.now()) < settlingSeconds;
}

Reply<Fate> EasyPostProvider::inquire(const LabelRecord &record)
{
    return onSuccess(
        shipmentOf(record), [this, record](const QJsonObject &shipment) -> Result<Fate> {
            if (cancellationIn(shipment))
                return Fate{.kind = Fate::Kind::Cancelled};
            if (const auto label = labelIn(shipment))
                return Fate{Fate::Kind::Made, *label};
            return mayStillBeBought(record) || !textOf(shipment["tracking_code"]).isEmpty()
                       ? Fate{.words = notBoughtSoFar()}
                       : Fate{.kind = Fate::Kind::NotMade};
        });
}

Reply<Cancellation> EasyPostProvider::cancel(const LabelRecord &record)
{
    if (record.state != LabelState::Unknown)
        return refund(record);
    return onResult(shipmentOf(record), [this, record](const Result<QJsonObject> &shipment) {
        if (!shipment)
            return readyReply<Cancellation>(Failure(beforeSending(shipment.error())));
        if (!textOf((*shipment)["tracking_code"]).isEmpty())
            return refund(record);
        return readyReply<Cancellation>(
            mayStillBeBought(record)
                ? Result<Cancellation>(failureWithCode(notBoughtSoFar(), "not-bought"))
                : Cancellation());
    });
}

Reply<Cancellation> EasyPostProvider::refund(const LabelRecord &record)
{
    return onResult(
        m_connection.send({"/shipments/" + shipmentIdOf(record) + "/refund", QJsonObject(), false}),
        [this, record](const Result<QJsonObject> &reply) {
            if (const auto outcome = reply ? cancellationIn(*reply) : std::nullopt)
                return readyReply<Cancellation>(*outcome);
            if (reply && isRefundRefusedIn(*reply))
                return readyReply<Cancellation>(failureWithCode(
                    Tr::tr("EasyPost refused the refund. It takes labels that are unscanned and "
                           "under 30 days old. If this one is new, try again in a few minutes."),
                    "refund-refused"));
            // It may have been asked for already.
            const Error error = reply ? unexpectedReply().value() : reply.error();
            return onResult(
                shipmentOf(record),
                [error](const Result<QJsonObject> &shipment) -> Result<Cancellation> {
                    if (const auto outcome = shipment ? cancellationIn(*shipment) : std::nullopt)
                        return *outcome;
                    Error told = error;
                    told.outcomeUnknown = told.outcomeUnknown
                                          || (!shipment && shipment.error().outcomeUnknown
                                              && told.scope == Error::Scope::Request);
                    return Failure(told);
                });
        });
}

Reply<RefundNews> EasyPostProvider::askAboutRefund(const LabelRecord &record)
{
    return onSuccess(shipmentOf(record), [](const QJsonObject &shipment) -> Result<RefundNews> {
        if (isRefundRefusedIn(shipment))
            return RefundNews::Refused;
        return shipment["refund_status"] == "refunded" ? RefundNews::Paid : RefundNews::Pending;
    });
}

} // namespace postdesk
