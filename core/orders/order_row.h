// What one row of a file says, by the rules of the shop that wrote it.
#pragma once

#include "core/model/order.h"
#include "order_columns.h"

#include "column_judge.h"
#include "order_status.h"
#include <map>

namespace postdesk {

enum class SkipReason { Shipped, Cancelled, Unpaid, NothingToShip, NotASale, NoAddress, Hidden };
POSTDESK_NAMED_ENUM(SkipReason);

/// Reads rows through one set of columns.
class OrderRow
{
public:
    explicit OrderRow(const OrderColumns &columns);

    void setCells(QStringList cells);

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
    /// What the row leaves open.
    QList<Doubt> questions() const;
    /// Nothing says that the file's weights are those of whole parcels.
    bool mayWeighEachItem() const { return m_unsureWeight >= 0; }
    /// The unread columns that have held an order so far, and those that had anything in them.
    const QSet<int> &holdingColumns() const { return m_holding; }
    const QSet<int> &filledColumns() const { return m_filled; }
    /// As Order has them. Each is empty if the row says no.
    QString payment() const;
    QString insurance() const;
    QString signature() const;

    /// For a refund in PayPal's ledger: the payment that it undoes, and its amount.
    QString refundedId() const;
    QString amount() const;
    /// As it stands in the file.
    QString cell(int column) const;

private:
    QString cell(std::string_view heading) const;
    QString status(std::string_view heading) const { return headingKey(cell(heading)); }
    QString measure(OrderField field, const QString &unit) const;
    QString weightUnit(const QString &ofHeading) const;
    QString sizeUnit() const;
    QString inDollars(const QString &amount) const;
    bool isInDollars(const QString &amount) const;
    bool has(Standing standing) const { return (m_standings & (1U << int(standing))) != 0; }
    bool isMarked(OrderField field) const;
    void askAboutStatus(QList<Doubt> &questions) const;
    void askAboutMeasures(QList<Doubt> &questions) const;
    void askAboutColumns(QList<Doubt> &questions) const;
    QList<OrderItem> packedItems() const;

    const OrderColumns &m_columns;
    std::map<std::string, int, std::less<>> m_byHeading;
    QString m_lengthUnit;
    QStringList m_cells;
    QString m_weightUnit, m_itemWeightUnit;
    /// The column of a weight that may be each item's or the whole parcel's, or -1.
    int m_unsureWeight = -1;
    bool m_isMetric = false;
    bool m_isBillingAddress = false;
    QList<UnreadColumn> m_unread;

    struct StatusColumn {
        int column = 0;
        bool isOfPayment = false;
        /// "Pending" then only means that it has not left.
        bool isOfShipping = false;
        /// Under "Paid?", an empty cell is no yes.
        bool isCheckMark = false;
        QHash<QString, Standing> known;
    };
    QList<StatusColumn> m_statusColumns;
    /// A bit for each standing that the row has, and the cell that calls for a question.
    unsigned m_standings = 0;
    QString m_oddStatus;
    mutable QSet<int> m_holding, m_filled;
    mutable QHash<QString, bool> m_counts;
};

} // namespace postdesk
