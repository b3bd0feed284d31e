// Settings: where answers come from, and the account for it.
#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QCheckBox;

namespace postdesk {

class Choice;

class AccountPage : public QWidget
{
public:
    explicit AccountPage(Workspace &workspace);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QWidget *createUspsPart();
    QWidget *createLabelPart();
    QWidget *createAdvancedPart();
    void followSource();
    void testConnection(SourceKind source, QLabel *outcome);

    Workspace &m_workspace;
    QList<std::pair<QList<SourceKind>, QWidget *>> m_parts;
    Choice *m_source, *m_gateway = nullptr;
    QWidget *m_uspsPart = nullptr, *m_uspsNumbers = nullptr, *m_easyPostPart = nullptr;
    QCheckBox *m_easyPostAddresses = nullptr;
    QLabel *m_seller;
    QLabel *m_keychain;
    QLabel *m_outcome;
    QPushButton *m_test;
    std::optional<SourceKind> m_shown;
    bool m_wantsKeychain = false;
    Reply<QList<ApiAccess>> m_testing;
};

} // namespace postdesk
