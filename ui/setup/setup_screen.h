// The guided set-up: from no account to a printed test page, and back to the form.
#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/screen.h"

class QStackedWidget;

namespace postdesk {

class AddressEditor;
class Field;

class SetupScreen : public Screen
{
public:
    explicit SetupScreen(Workspace &workspace);

    void enter() override;

private:
    enum Page { Ways, EasyPost, Usps, Shop, Printer, Done };

    QLayout *createWays();
    QLayout *createEasyPostSteps();
    QLayout *createUspsSteps();
    void turnTo(Page page);
    void goOn();
    void goBack();
    void testEasyPost();
    void testUsps();
    void showProblem(const QString &message);
    QStringList whatWorks() const;

    Workspace &m_workspace;
    QStackedWidget *m_pages;
    QLabel *m_step, *m_state, *m_summary;
    QPushButton *m_next;
    Field *m_key = nullptr;
    AddressEditor *m_shop;
    Reply<QList<ApiAccess>> m_testing;
    /// What the test of the key found.
    QList<ApiAccess> m_access;
};

} // namespace postdesk
