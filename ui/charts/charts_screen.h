// The Charts screen: a map of the zones, and a wall chart of prices.
#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/screen.h"

class QLabel;

namespace postdesk {

class Choice;
class PictureView;

class ChartsScreen : public Screen
{
public:
    explicit ChartsScreen(Workspace &workspace);

    void enter() override;

private:
    void draw();

    Workspace &m_workspace;
    Choice *m_kind;
    QLabel *m_problem;
    PictureView *m_view;
};

} // namespace postdesk
