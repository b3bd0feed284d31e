// Earlier sales, and those that are open at other counters: their receipts, again.
#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/screen.h"

class QPlainTextEdit;
class QTreeWidget;

namespace postdesk {

class Field;
class SlipPrinter;

class SalesScreen : public Screen
{
public:
    explicit SalesScreen(Workspace &workspace);

    void enter() override;
    void find(const QString &text);

private:
    void search();
    void showSales(const Result<QList<Sale>> &sales);
    void showSelected();
    Sale selected() const;
    void resume();
    void askToErase();

    Workspace &m_workspace;
    Field *m_search;
    QTreeWidget *m_list;
    QPlainTextEdit *m_receipt;
    SlipPrinter *m_printer;
    QPushButton *m_print, *m_resume, *m_erase;
    QList<Sale> m_sales;
    Reply<QList<Sale>> m_searching;
    Reply<int> m_erasing;
};

} // namespace postdesk
