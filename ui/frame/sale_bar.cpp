#include "sale_bar.h"

#include "core/model/sale_text.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include <QPushButton>

namespace postdesk {

SaleBar::SaleBar(Workspace &workspace)
    : m_workspace(workspace), m_summary(namedLabel("saleSummary"))
{
    setObjectName("saleBar");
    QPushButton *open = actionButton(
        "openSale", Tr::tr("Open the sale (F11)"), {}, [this] { emit openRequested(); }, "slim");
    QPushButton *next = actionButton(
        "nextCustomer", Tr::tr("Next customer (F12)"), {}, [this] { nextCustomer(); }, "slim");
    for (QPushButton *button : {open, next})
        button->setFocusPolicy(Qt::NoFocus);
    QHBoxLayout *parts = row(space::small, {m_summary, open, next});
    parts->setStretch(0, 1);
    parts->setContentsMargins(space::large, 2, space::large, 2);
    setLayout(parts);
    hide();
    connect(&workspace.sales, &SaleDesk::changed, this, &SaleBar::refresh);
}

void SaleBar::refresh()
{
    const SaleDesk &desk = m_workspace.sales;
    const bool isUnstored = desk.hasUnstoredChanges() && !desk.problem().isEmpty();
    m_summary->setText(joinFilled(
        {desk.current().isBegun() ? summaryOf(desk.current(), m_workspace.service.today())
                                  : QString(),
         isUnstored
             ? Tr::tr("The sale is not saved yet, so keep Postdesk open. %1").arg(desk.problem())
             : QString()},
        "\n"));
    restyle(m_summary, "role", isUnstored ? "errorBar" : "strong");
    setHidden(m_summary->text().isEmpty());
}

void SaleBar::nextCustomer()
{
    const Sale sale = m_workspace.sales.current();
    const auto end = [this, id = sale.id] {
        const Sale ending = m_workspace.sales.current();
        if (ending.id != id)
            return;
        m_workspace.sales.end();
        if (ending.isBegun())
            emit saleEnded(ending);
    };
    const QString open = unfinishedText(sale, m_workspace.settings.units());
    if (open.isEmpty() && (sale.lines().isEmpty() || !sale.isOnlyQuoted()))
        end();
    else
        confirm(
            *window(), open.isEmpty() ? Stake::Price : Stake::Loss,
            joinFilled(
                {open, Tr::tr("Did the customer buy all of it, for %1? End of day will count it as "
                              "sold. If the customer only asked, go back and remove those lines.")
                           .arg(sale.totals().total().display())},
                "\n\n"),
            Tr::tr("End the sale"), end);
}

} // namespace postdesk
