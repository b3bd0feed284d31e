// The batch's total, and buying and printing its labels, with progress.
#pragma once

#include "core/orders/batch_session.h"
#include "order_grid.h"

class QCheckBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace postdesk {

class BatchPrinting;
class ParcelBar;

class BatchBar : public QWidget
{
    Q_OBJECT

public:
    BatchBar(Workspace &workspace, OrderList &list, OrderGrid &grid, ParcelBar &parcel);

    /// The list must stay as it is meanwhile.
    bool isBusy() const { return m_run || m_printing; }

    /// Stops after the label that is under way.
    void cancel();

    /// Saves the labels of the selected orders, or of all, in one PDF.
    void saveLabels();
    /// Those of the selected orders, if there are several or one was scanned, or else of all.
    QList<qsizetype> scope(const std::function<bool(const OrderLine &)> &wanted) const;

signals:
    void shopEntered();
    void busyChanged();
    void said(const QString &text, const char *role);

private:
    BatchPlan plan(bool ofHeld) const;
    QList<qsizetype> toPrint() const;
    void refresh();
    void showPrintable();
    bool isScannedOrderReady(bool ofHeld);
    void askToBuy(bool ofHeld);
    QString questionFor(const BatchPlan &plan, bool ofHeld) const;
    void buy(const QList<qsizetype> &indexes, const QList<BatchSession::Entry> &entries);
    void togglePause();

    void followStop();
    void print(const QList<qsizetype> &indexes, const QString &pdfPath = {});
    void endPrinting(const Result<QString> &outcome);

    Workspace &m_workspace;
    OrderList &m_list;
    OrderGrid &m_grid;
    ParcelBar &m_parcel;
    QLabel *m_totals;
    QProgressBar *m_progress;
    QCheckBox *m_slips;
    QPushButton *m_print, *m_held, *m_buy, *m_pause, *m_cancel;
    std::unique_ptr<BatchSession> m_run;
    bool m_cancelling = false;

    QList<qsizetype> m_bought;
    /// What the run has to say, which printing adds to.
    QStringList m_report;
    bool m_troubled = false;
    /// Of the whole list, or of the selection if that has several orders.
    qsizetype m_unprinted = 0;
    BatchPrinting *m_printing = nullptr;
};

} // namespace postdesk
