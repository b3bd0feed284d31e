#include "sales_screen.h"

#include "core/counter/sale_search.h"
#include "core/printing/receipt.h"
#include "slip_printer.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/field.h"
#include "ui/widgets/look.h"
#include "ui/widgets/result_bar.h"
#include "ui/widgets/table.h"
#include "ui/widgets/text_pane.h"
#include <QPushButton>

namespace postdesk {

SalesScreen::SalesScreen(Workspace &workspace)
    : m_workspace(workspace),
      m_search(new Field("saleSearch", Tr::tr("Search"),
                         Tr::tr("A name, a phone, or a tracking or receipt number"))),
      m_list(table("sales", Tr::tr("Earlier sales"),
                   {Tr::tr("Date"), Tr::tr("Sender"), Tr::tr("Total")}, 1)),
      m_receipt(textPane("receipt", Tr::tr("Receipt"))),
      m_printer(new SlipPrinter(workspace, *this)),
      m_print(actionButton(
          "reprintReceipt", Tr::tr("Print the receipt (F9)"), Qt::Key_F9,
          [this] { m_printer->printReceipt(selected()); }, "primary")),
      m_resume(actionButton("resumeSale", Tr::tr("Continue it here"), {}, [this] { resume(); })),
      m_erase(actionButton("eraseSender", Tr::tr("Erase customer…"), {}, [this] { askToErase(); }))
{
    QHBoxLayout *both = equalRow({m_list, m_receipt});
    for (QWidget *side : std::initializer_list<QWidget *>{m_list, m_receipt})
        both->setAlignment(side, {});
    QVBoxLayout *page = column(
        space::small, {screenTitle(Tr::tr("Earlier sales")), m_search, both,
                       flow({m_print, m_printer->paper(), m_resume, m_erase}), m_printer->state()});
    page->setStretchFactor(both, 1);
    layOut(page);
    addCommand(Tr::tr("Go back"), Qt::Key_Escape, [this] { emit finished(); });
    connect(m_search, &Field::changed, this, &SalesScreen::search);
    connect(m_search, &Field::entered, this, [this] { m_list->setFocus(); });
    connect(m_list, &QTreeWidget::currentItemChanged, this, &SalesScreen::showSelected);
}

void SalesScreen::enter()
{
    emit sourceChanged({});
    m_printer->state()->hide();
    m_search->setFocus(Qt::TabFocusReason);
}

void SalesScreen::find(const QString &text)
{
    m_search->setText(text);
    search();
}

void SalesScreen::search()
{
    showSales(QList<Sale>());
    m_search->showNote({});
    m_searching =
        m_workspace.labels.front(m_workspace.labels.environment())
            .ask([text = m_search->text()](Ledger &ledger) { return salesLike(ledger, text); });
    m_searching->then([this](const Result<QList<Sale>> &sales) { showSales(sales); });
}

void SalesScreen::showSales(const Result<QList<Sale>> &sales)
{
    m_list->clear();
    m_sales = sales.value_or(QList<Sale>());
    for (const Sale &sale : std::as_const(m_sales)) {
        const QDateTime at = sale.startedAt.toLocalTime();
        auto *item = new QTreeWidgetItem(
            m_list, {displayDate(at.date()) + ", " + displayTime(at.time()),
                     joinFilled({sale.sender.value_or(Address()).lines().value(0),
                                 sale.endedAt.isValid() ? QString()
                                                        : Tr::tr("open at %1").arg(sale.counter)},
                                QStringLiteral(" · ")),
                     sale.totals().total().display()});
        item->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
    }
    m_list->setCurrentItem(m_list->topLevelItem(0));
    showSelected();
    if (!sales)
        m_search->showFault(sales.error().message);
    else if (m_sales.size() >= mostSalesListed)
        m_search->showNote(Tr::tr("The first %1 are listed.").arg(m_sales.size()));
    else
        m_search->showNote(m_sales.isEmpty() ? Tr::tr("No sale was found.") : QString());
}

Sale SalesScreen::selected() const
{
    return m_sales.value(m_list->indexOfTopLevelItem(m_list->currentItem()));
}

void SalesScreen::showSelected()
{
    const Sale sale = selected();
    const Settings &settings = m_workspace.settings;
    m_receipt->setPlainText(
        sale.isBegun() ? receiptOf(sale, settings.shopAddresses().value(0), settings.units())
                             .text()
                             .replace(u'\t', "   ")
                       : QString());
    m_print->setEnabled(sale.isBegun());
    m_resume->setVisible(
        sale.isBegun()
        && (!sale.endedAt.isValid()
            || sale.startedAt.toLocalTime().date() == m_workspace.service.today()));
    m_erase->setVisible(sale.sender.has_value());
}

void SalesScreen::resume()
{
    if (const auto resumed = m_workspace.sales.resume(selected()))
        emit saleRequested();
    else
        showResult(m_printer->state(), resumed, {});
}

void SalesScreen::askToErase()
{
    const Address sender = selected().sender.value_or(Address());
    confirm(*this, Stake::Loss,
            Tr::tr("Erase the name, address and label pictures of %1 from every label? This cannot "
                   "be undone, and backups keep theirs.")
                .arg(sender.lines().value(0)),
            Tr::tr("Erase customer"), [this, sender] {
                m_erasing =
                    m_workspace.care.eraseCustomer(m_workspace.labels.environment(), sender);
                m_erasing->then([this](const Result<int> &count) {
                    showResult(
                        m_printer->state(), count.map([](int) {}),
                        Tr::tr("The customer was erased from sales, and from this many labels: %1.")
                            .arg(count.value_or(0)));
                    search();
                });
            });
}

} // namespace postdesk
