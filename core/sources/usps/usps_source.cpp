#include "usps_source.h"

#include "address_calls.h"
#include "core/sources/live/address_findings.h"
#include "core/sources/live/products.h"
#include "location_calls.h"
#include "rate_replies.h"

namespace postdesk {

namespace {

/// `answers` are those to the plan's price calls, then to its date call.
Result<Quote> quoteFrom(const QList<Result<Answer>> &answers, const QuoteRequest &request,
                        const RatePlan &plan)
{
    Quote quote{.coverage = plan.coverage};
    QList<Error> errors;
    for (const Result<Answer> &answer : answers.first(plan.priceCalls.size())) {
        const auto added = answer.and_then(
            [&](const Answer &prices) { return addRates(quote, prices.body, request, plan); });
        if (added)
            quote.answeredAt = answer->receivedAt;
        else
            errors.append(added.error());
    }
    if (errors.size() == plan.priceCalls.size())
        return Failure(errors.first());
    if (!errors.isEmpty())
        quote.warnings.append(Tr::tr("One price level is missing. %1").arg(errors.first().message));
    if (plan.dateCall) {
        const auto dated = answers.last().and_then([&](const Answer &dates) {
            return addDeliveryDates(quote, dates.body, request.parcel);
        });
        if (!dated)
            quote.warnings.append(Tr::tr("No delivery dates. %1").arg(dated.error().message));
    }
    return quote;
}

} // namespace

QList<ApiAccess> accessOf(const QStringList &scopes)
{
    const QString free = Tr::tr("Any key may have it. Ask USPS to add it to your app.");
    const QString approved =
        Tr::tr("Needs USPS's approval, enrollment in USPS Ship and a payment account.");
    const QString asked = Tr::tr("Ask USPS to add it to your app.");
    QList<ApiAccess> apis{
        {"shipments", Tr::tr("Shipping Options"), false, free},
        {"domestic-prices", Tr::tr("Domestic prices"), scopes.contains("prices"), free},
        {"international-prices", Tr::tr("International prices"), false, free},
        {"service-standards", Tr::tr("Delivery dates"),
         scopes.contains("service-delivery-standards"), free},
        {"addresses", Tr::tr("Addresses"), false, Tr::tr("Needs a paid license from USPS.")},
        {"locations", Tr::tr("Post offices"), false, free},
        {"labels", Tr::tr("Labels"), false, approved},
        {"payments", Tr::tr("Payments"), false, approved},
        {"international-labels", Tr::tr("International labels"), false, asked},
        {"scan-forms", Tr::tr("SCAN forms"), false, asked},
        {"pickup", Tr::tr("Pickup"), false, asked},
        {"tracking", Tr::tr("Tracking"), false, asked}};
    for (ApiAccess &api : apis)
        api.allowed = api.allowed || scopes.contains(api.id);
    return apis;
}

UspsSource::UspsSource(HttpClient &http, AnswerCache &cache, std::function<UspsAccount()> account)
    : m_connection(http, cache, std::move(account))
{}

QList<RequestTag> UspsSource::quoteTags(Reach reach) const
{
    return uspsQuoteTags(reach);
}

Reply<Quote> UspsSource::quote(const QuoteRequest &request)
{
    return quoteThrough(request, !m_connection.lacks("shipments"));
}

Reply<Quote> UspsSource::quoteThrough(const QuoteRequest &request, bool mayUseShippingOptions)
{
    const auto plan = planRates(request, mayUseShippingOptions);
    if (!plan)
        return readyReply<Quote>(failureOf(plan));
    const QDateTime until = quoteHoldsUntil(request.mailingDate, m_connection.now());
    std::vector<Reply<Answer>> calls;
    for (const UspsCall &call : plan->priceCalls)
        calls.push_back(m_connection.read(call, until, true));
    if (plan->dateCall)
        calls.push_back(m_connection.read(*plan->dateCall, until, true));

    return onSuccess(gather(std::move(calls)), [this, request, plan = *plan](
                                                   const QList<Result<Answer>> &answers) {
        Result<Quote> quote = quoteFrom(answers, request, plan);
        const bool denied =
            !quote && (quote.error().httpStatus == 401 || quote.error().httpStatus == 403);
        if (denied && plan.usesShippingOptions && m_connection.lacks("shipments"))
            return quoteThrough(request, false);
        if (quote)
            quote->host = m_connection.account().host.host();
        return readyReply(quote);
    });
}

Reply<QList<ApiAccess>> UspsSource::testConnection()
{
    return onSuccess(
        m_connection.newToken(), [](const AccessToken &token) -> Result<QList<ApiAccess>> {
            if (token.scopes.isEmpty())
                return QList<ApiAccess>{
                    {"oauth2", Tr::tr("Signing in. USPS did not say which APIs the key may use"),
                     true}};
            return accessOf(token.scopes);
        });
}

Provenance UspsSource::provenance(const QDateTime &answeredAt) const
{
    return {id(), m_connection.account().host.host(), answeredAt};
}

Reply<Answer> UspsSource::askAddresses(const UspsCall &call)
{
    return onResult(
        m_connection.read(call, m_connection.now().addSecs(addressAnswerSeconds)),
        [this](Result<Answer> answer) {
            if (!answer
                && (answer.error().httpStatus == 403
                    || (answer.error().httpStatus == 401 && m_connection.lacks("addresses")))) {
                answer.error().serviceCode = noAddressLicence;
                answer.error().message =
                    Tr::tr("Your key has no license for USPS's Addresses API (HTTP %1). USPS has "
                           "charged for one since August 2026; add it under API Licenses in USPS's "
                           "Business Portal.")
                        .arg(answer.error().httpStatus);
            }
            return answer;
        });
}

Reply<AddressChecks> UspsSource::checkAddresses(const QList<Address> &addresses,
                                                AddressQuestion question)
{
    std::vector<Reply<AddressCheck>> replies;
    for (const Address &address : addresses) {
        const auto call = addressCall(address, question);
        replies.push_back(onResult(call ? askAddresses(*call) : readyReply<Answer>(failureOf(call)),
                                   [this, address](const Result<Answer> &answer) {
                                       auto check = answer
                                                        ? parseAddressReply(answer->body, address)
                                                        : answerInError(address, answer.error());
                                       if (check)
                                           check->from = provenance(answer ? answer->receivedAt
                                                                           : m_connection.now());
                                       return check;
                                   }));
    }
    return gather(std::move(replies));
}

Reply<Places> UspsSource::lookUpCities(const QList<Zip> &zips)
{
    std::vector<Reply<Place>> replies;
    replies.reserve(size_t(zips.size()));
    for (const Zip &zip : zips)
        replies.push_back(onSuccess(askAddresses(cityCall(zip)), [zip](const Answer &answer) {
            return parseCityReply(answer.body, zip);
        }));
    return gather(std::move(replies));
}

QList<RequestTag> UspsSource::officeFilters() const
{
    return locationFilters();
}

Reply<OfficeResults> UspsSource::findOffices(const OfficeSearch &search)
{
    const auto call = locationsCall(search);
    if (!call)
        return readyReply<OfficeResults>(failureOf(call));
    return onResult(m_connection.read(*call, m_connection.now().addSecs(addressAnswerSeconds)),
                    [this](const Result<Answer> &answer) {
                        const bool foundNone = !answer && answer.error().httpStatus == 404
                                               && !answer.error().serviceMessage.isEmpty();
                        auto results =
                            foundNone ? OfficeResults() : answer.and_then([](const Answer &got) {
                                return parseLocations(got.body);
                            });
                        if (results)
                            results->from =
                                provenance(answer ? answer->receivedAt : m_connection.now());
                        return results;
                    });
}

} // namespace postdesk
