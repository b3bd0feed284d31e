#include "practice_counter.h"

#include "core/model/tr.h"
#include "practice_labels.h"
#include "practice_places.h"
#include "practice_rates.h"

#include <QJsonDocument>

namespace postdesk {

namespace {

HttpResponse jsonResponse(const Result<QJsonObject> &answer)
{
    const int status = answer ? 200 : 400;
    const QJsonObject body =
        answer ? *answer
               : QJsonObject{{"error", QJsonObject{{"code", answer.error().serviceCode.isEmpty()
                                                                ? "400"
                                                                : answer.error().serviceCode},
                                                   {"message", answer.error().message}}}};
    return {status,
            {{"content-type", "application/json"}},
            QJsonDocument(body).toJson(QJsonDocument::Compact)};
}

} // namespace

PracticeCounter::PracticeCounter(PracticeBooks books, const QString &folder, Clock clock)
    : m_books(books),
      m_labels(std::make_unique<PracticeLabels>(folder + "/counter.log")),
      m_clock(std::move(clock))
{}

PracticeCounter::~PracticeCounter() = default;

Reply<HttpResponse> PracticeCounter::send(const HttpRequest &request)
{
    if (request.url.path().startsWith("/Services/"))
        return readyReply<HttpResponse>(HttpResponse{
            .body = m_labels->merchantReturn(
                QUrlQuery(request.url)
                    .queryItemValue("externalReturnLabelRequest", QUrl::FullyDecoded))});
    if (request.url.path().startsWith("/tracking/"))
        return readyReply<HttpResponse>(HttpResponse{
            .body = QJsonDocument(
                        m_labels->track(QJsonDocument::fromJson(request.body).array(), m_clock()))
                        .toJson()});
    return readyReply<HttpResponse>(jsonResponse(answer(request)));
}

Result<QJsonObject> PracticeCounter::answer(const HttpRequest &request)
{
    const QString path = request.url.path();
    const QJsonObject body = QJsonDocument::fromJson(request.body).object();
    const QUrlQuery query(request.url);
    if (path.startsWith("/oauth2/"))
        return QJsonObject{{"access_token", "no-real-token"}, {"expires_in", 28799}};
    if (path.startsWith("/payments/"))
        return QJsonObject{{"paymentAuthorizationToken", "no-real-payment"}};
    if (path.startsWith("/shipments/"))
        return practiceShippingOptions(body, m_books);
    if (path.endsWith("/letter-rates/search"))
        return practiceLetterRates(body, m_books);
    if (path.startsWith("/addresses/"))
        return path.endsWith("city-state") ? practiceCity(query, m_books.zips)
                                           : practiceAddress(query, m_books.zips);
    if (path.startsWith("/locations/"))
        return practiceLocations(query, m_books.zips);
    if (path.endsWith("label-reprint"))
        return m_labels->reprint(request);
    if (path.contains("labels/v3/"))
        return request.method == "DELETE"
                   ? m_labels->cancel(request)
                   : m_labels->issue(request, practicePostage(body, m_books));
    if (path.startsWith("/scan-forms/"))
        return m_labels->scanForm(body);
    if (path.startsWith("/pickup/"))
        return QJsonObject{{"confirmationNumber", "PRACTICE1"}};
    return badInput(Tr::tr("Practice does not answer this call."));
}

} // namespace postdesk
