#include "zip_picker.h"

#include "field.h"
#include "form_state.h"
#include "look.h"
#include "parts.h"
#include <QListWidget>

namespace postdesk {

ZipPicker::ZipPicker()
    : m_filter(
          new Field("zipFilter", Tr::tr("Pick the ZIP code"), Tr::tr("Type any of its digits"))),
      m_list(new QListWidget)
{
    m_list->setObjectName("zipList");
    m_list->setAccessibleName(Tr::tr("The city's ZIP codes"));
    m_list->setFlow(QListView::LeftToRight);
    m_list->setWrapping(true);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setUniformItemSizes(true);
    m_list->setSpacing(space::tight);
    m_list->setFixedHeight(fontMetrics().lineSpacing() * 8);
    m_filter->setCompact();
    setLayout(column(space::tight, {m_filter, m_list}));
    leaveOutOfState(*this);

    const auto pick = [this](const QListWidgetItem *item) {
        if (item)
            emit picked(item->text().left(5));
    };
    connect(m_list, &QListWidget::itemClicked, this, pick);
    connect(m_list, &QListWidget::itemActivated, this, pick);
    connect(m_filter, &Field::changed, this, &ZipPicker::filter);
    connect(m_filter, &Field::entered, this, [this, pick] {
        if (m_list->count() == 1)
            pick(m_list->item(0));
        else
            m_list->setFocus(Qt::TabFocusReason);
    });
}

void ZipPicker::setEntries(const QStringList &entries)
{
    if (std::exchange(m_entries, entries) == entries)
        return;
    m_filter->setText({});
    filter();
}

void ZipPicker::filter()
{
    m_list->clear();
    m_list->addItems(m_entries.filter(m_filter->text(), Qt::CaseInsensitive));
    m_filter->setUnit(Tr::tr("%1 of %2").arg(m_list->count()).arg(m_entries.size()));
}

} // namespace postdesk
