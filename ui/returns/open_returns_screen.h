// The returns that are out, and taking them in at the door.
#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/screen.h"

class QTreeWidget;

namespace postdesk {

class Field;

class OpenReturnsScreen : public Screen
{
public:
    explicit OpenReturnsScreen(Workspace &workspace);

    void enter() override;
    QString keys() const override;
    /// Marks it as received, and asks for a note.
    void receive(const LabelRecord &label);

private:
    const LabelRecord *selected() const;
    void refresh();
    void showReturns(const Result<QList<LabelRecord>> &labels);
    void showSelected();
    void keepNote();
    void updateTracking();

    Workspace &m_workspace;
    QTreeWidget *m_list;
    QLabel *m_state, *m_count;
    Field *m_note;
    QPushButton *m_receive;
    QList<LabelRecord> m_labels;
    QString m_selectedId;
    Reply<QList<LabelRecord>> m_reading, m_tracking;
    Reply<LabelRecord> m_storing;
};

} // namespace postdesk
