#include "customs_editor.h"

#include "ui/widgets/field.h"
#include "ui/widgets/look.h"
#include "ui/widgets/measure_fields.h"
#include "ui/widgets/parts.h"

#include "core/model/quote_text.h"
#include "customs_items.h"
#include "ui/widgets/tariff_list.h"
#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QCompleter>
#include <QPushButton>
#include <QStringListModel>

namespace postdesk {

CustomsEditor::CustomsEditor(Workspace &workspace, Contents usual)
    : m_workspace(workspace),
      m_usualContents(usual),
      m_items(new CustomsItems),
      m_description(new Field("itemDescription", Tr::tr("Item"), Tr::tr("such as Wool sweater"))),
      m_quantity(new Field("itemQuantity", Tr::tr("How many"), "1")),
      m_value(new Field("itemValue", Tr::tr("Value (each)"))),
      m_weight(new Field("itemWeight", Tr::tr("Weight (each)"))),
      m_code(new Field("itemCode", Tr::tr("Tariff code"), Tr::tr("Digits, or words"))),
      m_origin(new Field("itemOrigin", Tr::tr("Made in"), "US")),
      m_itn(new Field("itn", Tr::tr("Export filing number (ITN)"))),
      m_contents(dropDown("contents", Tr::tr("Contents"))),
      m_tariffs(new TariffList),
      m_totals(namedLabel("customsTotals")),
      m_rules(namedLabel("countryRules", "muted")),
      m_sellerId(new Field("itemSellerId", Tr::tr("Your product number"))),
      m_makerId(new Field("itemMakerId", Tr::tr("Manufacturer's number"))),
      m_taxNumber(new Field("tax-number", Tr::tr("Your IOSS or VAT number"),
                            Tr::tr("If you collect the tax"))),
      m_trade(dropDown("trade", Tr::tr("Who buys it"))),
      m_prepay(new QCheckBox(Tr::tr("Prepay the duties")))
{
    for (const auto &name : namesOf<Contents>())
        m_contents->addItem(labelOf(name.value));
    m_trade->addItem(Tr::tr("Who buys it?"));
    for (const auto &name : namesOf<Trade>())
        m_trade->addItem(labelOf(name.value));
    m_prepay->setObjectName("prepay-duties");
    m_productIds = group(fieldRow({{m_sellerId, 1}, {m_makerId, 1}}));
    m_european = group(
        column(space::small,
               {m_trade, m_prepay,
                plainLabel(Tr::tr("Prepaying charges the duties and taxes to you, on top of the "
                                  "postage, and accepts the terms of Zonos, USPS's agent."),
                           "muted"),
                m_taxNumber}));

    m_rules->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_description->edit()->setCompleter(new QCompleter(new QStringListModel(this), this));
    m_description->edit()->completer()->setCaseSensitivity(Qt::CaseInsensitive);
    setLayout(
        column(space::small, {plainLabel(Tr::tr("Customs form"), "heading"), m_rules, m_items,
                              m_totals, fieldRow({{m_description, 3}, {m_quantity, 1}}),
                              fieldRow({{m_value, 1}, {m_weight, 1}}),
                              fieldRow({{m_code, 1}, {m_origin, 1}}), m_tariffs, m_productIds,
                              equalRow({actionButton("addItem", Tr::tr("Add the item (Enter)"), {},
                                                     [this] { addTypedItem(); }),
                                        m_contents}),
                              m_itn, m_european}));
    for (const Field *field : itemFields()) {
        // The Enter that picks a remembered item is not also the one that adds it.
        connect(field, &Field::entered, this, [this] {
            if (!m_description->edit()->completer()->popup()->isVisible())
                addTypedItem();
        });
    }
    connect(m_description->edit()->completer(), qOverload<const QString &>(&QCompleter::activated),
            this, &CustomsEditor::recall, Qt::QueuedConnection);
    for (const Field *field : {m_itn, m_taxNumber})
        connect(field, &Field::changed, this, &CustomsEditor::changed);
    connect(m_trade, &QComboBox::currentIndexChanged, this, &CustomsEditor::changed);
    connect(m_prepay, &QCheckBox::toggled, this, &CustomsEditor::changed);
    connect(m_description->edit(), &QLineEdit::editingFinished, this, &CustomsEditor::recall);
    connect(m_contents, &QComboBox::currentIndexChanged, this, &CustomsEditor::changed);
    connect(m_items, &CustomsItems::changed, this, [this] {
        refresh();
        emit changed();
    });
    for (const Field *field : {m_description, m_code})
        connect(field, &Field::changed, this, &CustomsEditor::followCode);
    connect(m_tariffs, &TariffList::picked, this, [this](const QString &code) {
        m_code->setText(code);
        m_code->showNote({});
        m_code->setFocus();
    });
    clear();
}

void CustomsEditor::followCode()
{
    const QString typed = m_code->text();
    if (std::ranges::count_if(typed, [](QChar letter) { return letter.isDigit(); }) >= 6)
        m_tariffs->explain(typed);
    else
        m_tariffs->suggestFor(typed.isEmpty() ? m_description->text() : typed);
}

QList<Field *> CustomsEditor::itemFields() const
{
    return {m_description, m_quantity, m_value, m_weight, m_code, m_origin, m_sellerId, m_makerId};
}

QString CustomsEditor::country() const
{
    return m_terms.foreignCountry() ? m_terms.foreignCountry()->code : QString();
}

CustomsForm CustomsEditor::form() const
{
    CustomsForm form{Contents(m_contents->currentIndex()), m_items->items(), m_itn->text()};
    if (!isInEuropeanUnion(country()))
        return form;
    if (m_trade->currentIndex() > 0)
        form.trade = Trade(m_trade->currentIndex() - 1);
    form.prepaysDuties = m_prepay->isChecked();
    form.taxNumber = m_taxNumber->text();
    return form;
}

void CustomsEditor::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    loadKnownItems();
}

