#include "combine_button.h"

#include "core/model/background.h"
#include "core/orders/combining.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/parts.h"
#include <ranges>

namespace postdesk {

CombineButton::CombineButton(OrderList &list) : m_list(list)
{
    setObjectName("combineOrders");
    hide();
    connect(this, &QPushButton::clicked, this, &CombineButton::ask);
    connect(&list, &OrderList::replaced, this, &CombineButton::look);
}

void CombineButton::look()
{
    m_groups.clear();
    m_looking = inBackground<Groups>([lines = m_list.lines()] { return combinableOrders(lines); });
    m_looking->then([this, lines = m_list.lines()](const Result<Groups> &groups) {
        m_groups = groups.value_or(Groups());
        m_grouped.clear();
        for (const QList<qsizetype> &group : std::as_const(m_groups)) {
            for (const qsizetype index : group)
                m_grouped.insert(index, lines[index].order);
        }
        setText(Tr::tr("Combine %1 orders…").arg(m_grouped.size()));
        setVisible(!m_groups.isEmpty());
    });
}

bool CombineButton::isAsFound(const Groups &groups) const
{
    const QList<OrderLine> &lines = m_list.lines();
    return !groups.isEmpty()
           && std::ranges::all_of(groups | std::views::join, [&](qsizetype index) {
                  return index < lines.size() && !lines[index].label
                         && lines[index].order == m_grouped.value(index);
              });
}

void CombineButton::ask()
{
    // As many as a person can read before agreeing.
    constexpr qsizetype mostAtOnce = 8;
    const Groups groups = m_groups.mid(0, mostAtOnce);
    if (!isAsFound(groups)) {
        lookAgain();
        return;
    }
    QStringList lines{Tr::tr("Put the orders for each of these addresses into one package? Check "
                             "its weight and box afterward.")};
    for (const QList<qsizetype> &group : groups) {
        QStringList numbers;
        for (const qsizetype index : group)
            numbers.append(m_list.lines()[index].order.id);
        const Address &to = m_list.lines()[group.first()].order.to;
        lines.append(
            QStringLiteral("• ")
            + joinFilled(
                {excerpt(to.name), excerpt(to.street), excerpt(joinFilled(numbers, " + "))}, ", "));
    }
    confirm(*window(), Stake::Loss, lines.join(u'\n'), Tr::tr("Combine"), [this, groups] {
        // Another counter may have changed the list meanwhile.
        if (groups == m_groups.mid(0, mostAtOnce) && isAsFound(groups))
            emit combined(problemOf(m_list.combine(groups)));
        else
            lookAgain();
    });
}

void CombineButton::lookAgain()
{
    look();
    emit combined(Tr::tr("These orders have just changed, so none was combined. Try again."));
}

} // namespace postdesk
