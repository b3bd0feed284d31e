#include "cli/command_line.h"
#include "startup.h"
#include <QGuiApplication>

int main(int argc, char *argv[])
{
#ifdef Q_OS_LINUX
    // Under a locale that is not UTF-8, as cron has, Qt would warn on standard error.
    qputenv("LC_CTYPE", "C.UTF-8");
    if (qgetenv("LC_ALL") == "C" || qgetenv("LC_ALL") == "POSIX")
        qputenv("LC_ALL", "C.UTF-8");
#endif
    // Drawing a page needs fonts, and so a GUI application, though never a display.
    std::unique_ptr<QCoreApplication> application;
    if (std::any_of(argv, argv + argc, postdesk::cli::drawsPages)) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_LOGGING_RULES", "*.warning=false");
        application = std::make_unique<QGuiApplication>(argc, argv);
    } else {
        application = std::make_unique<QCoreApplication>(argc, argv);
    }
    postdesk::setUpApplication(*application);
    return postdesk::cli::run(QCoreApplication::arguments(), postdesk::homeFolder(),
                              postdesk::programClock());
}
