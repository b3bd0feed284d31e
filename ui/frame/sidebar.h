// The list of screens, in groups, each with its key.
#pragma once

#include <QKeySequence>
#include <QWidget>

class QAbstractButton;

namespace postdesk {

class Sidebar : public QWidget
{
public:
    Sidebar();

    void addGroup(const QString &title);
    QAbstractButton *addEntry(const QString &name, const QString &title, const QString &icon,
                              const QKeySequence &key);

    /// Takes the mark away, for a screen that is not listed.
    void markNone();

    /// Leaves the keys to the menu and the tooltips in a narrow window.
    void fitWindow();

private:
    QList<QAbstractButton *> m_entries;
};

} // namespace postdesk
