// Joins a file's rows into the orders that are still to be shipped.
#pragma once

#include "order_row.h"
#include "order_table.h"

namespace postdesk {

struct SkippedRows {
    qsizetype count = 0;
    /// The first few.
    QList<int> rows;
};

struct OrderImport {
    Layout layout = Layout::Plain;
    QList<Order> orders;
    /// Rows of orders that are not to be shipped.
    QMap<SkipReason, SkippedRows> skipped;
    /// Titles, repeated headings and footers.
    SkippedRows ignored;
    /// What was made of the file's sheets and columns, in sentences.
    QStringList notes;
    /// Unread columns that hold orders.
    QSet<int> holdingColumns;
    /// Orders with a number that the file shows as shipped or canceled: only their names and
    /// numbers.
    QList<Order> closed;
    /// An earlier reading of the same file, which this one corrects.
    QList<Order> earlier;
    /// Whole orders of a linked shop that are not to be shipped.
    qsizetype leftOut = 0;

    qsizetype skippedCount() const;

    /// A sentence for each kind of row that was left out.
    QStringList explanations() const;
};

Result<OrderImport> readOrders(const OrderTable &table);

/// Gives each order a key that it gets again from any later export, however that was saved.
void assignKeys(QList<Order> &orders);

} // namespace postdesk
