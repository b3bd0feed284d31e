// Settings: the shop's addresses, merchant accounts, boxes and rules.
#pragma once

#include "core/workspace/workspace.h"

class QLayout;
class QWidget;

namespace postdesk {

QWidget *shopAddressEditor(Workspace &workspace);
QWidget *merchantAccountEditor(Accounts &accounts);

QWidget *presetEditor(Settings &settings);

/// The handling charge, the spending limit and the cut-off time.
QLayout *shopRules(Settings &settings);

} // namespace postdesk
