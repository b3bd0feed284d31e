// A flat list with columns, of which one takes the spare width.
#pragma once

#include "look.h"

#include "parts.h"
#include <QHeaderView>
#include <QShortcut>
#include <QTreeWidget>

namespace postdesk {

inline QTreeWidget *table(const QString &name, const QString &accessibleName,
                          const QStringList &headings, int wideColumn)
{
    auto *list = new Modest<QTreeWidget>;
    list->setObjectName(name);
    list->setAccessibleName(accessibleName);
    list->setProperty("role", "table");
    list->setHeaderLabels(headings);
    list->setRootIsDecorated(false);
    list->setAllColumnsShowFocus(true);
    list->header()->setStretchLastSection(false);
    list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list->header()->setSectionResizeMode(wideColumn, QHeaderView::Stretch);
    return list;
}

/// As tall as its rows, up to `mostRows`.
inline void fitToRows(QTreeWidget &list, int mostRows)
{
    list.setFixedHeight((list.fontMetrics().height() + 10)
                            * std::min(mostRows, list.topLevelItemCount())
                        + space::medium);
}

/// Calls `remove` with the current row when Delete is pressed in the list.
inline void onDeleteKey(QTreeWidget &list, const std::function<void(int)> &remove)
{
    QObject::connect(
        new QShortcut(QKeySequence::Delete, &list, nullptr, nullptr, Qt::WidgetShortcut),
        &QShortcut::activated, &list, [&list, remove] {
            if (list.currentIndex().isValid())
                remove(list.currentIndex().row());
        });
}

} // namespace postdesk
