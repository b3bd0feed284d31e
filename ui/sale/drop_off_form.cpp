#include "drop_off_form.h"

#include "core/counter/sale_lines.h"
#include "ui/widgets/field.h"
#include "ui/widgets/hand_scanner.h"
#include "ui/widgets/look.h"
#include "ui/widgets/measure_fields.h"
#include "ui/widgets/parcel_helpers.h"
#include "ui/widgets/parts.h"

namespace postdesk {

DropOffForm::DropOffForm(Station &station)
    : m_workspace(station.workspace),
      m_number(new Field("dropOff", Tr::tr("Drop-off (F2)"), Tr::tr("Scan or type its number"))),
      m_weight(new Field("dropOffWeight", Tr::tr("Weight")))
{
    setLayout(fieldRow({{m_number, 2}, {m_weight, 1}}));
    setFocusProxy(m_number);
    m_number->edit()->setProperty(takesScansProperty, true);
    bindToScale(*m_weight, station);
    connect(m_number, &Field::changed, this, [this] { readNumber(); });
    connect(m_weight, &Field::changed, this,
            [this] { readWeight(*m_weight, m_workspace.settings.units()); });
    connect(m_number, &Field::entered, this, &DropOffForm::askForWeight);
    connect(m_weight, &Field::entered, this, [this] {
        if (addTyped())
            m_number->setFocus();
    });
    connect(&m_workspace.sales, &SaleDesk::ended, this, &DropOffForm::clear);
    readWeight(*m_weight, m_workspace.settings.units());
}

std::optional<CarrierNumber> DropOffForm::readNumber()
{
    auto number = m_number->read(readCarrierNumber);
    if (number)
        m_number->showNote(number->carrier == Carrier::Other ? number->doubt
                                                             : labelOf(number->carrier));
    return number;
}

void DropOffForm::takeScan(const QString &number, bool isMeant)
{
    // The scale may hold the next package by now, so the last one keeps the weight that it has.
    if (!m_number->text().isEmpty())
        askForWeight();
    m_weight->setText({});
    m_number->setText(number);
    if (isMeant) {
        askForWeight();
        return;
    }
    m_number->showNote(
        Tr::tr("History has no such label. To take it as a drop-off, weigh it and press Enter."));
    m_weight->setFocus(Qt::TabFocusReason);
}

void DropOffForm::askForWeight()
{
    const auto number = readNumber();
    if (!number)
        return;
    const SaleLine line = dropOffLine(*number, {});
    if (std::ranges::count(m_workspace.sales.current().entries, line.id, &SaleLine::id) == 0)
        m_workspace.sales.add(line);
    m_weight->setFocus(Qt::TabFocusReason);
}

bool DropOffForm::addTyped()
{
    if (m_number->text().isEmpty())
        return true;
    const auto number = readNumber();
    const auto weight = readWeight(*m_weight, m_workspace.settings.units());
    if (Field *wrong = number ? m_weight : m_number; wrong->hasError()) {
        wrong->showFault(wrong->message());
        wrong->setFocus();
        return false;
    }
    if (number && weight)
        m_workspace.sales.add(dropOffLine(*number, *weight));
    else
        askForWeight();
    clear();
    return true;
}

void DropOffForm::clear()
{
    m_number->setText({});
    m_weight->setText({});
}

} // namespace postdesk
