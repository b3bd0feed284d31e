// Lists what a screen can do, from its own buttons and commands, so that none is left out.
#pragma once

class QMenu;

namespace postdesk {

class Screen;

void fillScreenMenu(QMenu &menu, const Screen &screen);

} // namespace postdesk
