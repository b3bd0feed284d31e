#include "tally_panel.h"

#include "ui/widgets/choice.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/table.h"

#include "ui/widgets/form_state.h"
#include "ui/widgets/printing.h"
#include "ui/widgets/screen.h"
#include <QPushButton>

namespace postdesk {

TallyPanel::TallyPanel(Station &station)
    : m_station(station),
      m_list(table("tally", Tr::tr("This customer's packages"), {{}, {}, {}}, 1)),
      m_total(namedLabel("total", "heading")),
      m_state(namedLabel("slipState")),
      m_paper(
          new Choice("slipPaper", Tr::tr("Paper"),
                     {Tr::tr("Receipt paper"), labelOf(Paper::FourBySix), labelOf(Paper::Letter)}))
{
    Settings &settings = station.workspace.settings;
    m_list->setHeaderHidden(true);
    leaveOutOfState(*this);
    m_paper->setIndex(std::clamp(settings.remembered("slip_paper").toInt(2), 0, 2));
    setLayout(column(space::tight, {m_list, m_total,
                                    flow({actionButton("printSlip", Tr::tr("Print a slip (Ctrl+P)"),
                                                       {}, [this] { printSlip(); }),
                                          m_paper,
                                          actionButton("removeLine", Tr::tr("Remove selected"), {},
                                                       [this] { removeSelected(); }),
                                          actionButton("clearTotal", Tr::tr("Clear the total"), {},
                                                       [this] { clear(); })}),
                                    m_state}));
    connect(m_paper, &Choice::changed, this,
            [this, &settings] { settings.remember("slip_paper", m_paper->index()); });
    connect(&station.tally, &Tally::changed, this, &TallyPanel::refresh);
    connect(&settings, &Settings::changed, this, &TallyPanel::refresh);
    onDeleteKey(*m_list, [this](int) { removeSelected(); });
    refresh();
}

void TallyPanel::refresh()
{
    const Tally &tally = m_station.tally;
    m_list->clear();
    for (qsizetype place = 0; place < tally.lines().size(); ++place) {
        QString parcel = tally.lines()[place].parcel;
        for (const Charge &charge : itemsOf(tally.lines()[place])) {
            auto *item = new QTreeWidgetItem(
                m_list, {std::exchange(parcel, {}), charge.label, charge.amount.display()});
            item->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
            item->setData(0, Qt::UserRole, place);
        }
    }
    fitToRows(*m_list, isShortWindow(*this) ? 3 : 6);
    m_list->setCurrentItem(m_list->topLevelItem(m_list->topLevelItemCount() - 1));
    m_list->scrollToBottom();
    m_total->setText(tally.totalText(m_station.workspace.settings.handlingCharge()));
    m_state->hide();
    if (parentWidget() || tally.lines().isEmpty())
        setHidden(tally.lines().isEmpty());
}

void TallyPanel::removeSelected()
{
    if (!m_list->currentItem())
        return;
    Tally &tally = m_station.tally;
    const qsizetype place = m_list->currentItem()->data(0, Qt::UserRole).toInt();
    Screen::of(*this).offerUndo(
        Tr::tr("It was taken off the total."),
        [&tally, place, line = tally.lines()[place]] { tally.insert(place, {line}); });
    tally.removeAt(place);
}

void TallyPanel::clear()
{
    Tally &tally = m_station.tally;
    if (tally.lines().isEmpty())
        return;
    Screen::of(*this).offerUndo(Tr::tr("The total was cleared."), [&tally, lines = tally.lines()] {
        // The next customer's total may have been begun on the other screen.
        if (tally.lines().isEmpty())
            tally.insert(0, lines);
    });
    tally.clear();
}

void TallyPanel::printSlip()
{
    Settings &settings = m_station.workspace.settings;
    const Slip slip =
        m_station.tally.slip(settings.shopAddresses().value(0).lines(), settings.handlingCharge(),
                             m_station.workspace.service.today());
    m_printing = printSlipOn(*this, settings, slip, SlipPaper(m_paper->index()));
    m_printing->then([this](const Result<QString> &printed) { showPrinted(m_state, printed); });
}

} // namespace postdesk
