// Asks who the sender is, for a customer at the counter.
#pragma once

#include "core/workspace/workspace.h"

class QWidget;

namespace postdesk {

/// The answer goes to the open sale, or begins one.
void askForSender(QWidget &parent, Workspace &workspace);
/// "Sender: Ann Lee, 12 Oak St…", or that it is the shop.
QString senderText(const std::optional<Address> &sender);

} // namespace postdesk
