// The screen that says whether a thing may be mailed.
#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/screen.h"

class QVBoxLayout;

namespace postdesk {

class Field;

class MailableScreen : public Screen
{
public:
    explicit MailableScreen(Workspace &workspace);

    void enter() override;
    QString keys() const override;

private:
    void answer();

    Workspace &m_workspace;
    Field *m_words, *m_to;
    QVBoxLayout *m_cards;
};

} // namespace postdesk
