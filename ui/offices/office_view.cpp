#include "ui/offices/office_view.h"

#include "core/model/office_text.h"
#include "core/model/quote_text.h"
#include "office_map.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/table.h"
#include "ui/widgets/text_pane.h"

namespace postdesk {

OfficeView::OfficeView(const PostalService &service)
    : m_service(service),
      m_list(table("officeList", Tr::tr("Post offices"),
                   {"#", Tr::tr("Post office"), Tr::tr("Distance")}, 1)),
      m_map(new OfficeMap(service.zips())),
      m_details(textPane("officeDetails", Tr::tr("Hours and services")))
{
    QVBoxLayout *side = column(space::small, {});
    side->addWidget(m_map, 1);
    side->addWidget(m_details, 1);
    QHBoxLayout *both = row(space::small, {});
    both->addWidget(m_list, 3);
    both->addLayout(side, 2);
    setLayout(both);
    m_list->setHeaderHidden(true);

    connect(m_list, &QTreeWidget::currentItemChanged, this, &OfficeView::showChosen);
    connect(m_map, &OfficeMap::picked, this,
            [this](int index) { m_list->setCurrentItem(m_list->topLevelItem(index)); });
}

void OfficeView::showResults(const OfficeResults &results)
{
    m_list->clear();
    m_results = results;
    for (const Office &office : results.offices) {
        const QString lines = joinFilled(
            {office.name, joinFilled({office.address.deliveryLine(), office.address.city}, ", "),
             joinFilled({counterWarning(office), openingText(office, m_service.now())}, " · ")},
            "\n");
        auto *item = new QTreeWidgetItem(m_list, {QString::number(m_list->topLevelItemCount() + 1),
                                                  lines, distanceText(office)});
        item->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
    }
    m_map->showOffices(results);
    m_list->setCurrentItem(m_list->topLevelItem(0));
}

void OfficeView::focusList()
{
    m_list->setFocus(Qt::TabFocusReason);
}

const Office *OfficeView::chosen() const
{
    const int index = m_list->currentIndex().row();
    return index >= 0 && index < m_results.offices.size() ? &m_results.offices[index] : nullptr;
}

void OfficeView::showChosen()
{
    const Office *office = chosen();
    m_map->select(m_list->currentIndex().row());
    m_details->setPlainText(office ? office->name + u'\n' + office->address.lines().join(u'\n')
                                         + "\n\n"
                                         + factsText(factsOf(*office, m_service.today())).trimmed()
                                   : QString());
}

Slip OfficeView::slip() const
{
    const Office &office = *chosen();
    QList<Fact> facts = factsOf(office, m_service.today(), true);
    if (!counterHours(office, m_service.today()))
        facts += QList<Fact>{{"hours", Tr::tr("Hours unknown"), Tr::tr("Ask USPS before you go.")}}
                 + office.details;
    return {office.name, office.address.lines(), facts,
            officeResultsSourceText(m_results) + QStringLiteral(" · ")
                + displayDate(m_service.today())};
}

} // namespace postdesk
