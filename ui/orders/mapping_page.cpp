#include "mapping_page.h"

#include "core/model/tr.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include "core/orders/column_judge.h"
#include "core/tables/text_file.h"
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
      m_encoding(dropDown("encoding", Tr::tr("Encoding"))),
      m_sizeUnit(dropDown("sizeUnit", Tr::tr("Unit of sizes"))),
      m_lacking(namedLabel("mappingState")),
      m_accept(actionButton(
          "acceptMapping", Tr::tr("Read the orders (F9)"), Qt::Key_F9, [this] { accept(); },
          "primary"))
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
    connect(m_encoding, &QComboBox::activated, this, &MappingPage::recode);
    m_sizeUnit->setMinimumWidth(fontMetrics().averageCharWidth() * 30);
    m_sizeUnit->addItem(Tr::tr("Unit of sizes"), QString());
    m_sizeUnit->addItem(Tr::tr("Sizes in inches"), "in");
    m_sizeUnit->addItem(Tr::tr("Sizes in centimeters"), "cm");
    m_sizeUnit->addItem(Tr::tr("Sizes in millimeters"), "mm");
    connect(m_sizeUnit, &QComboBox::activated, this,
            [this] { m_table.columns().sizeUnit = m_sizeUnit->currentData().toString(); });
    setLayout(column(
        space::small,
        {plainLabel(Tr::tr("Which column holds what?"), "heading"),
         plainLabel(Tr::tr("Postdesk will remember it for files with these headings."), "muted"),
         m_encoding, m_preview, m_lacking,
         row(space::small, {m_hasHeading, m_sizeUnit, Stretch(),
                            actionButton("cancelMapping", Tr::tr("Go back"), Qt::Key_Escape,
                                         [this] { emit cancelled(); }),
                            m_accept})}));
}

void MappingPage::showTable(const OrderTable &table, const std::optional<QSet<int>> &holding)
{
    m_table = table;
    m_holding = holding;
    m_headingRow = table.columns().headingRow;
    m_hasHeading->setChecked(true);
    m_sizeUnit->setCurrentIndex(std::max(0, m_sizeUnit->findData(table.columns().sizeUnit)));
    m_encoding->clear();
    m_encoding->setVisible(table.hasChoiceOfEncoding());
    if (table.hasChoiceOfEncoding()) {
        m_encoding->addItem(Tr::tr("Encoding"), QString());
        for (const QString &encoding : commonEncodings())
            m_encoding->addItem(encoding + ": " + table.sampleIn(encoding), encoding);
    }
    fill();
    showColumns();
    const int first = unread().value(0);
    if (!table.checkEncoding()) {
        m_encoding->setFocus();
    } else if (first < m_menus.size()) {
        m_preview->scrollToItem(m_preview->item(1, first));
        m_menus[first]->setFocus();
    }
}

QList<int> MappingPage::unread() const
{
    return columnsInQuestion(m_table.columns(), m_table.head(), m_holding.value_or(QSet<int>()));
}

void MappingPage::accept()
{
    for (const int place : unread())
        m_table.columns().assign(place, std::nullopt);
    // Before a first reading, nobody has been told what is in doubt about the mapped ones.
    if (m_holding)
        m_table.columns().confirm();
    emit accepted(m_table);
}

void MappingPage::recode()
{
    const QString encoding = m_encoding->currentData().toString();
    if (encoding.isEmpty())
        return;
    const auto table = m_table.inEncoding(encoding);
    if (!table) {
        showBar(m_lacking, table.error().message, "errorBar");
        m_accept->setEnabled(false);
        return;
    }
    m_table = *table;
    fill();
    showColumns();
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
    m_changing = -1;
    QWidget *previous = m_preview;
    for (int place = 0; place < width; ++place) {
        QComboBox *menu = m_menus.emplace_back(
            dropDown("column" + QString::number(place + 1), Tr::tr("Column %1").arg(place + 1)));
        menu->addItem(Tr::tr("Leave out"));
        for (const auto &field : namesOf<OrderField>())
            menu->addItem(labelOf(field.value));
        connect(menu, &QComboBox::activated, this, [this, place](int index) {
            // Stepping through a menu must not take each field from the column that has it.
            if (std::exchange(m_changing, place) != place)
                m_placesBefore = m_table.columns().places;
            m_table.columns().places = m_placesBefore;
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
    QStringList names;
    for (const int place : unread())
        names.append(m_table.columns().nameOf(place));
    const auto whole = m_table.columns().check();
    const bool isDecoded = m_table.checkEncoding().has_value();
    showBar(
        m_lacking,
        !isDecoded ? Tr::tr("The file's encoding cannot be told. In the list above, choose the one "
                            "whose words read right.")
        : !whole   ? whole.error().message
        : names.isEmpty()
            ? QString()
            : Tr::tr(
                  "These columns may matter: %1. Choose what each holds, or it will be left out.")
                  .arg(names.join(", ")),
        "cautionBar");
    m_accept->setEnabled(whole && isDecoded);
    m_sizeUnit->setVisible(m_table.columns().has(OrderField::Size)
                           || m_table.columns().has(OrderField::Length));
}

} // namespace postdesk
