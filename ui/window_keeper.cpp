#include "window_keeper.h"

#include "widgets/choice.h"
#include "widgets/look.h"
#include <QApplication>

namespace postdesk {

WindowKeeper::WindowKeeper(Workspace &workspace, std::function<void(Language)> applyLanguage)
    : m_workspace(workspace),
      m_applyLanguage(std::move(applyLanguage)),
      m_language(workspace.settings.language())
{
    useControlStyle();
    m_applyLanguage(m_language);
    m_window = std::make_unique<MainWindow>(workspace);
    m_window->show();
    m_retry.setSingleShot(true);
    m_retry.setInterval(std::chrono::milliseconds(500));
    connect(&m_retry, &QTimer::timeout, this, &WindowKeeper::followLanguage);
    connect(&workspace.settings, &Settings::changed, this, &WindowKeeper::followLanguage,
            Qt::QueuedConnection);
}

void WindowKeeper::followLanguage()
{
    if (m_language == m_workspace.settings.language())
        return;
    if (m_window->isBusy() || QApplication::activeModalWidget()) {
        m_window->tell(Tr::tr("The language will change as soon as this work is done."));
        m_retry.start();
        return;
    }
    m_language = m_workspace.settings.language();
    m_applyLanguage(m_language);
    m_window->rememberState();
    const auto old = std::exchange(m_window, std::make_unique<MainWindow>(m_workspace));
    m_window->takeOver(*old);
    m_window->show();
    if (auto *choice = m_window->findChild<Choice *>("language"); choice && choice->isVisible())
        choice->focusChosen();
}

} // namespace postdesk
