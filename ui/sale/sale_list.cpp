#include "sale_list.h"

#include "core/model/sale_text.h"
#include "core/model/tracking_number.h"
#include "ui/widgets/look.h"
#include "ui/widgets/screen.h"
#include "ui/widgets/table.h"

namespace postdesk {

SaleList::SaleList(Workspace &workspace, bool isBrief)
    : m_workspace(workspace),
      m_isBrief(isBrief),
      m_list(table("tally", Tr::tr("The lines of this sale"), {{}, {}, {}}, 1)),
      m_total(namedLabel("total", "heading")),
      m_problem(namedLabel("lineProblem", "errorBar"))
{
    m_list->setHeaderHidden(true);
    setFocusProxy(m_list);
    QVBoxLayout *parts = column(space::tight, {m_list, m_problem, m_total});
    parts->setStretch(0, 1);
    setLayout(parts);
    connect(&workspace.sales, &SaleDesk::changed, this, &SaleList::refresh);
    connect(m_list, &QTreeWidget::currentItemChanged, this, &SaleList::selectedChanged);
    onDeleteKey(*m_list, [this](int) { removeSelected(); });
    refresh();
}

std::optional<SaleLine> SaleList::selected() const
{
    const QList<SaleLine> lines = m_workspace.sales.current().lines();
    const auto found =
        m_list->currentItem()
            ? std::ranges::find(lines, m_list->currentItem()->data(0, Qt::UserRole).toString(),
                                &SaleLine::id)
            : lines.end();
    return found == lines.end() ? std::nullopt : std::optional(*found);
}

void SaleList::addRows(const SaleLine &line)
{
    QString title = titleOf(line, m_workspace.settings.units());
    const auto addRow = [&](const QString &what, const QString &amount) {
        constexpr int widestTitle = 32;
        auto *item = new QTreeWidgetItem(
            m_list, {fontMetrics().elidedText(std::exchange(title, {}), Qt::ElideMiddle,
                                              fontMetrics().averageCharWidth() * widestTitle),
                     what, amount});
        item->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
        item->setData(0, Qt::UserRole, line.id);
    };
    const bool isTaxed = line.isTaxable && !m_workspace.sales.current().taxRate.isZero();
    for (const Charge &charge : chargesOf(line))
        addRow(isTaxed ? Tr::tr("%1 (taxable)").arg(charge.label) : charge.label,
               charge.amount.display());
    if (line.kind == SaleLine::Kind::DropOff) {
        addRow(Tr::tr("%1: %2").arg(labelOf(line.carrier), line.numbers.value(0)), {});
        return;
    }
    for (const QString &number : m_isBrief ? QStringList() : trackingNumbersOf(line))
        addRow(spacedNumber(number), {});
    if (const QString remark = remarkOn(line); !remark.isEmpty() && (!m_isBrief || line.label))
        addRow(QStringLiteral("⚠ ") + remark, {});
}

void SaleList::refresh()
{
    const Sale &sale = m_workspace.sales.current();
    const QList<SaleLine> lines = sale.lines();
    // A new line is selected, and otherwise the selection stays.
    const QString kept = std::exchange(m_lineCount, lines.size()) < lines.size()
                             ? QString()
                             : selected().value_or(SaleLine()).id;
    QTreeWidgetItem *current = nullptr;
    {
        const QSignalBlocker onceOnly(this);
        m_list->clear();
        for (const SaleLine &line : lines) {
            const int first = m_list->topLevelItemCount();
            addRows(line);
            if (!current || current->data(0, Qt::UserRole) != kept)
                current = m_list->topLevelItem(first);
        }
        if (m_isBrief)
            fitToRows(*m_list, 5);
        m_list->scrollToBottom();
        m_list->setCurrentItem(current);
    }
    m_total->setText(totalText(sale));
    m_problem->hide();
    emit selectedChanged();
}

void SaleList::removeSelected()
{
    const auto line = selected();
    SaleDesk &desk = m_workspace.sales;
    if (!line)
        return;
    if (line->label) {
        showText(m_problem,
                 Tr::tr("A label stays on the sale. To take off its charge, void it in History."));
        return;
    }
    const SaleLine whole = *std::ranges::find(desk.current().entries, line->id, &SaleLine::id);
    // The last line takes the sale with it. Any other must not join the next customer's.
    const QString saleId = desk.current().id;
    desk.remove(line->id);
    Screen::of(*this).offerUndo(Tr::tr("It was taken off the total."),
                                [&desk, whole, saleId, wasLast = !desk.current().isBegun()] {
                                    if (desk.current().id == saleId
                                        || (wasLast && !desk.current().isBegun()))
                                        desk.add(whole);
                                });
}

} // namespace postdesk
