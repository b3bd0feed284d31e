// The table of labels in History. Its headings ask for another order; they sort nothing themselves.
#pragma once

#include "core/ledger/label_listing.h"
#include "core/shipping/label_office.h"
#include <QTableView>

namespace postdesk {

class LabelList : public QTableView
{
    Q_OBJECT
public:
    explicit LabelList(LabelOffice &office);

    /// Keeps the selected label selected, if it is still there.
    void showRecords(const QList<LabelRecord> &records);

    /// Null while the list is empty.
    const LabelRecord *selected() const;

    static QStringList headings();

    /// The same column again turns the order around.
    void sortBy(LabelListing::Order order);
    LabelListing::Order order() const;
    bool isDescending() const;

signals:
    void selectedChanged();
    void orderChanged();

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    class Model;

    Model *m_model;
};

} // namespace postdesk
