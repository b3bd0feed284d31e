#include "quote_form.h"

#include "core/model/quote_text.h"
#include "ui/widgets/choice.h"
#include "ui/widgets/fold.h"
#include "ui/widgets/measure_fields.h"
#include "ui/widgets/parcel_helpers.h"
#include "ui/widgets/tag_form.h"
#include "ui/widgets/zip_field.h"

#include "core/model/whole_number.h"
#include "destination_field.h"
#include <QComboBox>
#include <QPushButton>

namespace postdesk {

QuoteForm::QuoteForm(Station &station, Reach reach) : m_workspace(station.workspace), m_reach(reach)
{
    Workspace &workspace = m_workspace;
    const bool domestic = reach == Reach::Domestic;
    m_from = addField(
        new Field("from", Tr::tr("From"),
                  domestic ? Tr::tr("Your ZIP code") : Tr::tr("Your ZIP code (optional)")));
    m_destination = new DestinationField(workspace.service, reach);
    m_to = addField(m_destination->field());
    m_weight = addField(new Field("weight", Tr::tr("Weight"), Tr::tr("such as 2 lb 3 oz")));
    m_size = addField(new Field("size", Tr::tr("Size"), Tr::tr("such as 10x8x4 (optional)")));
    for (Field *field : std::as_const(m_fields))
        field->edit()->setProperty("role", "large");
    m_preset = new PresetPicker(workspace.settings, *m_size);
    connect(m_preset, &PresetPicker::changed, this, &QuoteForm::changed);
    bindToScale(*m_weight, station);
    m_shape = Choice::of<Shape>("shape", Tr::tr("Shape"));
    m_letterTraits = new CheckList<Trait>({Trait::Square, Trait::Rigid, Trait::Nonmachinable},
                                          [this] { emit changed(); });
    m_letterQuestions = group(
        column(space::tight, {plainLabel(Tr::tr("Is it any of these? They cost more."), "strong"),
                              m_letterTraits}));
    m_quantity = addField(new Field("quantity", Tr::tr("Quantity"), "1"));
    m_quantity->setCompact();
    m_extrasFold = new Fold("extras", Tr::tr("Extra services"), createExtras());
    m_optionsFold = new Fold("options", Tr::tr("More options"), createOptions());
    m_tags = new TagForm("tags", Tr::tr("Options for live prices"));
    connect(m_tags, &TagForm::changed, this, &QuoteForm::changed);
    connect(m_tags, &TagForm::entered, this, &QuoteForm::entered);
    setLayout(
        column(space::small, {m_from, m_destination, m_weight, m_size, m_preset, m_shape,
                              m_letterQuestions, m_quantity, m_extrasFold, m_optionsFold, m_tags}));

    bindToOrigin(*m_from, workspace);
    connect(m_shape, &Choice::changed, this, &QuoteForm::changed);
}

void QuoteForm::setDestination(const QString &text)
{
    m_to->setText(text);
    m_weight->setFocus(Qt::TabFocusReason);
}

Field *QuoteForm::addField(Field *field)
{
    m_fields.append(field);
    connect(field, &Field::changed, this, &QuoteForm::changed);
    connect(field, &Field::entered, this, [this, field] {
        const QList<Field *> main{m_from, m_to, m_weight, m_size};
        const qsizetype at = main.indexOf(field);
        if (at >= 0 && field != m_size && !field->hasError())
            main[at + 1]->setFocus(Qt::TabFocusReason);
        else
            emit entered();
    });
    return field;
}

QLayout *QuoteForm::createExtras()
{
    QList<Extra> extras{Extra::Insurance};
    if (m_reach == Reach::Domestic) {
        for (const auto &name : namesOf<Extra>().subspan(1))
            extras.append(name.value);
    }
    m_value = addField(new Field("value", Tr::tr("Value of the contents")));
    m_value->setUnit(Tr::tr("dollars"));
    m_extras = new CheckList<Extra>(extras, [this] { emit changed(); });
    m_collect = addField(new Field("collect", Tr::tr("Amount to collect"), Tr::tr("The value")));
    m_collect->setUnit(Tr::tr("dollars"));
    return column(space::tight, {m_value, m_extras, m_collect});
}

QLayout *QuoteForm::createOptions()
{
    m_date = addField(new Field("date", Tr::tr("Ship date"), Tr::tr("Today")));
    m_form = dropDown("form", Tr::tr("Packaging"));
    for (const auto &name : namesOf<Form>())
        m_form->addItem(labelOf(name.value));
    connect(m_form, &QComboBox::currentIndexChanged, this, &QuoteForm::changed);
    QList<Trait> traits;
    if (m_reach == Reach::Domestic)
        traits = {Trait::Nonstandard, Trait::Hazardous, Trait::GroundOnly, Trait::Perishable};
    m_traits = new CheckList<Trait>(traits, [this] { emit changed(); });
    return column(space::small, {m_date, m_form, m_traits});
}

void QuoteForm::readShape(Parcel &parcel)
{
    parcel.shape = Shape(m_shape->index());
    const bool isParcel = parcel.shape == Shape::Parcel;
    m_form->setVisible(isParcel);
    m_traits->setOffered(Trait::Nonstandard, isParcel);
    m_letterQuestions->setVisible(!isParcel);
    m_letterTraits->setOffered(Trait::Square,
                               parcel.shape == Shape::Letter || parcel.shape == Shape::Postcard);
    m_letterTraits->setOffered(Trait::Rigid,
                               parcel.shape == Shape::Letter || parcel.shape == Shape::Flat);
    m_letterTraits->setOffered(Trait::Nonmachinable, parcel.shape == Shape::Letter);
    m_size->edit()->setPlaceholderText(isParcel ? Tr::tr("such as 10x8x4 (optional)")
                                                : Tr::tr("such as 9x6 (optional)"));
    m_weight->edit()->setPlaceholderText(isParcel ? Tr::tr("such as 2 lb 3 oz")
                                                  : Tr::tr("such as 1.5 oz"));
    if (m_reach == Reach::Domestic)
        m_to->edit()->setPlaceholderText(isParcel ? Tr::tr("ZIP code, or city and state")
                                                  : Tr::tr("Not needed for letters"));
    parcel.form = isParcel ? Form(m_form->currentIndex()) : Form::Box;
    parcel.traits = m_traits->checked();
    parcel.traits.merge(m_letterTraits->checked());
}

std::optional<QuoteRequest> QuoteForm::read()
{
    const Units units = m_workspace.settings.units();
    QuoteRequest request;
    Parcel &parcel = request.parcel;
    readShape(parcel);

    request.from = readZip(*m_from, m_workspace.service);
    const auto destination = m_destination->read(request.from);
    const auto weight = readWeight(*m_weight, units, parcel.shape);
    readSize(*m_size, units, parcel);

    m_count =
        m_quantity->read([](const QString &text) { return parseWholeNumber(text, mostOfALine); })
            .value_or(1);
    request.toAnywhere =
        m_reach == Reach::Domestic && parcel.shape != Shape::Parcel && m_to->text().isEmpty();
    request.extras = m_extras->checked();
    request.value = m_value->read(Money::parse);
    m_collect->setVisible(request.wants(Extra::CollectOnDelivery));
    m_collect->showNote({});
    if (request.wants(Extra::CollectOnDelivery))
        request.amountToCollect = m_collect->read(Money::parse);
    const auto date = m_date->read(parseDate);
    request.mailingDate = date.value_or(m_workspace.service.today());
    if (!m_date->hasError())
        m_date->showNote(QLocale().dayName(request.mailingDate.dayOfWeek()) + ", "
                         + displayDate(request.mailingDate));

    m_tags->setTags(m_workspace.service.quoteTags(m_workspace.settings.source(), m_reach));
    request.tags = m_tags->read();

    m_extrasFold->setChosenCount(int(request.extras.size()) + int(request.value.has_value()));
    m_optionsFold->setChosenCount(int(m_traits->checked().size()) + int(date.has_value())
                                  + int(parcel.form != Form::Box));
    if ((!destination && !request.toAnywhere) || !weight || !firstError().isEmpty())
        return {};
    request.to = destination.value_or(Zone());
    parcel.weight = *weight + m_preset->addedWeight();
    return request;
}

QString QuoteForm::firstError() const
{
    const QString error = firstErrorIn(m_fields);
    return error.isEmpty() ? m_tags->firstError() : error;
}

void QuoteForm::showError(const Error &error)
{
    showAtField(*this, error);
}

void QuoteForm::clear(bool keepsShape)
{
    {
        const QSignalBlocker onceOnly(this);
        for (Field *field : std::as_const(m_fields)) {
            if (field != m_from)
                field->setText({});
        }
        if (!keepsShape)
            m_shape->setIndex(0);
        m_form->setCurrentIndex(0);
        m_extras->clear();
        m_traits->clear();
        m_letterTraits->clear();
        m_tags->clear();
    }
    emit changed();
    focusFirstField();
}

void QuoteForm::focusFirstField()
{
    const bool needsOrigin = m_reach == Reach::Domestic && m_from->text().isEmpty();
    (needsOrigin ? m_from : m_to)->setFocus(Qt::TabFocusReason);
}

} // namespace postdesk
