#include "label_filters.h"

#include "core/model/quote_text.h"
#include "ui/widgets/choice.h"
#include "ui/widgets/field.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include <QComboBox>

namespace postdesk {

LabelFilters::LabelFilters()
    : m_search(
          new Field("search", Tr::tr("Search"), Tr::tr("Name, city, order or tracking number"))),
      m_from(new Field("firstDay", Tr::tr("First day"), "12/1/2026")),
      m_until(new Field("lastDay", Tr::tr("Last day"), Tr::tr("Today"))),
      m_period(dropDown("period", Tr::tr("Period"))),
      m_filter(new Choice("filter", Tr::tr("Show"),
                          {Tr::tr("All"), Tr::tr("Need attention"), Tr::tr("Never scanned")})),
      m_dates(group(fieldRow({{m_from, 1}, {m_until, 1}})))
{
    m_period->addItems({Tr::tr("Any date"), Tr::tr("Today"), Tr::tr("Last 7 days"),
                        Tr::tr("Last 30 days"), Tr::tr("Between dates…")});
    m_period->setMinimumContentsLength(14);
    m_search->setCompact();
    QHBoxLayout *line = row(space::small, {});
    line->addWidget(m_search, 1);
    line->addWidget(m_period, 0, Qt::AlignBottom);
    line->addWidget(m_filter, 0, Qt::AlignBottom);
    setLayout(column(space::small, {line, m_dates}));
    setFocusProxy(m_search);
    m_dates->hide();
    for (const Field *field : {m_search, m_from, m_until}) {
        connect(field, &Field::changed, this, &LabelFilters::changed);
        connect(field, &Field::entered, this, &LabelFilters::entered);
    }
    connect(m_period, &QComboBox::currentIndexChanged, this, &LabelFilters::changed);
    connect(m_filter, &Choice::changed, this, &LabelFilters::changed);
}

Result<LabelListing> LabelFilters::read(const QDateTime &now)
{
    LabelListing listing{.search = {.text = m_search->text()},
                         .filter = LabelListing::Filter(m_filter->index()),
                         .now = now};
    const auto period = Period(m_period->currentIndex());
    m_dates->setVisible(period == Between);
    if (period != Between) {
        if (period != AnyTime)
            listing.search.from = now.date()
                                      .addDays(period == Today  ? 0
                                               : period == Week ? -6
                                                                : -29)
                                      .startOfDay();
        return listing;
    }
    const auto first = m_from->read(parseDate);
    const auto last = m_until->read(parseDate);
    if (first && last && *last < *first)
        m_until->showError(Tr::tr("The last day cannot be before the first."));
    if (const QString wrong = firstErrorIn({m_from, m_until}); !wrong.isEmpty())
        return badInput(wrong);
    listing.search.from = first.value_or(QDate()).startOfDay();
    listing.search.until = last.value_or(QDate()).addDays(1).startOfDay();
    return listing;
}

void LabelFilters::reset(const QString &text)
{
    m_filter->setIndex(0);
    m_period->setCurrentIndex(AnyTime);
    m_search->setText(text);
    m_search->setFocus();
}

bool LabelFilters::isSet() const
{
    return !m_search->text().isEmpty() || m_filter->index() != 0
           || m_period->currentIndex() != AnyTime;
}

} // namespace postdesk
