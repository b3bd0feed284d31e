#include "fuel_editor.h"

#include "core/model/quote_text.h"
#include "ui/widgets/field.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include <QPushButton>

namespace postdesk {

FuelEditor::FuelEditor(PriceStore &prices)
    : m_prices(prices),
      m_from(new Field("fuelFrom", Tr::tr("First day"), Tr::tr("such as 1/17/2027"))),
      m_ground(new Field("fuelGround", labelOf(Fuel::Ground), Tr::tr("No change"))),
      m_air(new Field("fuelAir", labelOf(Fuel::Air), Tr::tr("No change"))),
      m_outcome(namedLabel("fuelOutcome", "errorBar"))
{
    QPushButton *save = pushButton("saveFuel", Tr::tr("Set the surcharge"));
    connect(save, &QPushButton::clicked, this, &FuelEditor::save);
    for (Field *field : {m_from, m_ground, m_air}) {
        field->setCompact();
        connect(field, &Field::entered, this, &FuelEditor::save);
        connect(field, &Field::changed, m_outcome, &QWidget::hide);
    }
    m_ground->setUnit("%");
    m_air->setUnit("%");
    m_outcome->hide();
    setLayout(column(
        0,
        {card(column(space::small,
                     {plainLabel(Tr::tr("Fuel surcharge"), "heading"),
                      plainLabel(Tr::tr("USPS may change it every week, and posts it at "
                                        "postalpro.usps.com. Enter a new rate with its first day."),
                                 "muted"),
                      equalRow({m_from, m_ground, m_air}), row(space::small, {save, Stretch()}),
                      m_outcome}))}));
}

void FuelEditor::save()
{
    const QDate from = m_from->read(parseDate).value_or(QDate());
    QList<FuelRate> rates;
    if (const auto percent = m_ground->read(parseSurcharge))
        rates.append({Fuel::Ground, from, *percent});
    if (const auto percent = m_air->read(parseSurcharge))
        rates.append({Fuel::Air, from, *percent});
    QString problem = firstErrorIn({m_from, m_ground, m_air});
    if (problem.isEmpty())
        problem = problemOf(m_prices.setFuelRates(rates));
    if (!problem.isEmpty()) {
        showBar(m_outcome, problem, "errorBar");
        return;
    }
    for (Field *field : {m_from, m_ground, m_air})
        field->setText({});
    showBar(m_outcome, Tr::tr("The surcharge is set from %1.").arg(displayDate(from)), "goodBar");
    emit saved();
}

} // namespace postdesk
