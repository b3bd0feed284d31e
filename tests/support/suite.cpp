#include "tests/support/suite.h"

#include "fixtures.h"
#include <QTest>
#include <chrono>
#include <ctime>

namespace postdesk::test {

namespace {

QMap<QString, SuiteMaker> &suites()
{
    static QMap<QString, SuiteMaker> registered;
    return registered;
}

constexpr auto testTimeZone = "America/New_York";

QDateTime runningTestTime()
{
    static const auto start = std::chrono::steady_clock::now();
    const auto elapsed = std::chrono::steady_clock::now() - start;
    return testTime().addMSecs(std::chrono::round<std::chrono::milliseconds>(elapsed).count());
}

} // namespace

void pinClock()
{
    qputenv("TZ", testTimeZone);
    tzset();
    qputenv("POSTDESK_RENDERER", programPath("postdesk-render").toUtf8());
    qputenv("POSTDESK_NOW", clockEnvironment().value("POSTDESK_NOW").toLatin1());
}

QProcessEnvironment clockEnvironment()
{
    QProcessEnvironment variables;
    variables.insert("TZ", testTimeZone);
    variables.insert("POSTDESK_NOW", runningTestTime().toString(Qt::ISODateWithMs));
    return variables;
}

bool registerSuite(const char *file, SuiteMaker make)
{
    suites()[QString::fromUtf8(file).section(u'/', -1).section(u'.', 0, 0)] = std::move(make);
    return true;
}

int runSuite(QStringList arguments)
{
    const SuiteMaker make = suites().value(arguments.value(1));
    if (!make) {
        qWarning("Name one of these suites:\n%s", qPrintable(suites().keys().join(u'\n')));
        return 2;
    }
    arguments.removeAt(1);
    return QTest::qExec(make().get(), arguments);
}

} // namespace postdesk::test
