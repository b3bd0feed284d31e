// What the screens of one window share: the workspace, the scale and the customer's parcels.
#pragma once

#include "core/scales/scale.h"
#include "core/workspace/workspace.h"
#include "quote/tally.h"

namespace postdesk {

struct Station {
    explicit Station(Workspace &of) : workspace(of) {}

    Workspace &workspace;
    Scale scale;
    Tally tally;
    /// What the Address screen shows, for Post offices to start from.
    Address checkedAddress;
};

} // namespace postdesk
