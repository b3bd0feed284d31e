// A city's ZIP codes, in a list that can be filtered.
#pragma once

#include <QWidget>

class QListWidget;

namespace postdesk {

class Field;

class ZipPicker : public QWidget
{
    Q_OBJECT
public:
    ZipPicker();

    /// Each entry begins with its ZIP code.
    void setEntries(const QStringList &entries);

signals:
    void picked(const QString &zip);

private:
    void filter();

    QStringList m_entries;
    Field *m_filter;
    QListWidget *m_list;
};

} // namespace postdesk
