#include "combine_button.h"

#include "core/model/background.h"
#include "core/orders/combining.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/parts.h"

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
    m_looking = inBackground<qsizetype>([lines = m_list.lines()] {
        qsizetype count = 0;
        for (const QList<qsizetype> &group : combinableOrders(lines))
            count += group.size();
        return count;
    });
    m_looking->then([this](const Result<qsizetype> &count) {
        setText(Tr::tr("Combine %1 orders…").arg(count.value_or(0)));
        setVisible(count.value_or(0) > 0);
    });
}

void CombineButton::ask()
{
    // As many as a person can read before agreeing.
    constexpr qsizetype mostAtOnce = 8;
    const QList<QList<qsizetype>> groups = combinableOrders(m_list.lines()).mid(0, mostAtOnce);
    if (groups.isEmpty()) {
        hide();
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
        if (combinableOrders(m_list.lines()).mid(0, mostAtOnce) == groups)
            emit combined(problemOf(m_list.combine(groups)));
        else
            ask();
    });
}

} // namespace postdesk
