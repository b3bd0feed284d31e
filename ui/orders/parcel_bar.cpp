#include "parcel_bar.h"

#include "core/model/tr.h"
#include "ui/widgets/field.h"
#include "ui/widgets/look.h"
#include "ui/widgets/measure_fields.h"
#include "ui/widgets/parcel_helpers.h"
#include "ui/widgets/parts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>

namespace postdesk {

QComboBox *productMenu(const QString &name, const QString &anyText)
{
    QComboBox *menu = dropDown(name, Tr::tr("Service"));
    if (!anyText.isEmpty())
        menu->addItem(anyText, QString());
    for (const Product &product : choosableProducts())
        menu->addItem(product.name(), product.id());
    return menu;
}

ParcelBar::ParcelBar(Station &station, OrderList &list, OrderGrid &grid)
    : m_station(station),
      m_list(list),
      m_grid(grid),
      m_weight(new Field("weight", Tr::tr("Weight"))),
      m_size(new Field("size", Tr::tr("Size"))),
      m_presets(new PresetPicker(station.workspace.settings, *m_size)),
      m_service(productMenu("service", Tr::tr("Cheapest, or by the rules"))),
      m_handsFree(new QCheckBox(Tr::tr("Weigh one after another")))
{
    m_handsFree->setObjectName("handsFree");
    QHBoxLayout *parts = row(space::small, {m_weight, m_size});
    QPushButton *set =
        actionButton("applyParcel", Tr::tr("Apply to selected"), {}, [this] { apply(); });
    for (QWidget *widget : std::initializer_list<QWidget *>{m_presets, set, m_service, m_handsFree})
        parts->addWidget(widget, widget == m_service || widget == m_presets ? 1 : 0,
                         Qt::AlignBottom);
    setLayout(parts);
    // A field shows its message line again whenever it has something to say.
    auto *unseen = new QWidget(this);
    unseen->hide();
    for (Field *field : {m_weight, m_size}) {
        field->takeMessageLine()->setParent(unseen);
        field->setFixedWidth(fontMetrics().averageCharWidth() * 20);
        connect(field, &Field::entered, this, &ParcelBar::apply);
    }
    bindToScale(*m_weight, station);
    const auto showScaleChoice = [this] {
        m_handsFree->setVisible(m_station.workspace.settings.scaleSetup().kind != ScaleKind::None);
    };
    showScaleChoice();
    connect(&station.workspace.settings, &Settings::changed, this, showScaleChoice);
    connect(&station.scale, &Scale::changed, this, &ParcelBar::takeFromScale);
    connect(m_handsFree, &QCheckBox::toggled, this, &ParcelBar::takeFromScale);
    connect(&grid, &OrderGrid::chosenChanged, this, &ParcelBar::showService);
    connect(&list, &OrderList::changed, this, &ParcelBar::showService);
    connect(m_service, &QComboBox::activated, this, [this] {
        emit edited(problemOf(
            m_list.edit(m_grid.chosen(), [product = m_service->currentData().toString()](
                                             Order &order) { order.product = product; })));
    });
}

void ParcelBar::showService()
{
    const OrderLine *line = m_grid.currentLine();
    m_service->setCurrentIndex(std::max(0, line ? m_service->findData(line->order.product) : 0));
}

void ParcelBar::askForWeight()
{
    if (m_station.workspace.settings.scaleSetup().kind == ScaleKind::None)
        m_weight->setText({});
    m_weight->edit()->setFocus();
}

bool ParcelBar::applyTyped()
{
    return m_weight->text().isEmpty() || apply();
}

bool ParcelBar::apply()
{
    const Units units = m_station.workspace.settings.units();
    const auto weight = readWeight(*m_weight, units);
    const auto size = readSize(*m_size, units);
    if (const QString error = firstErrorIn({m_weight, m_size}); !error.isEmpty()) {
        emit edited(error);
        return false;
    }
    const QList<qsizetype> chosen = m_grid.chosen();
    const auto outcome = m_list.edit(chosen, [&](Order &order) {
        if (weight)
            order.weight = typedWeight(*weight + m_presets->addedWeight(), units);
        if (size)
            order.size = typedSize(*size);
    });
    emit edited(problemOf(outcome));
    if (!outcome)
        return false;
    // The box stays for the next parcel.
    m_weight->setText({});
    if (chosen.size() == 1 && !m_grid.isSingledOut())
        m_grid.goToNext([](const OrderLine &line) {
            return !line.label && (!line.verdict.weight || line.verdict.field == u"size");
        });
    m_weight->edit()->setFocus();
    return true;
}

void ParcelBar::takeFromScale()
{
    const ScaleReading reading = m_station.scale.reading();
    if (reading.state != ScaleReading::State::Stable)
        return;
    if (reading.weight <= Weight()) {
        m_scaleWasEmpty = true;
        return;
    }
    const OrderLine *line = m_grid.currentLine();
    if (!m_handsFree->isChecked() || !isVisible() || !isEnabled() || !line
        || m_grid.chosen().size() != 1 || !std::exchange(m_scaleWasEmpty, false))
        return;
    m_weight->setText(typedWeight(reading.weight));
    apply();
    // One more parcel on the scale must not replace the last one's weight.
    if (m_grid.currentLine() == line && !m_grid.isSingledOut())
        m_handsFree->setChecked(false);
}

} // namespace postdesk
