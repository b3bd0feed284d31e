// The Post offices screen.
#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/screen.h"

class QFrame;
class QLabel;
class QPushButton;
class QStackedLayout;

namespace postdesk {

class Field;
class OfficeView;
class TagForm;

class OfficesScreen : public Screen
{
public:
    explicit OfficesScreen(Workspace &workspace);

    void enter() override;
    QString keys() const override;

private:
    void createPages();
    std::optional<OfficeSearch> read();
    void followForm();
    void search();
    void ask(const OfficeSearch &wanted);
    void showAnswer(const Result<OfficeResults> &results, int radius);
    void importList(const QString &path);
    void useBuiltInList();
    void openDirections();
    void openInBrowser(const QUrl &url);

    Workspace &m_workspace;
    Field *m_near, *m_radius, *m_count;
    TagForm *m_filters;
    QLabel *m_state;
    QPushButton *m_wider = nullptr;
    QPushButton *m_builtIn = nullptr;
    QFrame *m_needsLive = nullptr;
    OfficeView *m_view;
    QStackedLayout *m_pages;
    Reply<OfficeResults> m_call;
};

} // namespace postdesk
