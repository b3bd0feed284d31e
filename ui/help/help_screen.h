// The user's guide, with its pages in a list.
#pragma once

#include "ui/widgets/screen.h"

class QListWidget;

namespace postdesk {

class ManualView;

class HelpScreen : public Screen
{
public:
    HelpScreen();

    void enter() override;
    QString keys() const override;

    /// A file of the guide, such as "returns.md".
    void showPage(const QString &page);

private:
    /// The guide's folder in the window's language.
    QString m_folder;
    QListWidget *m_pages;
    ManualView *m_view;
};

} // namespace postdesk
