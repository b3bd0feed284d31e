#include "item_form.h"

#include "core/counter/sale_lines.h"
#include "core/model/whole_number.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/suggesting_field.h"
#include <QPushButton>

namespace postdesk {

ItemForm::ItemForm(Workspace &workspace)
    : m_workspace(workspace),
      m_name(new SuggestingField(
          "itemName", Tr::tr("Item (F4)"), Tr::tr("such as a box, or packing"),
          [&workspace](const QString &typed) {
              Suggestions found;
              const StorePrices prices = workspace.settings.storePrices();
              for (const StoreItem &item : prices.items) {
                  if (item.name.contains(typed, Qt::CaseInsensitive))
                      found.names.append(item.name);
              }
              found.marksFirst = found.names.size() == 1
                                 && found.names.first().startsWith(typed, Qt::CaseInsensitive);
              return found;
          })),
      m_price(new Field("itemPrice", Tr::tr("Price of one"))),
      m_quantity(new Field("itemCount", Tr::tr("Quantity"), "1"))
{
    setLayout(column(space::small, {m_name, fieldRow({{m_price, 1}, {m_quantity, 1}}),
                                    flow({actionButton("addItem", Tr::tr("Add the item"), {},
                                                       [this] { addTyped(); })})}));
    setFocusProxy(m_name);
    m_name->setCompact();
    connect(m_name, &Field::changed, this, [this, filled = QString()]() mutable {
        m_name->showNote({});
        const auto listed = listedItem();
        if (listed || m_price->text() == filled)
            m_price->setText(filled = listed ? listed->price.toString() : QString());
    });
    connect(m_name, &Field::entered, this, [this] {
        (m_price->text().isEmpty() ? m_price : m_quantity)->setFocus(Qt::TabFocusReason);
    });
    for (Field *field : {m_price, m_quantity}) {
        connect(field, &Field::changed, field, [field] { field->showNote({}); });
        connect(field, &Field::entered, this, [this] {
            if (addTyped())
                m_name->setFocus();
        });
    }
    connect(&workspace.sales, &SaleDesk::ended, this, &ItemForm::clear);
}

std::optional<StoreItem> ItemForm::listedItem() const
{
    const QList<StoreItem> items = m_workspace.settings.storePrices().items;
    const auto found = std::ranges::find(items, m_name->text().toLower(),
                                         [](const StoreItem &item) { return item.name.toLower(); });
    return found == items.end() ? std::nullopt : std::optional(*found);
}

bool ItemForm::addTyped()
{
    if (m_name->text().isEmpty() && m_price->text().isEmpty())
        return true;
    StoreItem item = listedItem().value_or(StoreItem{m_name->text()});
    const auto price = Money::parse(m_price->text());
    const auto quantity = m_quantity->text().isEmpty()
                              ? Result<int>(1)
                              : parseWholeNumber(m_quantity->text(), mostOfALine);
    item.price = price.value_or(Money());
    Result<SaleLine> line = quantity ? itemLine(item, *quantity) : failureOf(quantity, "itemCount");
    if (!price)
        line = failureOf(price, "itemPrice");
    if (!line) {
        pointAtField(*this, line.error());
        return false;
    }
    m_workspace.sales.add(*line);
    clear();
    return true;
}

void ItemForm::clear()
{
    for (Field *field : {m_name, m_price, m_quantity})
        field->setText({});
}

} // namespace postdesk
