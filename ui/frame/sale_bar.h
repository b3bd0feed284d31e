// Keeps the open sale in sight on every screen, and ends it.
#pragma once

#include "core/workspace/workspace.h"
#include <QFrame>

class QLabel;

namespace postdesk {

class SaleBar : public QFrame
{
    Q_OBJECT

public:
    explicit SaleBar(Workspace &workspace);

    /// Asks first if something of the sale is unfinished.
    void nextCustomer();

signals:
    void openRequested();
    void saleEnded(const postdesk::Sale &sale);

private:
    void refresh();

    Workspace &m_workspace;
    QLabel *m_summary;
};

} // namespace postdesk
