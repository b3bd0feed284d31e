#include "coming_prices_card.h"

#include "core/service/coming_prices.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include <QHeaderView>
#include <QTreeWidget>

namespace postdesk {
namespace {

constexpr int firstPriceColumn = 3;

void alignPrices(QTreeWidgetItem &item)
{
    for (int i = firstPriceColumn; i < item.columnCount(); ++i)
        item.setTextAlignment(i, Qt::AlignRight | Qt::AlignVCenter);
}

} // namespace

ComingPricesCard::ComingPricesCard(const Workspace &workspace)
    : m_workspace(workspace),
      m_heading(plainLabel({}, "heading")),
      m_basis(plainLabel({}, "muted")),
      m_rows(new QTreeWidget)
{
    m_rows->setObjectName("comingPrices");
    m_rows->setAccessibleName(Tr::tr("Prices before and after the change"));
    m_rows->setHeaderLabels({Tr::tr("Package"), Tr::tr("Zone"), Tr::tr("Service"), Tr::tr("Before"),
                             Tr::tr("After"), Tr::tr("Change")});
    alignPrices(*m_rows->headerItem());
    m_rows->setRootIsDecorated(false);
    m_rows->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_rows->header()->setSectionResizeMode(2, QHeaderView::ResizeToContents);
    m_rows->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
    m_rows->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setLayout(column(0, {card(column(space::small, {m_heading, m_basis, m_rows}))}));
}

void ComingPricesCard::refresh()
{
    const Edition *coming = comingEdition(m_workspace.prices.book(), m_workspace.service.today());
    setVisible(coming != nullptr);
    m_rows->clear();
    if (!coming)
        return;
    m_heading->setText(Tr::tr("What changes on %1").arg(displayDate(coming->effective)));
    m_basis->setText(comparisonBasis(m_workspace.settings));
    for (const PriceComparison &row :
         compareAcross(coming->effective, m_workspace.settings, m_workspace.service))
        alignPrices(*new QTreeWidgetItem(m_rows, {row.parcel, QString::number(row.zone),
                                                  row.service, row.before.display(),
                                                  row.after.display(), row.difference()}));
    m_rows->updateGeometry();
}

} // namespace postdesk
