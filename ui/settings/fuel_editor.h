// Sets the fuel surcharge from a mailing date on.
#pragma once

#include "core/pricing/price_store.h"

#include <QWidget>

class QLabel;

namespace postdesk {

class Field;

class FuelEditor : public QWidget
{
    Q_OBJECT

public:
    explicit FuelEditor(PriceStore &prices);

signals:
    void saved();

private:
    void save();

    PriceStore &m_prices;
    Field *m_from, *m_ground, *m_air;
    QLabel *m_outcome;
};

} // namespace postdesk
