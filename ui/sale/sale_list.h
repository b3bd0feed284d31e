// The lines of this counter's open sale, and its total.
#pragma once

#include "core/workspace/workspace.h"
#include <QWidget>

class QLabel;
class QTreeWidget;

namespace postdesk {

class SaleList : public QWidget
{
    Q_OBJECT

public:
    /// Under a quote it is only as tall as a few rows.
    SaleList(Workspace &workspace, bool isBrief);

    std::optional<SaleLine> selected() const;
    /// So that it can be undone.
    void removeSelected();

signals:
    void selectedChanged();

private:
    void refresh();
    void addRows(const SaleLine &line);

    Workspace &m_workspace;
    bool m_isBrief;
    QTreeWidget *m_list;
    QLabel *m_total, *m_problem;
    qsizetype m_lineCount = 0;
};

} // namespace postdesk
