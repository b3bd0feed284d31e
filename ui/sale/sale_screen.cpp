#include "sale_screen.h"

#include "core/counter/sale_lines.h"
#include "core/model/sale_text.h"
#include "core/shipping/shipping_rules.h"
#include "drop_off_form.h"
#include "item_form.h"
#include "sale_list.h"
#include "sender_dialog.h"
#include "slip_printer.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/field.h"
#include "ui/widgets/hand_scanner.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include <QPushButton>

namespace postdesk {

SaleScreen::SaleScreen(Station &station)
    : m_workspace(station.workspace),
      m_dropOff(new DropOffForm(station)),
      m_item(new ItemForm(m_workspace)),
      m_list(new SaleList(m_workspace, false)),
      m_printer(new SlipPrinter(m_workspace, *this)),
      m_formNumber(new Field("formNumber", Tr::tr("The number on its paper form (F7)"),
                             Tr::tr("Scan or type it, and press Enter"))),
      m_sender(namedLabel("sender"))
{
    m_empty = promptCard(Tr::tr("The sale has no lines yet"),
                         Tr::tr("A sale begins with its first line: F8 on a quote, an item or a "
                                "drop-off. A label that you buy while it is open joins it."));
    QVBoxLayout *results = column(0, {m_empty, createLines()});
    layOut(Tr::tr("Sale"),
           column(space::large,
                  {m_dropOff, m_item, m_sender,
                   flow({actionButton("setSender", Tr::tr("Sender… (Ctrl+F)"), Qt::CTRL | Qt::Key_F,
                                      [this] { askForSender(*this, m_workspace); }),
                         actionButton("openSales", Tr::tr("Earlier sales"), {},
                                      [this] { emit salesRequested({}); })})}),
           group(results), 46);
    addCommand(Tr::tr("Take a drop-off"), Qt::Key_F2, [this] { m_dropOff->setFocus(); });
    addCommand(Tr::tr("Add an item"), Qt::Key_F4, [this] { m_item->setFocus(); });
    addCommand(Tr::tr("Go to the lines"), Qt::Key_F6, [this] { m_list->setFocus(); });
    addCommand(Tr::tr("Type the number of a paper form"), Qt::Key_F7,
               [this] { m_formNumber->setFocus(); });
    addCommand(Tr::tr("Clear the form"), Qt::Key_Escape, [this] {
        clearForm([this] {
            m_dropOff->clear();
            m_item->clear();
            m_formNumber->setText({});
        });
    });
    m_formNumber->edit()->setProperty(takesScansProperty, true);
    connect(m_formNumber, &Field::entered, this, &SaleScreen::takeFormNumber);
    connect(m_list, &SaleList::selectedChanged, this, &SaleScreen::refresh);
    refresh();
}

QWidget *SaleScreen::createLines()
{
    m_ship =
        actionButton("shipLine", Tr::tr("Ship it (F8)"), Qt::Key_F8, [this] { shipSelected(); });
    m_tax = actionButton("toggleTax", {}, {}, [this] {
        m_workspace.sales.changeLine(m_list->selected().value_or(SaleLine()).id,
                                     [](SaleLine &line) { line.isTaxable = !line.isTaxable; });
    });
    QVBoxLayout *parts =
        column(space::small, {m_list, m_formNumber,
                              flow({m_ship,
                                    actionButton("removeLine", Tr::tr("Remove selected"), {},
                                                 [this] { m_list->removeSelected(); }),
                                    m_tax}),
                              flow({actionButton(
                                        "printReceipt", Tr::tr("Print the receipt (F9)"),
                                        Qt::Key_F9, [this] { printReceipt(); }, "primary"),
                                    m_printer->paper()}),
                              m_printer->state()});
    parts->setStretch(0, 1);
    return m_lines = group(parts);
}

void SaleScreen::enter()
{
    emit sourceChanged({});
    m_workspace.sales.refresh();
    m_dropOff->setFocus(Qt::TabFocusReason);
}

QString SaleScreen::keys() const
{
    return Tr::tr("F2 drop-off  ·  F4 item  ·  F6 lines");
}

void SaleScreen::takeScan(const QString &number, bool isMeant)
{
    m_dropOff->takeScan(number, isMeant);
}

void SaleScreen::refresh()
{
    const Sale &sale = m_workspace.sales.current();
    const auto line = m_list->selected();
    m_empty->setVisible(!line);
    m_lines->setVisible(line.has_value());
    m_sender->setText(senderText(sale.sender));
    m_ship->setVisible(line && line->awaitsLabel());
    m_formNumber->setVisible(line && line->takesFormNumbers());
    m_tax->setVisible(line && !sale.taxRate.isZero() && !line->charges.isEmpty());
    m_tax->setText(line && line->isTaxable ? Tr::tr("Make it tax-free")
                                           : Tr::tr("Make it taxable"));
}

void SaleScreen::shipSelected()
{
    const SaleLine line = m_list->selected().value_or(SaleLine());
    if (const QString reason = whyNoLabel(line.terms, {line.service, line.packaging, line.name});
        !reason.isEmpty())
        showBar(m_printer->state(), reason, "errorBar");
    else
        emit lineShipRequested(line);
}

void SaleScreen::takeFormNumber()
{
    const auto number = m_formNumber->read(readFormNumber);
    const auto line = m_list->selected();
    if (!number || !line) {
        m_formNumber->showFault(m_formNumber->message());
        return;
    }
    m_workspace.sales.changeLine(line->id,
                                 [&number](SaleLine &letter) { letter.addFormNumber(*number); });
    m_formNumber->setText({});
}

void SaleScreen::printReceipt()
{
    if (!m_formNumber->isHidden() && !m_formNumber->text().isEmpty())
        takeFormNumber();
    // What is typed and not yet added belongs on the receipt too.
    if (!m_dropOff->addTyped() || !m_item->addTyped()
        || (!m_formNumber->isHidden() && !m_formNumber->text().isEmpty()))
        return;
    const auto print = [this] { m_printer->printReceipt(m_workspace.sales.current()); };
    if (const QString open =
            unfinishedText(m_workspace.sales.current(), m_workspace.settings.units());
        open.isEmpty())
        print();
    else
        confirm(*this, Stake::Loss,
                open + "\n\n" + Tr::tr("The receipt will charge for all of it."),
                Tr::tr("Print it anyway"), print);
}

} // namespace postdesk
