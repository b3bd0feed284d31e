#include "total_panel.h"

#include "ui/sale/sale_list.h"
#include "ui/sale/slip_printer.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/screen.h"
#include <QPushButton>

namespace postdesk {

TotalPanel::TotalPanel(Workspace &workspace)
    : m_workspace(workspace), m_printer(new SlipPrinter(workspace, *this))
{
    auto *list = new SaleList(workspace, true);
    QPushButton *removing = actionButton("removeLine", Tr::tr("Remove selected"), {},
                                         [list] { list->removeSelected(); });
    QPushButton *clearing =
        actionButton("clearTotal", Tr::tr("Clear the total"), {}, [this] { clear(); });
    setLayout(column(space::tight, {list,
                                    flow({actionButton("printSlip", Tr::tr("Print a slip (Ctrl+P)"),
                                                       {}, [this] { printSlip(); }),
                                          m_printer->paper(), removing, clearing}),
                                    m_printer->state()}));
    m_roomy = {list, removing};
    const auto follow = [this, clearing] {
        const Sale &sale = m_workspace.sales.current();
        clearing->setVisible(sale.isOnlyQuoted());
        // Shown with no parent yet, it would be a window.
        if (parentWidget() || sale.lines().isEmpty())
            setHidden(sale.lines().isEmpty());
    };
    connect(&workspace.sales, &SaleDesk::changed, this, follow);
    follow();
}

void TotalPanel::resizeEvent(QResizeEvent *event)
{
    QWidget::resizeEvent(event);
    for (QWidget *part : std::as_const(m_roomy))
        part->setHidden(isShortWindow(*this));
}

void TotalPanel::printSlip()
{
    m_printer->printQuote(m_workspace.sales.current());
}

void TotalPanel::clear()
{
    SaleDesk &desk = m_workspace.sales;
    const Sale sale = desk.current();
    if (sale.lines().isEmpty() || !sale.isOnlyQuoted())
        return;
    for (const SaleLine &line : sale.lines())
        desk.remove(line.id);
    Screen::of(*this).offerUndo(Tr::tr("The total was cleared."), [&desk, sale] {
        // The next customer's total may have been begun on another screen.
        const bool isTheSame =
            desk.current().lines().isEmpty() && desk.current().sender == sale.sender;
        for (const SaleLine &line : isTheSame ? sale.lines() : QList<SaleLine>())
            desk.add(line);
    });
}

} // namespace postdesk
