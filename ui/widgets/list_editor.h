// A short list of named things, with a form to add or change one.
#pragma once

#include <QWidget>

#include <functional>

class QLabel;
class QListWidget;

namespace postdesk {

class ListEditor : public QWidget
{
public:
    /// What the list holds is the owner's. Each function works on that.
    struct Owner {
        std::function<QStringList()> names;
        /// Fills the form from an item, or empties it for -1.
        std::function<void(int index)> show;
        /// Stores the form over an item, or as a new one for -1. Gives the error's message, or
        /// nothing.
        std::function<QString(int index)> store;
        std::function<void(int index)> remove;
    };

    ListEditor(const QString &name, const QString &title, QWidget *form, Owner owner);

    /// Reads the names again. The last row stands for a new item.
    void refresh();

private:
    /// Another counter or program may have changed the items. If so, they are listed again.
    bool isCurrent();
    int index() const;

    Owner m_owner;
    QStringList m_names;
    QListWidget *m_list;
    QLabel *m_state;
};

/// Puts `item` at `index`, or at the end for -1.
template <typename Item>
QList<Item> withItem(QList<Item> list, int index, const Item &item)
{
    if (index < 0)
        list.append(item);
    else
        list[index] = item;
    return list;
}

template <typename Item>
QList<Item> withoutItem(QList<Item> list, int index)
{
    list.removeAt(index);
    return list;
}

} // namespace postdesk
