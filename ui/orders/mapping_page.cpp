#include "ui/orders/mapping_page.h"

#include "core/model/tr.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace postdesk {

namespace {

constexpr int previewRows = 8;
constexpr int mostColumnsShown = 200;

} // namespace

MappingPage::MappingPage()
    : m_preview(new QTableWidget),
      m_hasHeading(new QCheckBox(Tr::tr("The first row shown is a heading"))),
      m_lacking(namedLabel("mappingState")),
      m_accept(actionButton(
          "acceptMapping", Tr::tr("Read the orders (F9)"), Qt::Key_F9,
          [this] { emit accepted(m_table); }, "primary"))
{
    m_preview->setObjectName("preview");
    m_preview->setAccessibleName(Tr::tr("The first rows"));
    m_preview->setProperty("role", "grid");
    m_preview->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_preview->setSelectionMode(QAbstractItemView::NoSelection);
    m_preview->setTabKeyNavigation(false);
    m_preview->setFocusPolicy(Qt::NoFocus);
    m_preview->setWordWrap(false);
    m_preview->verticalHeader()->hide();
    m_preview->horizontalHeader()->hide();
    m_preview->horizontalHeader()->setDefaultSectionSize(fontMetrics().averageCharWidth() * 23);
    m_hasHeading->setObjectName("hasHeading");
    connect(m_hasHeading, &QCheckBox::clicked, this, [this](bool has) {
        m_table.columns().headingRow = has ? m_headingRow : 0;
        showColumns();
    });
    setLayout(column(
        space::small,
        {plainLabel(Tr::tr("Which column holds what?"), "heading"),
         plainLabel(Tr::tr("Postdesk will remember it for files with these headings."), "muted"),
         m_preview, m_lacking,
         row(space::small, {m_hasHeading, Stretch(),
                            actionButton("cancelMapping", Tr::tr("Go back"), Qt::Key_Escape,
                                         [this] { emit cancelled(); }),
                            m_accept})}));
}

void MappingPage::showTable(const OrderTable &table)
{
    m_table = table;
    m_headingRow = table.columns().headingRow;
    m_hasHeading->setChecked(true);
    fill();
    showColumns();
    m_menus.first()->setFocus();
}

void MappingPage::fill()
{
    Sheet rows = m_table.head();
    rows.removeIf([this](const SheetRow &one) { return one.number < m_headingRow; });
    rows = rows.mid(0, previewRows);
    const int width = int(
        std::min<qsizetype>(mostColumnsShown, std::ranges::max(rows, {}, [](const SheetRow &one) {
                                                  return one.cells.size();
                                              }).cells.size()));
    m_table.columns().headings.resize(
        std::max<qsizetype>(width, m_table.columns().headings.size()));
    m_preview->setRowCount(0);
    m_preview->setRowCount(int(rows.size()) + 1);
    m_preview->setColumnCount(width);
    m_menus.clear();
    QWidget *previous = m_preview;
    for (int place = 0; place < width; ++place) {
        QComboBox *menu = m_menus.emplace_back(
            dropDown("column" + QString::number(place + 1), Tr::tr("Column %1").arg(place + 1)));
        menu->addItem(Tr::tr("Leave out"));
        for (const auto &field : namesOf<OrderField>())
            menu->addItem(labelOf(field.value));
        connect(menu, &QComboBox::activated, this, [this, place](int index) {
            m_table.columns().assign(place, index == 0 ? std::nullopt
                                                       : std::optional(OrderField(index - 1)));
            showColumns();
        });
        m_preview->setCellWidget(0, place, menu);
        setTabOrder(std::exchange(previous, menu), menu);
        for (int line = 0; line < rows.size(); ++line)
            m_preview->setItem(line + 1, place,
                               new QTableWidgetItem(excerpt(rows[line].cells.value(place))));
    }
}

void MappingPage::showColumns()
{
    QFont headingFont = font();
    headingFont.setBold(m_hasHeading->isChecked());
    for (int place = 0; place < m_menus.size(); ++place) {
        const auto field = m_table.columns().fieldOf(place);
        m_menus[place]->setCurrentIndex(field ? int(*field) + 1 : 0);
        m_preview->item(1, place)->setFont(headingFont);
    }
    const auto whole = m_table.columns().check();
    showBar(m_lacking, whole ? QString() : whole.error().message, "cautionBar");
    m_accept->setEnabled(whole.has_value());
}

} // namespace postdesk
