// The Sale screen: one customer's lines, from the first quote to the receipt.
#pragma once

#include "ui/station.h"
#include "ui/widgets/screen.h"

namespace postdesk {

class DropOffForm;
class Field;
class ItemForm;
class SaleList;
class SlipPrinter;

class SaleScreen : public Screen
{
public:
    explicit SaleScreen(Station &station);

    void enter() override;
    QString keys() const override;
    /// A label that History does not have was scanned. Unless it `isMeant` as a drop-off, the user
    /// is asked.
    void takeScan(const QString &number, bool isMeant);

private:
    QWidget *createLines();
    void refresh();
    void shipSelected();
    void takeFormNumber();
    void printReceipt();

    Workspace &m_workspace;
    DropOffForm *m_dropOff;
    ItemForm *m_item;
    SaleList *m_list;
    SlipPrinter *m_printer;
    Field *m_formNumber;
    QLabel *m_sender;
    QPushButton *m_ship = nullptr, *m_tax = nullptr;
    QWidget *m_lines = nullptr, *m_empty = nullptr;
};

} // namespace postdesk
