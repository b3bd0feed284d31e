#include "scale_page.h"

#include "core/scales/scale_finder.h"
#include "ui/widgets/choice.h"
#include "ui/widgets/field.h"
#include "ui/widgets/form_state.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include <QCheckBox>
#include <QComboBox>
#include <QCompleter>
#include <QPushButton>
#include <QScopedValueRollback>

namespace postdesk {

ScalePage::ScalePage(Station &station)
    : m_station(station),
      m_kind(Choice::of<ScaleKind>("scaleKind", Tr::tr("Scale"))),
      m_port(new Field("scalePort", Tr::tr("Serial port"), "/dev/ttyUSB0")),
      m_baud(dropDown("scaleBaud", Tr::tr("Speed"))),
      m_framing(dropDown("scaleFraming", Tr::tr("Bits and parity"))),
      m_kilograms(new QCheckBox(Tr::tr("It is set to kilograms"))),
      m_line(group(flow({m_baud, m_framing,
                         actionButton("findScale", Tr::tr("Find the settings"), {},
                                      [this] { findSettings(); })}))),
      m_state(namedLabel("scaleState"))
{
    m_port->setCompact();
    m_kilograms->setObjectName("scaleKilograms");
    for (const int baud : scaleBauds)
        m_baud->addItem(Tr::tr("%1 baud").arg(baud), baud);
    for (const auto &framing : namesOf<SerialFraming>())
        m_framing->addItem(labelOf(framing.value));
    for (QComboBox *menu : {m_baud, m_framing})
        menu->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    leaveOutOfState(*this);
    setLayout(column(space::small, {plainLabel(Tr::tr("Scale"), "strong"), m_kind, m_port, m_line,
                                    m_kilograms, m_state}));
    showSetup(station.workspace.settings.scaleSetup());

    connect(m_kind, &Choice::changed, this, &ScalePage::store);
    connect(m_port->edit(), &QLineEdit::editingFinished, this, &ScalePage::store);
    connect(m_kilograms, &QCheckBox::toggled, this, &ScalePage::store);
    for (const QComboBox *menu : {m_baud, m_framing})
        connect(menu, &QComboBox::currentIndexChanged, this, &ScalePage::store);
    connect(&station.scale, &Scale::changed, this, &ScalePage::refresh);
    refresh();
}

void ScalePage::showSetup(const ScaleSetup &setup)
{
    const QScopedValueRollback filling(m_filling, true);
    m_kind->setIndex(int(setup.kind));
    m_port->setText(setup.port);
    m_kilograms->setChecked(setup.inKilograms);
    m_baud->setCurrentIndex(std::max(0, m_baud->findData(setup.baud)));
    m_framing->setCurrentIndex(int(setup.framing));
}

ScaleSetup ScalePage::typedSetup() const
{
    return {ScaleKind(m_kind->index()), m_port->text(), m_kilograms->isChecked(),
            m_baud->currentData().toInt(), SerialFraming(m_framing->currentIndex())};
}

void ScalePage::store()
{
    if (m_filling)
        return;
    m_finding.reset();
    m_station.workspace.settings.setScaleSetup(typedSetup());
    m_station.scale.setPaused(false);
    refresh();
}

void ScalePage::refresh()
{
    const ScaleKind kind = typedSetup().kind;
    const bool isSerial = kind == ScaleKind::Nci || kind == ScaleKind::Toledo;
    m_port->setVisible(isSerial);
    m_line->setVisible(isSerial);
    m_kilograms->setVisible(kind == ScaleKind::Toledo);
    if (isSerial && !m_port->edit()->completer())
        m_port->edit()->setCompleter(new QCompleter(serialPortNames(), m_port));
    const QString &problem = m_station.scale.problem();
    if (!m_finding)
        showBar(m_state,
                problem.isEmpty() ? m_station.scale.statusText(m_station.workspace.settings.units())
                                  : problem,
                problem.isEmpty() ? "infoBar" : "cautionBar");
}

void ScalePage::findSettings()
{
    m_finding = findSerialScale(typedSetup());
    m_station.scale.setPaused(true);
    showBar(m_state, Tr::tr("Trying the usual settings. This takes up to 15 seconds."), "infoBar");
    m_finding->then([this](const Result<ScaleSetup> &found) {
        showSetup(found.value_or(typedSetup()));
        store();
        if (!found)
            showBar(m_state, found.error().message, "errorBar");
    });
}

} // namespace postdesk
