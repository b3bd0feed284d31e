#include "customs_items.h"

#include "core/model/tr.h"
#include "ui/widgets/screen.h"
#include "ui/widgets/table.h"
#include <QPushButton>

namespace postdesk {

CustomsItems::CustomsItems() : m_list(table("items", Tr::tr("Customs items"), {{}, {}, {}}, 0))
{
    setObjectName("customsItems");
    m_list->setHeaderHidden(true);
    setLayout(column(space::tight, {m_list, flow({actionButton(
                                                "removeItem", Tr::tr("Remove the selected item"),
                                                {}, [this] { removeSelected(); }, "slim")})}));
    onDeleteKey(*m_list, [this](int) { removeSelected(); });
    hide();
}

void CustomsItems::setItems(const QList<CustomsItem> &items)
{
    m_items = items;
    m_list->clear();
    for (const CustomsItem &item : items)
        m_list->setCurrentItem(new QTreeWidgetItem(
            m_list, {QString("%1 × %2").arg(item.quantity).arg(item.description), item.tariffCode,
                     (item.value * item.quantity).display()}));
    fitToRows(*m_list, 4);
    setHidden(items.isEmpty());
    emit changed();
}

void CustomsItems::removeSelected()
{
    QList<CustomsItem> rest = m_items;
    const CustomsItem removed = rest.takeAt(std::max(0, m_list->currentIndex().row()));
    setItems(rest);
    Screen::of(*this).offerUndo(Tr::tr("The item was removed."),
                                [this, removed] { setItems(m_items + QList{removed}); });
}

QVariant CustomsItems::state() const
{
    QVariantList rows;
    for (const CustomsItem &item : m_items)
        rows.append(QVariant(QVariantList{item.description, item.quantity, item.value.cents(),
                                          item.weight.steps(), item.tariffCode, item.origin,
                                          item.sellerId, item.makerId, item.barcode}));
    return rows;
}

void CustomsItems::setState(const QVariant &state)
{
    QList<CustomsItem> items;
    for (const QVariant &row : state.toList()) {
        const QVariantList cells = row.toList();
        items.append(
            {cells[0].toString(), cells[1].toInt(), Money::fromCents(cells[2].toLongLong()),
             Weight::fromSteps(cells[3].toLongLong()), cells[4].toString(), cells[5].toString(),
             cells[6].toString(), cells[7].toString(), cells[8].toString()});
    }
    setItems(items);
}

} // namespace postdesk
