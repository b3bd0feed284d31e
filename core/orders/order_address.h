// Mends and checks the addresses of many orders, quickly.
#pragma once

#include "core/model/doubt.h"
#include "core/model/quote_request.h"
#include "core/service/postal_service.h"

namespace postdesk {

struct AddressVerdict {
    /// With a country's code, and the zeros that a spreadsheet dropped.
    Address address;
    /// Set if the parcel can be priced, even when its address has a fault.
    std::optional<Destination> destination;
    QString fault;
    /// The part of the address that is at fault, by the name of its field.
    QString field;
    QString doubt;
    std::optional<Doubt> hold;
    /// The ZIP code is not where the city is.
    std::optional<Doubt> zipHold;
};

/// With the zeros that a spreadsheet dropped from a US ZIP code.
Address withMendedZip(Address address);

class OrderAddresses
{
public:
    explicit OrderAddresses(const PostalService &service) : m_service(service) {}

    /// Finds fault, or holds a street with no house number, exactly where a label would.
    AddressVerdict check(const Address &typed);

private:
    struct KnownZip {
        Zip zip;
        std::optional<Place> place;
    };

    /// No country stands for the US.
    const Result<std::optional<Country>> &countryOf(const QString &typed);
    const Result<KnownZip> &zipOf(const QString &five);
    bool isPlainlySound(const Address &address, const KnownZip &known);
    void checkAtHome(AddressVerdict &verdict, bool namesCountry);
    bool contradicts(const Address &address, const Place &place, bool namesCountry) const;

    const PostalService &m_service;
    QHash<QString, Result<std::optional<Country>>> m_countries;
    QHash<QString, Result<KnownZip>> m_zips;
    QHash<QString, QString> m_states;
};

} // namespace postdesk
