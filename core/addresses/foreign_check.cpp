#include "foreign_check.h"

#include "address_layouts.h"
#include "core/model/result.h"
#include "postal_words.h"

namespace postdesk {

ForeignFindings findingsAbout(const Address &address)
{
    const AddressLayout &layout = addressLayoutOf(address.country);
    ForeignFindings found;
    if (!address.splitDoubt.isEmpty())
        found.doubts.append(address.splitDoubt);
    const bool hasCode = layout.isPostcode(address.zip);
    if (address.zip.isEmpty() && layout.needs('Z'))
        found.doubts.append(
            Tr::tr("It has no postal code. One there looks like %1.").arg(layout.example));
    else if (!address.zip.isEmpty() && !layout.postcode.isEmpty() && !hasCode)
        found.doubts.append(Tr::tr("“%1” is no postal code there. One looks like %2.")
                                .arg(excerpt(address.zip), layout.example));

    const auto region = layout.regionNamed(address.state);
    const QStringList possible = hasCode ? layout.regionsOf(address.zip) : QStringList();
    // The codes of other countries cross too many borders to go by.
    const bool codesKeepToRegions =
        QStringList{"AU", "BR", "CA", "ES", "MX"}.contains(address.country);
    if (region && codesKeepToRegions && !possible.isEmpty() && !possible.contains(region->name))
        found.doubts.append(Tr::tr("The postal code %1 is in %2, not %3. Check both.")
                                .arg(address.zip, possible.first(), excerpt(address.state)));
    if (address.state.isEmpty() && layout.needs('S') && !layout.regionNamed(address.city))
        found.notes.append(
            Tr::tr("The post there asks for this too: %1.").arg(layout.regionLabel()));
    return found;
}

Address withCityFilled(Address address)
{
    const AddressLayout &layout = addressLayoutOf(address.country);
    if (address.city.isEmpty() && !layout.needs('C') && !address.street.isEmpty())
        address.city = address.state.isEmpty() && !layout.needs('S')
                           ? layout.name.section("REP. OF ", -1)
                           : address.state;
    return address;
}

AddressCheck checkForeignAddress(const Address &typed)
{
    AddressCheck check{withCityFilled(typed), AddressStatus::Plausible};
    ForeignFindings found = findingsAbout(check.address);
    if (check.address.street.isEmpty() || check.address.city.isEmpty())
        found.doubts.prepend(Tr::tr("Add the street and the city."));
    if (!found.doubts.isEmpty())
        check.status = AddressStatus::Implausible;
    check.notes = found.doubts + found.notes;
    if (!isPlainAscii(inPlainLetters(check.address.lines().join(u' '))))
        check.notes.append(Tr::tr(
            "USPS prints Latin letters only. Spell the rest in them before buying a label."));
    return check;
}

} // namespace postdesk
