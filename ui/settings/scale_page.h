// Settings: the scale, with its reading as a test.
#pragma once

#include "ui/station.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;

namespace postdesk {

class Choice;
class Field;

class ScalePage : public QWidget
{
public:
    explicit ScalePage(Station &station);

private:
    void showSetup(const ScaleSetup &setup);
    ScaleSetup typedSetup() const;
    void store();
    void refresh();
    void findSettings();

    Station &m_station;
    Choice *m_kind;
    Field *m_port;
    QComboBox *m_baud, *m_framing;
    QCheckBox *m_kilograms;
    QWidget *m_line;
    QLabel *m_state;
    bool m_filling = false;
    Reply<ScaleSetup> m_finding;
};

} // namespace postdesk
