// What an order's row asks for beyond its weight and size.
#pragma once

#include "core/model/doubt.h"
#include "core/model/order.h"
#include "core/model/quote_request.h"

namespace postdesk {

/// Empty, "no", "0.00" and the like.
bool meansNo(const QString &cell);

/// Adds the order's insurance, signature, contents and form. A word that is not understood fails.
/// `goodsValue` is insured when the row says only "yes".
Result<void> applyMarks(const Order &order, const std::function<Money()> &goodsValue,
                        QuoteRequest &terms);

/// Set if the buyer chose a faster way than `service`.
std::optional<Doubt> doubtAboutSpeed(const QString &method, Service service);
bool isFasterMethod(const QString &method, const QString &other);
std::optional<Doubt> doubtAboutPayment(const Order &order);

/// Its payment or its status is in question, so it is not to be packed yet.
bool mayNotShip(const Order &order);

/// What the order asks for beyond its service, in words.
QString marksText(const Order &order);

} // namespace postdesk
