// The customer's parcels so far, and their slip.
#pragma once

#include "ui/station.h"

#include <QWidget>

class QLabel;
class QTreeWidget;

namespace postdesk {

class Choice;

class TallyPanel : public QWidget
{
public:
    explicit TallyPanel(Station &station);

    void printSlip();
    /// So that it can be undone.
    void clear();

private:
    void refresh();
    void removeSelected();

    Station &m_station;
    QTreeWidget *m_list;
    QLabel *m_total, *m_state;
    Choice *m_paper;
    Reply<QString> m_printing;
};

} // namespace postdesk
