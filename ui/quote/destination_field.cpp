#include "destination_field.h"

#include "core/model/quote_text.h"
#include "ui/widgets/fold.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/suggesting_field.h"
#include "ui/widgets/zip_field.h"
#include "ui/widgets/zip_picker.h"
#include <QPushButton>

namespace postdesk {

DestinationField::DestinationField(const PostalService &service, Reach reach)
    : m_service(service),
      m_reach(reach),
      m_field(reach == Reach::Domestic
                  ? new SuggestingField("to", Tr::tr("To"), Tr::tr("ZIP code, or city and state"),
                                        citySuggestions(service))
                  : new SuggestingField("country", Tr::tr("To"), Tr::tr("Country name or code"),
                                        countrySuggestions(service.countries()))),
      m_zips(new ZipPicker),
      m_zipsFold(new Fold("cityZips", {}, column(0, {m_zips})))
{
    setLayout(column(0, {m_field, m_zipsFold}));
    m_zipsFold->hide();
    connect(
        m_zips, &ZipPicker::picked, this,
        [this](const QString &zip) {
            m_field->setFocus();
            m_field->setText(zip);
        },
        Qt::QueuedConnection);
}

std::optional<Destination> DestinationField::readCountry()
{
    const auto country =
        m_field->read([this](const QString &name) { return m_service.countries().find(name); });
    if (!country)
        return {};
    m_name = shortCountryName(country->name);
    m_address.country = country->domesticZip ? QString() : country->code;
    m_field->showNote(m_name);
    return *country;
}

std::optional<Destination> DestinationField::read(const std::optional<Zip> &from)
{
    m_address = {};
    if (m_reach == Reach::International)
        return readCountry();
    const QuoteDestination to =
        m_field->read([&](const QString &text) { return destinationNamed(text, from, m_service); })
            .value_or(QuoteDestination());
    listZips(to, from);
    if (to.standsForCity()) {
        m_address = {.city = to.city.first().city, .state = to.city.first().state};
        m_name = to.city.first().display();
        (m_field->*(to.zip ? &Field::showNote : &Field::showError))(to.note);
        return to.zip;
    }
    if (!to.zip || !showPlaceOf(*to.zip, *m_field, m_service))
        return {};
    if (!to.note.isEmpty())
        m_field->showNote(to.note);
    m_name = m_address.zip = to.zip->five();
    return to.zip;
}

void DestinationField::listZips(const QuoteDestination &to, const std::optional<Zip> &from)
{
    const bool wasHidden = m_zipsFold->isHidden();
    m_zipsFold->setVisible(to.standsForCity());
    if (!to.standsForCity())
        return;
    QStringList entries;
    for (const Place &place : to.city) {
        const int zone =
            from && !to.zip
                ? m_service.prices().zones().between(*from, Zip::parse(place.zip).value()).standard
                : 0;
        entries.append(joinFilled({place.zip, zone > 0 ? Tr::tr("Zone %1").arg(zone) : QString()},
                                  QStringLiteral(" · ")));
    }
    m_zips->setEntries(entries);
    m_zipsFold->setTitle(Tr::tr("Pick from %1 ZIP codes").arg(entries.size()));
    if (wasHidden || !to.zip)
        m_zipsFold->setOpen(!to.zip);
    // Tab goes on to the weight, unless a ZIP code is needed.
    m_zipsFold->findChild<QPushButton *>()->setFocusPolicy(Qt::ClickFocus);
}

} // namespace postdesk
