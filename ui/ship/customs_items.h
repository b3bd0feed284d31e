// The items that are on a customs form so far.
#pragma once

#include "core/model/customs.h"
#include "ui/widgets/form_state.h"
#include <QWidget>

class QTreeWidget;

namespace postdesk {

class CustomsItems : public QWidget, public KeepsState
{
    Q_OBJECT
public:
    CustomsItems();

    const QList<CustomsItem> &items() const { return m_items; }
    void setItems(const QList<CustomsItem> &items);

    QVariant state() const override;
    void setState(const QVariant &state) override;

signals:
    void changed();

private:
    void removeSelected();

    QList<CustomsItem> m_items;
    QTreeWidget *m_list;
};

} // namespace postdesk
