#include "single_instance.h"
#include "startup.h"
#include "ui/main_window.h"
#include "ui/widgets/choice.h"

#include <QApplication>
#include <QCommandLineParser>

using namespace postdesk;

int main(int argc, char *argv[])
{
    QApplication application(argc, argv);
    setUpApplication(application);

    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("A USPS shipping workstation."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"quit-when-ready", Tr::tr("Exit as soon as the window can answer a quote.")});
    parser.process(application);

    QApplication::setDesktopFileName("postdesk");
    std::unique_ptr<MainWindow> window;
    std::optional<SingleInstance> instance;
    if (!parser.isSet("quit-when-ready")) {
        instance.emplace(homeFolder(), [&window] {
            // There is none yet while the keychain asks for its password.
            if (window)
                window->comeForward();
        });
        if (!instance->isFirst())
            return 0;
    }

    Workspace workspace(homeFolder(), programClock(), {.keychain = systemKeychain(homeFolder())});
    // Another language takes a new window.
    std::optional<Language> language;
    const auto openWindow = [&] {
        if (std::exchange(language, workspace.settings.language()) == workspace.settings.language())
            return;
        if (window && window->isBusy()) {
            window->tell(
                Tr::tr("A label is under way, so the language changes when Postdesk next starts."));
            return;
        }
        applyLanguage(*language);
        if (window)
            window->rememberState();
        const std::unique_ptr<MainWindow> old =
            std::exchange(window, std::make_unique<MainWindow>(workspace));
        window->show();
        if (auto *choice = old ? window->findChild<Choice *>("language") : nullptr)
            choice->focusChosen();
    };
    openWindow();
    QObject::connect(&workspace.settings, &Settings::changed, &application, openWindow,
                     Qt::QueuedConnection);
    if (parser.isSet("quit-when-ready"))
        QObject::connect(
            window.get(), &MainWindow::ready, &application, [] { QApplication::exit(0); },
            Qt::QueuedConnection);
    const int status = QApplication::exec();
    window.reset();
    return status;
}
