// Postage that can be claimed back, the claims that wait, and the seller's balance.
#pragma once

#include "shipping_desk.h"

namespace postdesk {

struct Refunds {
    /// Paid for, long enough with no scan, and still in time. The oldest first.
    QList<LabelRecord> unused;
    QList<LabelRecord> pending;

    /// A sentence for each of the two that has any.
    QStringList summary() const;
};

struct RefundOutcome {
    QList<LabelRecord> asked;
    /// A sentence for each label that was left as it is.
    QStringList left;
};

/// What was paid for the labels.
Money postageOf(const QList<LabelRecord> &labels);
QDate lastRefundDayOf(const LabelRecord &label);
QString balanceText(Money balance);

class RefundDesk
{
public:
    RefundDesk(LabelOffice &office, ShippingDesk &shipping) : m_office(office), m_shipping(shipping)
    {}

    /// By the ledger alone.
    Reply<Refunds> read(Environment environment);
    /// The same after asking about the scans of the unused labels and about the pending refunds.
    Reply<Refunds> update(Environment environment);
    /// Tracks each label once more, and voids those that still have no scan.
    Reply<RefundOutcome> claim(const QList<LabelRecord> &labels);
    /// Empty if the seller does not tell it.
    Reply<std::optional<Money>> balance(Environment environment);

private:
    Reply<void> settle(QList<LabelRecord> pending);
    Reply<RefundOutcome> claimRest(QList<LabelRecord> labels, const QList<LabelRecord> &tracked,
                                   const RefundOutcome &done);

    LabelOffice &m_office;
    ShippingDesk &m_shipping;
};

} // namespace postdesk
