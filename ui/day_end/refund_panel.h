// End of day: the balance, the pending refunds, and the labels that can still get one.
#pragma once

#include "core/workspace/workspace.h"
#include <QWidget>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace postdesk {

class RefundPanel : public QWidget
{
public:
    explicit RefundPanel(Workspace &workspace);

    /// Shows what the ledger knows at once, and then what the seller says.
    void refresh();

private:
    void showRefunds(const Result<Refunds> &refunds);
    void askToClaim();
    void claim(const QList<LabelRecord> &labels);

    Workspace &m_workspace;
    QLabel *m_balance, *m_summary, *m_state;
    QTreeWidget *m_list;
    QPushButton *m_claim;
    QList<LabelRecord> m_unused;
    /// The seller is asked at most twice an hour.
    QDateTime m_askedAt;
    Reply<Refunds> m_reading, m_updating;
    Reply<std::optional<Money>> m_askingBalance;
    Reply<RefundOutcome> m_claiming;
};

} // namespace postdesk
