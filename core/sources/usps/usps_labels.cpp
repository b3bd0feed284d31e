#include "usps_labels.h"

#include "core/net/json_reply.h"
#include "label_replies.h"
#include "label_requests.h"

namespace postdesk {

Reply<QString> UspsLabels::paymentToken()
{
    // USPS gives it eight hours.
    constexpr int lifetime = 7 * 3600;
    const UspsAccount account = m_connection.account();
    const QStringList owner{account.host.toString(), account.clientId,   account.crid, account.mid,
                            account.paymentAccount,  account.manifestMid};
    if (owner == m_tokenOwner && m_connection.now() < m_tokenExpires)
        return readyReply<QString>(m_token);
    const auto call = paymentCall(account);
    if (!call)
        return readyReply<QString>(failureOf(call));
    return onSuccess(m_connection.send(*call), [this, owner](const HttpResponse &response) {
        return parseJsonReply(response.body)
            .and_then([&](const QJsonValue &json) -> Result<QString> {
                const QString token = textOf(json["paymentAuthorizationToken"]);
                if (token.isEmpty() || token.simplified() != token)
                    return unreadableReply(response.body,
                                           Tr::tr("it holds no payment authorization."));
                m_token = token;
                m_tokenOwner = owner;
                m_tokenExpires = m_connection.now().addSecs(lifetime);
                return token;
            });
    });
}

Reply<HttpResponse> UspsLabels::sendPaid(const UspsCall &call)
{
    return onResult(paymentToken(), [this, call](const Result<QString> &token) {
        if (!token)
            return readyReply<HttpResponse>(Failure(beforeSending(token.error())));
        UspsCall paid = call;
        paid.headers.insert("X-Payment-Authorization-Token", token->toLatin1());
        return onResult(m_connection.send(paid),
                        [this, secret = *token](Result<HttpResponse> response) {
                            if (!response) {
                                m_tokenOwner.clear();
                                response.error() = withoutSecrets(response.error(), {secret});
                            }
                            return response;
                        });
    });
}

Reply<IssuedLabel> UspsLabels::issue(const UspsCall &call)
{
    return onSuccess(sendPaid(call),
                     [](const HttpResponse &response) { return parseLabelReply(response.body); });
}

Reply<IssuedLabel> UspsLabels::recover(const LabelRecord &record)
{
    return issue(reprintCall(record));
}

Reply<Cancellation> UspsLabels::cancel(const LabelRecord &record)
{
    return onSuccess(sendPaid(cancelCall(record)),
                     [](const HttpResponse &response) { return parseCancelReply(response.body); });
}

} // namespace postdesk
