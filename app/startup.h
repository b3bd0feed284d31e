// What both programs do before anything else.
#pragma once

#include "core/model/clock.h"
#include "core/model/counter_setup.h"
#include <QCoreApplication>

namespace postdesk {

/// Names the application and loads its translations.
void setUpApplication(QCoreApplication &application);

/// POSTDESK_HOME, or the platform's folder for the user's data.
QString homeFolder();
/// The system's clock, or for tests one that starts at POSTDESK_NOW.
Clock programClock();

/// Sets the words and the number formats of what is built from now on.
void applyLanguage(Language language);

} // namespace postdesk
