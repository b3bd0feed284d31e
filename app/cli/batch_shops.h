// What `batch` does with shops: it gets their orders, tells them of labels, and writes their upload
// files.
#pragma once

#include "batch_output.h"
#include "core/orders/order_reader.h"

namespace postdesk::cli {

/// The open orders of the shops that `--store` names.
Result<OrderImport> readShopOrders(const Invocation &call);
/// Labels that an interrupted run bought together with these, and whose orders the shop has closed
/// since.
QList<OrderLine> restOfTheirBatches(const Invocation &call, const QList<OrderLine> &lines);
/// Sends what is due, and says what became of it on standard error.
Result<OutboxRound> tellShops(Workspace &workspace);
/// Says so if a shop has the number of this voided label, and cannot be corrected from here.
void warnOfUnlinkedShops(const Invocation &call, const LabelRecord &voided);
/// `--upload`, for labels that were bought now or before.
void writeUploadFile(const Invocation &call, const QList<Order> &orders, BatchReport &report);

} // namespace postdesk::cli
