#include "ship_form.h"

#include "core/model/quote_text.h"
#include "customs_editor.h"
#include "ui/widgets/address_editor.h"
#include "ui/widgets/fold.h"
#include "ui/widgets/measure_fields.h"
#include "ui/widgets/parcel_helpers.h"

#include "ui/sale/sale_option.h"
#include "ui/widgets/contents_question.h"
#include "ui/widgets/customer_list.h"
#include "ui/widgets/form_state.h"
#include "ui/widgets/parcel_kind.h"
#include "ui/widgets/suggesting_field.h"
#include <QComboBox>
#include <QPushButton>

namespace postdesk {

ShipForm::ShipForm(Station &station)
    : m_workspace(station.workspace),
      m_editor(new AddressEditor(m_workspace.addresses)),
      m_country(addField(new SuggestingField("country", Tr::tr("Country"), Tr::tr("United States"),
                                             countrySuggestions(m_workspace.service.countries())))),
      m_weight(addField(new Field("weight", Tr::tr("Weight")))),
      m_size(addField(new Field("size", Tr::tr("Size"), "10x8x4"))),
      m_reference(addField(new Field("reference", Tr::tr("Order number"), Tr::tr("Optional")))),
      m_value(addField(new Field("value", Tr::tr("Value of the contents")))),
      m_date(addField(new Field("date", Tr::tr("Ship date")))),
      m_preset(new PresetPicker(m_workspace.settings, *m_size)),
      m_extras(
          new CheckList<Extra>({Extra::Insurance, Extra::Signature, Extra::AdultSignature,
                                Extra::Certified, Extra::RestrictedDelivery, Extra::ReturnReceipt,
                                Extra::ElectronicReturnReceipt, Extra::SundayDelivery},
                               [this] { emit changed(); })),
      m_from(dropDown("shop", Tr::tr("From"))),
      m_withReturn(new QCheckBox(Tr::tr("Add a return label"))),
      m_customs(new CustomsEditor(m_workspace)),
      m_kind(new ParcelKind([this] { emit changed(); })),
      m_inside(new ContentsQuestion([this] { emit changed(); })),
      m_sale(new SaleOption(m_workspace, true, [this] { emit changed(); })),
      m_alsoSet(namedLabel("alsoSet", "infoBar"))
{
    m_editor->setBoxLines(3);
    new CustomerList(*m_editor, m_workspace.labels);
    m_withReturn->setObjectName("withReturn");
    setFocusProxy(m_editor);
    setLayout(column(space::small,
                     {plainLabel(Tr::tr("The customer who gets it"), "strong"), m_editor,
                      fieldRow({{m_country, 1}, {m_reference, 1}}),
                      fieldRow({{m_weight, 1}, {m_size, 1}}), m_preset, m_alsoSet, m_customs,
                      m_inside, m_sale,
                      new Fold("options", Tr::tr("Insurance, signature and more"),
                               column(space::small, {plainLabel(Tr::tr("From"), "strong"), m_from,
                                                     fieldRow({{m_date, 1}, {m_value, 1}}),
                                                     m_extras, m_withReturn, m_kind}))}));
    leaveOutOfState(*m_from);
    bindToScale(*m_weight, station);
    connect(m_editor, &AddressEditor::changed, this, [this, last = QString()]() mutable {
        const Address address = m_editor->address();
        if (std::exchange(last, address.country) != address.country)
            m_country->setText(address.country.isEmpty()
                                   ? QString()
                                   : shortCountryName(m_workspace.service.countries()
                                                          .find(address.country)
                                                          .value_or(Country())
                                                          .name));
        emit changed();
    });
    connect(m_editor, &AddressEditor::entered, this, [this] { m_weight->setFocus(); });
    connect(m_weight, &Field::entered, this, [this] { m_size->setFocus(); });
    connect(m_withReturn, &QCheckBox::toggled, this, &ShipForm::changed);
    connect(m_preset, &PresetPicker::changed, this, &ShipForm::changed);
    connect(m_customs, &CustomsEditor::changed, this, &ShipForm::changed);
    connect(m_from, &QComboBox::currentIndexChanged, this, [this] {
        m_workspace.settings.remember("ship_from", m_from->currentIndex());
        emit changed();
    });
}

Field *ShipForm::addField(Field *field)
{
    m_fields.append(field);
    connect(m_fields.last(), &Field::changed, this, &ShipForm::changed);
    return m_fields.last();
}

void ShipForm::listShops()
{
    setItems(m_from, m_workspace.settings.shopNames());
    const QSignalBlocker quiet(m_from);
    m_from->setCurrentIndex(
        std::min(m_from->count() - 1, m_workspace.settings.remembered("ship_from").toInt()));
}

Result<ShipRequest> ShipForm::read()
{
    const Units units = m_workspace.settings.units();
    ShipRequest request;
    request.from = m_workspace.settings.shopAddresses().value(m_from->currentIndex());
    request.to = m_editor->address();
    request.reference = m_reference->text();
    m_editor->clearMessages();
    m_reference->showNote({});
    const auto country = m_country->read([this](const QString &name) {
        return CountryDirectory::isUnitedStates(name) ? Country()
                                                      : m_workspace.service.countries().find(name);
    });
    request.to.country = country && !country->domesticZip ? country->code : QString();
    m_editor->setCountry(request.to.country);
    // A return comes to the shop, and not to a customer at the counter.
    m_withReturn->setVisible(request.to.country.isEmpty() && !m_sale->isOn());
    request.sender = m_sale->sender();
    request.inside = m_inside->answer();

    QuoteRequest &terms = request.terms;
    terms.parcel.form = m_kind->form();
    terms.parcel.traits = m_kind->traits();
    terms.parcel.traits.merge(traitsOf(request.inside));
    const auto weight = readWeight(*m_weight, units);
    terms.parcel.weight = weight.value_or(Weight()) + m_preset->addedWeight();
    terms.parcel.size = readSize(*m_size, units);
    terms.value = m_value->read(Money::parse);
    terms.extras = m_extras->checked();
    const QDate proposed = m_workspace.shipping.proposedMailingDate();
    m_date->edit()->setPlaceholderText(typedDate(proposed));
    terms.mailingDate = m_date->read(parseDate).value_or(proposed);
    request.datedByClock = m_date->text().isEmpty();
    QStringList alsoSet = m_kind->chosen();
    if (!traitsOf(request.inside).empty())
        alsoSet.append(labelOf(request.inside));
    for (const Extra extra : terms.extras)
        alsoSet.append(labelOf(extra));
    if (wantsReturnLabel())
        alsoSet.append(m_withReturn->text());
    showText(m_alsoSet, alsoSet.join(QStringLiteral(" · ")));

    const auto routed = routedTerms(request, m_workspace.service);
    m_customs->setVisible(routed && customsNeedOf(*routed) != CustomsNeed::None);
    const auto wrong = std::ranges::find_if(m_fields, &Field::hasError);
    m_isOnlyIncomplete = wrong == m_fields.end() && m_editor->problem().isEmpty();
    if (!m_editor->problem().isEmpty())
        return badInput(m_editor->problem(), "address");
    if (wrong != m_fields.end())
        return badInput((*wrong)->message(), (*wrong)->edit()->objectName());
    if (request.to.lines().isEmpty() && request.to.country.isEmpty() && !request.from.zip.isEmpty())
        return badInput(Tr::tr("Type or paste the address that it goes to."), "name");
    if (!routed)
        return request.to.zip.isEmpty() && routed.error().field == u"zip"
                   ? badInput(Tr::tr("Add the ZIP code."), "zip")
                   : failureOf(routed);
    if (!weight)
        return failureOf(Weight::parse({}), "weight");
    terms = *routed;
    m_customs->setParcel(terms);
    request.customs = m_customs->form();
    return request;
}

bool ShipForm::wantsReturnLabel() const
{
    return m_withReturn->isChecked() && !m_withReturn->isHidden();
}

void ShipForm::setAddress(const Address &to)
{
    m_editor->setAddress(to);
}

void ShipForm::setTerms(const QuoteRequest &terms)
{
    m_kind->set(terms.parcel);
    m_inside->setAnswer(insideOf(terms.parcel.traits));
    m_weight->setText(typedWeight(terms.parcel.weight, m_workspace.settings.units()));
    const bool isMeasured = terms.parcel.size && !terms.parcel.thicknessIsAssumed;
    m_size->setText(isMeasured ? typedSize(*terms.parcel.size) : QString());
    m_value->setText(terms.value ? terms.value->toString() : QString());
    m_date->setText(terms.mailingDate > m_workspace.service.today() ? typedDate(terms.mailingDate)
                                                                    : QString());
    m_extras->setChecked(terms.extras);
}

void ShipForm::clear()
{
    m_kind->set({});
    m_inside->setAnswer(Inside::NotAsked);
    m_editor->clear();
    m_customs->clear();
    m_extras->clear();
    for (Field *field : std::as_const(m_fields))
        field->setText({});
    setFocus();
}

} // namespace postdesk
