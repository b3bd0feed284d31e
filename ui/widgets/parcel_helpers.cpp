#include "parcel_helpers.h"

#include "look.h"
#include "parts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QShortcut>

namespace postdesk {

namespace {

class ScaleBinding : public QObject
{
public:
    ScaleBinding(Field &field, Station &station)
        : QObject(&field), m_field(field), m_station(station)
    {
        field.edit()->installEventFilter(this);
        connect(&station.scale, &Scale::changed, this, &ScaleBinding::fill);
    }

protected:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (event->type() == QEvent::Show
            || (event->type() == QEvent::FocusIn && m_field.text().isEmpty()))
            QTimer::singleShot(0, this, &ScaleBinding::fill);
        return false;
    }

private:
    void fill()
    {
        const ScaleReading reading = m_station.scale.reading();
        const bool isTyped = !m_field.text().isEmpty() && m_field.text() != m_filled;
        if (!m_field.isVisible() || isTyped || reading.state != ScaleReading::State::Stable
            || reading.weight <= Weight())
            return;
        m_filled = typedWeight(reading.weight, m_station.workspace.settings.units());
        m_field.setText(m_filled);
        // So that the next key replaces it, and does not add to it.
        if (m_field.hasFocus())
            m_field.edit()->selectAll();
    }

    Field &m_field;
    Station &m_station;
    QString m_filled;
};

} // namespace

void bindToScale(Field &weight, Station &station)
{
    new ScaleBinding(weight, station);
}

PresetPicker::PresetPicker(Settings &settings, Field &size)
    : m_settings(settings),
      m_size(size),
      m_menu(dropDown("preset", Tr::tr("Box"))),
      m_addsTare(new QCheckBox)
{
    m_addsTare->setObjectName("addsTare");
    setLayout(column(space::tight, {m_menu, m_addsTare}));
    connect(m_menu, &QComboBox::currentIndexChanged, this, &PresetPicker::pick);
    connect(m_addsTare, &QCheckBox::toggled, this, &PresetPicker::changed);
    connect(&settings, &Settings::changed, this, &PresetPicker::list);
    connect(&size, &Field::changed, this, [this] {
        if (const int index = m_menu->currentIndex();
            index > 0 && m_size.text() != typedSize(m_presets[index - 1].size))
            m_menu->setCurrentIndex(0);
    });
    for (int number = 1; number <= 9; ++number) {
        connect(new QShortcut(QKeySequence("Alt+" + QString::number(number)), this),
                &QShortcut::activated, this, [this, number] {
                    if (number < m_menu->count())
                        m_menu->setCurrentIndex(number);
                });
    }
    list();
}

void PresetPicker::list()
{
    m_presets = m_settings.presets();
    QStringList names{Tr::tr("No saved box")};
    for (const Preset &preset : std::as_const(m_presets))
        names.append(names.size() <= 9
                         ? QString("%1  (Alt+%2)").arg(preset.name, QString::number(names.size()))
                         : preset.name);
    setItems(m_menu, names);
    m_addsTare->setVisible(m_menu->currentIndex() > 0
                           && m_presets[m_menu->currentIndex() - 1].tare > Weight());
    // Shown with no parent yet, it would be a window.
    if (parentWidget() || m_presets.isEmpty())
        setHidden(m_presets.isEmpty());
}

void PresetPicker::pick()
{
    const int index = m_menu->currentIndex() - 1;
    m_addsTare->setVisible(index >= 0 && m_presets[index].tare > Weight());
    if (index >= 0) {
        m_addsTare->setText(
            Tr::tr("Add the empty box, %1").arg(m_presets[index].tare.display(m_settings.units())));
        m_size.setText(typedSize(m_presets[index].size));
    }
    emit changed();
}

Weight PresetPicker::addedWeight() const
{
    return m_menu->currentIndex() > 0 && m_addsTare->isChecked()
               ? m_presets[m_menu->currentIndex() - 1].tare
               : Weight();
}

} // namespace postdesk
