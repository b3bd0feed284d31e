// The History screen: every label made, to find, reprint and put right.
#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/screen.h"

class QLabel;
class QPlainTextEdit;
class QTreeWidget;

namespace postdesk {

class Choice;
class Field;
class LabelView;

class HistoryScreen : public Screen
{
public:
    explicit HistoryScreen(Workspace &workspace);

    void enter() override;
    QString keys() const override;
    void find(const QString &text);

private:
    LedgerFront &front();
    QLayout *createRecordActions();
    QLayout *createLedgerActions();
    void search();
    void showChosen();
    void updateTracking();
    /// The work that finds what the search and the filter name.
    std::function<Result<QList<LabelRecord>>(Ledger &)> listed(qsizetype limit) const;
    void showRecords(const Result<QList<LabelRecord>> &records);
    void showRecord();
    void restoreFrom(const QString &backup);
    void await(Reply<QString> work);
    void report(const Result<QString> &outcome);
    void follow(Reply<LabelRecord> call);

    Workspace &m_workspace;
    Field *m_search;
    QTreeWidget *m_list;
    QLabel *m_state, *m_summary;
    LabelView *m_view;
    Choice *m_filter;
    QPlainTextEdit *m_timeline;
    QWidget *m_side = nullptr;
    QPushButton *m_recover = nullptr, *m_dismiss = nullptr, *m_cancel = nullptr, *m_erase = nullptr;
    QList<LabelRecord> m_records;
    LabelRecord m_chosen;
    /// Drawing waits for a pause, so that typing and arrow keys stay quick.
    QTimer m_pause;
    Reply<LabelRecord> m_call;
    Reply<QList<LabelRecord>> m_tracking;
    Reply<QList<LabelRecord>> m_searching;
    Reply<LabelRecord> m_fetching;
    Reply<QString> m_work;
};

} // namespace postdesk
