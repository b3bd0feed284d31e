#include "startup.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QStandardPaths>
#include <QThread>
#include <QTranslator>

namespace postdesk {

void setUpApplication(QCoreApplication &application)
{
    QCoreApplication::setApplicationName("postdesk");
    QCoreApplication::setApplicationVersion(POSTDESK_VERSION);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
    auto *english = new QTranslator(&application);
    if (english->load(":/translations/postdesk_en.qm"))
        QCoreApplication::installTranslator(english);
}

void waitForBackgroundWork()
{
    for (QThread *thread : qApp->findChildren<QThread *>(Qt::FindDirectChildrenOnly))
        thread->wait();
}

QString homeFolder()
{
    const QString chosen = qEnvironmentVariable("POSTDESK_HOME");
    return chosen.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)
                            : chosen;
}

Clock programClock()
{
    const auto start = QDateTime::fromString(qEnvironmentVariable("POSTDESK_NOW"), Qt::ISODate);
    if (!start.isValid())
        return systemClock();
    return [shift = QDateTime::currentDateTime().msecsTo(start)] {
        return QDateTime::currentDateTime().addMSecs(shift);
    };
}

void applyLanguage(Language language)
{
    const bool systemIsSpanish = QLocale::system().language() == QLocale::Spanish;
    const bool spanish =
        language == Language::Spanish || (language == Language::System && systemIsSpanish);
    if (spanish)
        QLocale::setDefault(systemIsSpanish ? QLocale::system()
                                            : QLocale(QLocale::Spanish, QLocale::UnitedStates));
    else
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));

    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator *>("spanish"));
    if (!spanish)
        return;
    for (const QString &file :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_es.qm",
          QString(":/translations/postdesk_es.qm")}) {
        auto *translator = new QTranslator(QCoreApplication::instance());
        translator->setObjectName("spanish");
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace postdesk
