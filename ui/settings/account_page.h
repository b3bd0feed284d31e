// Settings: where answers come from, and the account for it.
#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QStackedWidget;

namespace postdesk {

class Field;

class AccountPage : public QWidget
{
public:
    explicit AccountPage(Workspace &workspace);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QWidget *createUspsPart();
    QWidget *createGatewayPart();
    Field *credentialField(Credential credential, const QString &name, const QString &label,
                           bool hidden);
    void followSource();
    void testConnection();
    void showOutcome(const QString &text, const char *role);

    Workspace &m_workspace;
    QList<std::pair<QList<SourceKind>, QWidget *>> m_parts;
    QLabel *m_keychain;
    QLabel *m_outcome;
    QPushButton *m_test;
    std::optional<SourceKind> m_shown;
    bool m_wantsKeychain = false;
    Reply<QList<ApiAccess>> m_testing;
};

} // namespace postdesk
