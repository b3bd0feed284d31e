// The History screen: every label made, to find, reprint and put right.
#pragma once

#include "core/ledger/label_listing.h"
#include "core/workspace/workspace.h"
#include "ui/widgets/screen.h"
#include <QTimer>

class QLabel;

namespace postdesk {

class LabelDetails;
class LabelFilters;
class LabelList;

class HistoryScreen : public Screen
{
public:
    explicit HistoryScreen(Workspace &workspace);

    void enter() override;
    QString keys() const override;

    void find(const QString &text);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    LedgerFront &front();
    QLayout *createActions();
    QPushButton *createRestoreButton();
    void addCommands();
    Result<LabelListing> listing(qsizetype limit);
    void search();
    void showRecords(const Result<QList<LabelRecord>> &records);
    void fetchSelected();
    /// A narrow window has room for the list or for the label, and not for both.
    void openDetails(bool open);
    void copy(bool asLink);
    void updateTracking();
    void save(const QString &title, const QString &file,
              const std::function<Reply<void>(const QString &)> &write);
    void restoreFrom(const QString &backup);
    void await(Reply<QString> work);

    Workspace &m_workspace;
    LabelFilters *m_filters;
    LabelList *m_list;
    LabelDetails *m_details;
    QLabel *m_state, *m_note;
    QPushButton *m_more, *m_open, *m_back;
    QWidget *m_listSide = nullptr, *m_detailsSide = nullptr;
    qsizetype m_limit;
    bool m_detailsAreOpen = false;
    /// Drawing waits for a pause, so that typing and arrow keys stay quick.
    QTimer m_pause;
    Reply<QList<LabelRecord>> m_searching;
    Reply<LabelRecord> m_fetching;
    Reply<QString> m_work;
};

} // namespace postdesk
