#include "startup.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QStandardPaths>
#include <QTranslator>

namespace postdesk {

void setUpApplication(QCoreApplication &application)
{
    QCoreApplication::setApplicationName("postdesk");
    QCoreApplication::setApplicationVersion(POSTDESK_VERSION);
    auto *english = new QTranslator(&application);
    if (english->load(":/translations/postdesk_en.qm"))
        QCoreApplication::installTranslator(english);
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
    const bool asSystem = spanish == systemIsSpanish
                          && (spanish || language == Language::System
                              || QLocale::system().language() == QLocale::English);
    QLocale::setDefault(
        asSystem ? QLocale::system()
                 : QLocale(spanish ? QLocale::Spanish : QLocale::English, QLocale::UnitedStates));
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
