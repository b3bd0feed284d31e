#include "label_list.h"

#include "core/model/quote_text.h"
#include "core/model/shipment.h"
#include "core/model/tracking_number.h"
#include "ui/widgets/cell_delegate.h"
#include "ui/widgets/look.h"
#include <QApplication>
#include <QHeaderView>

namespace postdesk {

class LabelList::Model : public QAbstractTableModel
{
public:
    Model(LabelOffice &office, QObject *parent) : QAbstractTableModel(parent), m_office(office) {}

    const QList<LabelRecord> &records() const { return m_records; }

    void setRecords(const QList<LabelRecord> &records)
    {
        beginResetModel();
        m_records = records;
        endResetModel();
    }

    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : int(m_records.size());
    }
    int columnCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : int(m_headings.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_headings.value(section)
                                                                        : QVariant();
    }

    QVariant data(const QModelIndex &cell, int role) const override
    {
        const auto column = LabelListing::Order(cell.column());
        if (role == Qt::DisplayRole)
            return text(m_records[cell.row()], column);
        if (role == Qt::TextAlignmentRole && column == LabelListing::Order::Price)
            return int(Qt::AlignRight | Qt::AlignVCenter);
        if (role == Qt::ForegroundRole && column == LabelListing::Order::Status
            && warns(m_records[cell.row()]))
            return Colours(QApplication::palette()).bad;
        return {};
    }

private:
    bool warns(const LabelRecord &record) const
    {
        return needsAttention(record, m_office.postal().now());
    }

    QString text(const LabelRecord &record, LabelListing::Order column) const
    {
        using enum LabelListing::Order;
        switch (column) {
        case Date: return displayDate(record.createdAt.toLocalTime().date());
        case Customer: return listedCustomerOf(record);
        case Tracking: return record.issued.tracking;
        case Service: return shortProductName(record.product);
        case Status:
            return (warns(record) ? QStringLiteral("⚠ ") : QString())
                   + listedStatusOf(record, m_office.isBeingMade(record));
        case Price: return record.issued.price ? record.issued.price->display() : QString();
        }
        return {};
    }

    LabelOffice &m_office;
    QStringList m_headings = headings();
    QList<LabelRecord> m_records;
};

QStringList LabelList::headings()
{
    return {Tr::tr("Date"),    Tr::tr("Customer"), Tr::tr("Tracking number"),
            Tr::tr("Service"), Tr::tr("Status"),   Tr::tr("Price")};
}

LabelList::LabelList(LabelOffice &office) : m_model(new Model(office, this))
{
    setObjectName("labels");
    setAccessibleName(Tr::tr("Labels"));
    setProperty("role", "grid");
    setModel(m_model);
    setItemDelegate(new CellDelegate(this));
    setShowGrid(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // A bar that came and went would move every column at each key.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 13);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setSortIndicatorShown(true);
    horizontalHeader()->setSortIndicator(0, Qt::DescendingOrder);
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, &LabelList::orderChanged);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &LabelList::selectedChanged);
}

void LabelList::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    const auto room = [this](const QString &text) {
        return fontMetrics().horizontalAdvance(text) + space::medium;
    };
    const int date = room(displayDate(QDate(2026, 5, 28)));
    const int number = room(QString(22, u'0'));
    const int price = room("$000.00") + space::tight;
    const int rest = viewport()->width() - date - number - price;
    const QList<int> widths{date, rest * 35 / 100, number, rest * 36 / 100, rest * 29 / 100, price};
    for (int column = 0; column < widths.size(); ++column)
        setColumnWidth(column, widths[column]);
}

void LabelList::showRecords(const QList<LabelRecord> &records)
{
    const QString kept = selected() ? selected()->id : QString();
    m_model->setRecords(records);
    const qsizetype row = std::ranges::find(records, kept, &LabelRecord::id) - records.begin();
    if (records.isEmpty())
        emit selectedChanged();
    else
        setCurrentIndex(m_model->index(row < records.size() ? int(row) : 0, 0));
}

const LabelRecord *LabelList::selected() const
{
    return currentIndex().isValid() ? &m_model->records()[currentIndex().row()] : nullptr;
}

void LabelList::sortBy(LabelListing::Order order)
{
    const bool descends = order == this->order() && !isDescending();
    horizontalHeader()->setSortIndicator(int(order),
                                         descends ? Qt::DescendingOrder : Qt::AscendingOrder);
}

LabelListing::Order LabelList::order() const
{
    return LabelListing::Order(horizontalHeader()->sortIndicatorSection());
}

bool LabelList::isDescending() const
{
    return horizontalHeader()->sortIndicatorOrder() == Qt::DescendingOrder;
}

} // namespace postdesk
