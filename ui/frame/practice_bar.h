// The banner that shows while nothing is real, with the way out.
#pragma once

#include "core/config/settings.h"

class QWidget;

namespace postdesk {

QWidget *practiceBar(Settings &settings);

} // namespace postdesk
