// Reads what EasyPost answers.
#pragma once

#include "core/model/shipment.h"
#include "core/net/http.h"
#include <QJsonObject>

namespace postdesk {

/// The error of a reply whose status is not 2xx.
Error easyPostError(const HttpResponse &response);

/// For a reply that is JSON, but lacks what the call gives.
Failure unexpectedReply();

/// By its `mode`.
std::optional<Environment> environmentIn(const QJsonObject &reply);

/// Its id, or nothing if that is not fit for a path.
QString idIn(const QJsonObject &reply);

struct EasyPostRate {
    QString id;
    Money price;
};

/// USPS's rate for the service in a shipment. Other carriers' are ignored.
Result<EasyPostRate> rateIn(const QJsonObject &shipment, const QString &service);

/// With links in place of files. Empty if the shipment has not been bought.
std::optional<IssuedLabel> labelIn(const QJsonObject &shipment);

Result<Money> balanceIn(const QJsonObject &user);

Tracking trackingIn(const QJsonObject &tracker, const QDateTime &now);

Result<AddressCheck> addressCheckIn(const QJsonObject &reply, const Address &typed);

} // namespace postdesk
