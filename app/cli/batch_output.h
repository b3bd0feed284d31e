// The answer of `batch`, as JSON, a table and files.
#pragma once

#include "command.h"
#include "core/orders/order_results.h"

namespace postdesk::cli {

struct BatchReport {
    Layout layout = Layout::Plain;
    qsizetype skipped = 0;
    QStringList explanations;
    Quote priceBook;
    QList<OrderLine> lines;
    /// Set once buying was tried.
    QString source;
    /// Something other than an order failed.
    bool incomplete = false;
};

Result<Output> deliverReport(const Invocation &call, const BatchReport &report);

} // namespace postdesk::cli
