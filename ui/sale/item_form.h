// Adds one of the store's items to the sale, or anything else with a name and a price.
#pragma once

#include "core/workspace/workspace.h"
#include <QWidget>

namespace postdesk {

class Field;

class ItemForm : public QWidget
{
public:
    explicit ItemForm(Workspace &workspace);

    /// False if what is typed is wrong.
    bool addTyped();
    void clear();

private:
    std::optional<StoreItem> listedItem() const;

    Workspace &m_workspace;
    Field *m_name, *m_price, *m_quantity;
};

} // namespace postdesk
