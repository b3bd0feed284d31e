// A sale as JSON. See docs/formats.md.
#pragma once

#include "core/model/sale.h"

namespace postdesk {

QJsonObject storedSale(const Sale &sale);
/// Fails for one that a newer Postdesk wrote.
Result<Sale> saleFromStored(const QJsonObject &json);

} // namespace postdesk
