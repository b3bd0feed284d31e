// Orders as CSV or xlsx, taken one at a time.
#pragma once

#include "core/tables/table_writer.h"
#include "order_results.h"

namespace postdesk {

class ResultsFile
{
public:
    explicit ResultsFile(const QString &path);

    void add(const OrderLine &line);
    Result<void> save() const { return m_table.save(); }

private:
    TableFile m_table;
    // Few differ, and spelling them is slow.
    QHash<qint64, QString> m_weights;
    QHash<int, QString> m_products;
    std::map<std::array<Length, 3>, QString> m_sizes;
    QStringList m_states = idsOf<OrderLine::State>();
};

/// The orders in trouble, an item to a row. Read again, the file replaces those orders.
class OrdersToFixFile
{
public:
    explicit OrdersToFixFile(const QString &path);

    void add(const OrderLine &line);
    Result<void> save() const { return m_table.save(); }

private:
    TableFile m_table;
};

Result<void> writeResults(const QString &path, const QList<OrderLine> &lines);
Result<void> writeOrdersToFix(const QString &path, const QList<OrderLine> &lines);

} // namespace postdesk
