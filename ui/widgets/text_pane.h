// Long plain text to read, scroll and copy by keyboard.
#pragma once

#include "parts.h"
#include <QPlainTextEdit>

namespace postdesk {

inline QPlainTextEdit *textPane(const QString &name, const QString &accessibleName)
{
    auto *pane = new Modest<QPlainTextEdit>;
    pane->setObjectName(name);
    pane->setAccessibleName(accessibleName);
    pane->setReadOnly(true);
    pane->setTextInteractionFlags(Qt::TextSelectableByKeyboard | Qt::TextSelectableByMouse);
    pane->setTabChangesFocus(true);
    return pane;
}

} // namespace postdesk
