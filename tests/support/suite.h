// Lets many Qt Test classes share one program, at a time and in a time zone that never change.
#pragma once

#include <QDateTime>
#include <QObject>
#include <QProcessEnvironment>
#include <functional>
#include <memory>

namespace postdesk::test {

/// Where the clocks of desks, and of the programs that tests start, begin.
inline QDateTime testTime()
{
    return {QDate(2026, 12, 21), QTime(10, 0)};
}
/// Must come before anything asks for the time.
void pinClock();
/// The variables that give a program the tests' time zone, and their time as it has run on.
QProcessEnvironment clockEnvironment();

using SuiteMaker = std::function<std::unique_ptr<QObject>()>;
bool registerSuite(const char *file, SuiteMaker make);
/// Runs the suite that the first argument names. The others go to Qt Test.
int runSuite(QStringList arguments);

/// The suite takes the name of its file.
#define TEST_SUITE(Class)                                                                          \
    static const bool registered##Class =                                                          \
        postdesk::test::registerSuite(__FILE__, [] { return std::make_unique<Class>(); });

} // namespace postdesk::test
