// What the ledger has for the end of the day. Test labels, forms and pickups stay apart from real
// ones.
#pragma once

#include "core/ledger/ledger.h"
#include "core/model/shipment.h"

namespace postdesk {

struct Spending {
    struct Row {
        QDate day;
        QString product;
        int labels = 0;
        Money postage;
    };

    /// By day, then product. Only what was charged: no canceled label, no test label and no unused
    /// return. Refunds count until USPS pays them.
    QList<Row> rows;
    Money total;
    Money refundsRequested;
};

/// With a heading.
QList<QStringList> exportRows(const Spending &spending);

class DayRecords
{
public:
    DayRecords(Ledger &ledger, Environment environment)
        : m_ledger(ledger), m_environment(environment)
    {}

    /// The outbound labels that leave from `first` to `last` and are still good, oldest first.
    Result<QList<LabelRecord>> labelsLeaving(QDate first, QDate last);
    /// Today, or else the next day on which labels leave, as after the cut-off or on a holiday.
    Result<QDate> dayToClose(QDate today);
    /// Those of one day that are on no SCAN form.
    Result<QList<LabelRecord>> labelsWaiting(QDate date);
    Result<Spending> spending(QDate first, QDate last);

    Result<QList<ScanForm>> scanForms(QDate date);
    /// Stores the form, if it has a file, and marks the labels that are on it or on another.
    Result<void> storeForm(const ScanForm &form, const QDateTime &now);
    /// The labels of a request for a form whose answer is not known.
    Result<QStringList> unansweredForm(QDate date);
    Result<void> setUnansweredForm(QDate date, const QStringList &numbers);

    /// Those that are on `today` or later.
    Result<QList<Pickup>> pickups(QDate today);
    Result<void> storePickup(const Pickup &pickup, const QString &replaced);
    Result<void> removePickup(const QString &confirmation);

private:
    QString entriesOf(const QString &kind) const;

    Ledger &m_ledger;
    Environment m_environment;
};

} // namespace postdesk
