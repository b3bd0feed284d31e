// What one row of a file says, by the rules of the shop that wrote it.
#pragma once

#include "core/model/order.h"
#include "order_columns.h"

#include <map>

namespace postdesk {

enum class SkipReason { Shipped, Cancelled, Unpaid, NothingToShip, NotASale, NoAddress };
POSTDESK_NAMED_ENUM(SkipReason);

/// Reads rows through one set of columns.
class OrderRow
{
public:
    explicit OrderRow(const OrderColumns &columns);

    void setCells(QStringList cells) { m_cells = std::move(cells); }

    /// Without the apostrophe or ="…" that keeps a number as text.
    QString operator[](OrderField field) const;

    Address address() const;
    QString weight() const;
    QString size() const;
    QList<OrderItem> items() const;

    /// Why the row's whole order is not to be shipped.
    std::optional<SkipReason> orderSkip() const;
    /// The same for this row alone.
    std::optional<SkipReason> rowSkip() const;
    QString doubt() const;
    /// As Order has them. Each is empty if the row says no.
    QString payment() const;
    QString insurance() const;
    QString signature() const;

    /// For a refund in PayPal's ledger: the payment that it undoes, and its amount.
    QString refundedId() const;
    QString amount() const;

private:
    QString cell(int column) const;
    QString cell(std::string_view heading) const;
    QString status(std::string_view heading) const { return headingKey(cell(heading)); }
    QString measure(OrderField field, const char *unit) const;
    QList<OrderItem> packedItems() const;

    const OrderColumns &m_columns;
    std::map<std::string, int, std::less<>> m_byHeading;
    QString m_lengthUnit;
    QStringList m_cells;
};

} // namespace postdesk