void CustomsEditor::loadKnownItems()
{
    m_loading = m_workspace.labels.front(m_workspace.labels.environment()).ask(KnownItems::load);
    m_loading->then([this](const Result<KnownItems> &known) {
        m_known = known.value_or(KnownItems());
        QStringList names;
        std::ranges::transform(std::as_const(m_known.items), std::back_inserter(names),
                               &CustomsItem::description);
        static_cast<QStringListModel *>(m_description->edit()->completer()->model())
            ->setStringList(names);
    });
}

void CustomsEditor::setParcel(const QuoteRequest &terms)
{
    m_terms = terms;
    if (const Country *country = terms.foreignCountry())
        m_rules->setText(Tr::tr("%1 forbids or limits some goods. See the International Mail "
                                "Manual at pe.usps.com.")
                             .arg(shortCountryName(country->name)));
    else
        m_rules->setText(customsNeedOf(terms) == CustomsNeed::Required
                             ? Tr::tr("A package of 1 lb or more needs a form on this route.")
                             : Tr::tr("List any goods. For documents under 1 lb, choose Documents "
                                      "and list nothing."));
    refresh();
}

void CustomsEditor::recall()
{
    if (!m_value->text().isEmpty())
        return;
    const QString key = m_description->text().toLower();
    const auto item = m_known.items.constFind(key);
    if (item == m_known.items.cend())
        return;
    m_sellerId->setText(item->sellerId);
    m_makerId->setText(item->makerId);
    if (m_known.trades.contains(key) && m_trade->currentIndex() == 0)
        m_trade->setCurrentIndex(int(m_known.trades[key]) + 1);
    m_value->setText(item->value.toString());
    m_weight->setText(typedWeight(item->weight));
    m_code->setText(item->tariffCode);
    m_origin->setText(item->origin);
}

bool CustomsEditor::addTypedItem()
{
    const QList<Field *> fields = itemFields();
    if (m_description->text().isEmpty() && m_value->text().isEmpty())
        return true;
    recall();
    for (Field *field : fields)
        field->showNote({});
    const CustomsItem typed{m_description->text(),
                            m_quantity->text().isEmpty() ? 1 : m_quantity->text().toInt(),
                            m_value->read(Money::parse).value_or(Money()),
                            readWeight(*m_weight, m_workspace.settings.units()).value_or(Weight()),
                            m_code->text(),
                            m_origin->text(),
                            m_sellerId->text(),
                            m_makerId->text()};
    const auto item =
        checkCustomsItem(typed, m_terms.foreignCountry() && form().contents != Contents::Documents,
                         m_workspace.service.countries());
    if (!item) {
        pointAtField(*this, item.error());
        if (item.error().field == u"itemCode" && m_tariffs->focusList()) {
            m_code->showFault(Tr::tr("Pick a tariff code from the list."));
            reveal(*m_tariffs);
        }
        return false;
    }

    for (Field *field : fields) {
        field->setText({});
        field->showNote({});
    }
    m_description->setFocus();
    m_items->setItems(m_items->items() + QList{*item});
    return true;
}

void CustomsEditor::clear()
{
    m_items->setItems({});
    m_contents->setCurrentIndex(int(m_usualContents));
    m_trade->setCurrentIndex(0);
    m_prepay->setChecked(false);
    for (Field *field : findChildren<Field *>())
        field->setText({});
    refresh();
}

void CustomsEditor::refresh()
{
    const Units units = m_workspace.settings.units();
    m_weight->setUnit(symbolOf(units == Units::Metric ? WeightUnit::Kilogram : WeightUnit::Pound));
    const CustomsForm all = form();
    showBar(m_totals,
            all.items.isEmpty() ? QString()
                                : Tr::tr("%1 in all, and %2 of the package's %3")
                                      .arg(all.value().display(), all.weight().display(units),
                                           m_terms.parcel.weight.display(units)),
            all.weight() > m_terms.parcel.weight ? "errorBar" : "muted");
    m_itn->setVisible(needsExportFiling(all, country()) || !m_itn->text().isEmpty());
    m_productIds->setVisible(isInEuropeanUnion(country()));
    m_european->setVisible(isInEuropeanUnion(country()));
}

} // namespace postdesk
