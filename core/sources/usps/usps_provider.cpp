#include "usps_provider.h"

#include "core/sources/live/label_failures.h"
#include "label_requests.h"
#include "shipping_calls.h"

#include "core/model/label_facts.h"
#include <QRegularExpression>

namespace postdesk {
namespace {

bool hasCode(const Error &error, std::initializer_list<int> codes)
{
    return std::ranges::count(codes, error.serviceCode.toInt()) > 0;
}

Error sortedUspsFailure(const Error &failure)
{
    static const QRegularExpression noFunds("insufficient (funds|balance)",
                                            QRegularExpression::CaseInsensitiveOption);
    Error error = sortedFailure(failure);
    const int code = error.serviceCode.toInt();
    if (!error.outcomeUnknown
        && ((code >= 100'001 && code <= 100'007) || code == 160'302
            || error.serviceMessage.contains(noFunds)))
        error.scope = Error::Scope::Account;
    return error;
}

QStringList withoutAny(QStringList numbers, const QStringList &unwanted)
{
    numbers.removeIf([&unwanted](const QString &number) { return unwanted.contains(number); });
    return numbers;
}

/// The labels that USPS names in refusing a SCAN form.
ScanForm refusedFromForm(const Error &error, const QStringList &numbers,
                         const QStringList &lostTogether)
{
    ScanForm refused;
    if (!hasCode(error, {160'039, 160'040, 160'397, 160'398}))
        return refused;
    // One sentence for each barcode, and they need not all say the same.
    for (const QString &sentence :
         error.serviceMessage.split("barcode", Qt::SkipEmptyParts, Qt::CaseInsensitive)) {
        const bool isOnForm = sentence.contains("another SCAN", Qt::CaseInsensitive)
                              || sentence.contains("manifested");
        for (const QString &number : numbers) {
            if (!sentence.contains(number))
                continue;
            refused.leftOut.append(number);
            if (isOnForm)
                refused.onOtherForms.append(number);
        }
    }
    // A form takes all of its labels or none.
    if (hasCode(error, {160'040})
        && withoutAny(refused.onOtherForms, lostTogether) != refused.onOtherForms) {
        refused.onOtherForms += withoutAny(numbers, withoutAny(numbers, lostTogether));
        refused.leftOut += refused.onOtherForms;
    }
    refused.leftOut.removeDuplicates();
    refused.onOtherForms.removeDuplicates();
    return refused;
}

} // namespace

UspsProvider::UspsProvider(UspsConnection &connection, Environment environment,
                           std::function<Reply<void>()> unlock)
    : m_connection(connection),
      m_labels(connection),
      m_environment(environment),
      m_unlock(std::move(unlock))
{}

template <typename Call>
auto UspsProvider::unlocked(const Call &call)
{
    return onResult(onResult(m_unlock(), [call](const Result<void> &) { return call(); }),
                    [](const auto &result) { return result.map_error(sortedUspsFailure); });
}

Reply<HttpResponse> UspsProvider::send(const UspsCall &call)
{
    return unlocked([this, call] { return m_connection.send(call); });
}

LabelAbilities UspsProvider::abilities() const
{
    return {.outbound = true,
            .returnsFrom = {QString()},
            .inquiry = true,
            .cancel = true,
            .trackedAtOnce = mostTracked,
            .changesPickups = true};
}

Result<void> UspsProvider::check(const LabelRequest &request) const
{
    const auto *outbound = std::get_if<ShipRequest>(&request);
    if (outbound && !labelExtraCodes(*outbound))
        return badInput(Tr::tr("One of these extra services is sold only at a post office."),
                        "extra");
    return {};
}

Reply<Preparation> UspsProvider::prepare(const LabelRequest & /*request*/, const QString &key)
{
    return onResult(unlocked([this] { return m_labels.paymentToken(); }),
                    [key](const Result<QString> &token) -> Result<Preparation> {
                        if (token)
                            return Preparation{key};
                        // This call knows nothing of the parcel.
                        Error error = beforeSending(token.error());
                        if (error.scope == Error::Scope::Request)
                            error.scope = Error::Scope::Account;
                        return Failure(error);
                    });
}

Reply<IssuedLabel> UspsProvider::buy(const LabelRequest &request, const QString &handle)
{
    const auto *outbound = std::get_if<ShipRequest>(&request);
    const UspsCall call = outbound ? outboundLabelCall(*outbound, handle)
                                   : returnLabelCall(std::get<ReturnRequest>(request), handle);
    return unlocked([this, call] { return m_labels.issue(call); });
}

Result<Fate> UspsProvider::fateIn(const Error &error, const LabelRecord &record) const
{
    using enum Fate::Kind;
    // A request may still be on its way at first, and USPS forgets a key after about six days.
    constexpr qint64 settlingSeconds = 120;
    constexpr qint64 rememberedSeconds = qint64(6) * 24 * 3600;
    if (hasCode(error, {160'381, 160'382, 160'981}))
        return Fate{.kind = MadeButUnavailable, .words = error.serviceMessage};
    if (hasCode(error, {160'379, 160'979}))
        return Fate{.kind = Cancelled, .words = error.serviceMessage};
    if (!hasCode(error, {160'412}))
        return Failure(error);
    const qint64 age = record.createdAt.secsTo(m_connection.now());
    if (age >= rememberedSeconds)
        return Fate{.words =
                        Tr::tr("USPS no longer remembers a request this old. Look for the charge "
                               "in your USPS account, and dismiss this one if there is none.")};
    if (age < settlingSeconds && m_environment != Environment::Practice)
        return Fate{.words = Tr::tr("USPS has no such label so far. Ask again in two minutes.")};
    return Fate{.kind = NotMade, .words = error.serviceMessage};
}

Reply<Fate> UspsProvider::inquire(const LabelRecord &record)
{
    return onResult(unlocked([this, record] { return m_labels.recover(record); }),
                    [this, record](const Result<IssuedLabel> &label) {
                        return label ? Fate{Fate::Kind::Made, *label}
                                     : fateIn(label.error(), record);
                    });
}

Reply<Cancellation> UspsProvider::cancel(const LabelRecord &record)
{
    return onResult(unlocked([this, record] { return m_labels.cancel(record); }),
                    [](const Result<Cancellation> &outcome) {
                        return !outcome && hasCode(outcome.error(), {160'186}) ? Cancellation()
                                                                               : outcome;
                    });
}

Reply<QList<Tracking>> UspsProvider::track(const QStringList &numbers)
{
    return onResult(send(trackingCall(numbers)),
                    [this](const Result<HttpResponse> &response) -> Result<QList<Tracking>> {
                        // Numbers that USPS does not know yet must not hold up the rest.
                        if (!response && response.error().httpStatus == 404)
                            return QList<Tracking>();
                        return response.and_then([this](const HttpResponse &reply) {
                            return parseTracking(reply.body, m_connection.now());
                        });
                    });
}

Reply<ScanForm> UspsProvider::makeScanForm(const Address &from, QDate date,
                                           const QList<LabelRecord> &labels,
                                           const QStringList &lostTogether)
{
    return sendForm(from, date, trackingNumbersOf(labels), lostTogether);
}

Reply<ScanForm> UspsProvider::sendForm(const Address &from, QDate date, const QStringList &numbers,
                                       const QStringList &lostTogether)
{
    if (numbers.isEmpty())
        return readyReply<ScanForm>(ScanForm{.date = date});
    return onResult(
        send(scanFormCall(from, date, numbers)), [=, this](const Result<HttpResponse> &response) {
            if (response)
                return readyReply(parseScanForm(response->body, date, numbers));
            const ScanForm refused = refusedFromForm(response.error(), numbers, lostTogether);
            if (refused.leftOut.isEmpty())
                return readyReply<ScanForm>(failureOf(response));
            return onSuccess(
                sendForm(from, date, withoutAny(numbers, refused.leftOut), lostTogether),
                [refused](ScanForm form) -> Result<ScanForm> {
                    form.leftOut += refused.leftOut;
                    form.onOtherForms += refused.onOtherForms;
                    return form;
                });
        });
}

Reply<QByteArray> UspsProvider::versionOfPickup(const QString &confirmation)
{
    if (confirmation.isEmpty())
        return readyReply<QByteArray>(QByteArray());
    return onResult(send(pickupLookupCall(confirmation)), [](const Result<HttpResponse> &response) {
        return response.map([](const HttpResponse &reply) { return reply.headers.value("etag"); })
            .map_error(beforeSending);
    });
}

Reply<Pickup> UspsProvider::bookPickup(const Pickup &pickup, const QList<LabelRecord> & /*labels*/)
{
    auto sent =
        onSuccess(versionOfPickup(pickup.confirmation), [this, pickup](const QByteArray &version) {
            return send(pickupCall(pickup, version));
        });
    return onSuccess(std::move(sent), [pickup](const HttpResponse &response) {
        return parsePickup(response.body, pickup);
    });
}

Reply<void> UspsProvider::cancelPickup(const Pickup &pickup)
{
    const QString confirmation = pickup.confirmation;
    auto sent =
        onSuccess(versionOfPickup(confirmation), [this, confirmation](const QByteArray &version) {
            return send(pickupCancelCall(confirmation, version));
        });
    return onResult(std::move(sent), [](const Result<HttpResponse> &response) -> Result<void> {
        // USPS itself says that it has no such pickup, as after a cancellation whose reply was
        // lost.
        if (response
            || (response.error().httpStatus == 404 && !response.error().serviceMessage.isEmpty()))
            return {};
        return failureOf(response);
    });
}

} // namespace postdesk
