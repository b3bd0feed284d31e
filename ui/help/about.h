// The version, and the dates of the prices and lists in use.
#pragma once

#include "core/workspace/workspace.h"

class QWidget;

namespace postdesk {

void showAbout(QWidget &parent, const Workspace &workspace);

} // namespace postdesk
