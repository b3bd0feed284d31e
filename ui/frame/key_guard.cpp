#include "key_guard.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace postdesk {

namespace {

/// Qt's text boxes claim Ctrl+Z even so.
bool hasNoTypingToUndo(const QWidget *focus)
{
    const auto *line = qobject_cast<const QLineEdit *>(focus);
    const auto *box = qobject_cast<const QPlainTextEdit *>(focus);
    return (line && !line->isUndoAvailable()) || (box && !box->document()->isUndoAvailable());
}

} // namespace

KeyGuard::KeyGuard(QObject *parent, std::function<bool()> canUndo)
    : QObject(parent), m_canUndo(std::move(canUndo))
{
    QCoreApplication::instance()->installEventFilter(this);
}

bool KeyGuard::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const auto *key = static_cast<QKeyEvent *>(event);
    if (key->key() == Qt::Key_Escape && QApplication::activePopupWidget()) {
        event->accept();
        return true;
    }
    return key->matches(QKeySequence::Undo) && hasNoTypingToUndo(QApplication::focusWidget())
           && m_canUndo();
}

} // namespace postdesk
