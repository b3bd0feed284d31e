// What the counter sold, day by day, and the packages that were handed in.
#pragma once

#include "core/ledger/sale_store.h"

namespace postdesk {

struct SalesReport {
    struct Day {
        int sales = 0;
        SaleTotals totals;
    };

    /// A sale counts for the day on which it began, unless it is only quotes so far.
    static Result<SalesReport> of(QDate first, QDate last, SaleStore store);

    QMap<QDate, Day> days;
    Day all;
    /// Of those that count, how many have not ended.
    int open = 0;
    QMap<Carrier, QList<SaleLine>> dropOffs;
    bool isPractice = false;

    /// Sales, tax, postage and margin, one a line, with a tab before the amount.
    QStringList summary() const;
    /// A heading for each carrier, and its numbers.
    QList<Fact> dropOffFacts(Units units) const;
    /// With English headings, for a spreadsheet.
    QList<QStringList> exportRows() const;
};

} // namespace postdesk
