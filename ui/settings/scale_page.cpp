#include "scale_page.h"

#include "ui/widgets/choice.h"
#include "ui/widgets/field.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include "ui/widgets/form_state.h"
#include <QCheckBox>
#include <QCompleter>

namespace postdesk {

ScalePage::ScalePage(Station &station)
{
    Settings &settings = station.workspace.settings;
    Choice *kind = Choice::of<ScaleKind>("scaleKind", Tr::tr("Scale"));
    auto *port = new Field("scalePort", Tr::tr("Serial port"), "/dev/ttyUSB0");
    auto *kilograms = new QCheckBox(Tr::tr("It is set to kilograms"));
    QLabel *state = namedLabel("scaleState");
    port->setCompact();
    kilograms->setObjectName("scaleKilograms");
    leaveOutOfState(*this);
    setLayout(column(space::small,
                     {plainLabel(Tr::tr("Scale"), "strong"), kind, port, kilograms, state}));
    kind->setIndex(int(settings.scaleSetup().kind));
    port->setText(settings.scaleSetup().port);
    kilograms->setChecked(settings.scaleSetup().inKilograms);

    const auto refresh = [=, &station, &settings] {
        const ScaleKind chosen = settings.scaleSetup().kind;
        port->setVisible(chosen == ScaleKind::Nci || chosen == ScaleKind::Toledo);
        kilograms->setVisible(chosen == ScaleKind::Toledo);
        if (!port->isHidden() && !port->edit()->completer())
            port->edit()->setCompleter(new QCompleter(serialPortNames(), port));
        const QString &problem = station.scale.problem();
        showBar(state, problem.isEmpty() ? station.scale.statusText(settings.units()) : problem,
                problem.isEmpty() ? "infoBar" : "cautionBar");
    };
    const auto store = [=, &settings] {
        settings.setScaleSetup({ScaleKind(kind->index()), port->text(), kilograms->isChecked()});
        refresh();
    };
    connect(kind, &Choice::changed, this, store);
    connect(port->edit(), &QLineEdit::editingFinished, this, store);
    connect(kilograms, &QCheckBox::toggled, this, store);
    connect(&station.scale, &Scale::changed, this, refresh);
    refresh();
}

} // namespace postdesk
