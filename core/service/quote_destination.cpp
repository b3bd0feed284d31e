#include "quote_destination.h"

#include "core/addresses/address_checker.h"
#include "core/addresses/address_splitter.h"
#include "core/addresses/postal_words.h"

namespace postdesk {

namespace {

bool hasLetter(const QString &text)
{
    return std::ranges::any_of(text, [](QChar letter) { return letter.isLetter(); });
}

/// Takes the state from the end, unless the whole text is a city, as "Port Washington" is.
Address cityAndStateIn(const QString &text, const ZipDirectory &zips)
{
    const QStringList words = QString(text).replace(u',', u' ').simplified().split(u' ');
    const bool isCity = !text.contains(u',') && !zips.inCity(text, {}).isEmpty();
    for (qsizetype start = 1; start < words.size() && !isCity; ++start) {
        const Address split{.city = words.mid(0, start).join(u' '),
                            .state = stateOf(words.mid(start).join(u' '))};
        if (!split.state.isEmpty())
            return split;
    }
    return {.city = words.join(u' ')};
}

Result<QuoteDestination> zipOfAddress(const QString &text, const ZipDirectory &zips)
{
    const Address typed = splitAddress(text, zips).value_or(Address());
    if (typed.zip.isEmpty())
        return badInput(Tr::tr("Type a ZIP code, or a city and state such as Chicago, IL."), "to");
    const AddressCheck check = checkAddressOffline({.city = typed.city,
                                                    .state = typed.state,
                                                    .zip = typed.zip,
                                                    .zip4 = typed.zip4,
                                                    .country = typed.country},
                                                   AddressQuestion::FindZip, zips);
    if (check.status != AddressStatus::Plausible)
        return badInput(check.notes.join(u' '), "to");
    return Zip::parse(check.address.postalCode()).map([&check](const Zip &zip) {
        return QuoteDestination{zip, {}, check.notes.join(u' ')};
    });
}

/// Small towns bear the names of most states and of many countries.
Result<void> checkIsNoRegion(const QString &text, const PostalService &service)
{
    const QString state = stateOf(text);
    if (!state.isEmpty() && service.zips().inCity(text, state).isEmpty())
        return badInput(
            Tr::tr("%1 is a state. Type the city and state, or the ZIP code.").arg(excerpt(text)),
            "to");
    if (state.isEmpty() && service.countries().find(text))
        return badInput(Tr::tr("%1 is a country or territory. Quote it under International, or add "
                               "the state if you mean a US town.")
                            .arg(excerpt(text)),
                        "to");
    return {};
}

Result<QList<Place>> placesOfCity(const QString &text, const ZipDirectory &zips)
{
    const Address typed = cityAndStateIn(text, zips);
    QList<Place> places = zips.inCity(typed.city, typed.state);
    // The table files Parcel Return Service's ZIP codes under Washington, and nobody lives in them.
    places.removeIf([](const Place &place) { return place.zip.startsWith("569"); });
    QStringList states;
    std::ranges::transform(places, std::back_inserter(states), &Place::state);
    states.removeDuplicates();
    states.sort();
    if (states.size() > 1)
        return badInput(Tr::tr("Add the state. There is a %1 in: %2.")
                            .arg(places.first().city, states.join(", ")),
                        "to");
    if (!places.isEmpty())
        return places;
    const QStringList near = citiesSuggestedBy(text, zips, 3);
    return badInput(
        near.isEmpty()
            ? Tr::tr(
                  "“%1” is not a place that Postdesk knows. Type a ZIP code, or a city and state.")
                  .arg(excerpt(text))
            : Tr::tr("Did you mean %1?").arg(near.join(Tr::tr(" or "))),
        "to");
}

QuoteDestination cityFrom(const QList<Place> &places, const std::optional<Zip> &from,
                          const ZoneChart &chart)
{
    QuoteDestination destination{Zip::parse(places.first().zip).value(), places,
                                 places.first().display()};
    if (places.size() == 1) {
        destination.note += u' ' + places.first().zip;
        return destination;
    }
    std::set<std::pair<int, int>> zones;
    for (const Place &place : from ? places : QList<Place>()) {
        const Zones one = chart.between(*from, Zip::parse(place.zip).value());
        zones.insert({one.standard, one.priority});
    }
    if (zones.size() > 1) {
        destination.zip.reset();
        destination.note = Tr::tr("%1 lies in more than one price zone, so the ZIP code is needed.")
                               .arg(destination.note);
    } else if (from) {
        destination.note =
            Tr::tr("%1. All of its ZIP codes have the same prices.").arg(destination.note);
    }
    return destination;
}

} // namespace

Result<QuoteDestination> destinationNamed(const QString &text, const std::optional<Zip> &from,
                                          const PostalService &service)
{
    if (!hasLetter(text) || text.size() > longestAddress)
        return Zip::parse(text).map([](const Zip &zip) { return QuoteDestination{zip}; });
    if (hasDigit(text))
        return zipOfAddress(text, service.zips());
    return checkIsNoRegion(text.trimmed(), service)
        .and_then([&] { return placesOfCity(text.trimmed(), service.zips()); })
        .map([&](const QList<Place> &places) {
            return cityFrom(places, from, service.prices().zones());
        });
}

QStringList citiesSuggestedBy(const QString &text, const ZipDirectory &zips, qsizetype most)
{
    if (hasDigit(text) || text.size() > longestAddress)
        return {};
    // A state that is half typed is no part of the city's name.
    const Address typed = cityAndStateIn(text, zips);
    const QStringList found = zips.citiesLike(typed.city, typed.state, most);
    return found.isEmpty() ? zips.citiesLike(text.section(u',', 0, 0), {}, most) : found;
}

bool beginsOnlyTheFirst(const QString &typed, const QStringList &names)
{
    const QString start = QString(typed).remove(u',').simplified();
    const auto begins = [&start](QString name) {
        return name.remove(u',').startsWith(start, Qt::CaseInsensitive);
    };
    return !names.isEmpty() && begins(names.first())
           && std::ranges::none_of(names.mid(1), [&](const QString &name) {
                  return begins(name) || name.contains(u' ' + start, Qt::CaseInsensitive);
              });
}

bool namesRegion(const QString &typed, const PostalService &service)
{
    return !checkIsNoRegion(typed.trimmed(), service);
}

} // namespace postdesk
