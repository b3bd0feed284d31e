// The choice of paper for a slip or a receipt, and what became of the printing.
#pragma once

#include "core/workspace/workspace.h"
#include <QWidget>

class QLabel;

namespace postdesk {

class Choice;

class SlipPrinter : public QObject
{
public:
    /// The owner lays out paper() and state().
    SlipPrinter(Workspace &workspace, QWidget &owner);

    QWidget *paper() const;
    QLabel *state() const { return m_state; }
    void printReceipt(const Sale &sale);
    void printQuote(const Sale &sale);

private:
    void print(const Sale &sale, bool isReceipt);

    Workspace &m_workspace;
    QWidget &m_owner;
    Choice *m_paper;
    QLabel *m_state;
    Reply<QString> m_printing;
};

} // namespace postdesk
