// Asks for the shop's address where it is first needed, so that nobody is sent to Settings.
#pragma once

#include "core/workspace/workspace.h"

class QWidget;

namespace postdesk {

/// Stores it as the usual address, and then calls `stored`.
void askForShop(QWidget &parent, Workspace &workspace, const std::function<void()> &stored);

} // namespace postdesk
