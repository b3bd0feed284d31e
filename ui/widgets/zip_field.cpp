#include "zip_field.h"
#include "form_state.h"

namespace postdesk {

bool showPlaceOf(const Zip &zip, Field &field, const PostalService &service)
{
    const auto place = service.placeOf(zip);
    if (place)
        field.showNote(*place ? (*place)->display()
                              : Tr::tr("Postdesk does not know this ZIP code. Check it."));
    else
        field.showError(place.error().message);
    return place.has_value();
}

std::optional<Zip> readZip(Field &field, const PostalService &service)
{
    const auto zip = field.read(Zip::parse);
    return zip && showPlaceOf(*zip, field, service) ? zip : std::nullopt;
}

void bindToOrigin(Field &field, Workspace &workspace)
{
    Settings &settings = workspace.settings;
    leaveOutOfState(field);
    field.setText(settings.originZip());
    QObject::connect(field.edit(), &QLineEdit::editingFinished, &field, [&] {
        if (const auto zip = Zip::parse(field.text()); zip && workspace.service.placeOf(*zip))
            settings.setOriginZip(zip->toString());
    });
    QObject::connect(&settings, &Settings::changed, &field,
                     [&, shown = settings.originZip()]() mutable {
                         if (std::exchange(shown, settings.originZip()) != settings.originZip())
                             field.setText(shown);
                     });
}

} // namespace postdesk
