// The screen for a label file from elsewhere, such as a marketplace.
#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/screen.h"

class QLabel;
class QStackedLayout;

namespace postdesk {

class LabelView;

class LabelFileScreen : public Screen
{
public:
    explicit LabelFileScreen(Workspace &workspace);

    void enter() override;
    void chooseLabel();
    void openFile(const QString &path);

private:
    LabelView *m_view;
    QLabel *m_name;
    QStackedLayout *m_pages;
    QPushButton *m_open;
};

} // namespace postdesk
