// This counter's name, and the server through which several share a ledger.
#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace postdesk {

class Field;

class CountersPage : public QWidget
{
public:
    explicit CountersPage(Workspace &workspace);

private:
    void join();
    void showPlace();

    Workspace &m_workspace;
    Field *m_server, *m_password, *m_certificate;
    QLabel *m_place, *m_state;
    QPushButton *m_join, *m_leave;
    Reply<LedgerCopy> m_joining;
};

} // namespace postdesk
