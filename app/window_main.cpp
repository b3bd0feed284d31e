#include "single_instance.h"
#include "startup.h"

#include "ui/window_keeper.h"
#include <QApplication>
#include <QCommandLineParser>
#include <QScopeGuard>

using namespace postdesk;

int main(int argc, char *argv[])
{
    QApplication application(argc, argv);
    setUpApplication(application);
    const QScopeGuard ending(waitForBackgroundWork);

    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("A USPS shipping workstation."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"quit-when-ready", Tr::tr("Exit as soon as the window can answer a quote.")});
    parser.addOption(
        {"endpoint", Tr::tr("A scheme and host to use in place of the service's."), "URL"});
    parser.process(application);
    const auto endpoint =
        parser.isSet("endpoint") ? parseServerAddress(parser.value("endpoint")) : QUrl();
    if (!endpoint) {
        qWarning().noquote() << "--endpoint:" << endpoint.error().message;
        return 2;
    }

    QApplication::setDesktopFileName("postdesk");
    std::unique_ptr<WindowKeeper> keeper;
    std::optional<SingleInstance> instance;
    if (!parser.isSet("quit-when-ready")) {
        instance.emplace(homeFolder(), [&keeper] {
            // There is none yet while the keychain asks for its password.
            if (keeper)
                keeper->window().comeForward();
        });
        if (!instance->isFirst())
            return 0;
    }

    Workspace workspace(homeFolder(), programClock(),
                        {.endpoint = *endpoint, .keychain = systemKeychain(homeFolder())});
    keeper = std::make_unique<WindowKeeper>(workspace, applyLanguage);
    if (parser.isSet("quit-when-ready"))
        QObject::connect(
            &keeper->window(), &MainWindow::ready, &application, [] { QApplication::exit(0); },
            Qt::QueuedConnection);
    const int status = QApplication::exec();
    keeper.reset();
    return status;
}
