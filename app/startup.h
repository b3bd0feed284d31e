// What both programs do first and last.
#pragma once

#include "core/model/clock.h"
#include "core/model/counter_setup.h"
#include <QCoreApplication>

namespace postdesk {

/// Names the application and loads its translations.
void setUpApplication(QCoreApplication &application);
/// Must come before the application ends, since that closes the database connections of every
/// thread, even one that is in use.
void waitForBackgroundWork();

/// POSTDESK_HOME, or the platform's folder for the user's data.
QString homeFolder();
/// The system's clock, or for tests one that starts at POSTDESK_NOW.
Clock programClock();

/// Sets the words and the number formats of what is built from now on.
void applyLanguage(Language language);

} // namespace postdesk
