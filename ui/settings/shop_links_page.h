// Settings for the online shops that orders come from.
#pragma once

#include "core/workspace/workspace.h"
#include <QWidget>

class QLabel;
class QVBoxLayout;

namespace postdesk {

class ShopLinksPage : public QWidget
{
public:
    explicit ShopLinksPage(Workspace &workspace);

private:
    QWidget *formFor(const ShopKind &kind);
    void list();
    void follow(Reply<void> call, const QString &success, const std::function<void()> &done = {});

    Workspace &m_workspace;
    QVBoxLayout *m_rows;
    QLabel *m_state;
    Reply<void> m_call;
};

} // namespace postdesk
