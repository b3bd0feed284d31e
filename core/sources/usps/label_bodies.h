// The bodies of label requests, in two layers.
#pragma once

#include "core/model/shipment.h"

#include <QJsonObject>

namespace postdesk {

/// The first layer, as the first release sent it. A record's fingerprint is a hash of this, by
/// which older counters know a second purchase, so it must not change.
QJsonObject basicLabelBody(const ShipRequest &request);
QJsonObject basicLabelBody(const ReturnRequest &request);
QJsonObject basicCustomsBody(const CustomsForm &form, const QString &country);

/// An international label has no separate return address, and its price does not depend on its
/// origin. There, a customer's address takes the shop's place.
Address originOnLabel(const ShipRequest &request);

} // namespace postdesk
