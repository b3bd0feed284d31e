#include "core/sources/webtools/address_xml.h"

#include "core/sources/live/address_findings.h"

#include <QXmlStreamWriter>

namespace postdesk {

namespace {

constexpr int longestCity = 15;

Result<AddressCheck> answerInXmlError(const Address &typed, const Error &error)
{
    // The guide lists this remark among the errors too.
    if (!error.serviceMessage.startsWith("Default address", Qt::CaseInsensitive))
        return answerInError(typed, error);
    return AddressCheck{
        typed,
        AddressStatus::NeedsUnit,
        {Tr::tr("USPS knows the building, but needs an apartment or suite number. Ask for it."),
         Tr::tr("USPS says: %1").arg(error.serviceMessage)}};
}

} // namespace

Result<Address> sendableAddress(Address address, AddressQuestion question)
{
    if (question == AddressQuestion::Verify && address.city.size() > longestCity) {
        if (address.zip.isEmpty())
            return badInput(Tr::tr("This service would cut a city of over %1 characters. Give the "
                                   "ZIP code, or shorten the city.")
                                .arg(longestCity),
                            "city");
        address.city.clear();
    }
    return checkSendable(address)
        .and_then([&] {
            return checkLengths(
                {{"state", address.state, 2}, {"zip", address.zip, 5}, {"zip", address.zip4, 4}});
        })
        .map([&] { return address; });
}

XmlCall addressXmlCall(const QList<Address> &addresses, AddressQuestion question)
{
    const bool verifies = question == AddressQuestion::Verify;
    return {verifies ? "Verify" : "ZipCodeLookup", verifies ? "AddressValidate" : "ZipCodeLookup",
            [addresses, verifies](QXmlStreamWriter &writer) {
                if (verifies)
                    writer.writeTextElement("Revision", "1");
                int id = 0;
                for (const Address &address : addresses) {
                    writer.writeStartElement("Address");
                    writer.writeAttribute("ID", QString::number(id++));
                    if (!address.firm.isEmpty())
                        writer.writeTextElement("FirmName", address.firm);
                    // USPS numbers the lines from the top, and the unit goes above the street.
                    writer.writeTextElement("Address1", address.unit);
                    writer.writeTextElement("Address2", address.street);
                    writer.writeTextElement("City", address.city);
                    writer.writeTextElement("State", address.state);
                    if (verifies && !address.urbanization.isEmpty())
                        writer.writeTextElement("Urbanization", address.urbanization);
                    writer.writeTextElement("Zip5", address.zip);
                    writer.writeTextElement("Zip4", address.zip4);
                    writer.writeEndElement();
                }
            }};
}

Result<AddressCheck> parseXmlAddress(const QDomElement &element, const Address &typed)
{
    if (const QDomElement error = element.firstChildElement("Error"); !error.isNull())
        return answerInXmlError(typed, xmlError(error));
    const auto field = [&element](const QString &name) { return childText(element, name); };
    if (field("Address2").isEmpty())
        return serviceFailure(Tr::tr("The reply has no answer for this address."));
    AddressCheck check = foundAddress(typed,
                                      {.firm = field("FirmName"),
                                       .urbanization = field("Urbanization"),
                                       .street = field("Address2"),
                                       .unit = field("Address1"),
                                       .city = field("City"),
                                       .state = field("State"),
                                       .zip = field("Zip5"),
                                       .zip4 = field("Zip4")},
                                      field);
    const bool verified = element.parentNode().nodeName().startsWith("AddressValidate");
    // ZipCodeLookup takes no urbanization, and in Puerto Rico that tells like streets apart.
    if (!verified && !typed.urbanization.isEmpty()) {
        if (check.address.urbanization.isEmpty())
            check.address.urbanization = typed.urbanization;
        check.notes.append(Tr::tr("This look-up cannot send the urbanization, so the ZIP code may "
                                  "be another street's. Check the whole address."));
    }
    if (verified && typed.city.size() > longestCity)
        check.notes.append(
            Tr::tr("The city is too long for this service, so the ZIP code alone was sent."));
    return check;
}

XmlCall cityXmlCall(const QList<Zip> &zips)
{
    return {"CityStateLookup", "CityStateLookup", [zips](QXmlStreamWriter &writer) {
                int id = 0;
                for (const Zip &zip : zips) {
                    writer.writeStartElement("ZipCode");
                    writer.writeAttribute("ID", QString::number(id++));
                    writer.writeTextElement("Zip5", zip.five());
                    writer.writeEndElement();
                }
            }};
}

Result<Place> parseXmlCity(const QDomElement &element)
{
    if (const QDomElement error = element.firstChildElement("Error"); !error.isNull())
        return Failure(xmlError(error));
    if (childText(element, "City").isEmpty())
        return serviceFailure(Tr::tr("The reply has no answer for this ZIP code."));
    return Place{childText(element, "Zip5"), childText(element, "City"),
                 childText(element, "State")};
}

} // namespace postdesk
