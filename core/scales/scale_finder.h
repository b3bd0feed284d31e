// Finds a serial scale's settings by trying the usual ones.
#pragma once

#include "core/model/counter_setup.h"
#include "core/model/pending.h"

namespace postdesk {

/// Only on the port of `start`, whose own settings are tried first. Nothing else may have it open.
Reply<ScaleSetup> findSerialScale(const ScaleSetup &start);

} // namespace postdesk
