// An order with its check and its label; and their totals.
#pragma once

#include "core/model/label_facts.h"
#include "core/shipping/precedents.h"
#include "order_checker.h"

namespace postdesk {

struct OrderLine {
    enum class State { Problem, Unknown, Ready, Bought };

    Order order;
    OrderVerdict verdict;
    /// Valid, or of unknown outcome.
    std::shared_ptr<const LabelRecord> label;
    /// Why the last try to buy it failed.
    QString refusal;
    /// Doubts that only the ledger or the checkout could raise.
    QList<Doubt> held;

    /// An order that is held counts as a problem.
    State state() const;
    /// Every doubt that keeps it from being bought.
    QList<Doubt> holds() const;
    /// Nothing but doubts stands in its way.
    bool isHeld() const;

    bool hasTestLabel() const;
    /// What is worth a look, and what holds it.
    QString doubtText() const;
    /// Enters the outcome of buying it.
    void take(const Result<LabelRecord> &bought);

    /// Empty unless it has a problem or an unknown outcome.
    QString trouble() const;

    /// What was paid, or else what is quoted.
    std::optional<Money> price() const;
    QString productName() const;
};

POSTDESK_NAMED_ENUM(OrderLine::State);

/// `isListed` is for an entry of the window's list, and not for a row that was just read.
OrderLink linkOf(const Order &order, bool isListed);

struct BatchTotals {
    explicit BatchTotals(const QList<OrderLine> &lines = {});
    void add(const OrderLine &line);

    /// What is still to buy, what it costs, and how much less that is than at a post office.
    qsizetype priced = 0;
    Money total, saving;
    bool estimated = false;
    qsizetype ready = 0, troubled = 0, bought = 0;
    Money paid;
    bool areTests = false;
    /// Of the priced ones, those that a label needs more for.
    qsizetype lacking = 0;

    QString text() const;
};

/// From the ledger, unless it could not be stored and so still has them.
Result<LabelRecord> withFiles(const LabelRecord &label, Ledger &ledger);

Result<void> markPrinted(const LabelRecord &label, Ledger &ledger);

/// Fails if another counter has changed or removed the order.
Result<void> checkIsListed(Ledger &ledger, const Order &order);

inline bool awaitsPrinting(const OrderLine &line)
{
    return line.state() == OrderLine::State::Bought && !wasPrinted(*line.label);
}

} // namespace postdesk
