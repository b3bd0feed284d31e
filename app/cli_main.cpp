#include "cli/command_line.h"
#include "startup.h"
#include <QGuiApplication>
#include <QScopeGuard>

#ifdef __GLIBC__
#include <malloc.h>
#endif

int main(int argc, char *argv[])
{
#ifdef __GLIBC__
    // Pages come and go by the megabyte, and asking the system for each anew is slow.
    constexpr int keptMemory = 32 * 1024 * 1024;
    mallopt(M_MMAP_THRESHOLD, keptMemory);
    mallopt(M_TRIM_THRESHOLD, 2 * keptMemory);
#endif
#ifdef Q_OS_LINUX
    // Under a locale that is not UTF-8, as cron has, Qt would warn on standard error.
    qputenv("LC_CTYPE", "C.UTF-8");
    if (qgetenv("LC_ALL") == "C" || qgetenv("LC_ALL") == "POSIX")
        qputenv("LC_ALL", "C.UTF-8");
#endif
    // Picture libraries remark on harmless flaws.
    qputenv("QT_LOGGING_RULES", "*.warning=false");
    // Drawing text needs fonts, and so a GUI application, though never a display.
    std::unique_ptr<QCoreApplication> application;
    if (std::any_of(argv, argv + argc, postdesk::cli::drawsPages)) {
        qputenv("QT_QPA_PLATFORM", "offscreen");

        application = std::make_unique<QGuiApplication>(argc, argv);
    } else {
        application = std::make_unique<QCoreApplication>(argc, argv);
    }
    postdesk::setUpApplication(*application);
    const QScopeGuard ending(postdesk::waitForBackgroundWork);
    return postdesk::cli::run(QCoreApplication::arguments(), postdesk::homeFolder(),
                              postdesk::programClock());
}
