// What the shop's boxes cost before and after a coming change of prices.
#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

class QLabel;
class QTreeWidget;

namespace postdesk {

class ComingPricesCard : public QWidget
{
public:
    explicit ComingPricesCard(const Workspace &workspace);

    /// Hides the card when no change is near.
    void refresh();

private:
    const Workspace &m_workspace;
    QLabel *m_heading, *m_basis;
    QTreeWidget *m_rows;
};

} // namespace postdesk
