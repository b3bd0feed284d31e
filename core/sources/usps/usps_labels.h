// Makes, recovers and cancels labels through USPS's JSON APIs.
#pragma once

#include "core/model/label.h"
#include "usps_connection.h"

namespace postdesk {

class UspsLabels
{
public:
    explicit UspsLabels(UspsConnection &connection) : m_connection(connection) {}

    /// Sends a label call, once, with the payment authorization that it needs.
    Reply<IssuedLabel> issue(const UspsCall &call);

    Reply<IssuedLabel> recover(const LabelRecord &record);
    Reply<Cancellation> cancel(const LabelRecord &record);

    /// From the last call, while that lasts.
    Reply<QString> paymentToken();

private:
    Reply<HttpResponse> sendPaid(const UspsCall &call);

    UspsConnection &m_connection;
    QString m_token;
    QStringList m_tokenOwner;
    QDateTime m_tokenExpires;
};

} // namespace postdesk
