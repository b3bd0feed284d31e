// The pick list and the packing slips, which are printed before the labels.
#pragma once

#include "core/orders/packing.h"

class QWidget;

namespace postdesk {

class Settings;

/// Empty if there is something to print, and nothing was left out.
QString cautionAbout(const Packing &packing);
/// Without `asSlips`, it prints one pick list.
void printPackingPapers(QWidget &parent, const Settings &settings, const Packing &packing,
                        bool asSlips);

} // namespace postdesk
