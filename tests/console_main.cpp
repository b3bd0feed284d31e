// Runs a suite that draws nothing.
#include "tests/support/suite.h"

#include <QCoreApplication>

int main(int argc, char *argv[])
{
    postdesk::test::pinClock();
    const QCoreApplication application(argc, argv);
    return postdesk::test::runSuite(QCoreApplication::arguments());
}
