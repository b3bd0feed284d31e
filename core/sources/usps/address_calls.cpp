#include "core/sources/usps/address_calls.h"

#include "core/net/json_reply.h"
#include "core/sources/live/address_findings.h"

namespace postdesk {

Address addressFromJson(const QJsonValue &json)
{
    return {.urbanization = textOf(json["urbanization"]),
            .street = textOf(json["streetAddress"]),
            .unit = textOf(json["secondaryAddress"]),
            .city = textOf(json["city"]),
            .state = textOf(json["state"]),
            .zip = json["ZIPCode"].isDouble() ? textOf(json["ZIPCode"]).rightJustified(5, u'0')
                                              : textOf(json["ZIPCode"]),
            .zip4 = textOf(json["ZIPPlus4"])};
}

QueryItems addressQuery(const Address &address)
{
    return {{"streetAddress", address.street},
            {"secondaryAddress", address.unit},
            {"city", address.city},
            {"state", address.state},
            {"urbanization", address.urbanization},
            {"ZIPCode", address.zip},
            {"ZIPPlus4", address.zip4}};
}

Result<UspsCall> addressCall(const Address &address, AddressQuestion question)
{
    const bool verifies = question == AddressQuestion::Verify;
    Address asked = address;
    if (!verifies)
        asked.urbanization.clear();
    if (!verifies && asked.city.isEmpty())
        return badInput(Tr::tr("USPS needs the city to find a ZIP code."), "city");
    return checkSendable(asked).map([&] {
        return UspsCall{verifies ? "/addresses/v3/address" : "/addresses/v3/zipcode",
                        addressQuery(asked) << std::pair(QString("firm"), asked.firm)};
    });
}

Result<AddressCheck> parseAddressReply(const QByteArray &body, const Address &typed)
{
    return parseJsonReply(body).and_then([&](const QJsonValue &json) -> Result<AddressCheck> {
        Address found = addressFromJson(json["address"]);
        if (found.street.isEmpty())
            return unreadableReply(body, Tr::tr("it holds no address."));
        found.firm = textOf(json["firm"]);

        QHash<QString, QString> fields{
            {"address2abbreviation", textOf(json["address"]["streetAddressAbbreviation"])},
            {"cityabbreviation", textOf(json["address"]["cityAbbreviation"])}};
        const QJsonObject info = json["additionalInfo"].toObject();
        for (auto field = info.begin(); field != info.end(); ++field)
            fields.insert(field.key().toLower(), textOf(field.value()));
        for (const QJsonObject &correction : objectsIn(json["corrections"])) {
            fields["returntext"] = joinFilled({fields["returntext"], textOf(correction["text"])});
            if (fields["returncode"].isEmpty())
                fields["returncode"] = textOf(correction["code"]);
        }
        // Version 3.3.1 put DPV in front of some names.
        AddressCheck check = foundAddress(typed, found, [&fields](const QString &name) {
            return fields.value(name.toLower()).isEmpty() && !name.startsWith("Foot")
                       ? fields.value("dpv" + name.toLower())
                       : fields.value(name.toLower());
        });
        for (const QJsonObject &match : objectsIn(json["matches"]))
            addFact(check.details, "matches", Tr::tr("Match"), textOf(match["text"]));
        for (const auto warning : json["warnings"].toArray())
            check.notes.append(Tr::tr("USPS says: %1").arg(textOf(warning)));
        return check;
    });
}

UspsCall cityCall(const Zip &zip)
{
    return {"/addresses/v3/city-state", {{"ZIPCode", zip.five()}}};
}

Result<Place> parseCityReply(const QByteArray &body, const Zip &zip)
{
    return parseJsonReply(body).and_then([&](const QJsonValue &json) -> Result<Place> {
        if (textOf(json["city"]).isEmpty())
            return unreadableReply(body, Tr::tr("it holds no city."));
        return Place{zip.five(), textOf(json["city"]), textOf(json["state"])};
    });
}

} // namespace postdesk
