// The answer of `batch`, as JSON, a table and files.
#pragma once

#include "command.h"
#include "core/orders/order_exports.h"

namespace postdesk::cli {

struct BatchReport {
    Layout layout = Layout::Plain;
    qsizetype skipped = 0;
    QStringList explanations;
    Quote priceBook;

    /// Set once buying was tried.
    QString source;
    /// Something other than an order failed.
    bool incomplete = false;
    /// Orders that a linked shop has now been told of, and those that it has not.
    int told = 0, untold = 0;
};

/// Takes the orders one at a time, so that a large batch is not held twice.
class BatchAnswer
{
public:
    BatchAnswer(const Invocation &call, BatchReport report);

    void add(const OrderLine &line);
    /// Also saves the files that the options name.
    Result<Output> finish();

private:
    QStringList rowOf(const OrderLine &line, const QString &id, const QString &problem);
    QString summary() const;

    BatchReport m_report;
    bool m_asJson;
    BatchTotals m_totals;
    qsizetype m_count = 0;
    qsizetype m_troubled = 0;
    qsizetype m_held = 0;
    Accepted m_asked;
    QByteArray m_orders = R"(    "orders": [)";
    QList<QStringList> m_rows;
    std::map<std::pair<Service, Packaging>, QString> m_products;
    std::optional<ResultsFile> m_results;
    std::optional<OrdersToFixFile> m_toFix;
};

} // namespace postdesk::cli
