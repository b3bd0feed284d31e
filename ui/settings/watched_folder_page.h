// Settings: the folder whose downloaded labels print by themselves.
#pragma once

#include "core/config/settings.h"

class QWidget;

namespace postdesk {

QWidget *watchedFolderEditor(Settings &settings);

} // namespace postdesk
