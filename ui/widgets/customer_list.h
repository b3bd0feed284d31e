// Offers earlier customers while a name or a phone number is typed into an address.
#pragma once

#include "core/workspace/workspace.h"
#include <QObject>

class QCompleter;
class QWidget;

namespace postdesk {

class AddressEditor;

class CustomerList : public QObject
{
public:
    using Finder = std::function<Reply<QList<Address>>(const QString &typed)>;

    /// It belongs to `editor`.
    CustomerList(AddressEditor &editor, Finder find);
    /// Of those who got a label.
    CustomerList(AddressEditor &editor, LabelOffice &office);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void search(QWidget &box, const QString &typed);
    void list(QWidget &box, const QList<Address> &customers);
    void take(int row);

    AddressEditor &m_editor;
    Finder m_find;
    /// Made when there is first something to offer.
    QCompleter *m_completer = nullptr;
    QList<Address> m_listed;
    Reply<QList<Address>> m_searching;
};

} // namespace postdesk
