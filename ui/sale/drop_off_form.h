// Takes in a package that has any carrier's prepaid label.
#pragma once

#include "ui/station.h"
#include <QWidget>

namespace postdesk {

class Field;

class DropOffForm : public QWidget
{
public:
    explicit DropOffForm(Station &station);

    void takeScan(const QString &number, bool isMeant);
    /// False if what is typed is wrong.
    bool addTyped();
    void clear();

private:
    std::optional<CarrierNumber> readNumber();
    /// It is on the sale from here on, even if nobody weighs it.
    void askForWeight();

    Workspace &m_workspace;
    Field *m_number, *m_weight;
};

} // namespace postdesk
