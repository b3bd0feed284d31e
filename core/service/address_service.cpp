#include "address_service.h"

#include "core/addresses/address_checker.h"
#include "core/addresses/address_splitter.h"
#include "core/addresses/postal_words.h"
#include <QRegularExpression>

namespace postdesk {

namespace {

/// What no live call accepts, so that none is spent on it.
bool canBeAsked(const Address &address)
{
    return !address.street.isEmpty() && !stateOf(address.state).isEmpty()
           && (address.zip.isEmpty() ? !address.city.isEmpty()
                                     : Zip::parse(address.postalCode()).has_value());
}

} // namespace

Address addressToSend(const Address &typed, const AddressCheck &offline)
{
    Address address = withoutSymbols(typed);
    for (QString *field : {&address.name, &address.attention, &address.firm, &address.urbanization,
                           &address.street, &address.unit, &address.city}) {
        field->removeIf([](QChar letter) {
            return letter.category() == QChar::Other_Control && !letter.isSpace();
        });
        *field = inPlainLetters(*field).simplified();
    }
    address.state = offline.address.state;
    if (address.city.isEmpty())
        address.city = offline.address.city;
    if (!address.zip.isEmpty()) {
        address.zip = offline.address.zip;
        address.zip4 = offline.address.zip4;
    }
    return address;
}

AddressService::AddressService(PostalService &postal) : m_postal(postal)
{
    QObject::connect(&postal.accounts(), &Accounts::changed, &m_connections,
                     [this] { m_unlicensed = false; });
}

Result<Address> AddressService::split(const QString &text, const QString &country) const
{
    return splitAddress(text, m_postal.zips(), country);
}

AddressCheck AddressService::checkOffline(const Address &address, AddressQuestion question) const
{
    return checkAddressOffline(address, question, m_postal.zips());
}

Result<SourceKind> AddressService::sourceFor(const QString &source) const
{
    return (source.isEmpty() ? m_postal.settings().addressSource() : m_postal.sourceNamed(source))
        .map([&](SourceKind kind) {
            return source.isEmpty() && kind == SourceKind::Usps && m_unlicensed
                       ? SourceKind::Offline
                       : kind;
        });
}

bool AddressService::asksLive() const
{
    return sourceFor({}) != SourceKind::Offline;
}

QString AddressService::fallbackReason(const Error &error)
{
    if (error.serviceCode != QLatin1String(noAddressLicence))
        return Tr::tr("No live answer, so this is the offline check. %1").arg(error.message);
    return std::exchange(m_unlicensed, true)
               ? QString()
               : Tr::tr("%1 Addresses are checked offline meanwhile.").arg(error.message);
}

Reply<AddressChecks> AddressService::check(const QList<Address> &addresses,
                                           AddressQuestion question, const QString &source)
{
    const auto kind = sourceFor(source);
    if (!kind)
        return readyReply<AddressChecks>(failureOf(kind));
    AddressChecks offline;
    QList<Address> sendable;
    QList<qsizetype> positions;
    for (const Address &address : addresses) {
        const AddressCheck checked = checkOffline(address, question);
        offline.append(checked);
        if (*kind == SourceKind::Offline || !address.country.isEmpty())
            continue;
        if (const Address plain = addressToSend(address, checked); canBeAsked(plain)) {
            positions.append(offline.size() - 1);
            sendable.append(plain);
        } else if (!source.isEmpty()) {
            offline.last() = badInput(
                joinFilled(QStringList{Tr::tr(
                               "A live check needs a street, a state, and a city or ZIP code.")}
                           + checked.notes),
                "address");
        }
    }
    if (sendable.isEmpty())
        return readyReply<AddressChecks>(offline);

    auto asked = m_postal.ask(*kind, [sendable, question](Source &live) {
        return live.checkAddresses(sendable, question);
    });
    return onResult(std::move(asked),
                    [this, offline, positions, kind = *kind, named = !source.isEmpty()](
                        const Result<AddressChecks> &answers) -> Result<AddressChecks> {
                        AddressChecks checks = offline;
                        for (qsizetype i = 0; i < positions.size(); ++i) {
                            Result<AddressCheck> live =
                                answers.and_then([i](const AddressChecks &all) { return all[i]; });
                            if (live)
                                live->from.source = idOf(kind);
                            if (live || named)
                                checks[positions[i]] = live;
                            else
                                checks[positions[i]]->from.fallbackReason =
                                    fallbackReason(live.error());
                        }
                        return checks;
                    });
}

Places AddressService::citiesOffline(const QList<Zip> &zips) const
{
    Places places;
    for (const Zip &zip : zips) {
        places.append(m_postal.placeOf(zip).and_then([&zip](const std::optional<Place> &place)
                                                         -> Result<Place> {
            if (!place)
                return badInput(
                    Tr::tr("Postdesk does not know the ZIP code %1. It may be new, so check it.")
                        .arg(zip.five()));
            return *place;
        }));
    }
    return places;
}

Reply<CityAnswers> AddressService::cities(const QList<Zip> &zips, const QString &source)
{
    auto kind = sourceFor(source);
    // EasyPost has no such call.
    if (source.isEmpty() && kind == SourceKind::EasyPost)
        kind = SourceKind::Offline;
    if (!kind || *kind == SourceKind::Offline)
        return readyReply(kind.map([&](SourceKind) { return CityAnswers{citiesOffline(zips)}; }));
    auto asked = m_postal.ask(*kind, [zips](Source &live) { return live.lookUpCities(zips); });
    return onResult(
        std::move(asked),
        [this, zips, kind = *kind,
         named = !source.isEmpty()](const Result<Places> &places) -> Result<CityAnswers> {
            if (places && (named || std::ranges::any_of(*places, &Result<Place>::has_value)))
                return CityAnswers{*places, {.source = idOf(kind)}};
            const Error error =
                places ? places->value(0, Failure(Error())).error() : places.error();
            if (named)
                return Failure(error);
            return CityAnswers{citiesOffline(zips), {.fallbackReason = fallbackReason(error)}};
        });
}

} // namespace postdesk
