// Runs a suite in an application that is set up as the real one is.
#include "app/startup.h"
#include "tests/support/suite.h"

#include <QApplication>

int main(int argc, char *argv[])
{
    postdesk::test::pinClock();
    QApplication application(argc, argv);
    postdesk::setUpApplication(application);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    return postdesk::test::runSuite(QApplication::arguments());
}
