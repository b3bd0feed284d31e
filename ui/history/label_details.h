// One label of History: where it is, its picture, and the ways to put it right.
#pragma once

#include "core/workspace/workspace.h"
#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace postdesk {

class LabelView;

class LabelDetails : public QWidget
{
    Q_OBJECT
public:
    explicit LabelDetails(Workspace &workspace);

    void showRecord(const LabelRecord &record);

signals:
    void said(const QString &text, const char *role);

private:
    void makeReturn();
    void askToVoid();
    void askToErase();
    void follow(Reply<QString> work);
    void follow(Reply<LabelRecord> call);

    Workspace &m_workspace;
    LabelRecord m_record;
    QLabel *m_summary;
    QPlainTextEdit *m_timeline;
    LabelView *m_view;
    QPushButton *m_recover, *m_dismiss, *m_void, *m_erase, *m_return, *m_again, *m_receipt;
    Reply<QString> m_work;
};

} // namespace postdesk
