#include "items_page.h"

#include "core/model/tr.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/result_bar.h"

#include "ui/widgets/field.h"
#include "ui/widgets/tariff_list.h"
#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>
#include <QTableWidget>

namespace postdesk {

namespace {

/// The quantity has the column after these.
constexpr std::array textColumns{&OrderItem::title,      &OrderItem::value,  &OrderItem::weight,
                                 &OrderItem::tariffCode, &OrderItem::origin, &OrderItem::sku};
constexpr int quantityColumn = textColumns.size();
constexpr int codeColumn = 3;

} // namespace

ItemsPage::ItemsPage(OrderList &list)
    : m_list(list),
      m_title(plainLabel({}, "heading")),
      m_state(namedLabel("itemsState")),
      m_table(new Modest<QTableWidget>(0, quantityColumn + 1)),
      m_words(new Field("tariffWords", Tr::tr("Find the tariff code of the selected item"),
                        Tr::tr("such as Wool sweater"))),
      m_tariffs(new TariffList)
{
    m_table->setObjectName("items");
    m_table->setAccessibleName(Tr::tr("Items"));
    m_table->setProperty("role", "grid");
    m_table->setTabKeyNavigation(false);
    m_table->setHorizontalHeaderLabels({Tr::tr("Item"), Tr::tr("Value (each)"),
                                        Tr::tr("Weight (each)"), Tr::tr("Tariff code"),
                                        Tr::tr("Made in"), Tr::tr("SKU"), Tr::tr("Quantity")});
    m_table->verticalHeader()->hide();
    m_table->horizontalHeader()->setMinimumSectionSize(fontMetrics().averageCharWidth() * 12);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    connect(m_table, &QTableWidget::itemChanged, this, &ItemsPage::store);
    m_table->setMinimumHeight(fontMetrics().height() * 8);
    m_words->setCompact();
    connect(m_table, &QTableWidget::currentCellChanged, this, &ItemsPage::followRow);
    connect(m_words, &Field::changed, this, [this] { m_tariffs->suggestFor(m_words->text()); });
    connect(m_words, &Field::entered, m_tariffs, &TariffList::focusList);
    connect(m_tariffs, &TariffList::picked, this, [this](const QString &code) {
        if (m_list.lines()[m_index].label || m_table->currentRow() < 0)
            return;
        m_table->item(m_table->currentRow(), codeColumn)->setText(code);
        m_table->setFocus();
    });
    addAction({}, Qt::Key_Escape, this, [this] { emit closed(); });
    setLayout(column(
        space::small,
        {scrolling(column(space::small,
                          {m_title,
                           plainLabel(Tr::tr("A package that crosses customs needs each item's "
                                             "value, weight and tariff code. They are remembered "
                                             "for the SKU. Type in the last row to add an item."),
                                      "muted"),
                           m_table, m_state, m_words, m_tariffs})),
         row(0, {Stretch(), actionButton(
                                "closeItems", Tr::tr("Done (F4)"), Qt::Key_F4,
                                [this] {
                                    // Moving the focus stores a cell that is being typed in.
                                    m_table->setFocus();
                                    emit closed();
                                },
                                "primary")})}));
}

void ItemsPage::showOrder(qsizetype index)
{
    m_index = index;
    m_table->setRowCount(0);
    fill();
    m_table->setCurrentCell(0, 0);
    m_table->setFocus();
}

void ItemsPage::followRow()
{
    const QTableWidgetItem *title = m_table->item(m_table->currentRow(), 0);
    const QTableWidgetItem *code = m_table->item(m_table->currentRow(), codeColumn);
    if (!title || !code)
        return;
    // Words in the code's cell are a search too.
    const bool hasWords =
        std::ranges::any_of(code->text(), [](QChar letter) { return letter.isLetter(); });
    m_words->setText((hasWords ? code : title)->text());
    if (hasWords || code->text().isEmpty())
        m_tariffs->suggestFor(m_words->text());
    else
        m_tariffs->explain(code->text());
}

void ItemsPage::fill()
{
    const OrderLine &line = m_list.lines()[m_index];
    const QSignalBlocker quiet(m_table);
    m_title->setText(
        joinFilled({excerpt(line.order.id), excerpt(line.order.to.name)}, QStringLiteral(" · ")));
    m_table->setEditTriggers(line.label ? QAbstractItemView::NoEditTriggers
                                        : QAbstractItemView::DoubleClicked
                                              | QAbstractItemView::EditKeyPressed
                                              | QAbstractItemView::AnyKeyPressed);
    m_table->setRowCount(int(line.order.items.size()) + 1);
    for (int place = 0; place < m_table->rowCount(); ++place) {
        const OrderItem item = m_list.memory().completed(line.order.items.value(place));
        for (int field = 0; field <= quantityColumn; ++field) {
            if (!m_table->item(place, field))
                m_table->setItem(place, field, new QTableWidgetItem);
            m_table->item(place, field)
                ->setText(field == quantityColumn ? QString::number(item.quantity)
                                                  : item.*textColumns.at(size_t(field)));
        }
    }
    showBar(m_state, line.verdict.field == u"item" ? line.trouble() : QString(), "errorBar");
    followRow();
}

void ItemsPage::store()
{
    QList<OrderItem> items;
    for (int place = 0; place < m_table->rowCount(); ++place) {
        OrderItem item{.quantity =
                           std::max(1, m_table->item(place, quantityColumn)->text().toInt())};
        for (int field = 0; field < quantityColumn; ++field)
            item.*textColumns.at(size_t(field)) = m_table->item(place, field)->text().simplified();
        if (item != OrderItem())
            items.append(item);
    }
    if (const auto stored = m_list.edit({m_index}, [&items](Order &order) { order.items = items; });
        stored)
        fill();
    else
        showResult(m_state, stored, {});
}

} // namespace postdesk
