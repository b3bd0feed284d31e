// The customer's sale so far, under a quote.
#pragma once

#include "core/workspace/workspace.h"
#include <QWidget>

namespace postdesk {

class SlipPrinter;

class TotalPanel : public QWidget
{
public:
    explicit TotalPanel(Workspace &workspace);

    void printSlip();
    /// For a customer who only asked, and so that it can be undone. A sale that has more than
    /// quotes stays.
    void clear();

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    Workspace &m_workspace;
    SlipPrinter *m_printer;
    /// In a short window the prices need their room, and the bar at the top has the total.
    QList<QWidget *> m_roomy;
};

} // namespace postdesk
