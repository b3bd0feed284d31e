#include "slip_printer.h"

#include "core/printing/receipt.h"
#include "ui/widgets/choice.h"
#include "ui/widgets/form_state.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/printing.h"

namespace postdesk {

SlipPrinter::SlipPrinter(Workspace &workspace, QWidget &owner)
    : QObject(&owner),
      m_workspace(workspace),
      m_owner(owner),
      m_paper(
          new Choice("slipPaper", Tr::tr("Paper"),
                     {Tr::tr("Receipt paper"), labelOf(Paper::FourBySix), labelOf(Paper::Letter)})),
      m_state(namedLabel("slipState"))
{
    Settings &settings = workspace.settings;
    const auto followSettings = [this, &settings] {
        const QSignalBlocker quiet(m_paper);
        m_paper->setIndex(std::clamp(settings.remembered("slip_paper").toInt(2), 0, 2));
    };
    followSettings();
    leaveOutOfState(*m_paper);
    m_state->hide();
    connect(m_paper, &Choice::changed, this,
            [this, &settings] { settings.remember("slip_paper", m_paper->index()); });
    connect(&workspace.sales, &SaleDesk::changed, this, followSettings);
    connect(&workspace.sales, &SaleDesk::ended, m_state, &QWidget::hide);
}

QWidget *SlipPrinter::paper() const
{
    return m_paper;
}

void SlipPrinter::printReceipt(const Sale &sale)
{
    print(sale, true);
}

void SlipPrinter::printQuote(const Sale &sale)
{
    print(sale, false);
}

void SlipPrinter::print(const Sale &sale, bool isReceipt)
{
    Settings &settings = m_workspace.settings;
    const Slip slip = (isReceipt ? receiptOf : quoteSlipOf)(sale, settings.shopAddresses().value(0),
                                                            settings.units());
    m_printing = printSlipOn(m_owner, settings, slip, SlipPaper(m_paper->index()));
    m_printing->then([this, sale, isReceipt](const Result<QString> &printed) {
        showPrinted(m_state, printed);
        if (printed && isReceipt && !sale.hasReceipt)
            m_workspace.sales.noteReceipt(sale);
    });
}

} // namespace postdesk
