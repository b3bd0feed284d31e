#include "order_grid.h"

#include "core/model/tr.h"

#include <QHeaderView>
#include <QKeyEvent>

#include "core/printing/order_pages.h"
#include "ui/widgets/cell_delegate.h"
#include <numeric>

namespace postdesk {

OrderGrid::OrderGrid(OrderModel &model) : m_model(model)
{
    setObjectName("orderGrid");
    setAccessibleName(Tr::tr("Orders"));
    setProperty("role", "grid");
    setModel(&model);
    setItemDelegate(new CellDelegate(this));
    setMinimumHeight(fontMetrics().height() * 4);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 11);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setMinimumSectionSize(1);
    horizontalHeader()->setTextElideMode(Qt::ElideRight);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    // Else the header asks every row whether its column is selected.
    horizontalHeader()->setSelectionModel(new QItemSelectionModel(&model, this));
    horizontalHeader()->setSectionsClickable(false);
    hideColumn(OrderModel::ShopState);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        m_singled.clear();
        emit chosenChanged();
    });
    connect(&model, &OrderModel::modelReset, this, [this] {
        const QString singled = std::exchange(m_singled, {});
        if (!singled.isEmpty())
            singleOut(singled);
        else if (m_model.rowCount() > 0)
            goTo(0);
        emit chosenChanged();
    });
}

void OrderGrid::showShopColumn(bool shown)
{
    setColumnHidden(OrderModel::ShopState, !shown);
    fitColumns();
}

void OrderGrid::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    fitColumns();
}

void OrderGrid::fitColumns()
{
    // Fitting the columns to their contents would read every row.
    constexpr std::array shares{0, 24, 76, 92, 8, 50, 0, 30, 0, 36, 66, 122, 0, 0};
    const int total = std::accumulate(shares.begin(), shares.end(), 0);
    const auto room = [this](const QString &text) {
        return fontMetrics().horizontalAdvance(text) + 10;
    };
    // These are never cut.
    QMap<int, int> least{{OrderModel::Status, room(QStringLiteral("⚠  ") + Tr::tr("Problem"))},
                         {OrderModel::State, room(Tr::tr("State"))},
                         {OrderModel::ZipCode, room(QStringLiteral("00000…"))},
                         {OrderModel::CountryName, room("WW")},
                         {OrderModel::Cost, room("~$000.00")}};
    for (int column = 0; column < OrderModel::ColumnCount; ++column)
        least[column] = std::max(least.value(column),
                                 room(model()->headerData(column, Qt::Horizontal).toString()));
    least[OrderModel::ShopState] = isColumnHidden(OrderModel::ShopState)
                                       ? 0
                                       : room(QStringLiteral("⚠  ") + Tr::tr("Not told"));
    const int spare = viewport()->width() - std::accumulate(least.begin(), least.end(), 0);
    for (int column = 0; column < OrderModel::ColumnCount; ++column)
        setColumnWidth(column, least.value(column) + spare * shares.at(size_t(column)) / total);
}

QList<qsizetype> OrderGrid::chosen() const
{
    QList<qsizetype> indexes;
    for (const QItemSelectionRange &range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            indexes.append(m_model.indexAt(row));
    }
    std::ranges::sort(indexes);
    indexes.erase(std::unique(indexes.begin(), indexes.end()), indexes.end());
    return indexes;
}

const OrderLine *OrderGrid::currentLine() const
{
    return currentIndex().isValid() ? &m_model.lineAt(currentIndex().row()) : nullptr;
}

void OrderGrid::goTo(int row)
{
    selectionModel()->setCurrentIndex(m_model.index(row, m_model.faultyColumn(row)),
                                      QItemSelectionModel::ClearAndSelect
                                          | QItemSelectionModel::Rows);
}

bool OrderGrid::singleOut(const QString &slipCode)
{
    for (int row = 0; row < m_model.rowCount(); ++row) {
        if (slipCodeOf(m_model.lineAt(row).order).compare(slipCode, Qt::CaseInsensitive) != 0)
            continue;
        goTo(row);
        m_singled = slipCode;
        emit chosenChanged();
        return true;
    }
    // Nothing is weighed or bought in place of an order that is missing.
    clearSelection();
    m_singled = slipCode;
    emit chosenChanged();
    return false;
}

bool OrderGrid::goToNext(const std::function<bool(const OrderLine &)> &wanted)
{
    const int count = m_model.rowCount();
    for (int step = 1; step <= count; ++step) {
        const int row = (currentIndex().row() + step) % count;
        if (const OrderLine &line = m_model.lineAt(row);
            wanted ? wanted(line) : line.state() < OrderLine::State::Ready) {
            goTo(row);
            return true;
        }
    }
    return false;
}

void OrderGrid::keyPressEvent(QKeyEvent *event)
{
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QTableView::keyPressEvent(event);
        return;
    }
    // An open editor hands over its text only after this key has passed.
    QTimer::singleShot(0, this, [this] {
        const OrderLine *line = currentLine();
        if (line && !line->label && m_model.faultyColumn(currentIndex().row()) != OrderModel::Status
            && m_model.faultyColumn(currentIndex().row()) != currentIndex().column())
            goTo(currentIndex().row());
        else
            goToNext();
    });
}

} // namespace postdesk
