// Settings for what the store charges: its markups, its items and its tax rate.
#pragma once

#include "core/config/settings.h"

class QLayout;

namespace postdesk {

QLayout *sellingPage(Settings &settings);

} // namespace postdesk
