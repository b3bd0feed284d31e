// Lists the boxes that an item fits, with what each comes to.
#pragma once

#include "core/counter/box_choice.h"

class QWidget;

namespace postdesk {

void askForBox(QWidget &parent, const QList<BoxOption> &options,
               const std::function<void(const BoxOption &)> &picked);

} // namespace postdesk
