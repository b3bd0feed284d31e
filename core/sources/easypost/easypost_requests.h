// Builds what is sent to EasyPost.
#pragma once

#include "core/model/doubt.h"
#include "core/model/shipment.h"
#include <QJsonObject>

namespace postdesk {

QJsonObject easyPostAddress(const Address &address);

/// Fails for what Postdesk cannot ask EasyPost for.
Result<void> checkForEasyPost(const LabelRequest &request);
QList<Doubt> doubtsAtEasyPost(const LabelRequest &request);

/// Names no service and no carrier account, since with those it would buy at once.
QJsonObject shipmentBody(const LabelRequest &request, QDate today);

/// EasyPost's name for the service.
QString easyPostService(const LabelRequest &request);
/// What is to be insured, if anything.
std::optional<Money> insuredValueOf(const LabelRequest &request);
QJsonObject buyBody(const LabelRequest &request, const QString &rate);

QJsonObject pickupBody(const Pickup &pickup, const QString &shipment);

} // namespace postdesk
