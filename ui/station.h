// What the screens of one window share: the workspace and the scale.
#pragma once

#include "core/scales/scale.h"
#include "core/workspace/workspace.h"

namespace postdesk {

struct Station {
    explicit Station(Workspace &of) : workspace(of) {}

    Workspace &workspace;
    Scale scale;

    /// What the Address screen shows, for Post offices to start from.
    Address checkedAddress;
};

} // namespace postdesk
