#include "easypost_source.h"

#include "easypost_replies.h"
#include "easypost_requests.h"

namespace postdesk {

Reply<Quote> EasyPostSource::quote(const QuoteRequest & /*request*/)
{
    return readyReply<Quote>(badInput(pricesAreForPurchases(), "source"));
}

QString EasyPostSource::pricesAreForPurchases()
{
    return Tr::tr("EasyPost charges for prices, so these are the published ones. Its own is shown "
                  "before you buy.");
}

Reply<AddressChecks> EasyPostSource::checkAddresses(const QList<Address> &addresses,
                                                    AddressQuestion /*question*/)
{
    return checkRest(addresses, {});
}

/// One at a time, since each is paid for and a refused key would fail them all.
Reply<AddressChecks> EasyPostSource::checkRest(const QList<Address> &addresses,
                                               const AddressChecks &done)
{
    if (done.size() == addresses.size())
        return readyReply<AddressChecks>(done);
    const Address &typed = addresses[done.size()];
    auto asked = m_connection.send(
        {"/addresses", QJsonObject{{"address", easyPostAddress(typed)}, {"verify", true}}, false});
    return onResult(std::move(asked), [=, this](const Result<QJsonObject> &reply) {
        AddressChecks more = done;
        more.append(reply.and_then(
            [&typed](const QJsonObject &json) { return addressCheckIn(json, typed); }));
        if (more.last())
            more.last()->from = {.host = m_connection.host().host(),
                                 .answeredAt = m_connection.now()};
        if (!reply && reply.error().scope != Error::Scope::Request)
            more.resize(addresses.size(), failureOf(reply));
        return checkRest(addresses, more);
    });
}

Reply<QList<ApiAccess>> EasyPostSource::testKey(const QString &key)
{
    // An address that is not checked costs nothing, and its reply has the mode.
    std::vector<Reply<QJsonObject>> calls;
    calls.push_back(m_connection.send(
        {"/addresses", QJsonObject{{"address", QJsonObject{{"zip", "20260"}, {"country", "US"}}}},
         true, true, key}));
    calls.push_back(m_connection.send({.path = "/users", .key = key}));
    return onSuccess(
        gather(std::move(calls)),
        [](const QList<Result<QJsonObject>> &replies) -> Result<QList<ApiAccess>> {
            const auto balance = replies[1].and_then(balanceIn);
            const bool isKeyRefused =
                !replies[0] && replies[0].error().scope == Error::Scope::Account;
            if (isKeyRefused || (!replies[0].map(environmentIn).value_or(std::nullopt) && !balance))
                return replies[0] ? unexpectedReply() : failureOf(replies[0]);
            // Only a production key is told the balance.
            const bool isLive =
                replies[0].map(environmentIn).value_or(std::nullopt) != Environment::Test;
            QList<ApiAccess> apis{{"addresses", Tr::tr("Address checks"), true}};
            if (!isLive)
                apis.append({"test-labels", Tr::tr("Test labels"), true});
            apis.append({"labels", Tr::tr("Real labels"), isLive,
                         Tr::tr("This is a test key. Real labels need your production key.")});
            return apis;
        });
}

} // namespace postdesk
