// Keeps one main window open, and builds it anew, with all that was typed, for another language.
#pragma once

#include "main_window.h"
#include <QTimer>

namespace postdesk {

class WindowKeeper : public QObject
{
public:
    WindowKeeper(Workspace &workspace, std::function<void(Language)> applyLanguage);

    MainWindow &window() { return *m_window; }

private:
    void followLanguage();

    Workspace &m_workspace;
    std::function<void(Language)> m_applyLanguage;
    Language m_language;
    std::unique_ptr<MainWindow> m_window;
    QTimer m_retry;
};

} // namespace postdesk
