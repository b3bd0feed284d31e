// The screen for a label file from elsewhere, such as a marketplace.
#pragma once

#include "core/labels/renderers.h"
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
    void openFiles(const QStringList &paths);

private:
    LabelView *m_view;
    QLabel *m_name;
    QStackedLayout *m_pages;
    QPushButton *m_open;
    Reply<QList<NamedFile>> m_reading;
};

} // namespace postdesk
