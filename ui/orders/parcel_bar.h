// Gives the chosen orders a weight, a box or a service; or weighs one parcel after another.
#pragma once

#include "order_grid.h"
#include "ui/station.h"

class QCheckBox;
class QComboBox;

namespace postdesk {

class Field;
class PresetPicker;

class ParcelBar : public QWidget
{
    Q_OBJECT

public:
    ParcelBar(Station &station, OrderList &list, OrderGrid &grid);

    /// Empties a typed weight, which was another package's, and waits there.
    void askForWeight();
    /// Gives the selected order what has been typed. False if that is wrong.
    bool applyTyped();

signals:
    /// `problem` is empty if the change was stored.
    void edited(const QString &problem);

private:
    bool apply();
    void takeFromScale();
    void showService();

    Station &m_station;
    OrderList &m_list;
    OrderGrid &m_grid;
    Field *m_weight, *m_size;
    PresetPicker *m_presets;
    QComboBox *m_service;
    QCheckBox *m_handsFree;
    /// The last parcel has been taken off.
    bool m_scaleWasEmpty = true;
};

/// Its data are the ids of products. With `anyText`, the first stands for none.
QComboBox *productMenu(const QString &name, const QString &anyText = {});

} // namespace postdesk
