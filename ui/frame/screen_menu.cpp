#include "screen_menu.h"

#include "ui/widgets/parts.h"
#include "ui/widgets/screen.h"
#include <QMenu>
#include <QPushButton>

namespace postdesk {

namespace {

/// The screen has the shortcut, so the entry only shows it.
QString withKey(const QString &title, const QKeySequence &key)
{
    return key.isEmpty() ? title : title + u'\t' + key.toString();
}

bool isUsable(const QPushButton *button)
{
    return button->isVisible() && button->isEnabled();
}

void addButton(QMenu &menu, QPushButton &button)
{
    static const QRegularExpression keyInText(R"( \((F\d+|Esc|Enter|Ctrl\+\S+)\)$)");
    const QString title = withKey(button.text().remove(keyInText),
                                  button.property(keyProperty).value<QKeySequence>());
    for (QAction *listed : menu.actions()) {
        if (listed->text() != title)
            continue;
        if (listed->isEnabled() || !isUsable(&button))
            return;
        delete listed;
    }
    QAction *entry = menu.addAction(title);
    if (button.menu())
        entry->setMenu(button.menu());
    else
        QObject::connect(entry, &QAction::triggered, &button, &QPushButton::click,
                         Qt::QueuedConnection);
    entry->setEnabled(isUsable(&button));
}

} // namespace

void fillScreenMenu(QMenu &menu, const Screen &screen)
{
    menu.clear();
    for (QPushButton *button : screen.findChildren<QPushButton *>()) {
        const bool hasKey = !button->property(keyProperty).value<QKeySequence>().isEmpty();
        if ((button->isVisible() || hasKey) && !button->isCheckable() && !button->text().isEmpty()
            && button->window() == screen.window())
            addButton(menu, *button);
    }
    menu.addSeparator();
    for (QAction *command : screen.actions()) {
        QAction *entry = menu.addAction(withKey(command->text(), command->shortcut()));
        QObject::connect(entry, &QAction::triggered, command, &QAction::trigger,
                         Qt::QueuedConnection);
        entry->setEnabled(command->isEnabled());
    }
}

} // namespace postdesk
