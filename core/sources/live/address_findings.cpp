#include "address_findings.h"

#include "core/addresses/delivery_lines.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

using Sentences = QHash<QString, const char *>;

const Sentences &confirmations()
{
    static const Sentences sentences{
        {"Y", QT_TRANSLATE_NOOP("Postdesk", "USPS delivers to this address.")},
        {"D", QT_TRANSLATE_NOOP(
                  "Postdesk",
                  "USPS knows the building, but needs an apartment or suite number. Ask for it.")},
        {"S", QT_TRANSLATE_NOOP(
                  "Postdesk",
                  "USPS knows the building, but not this apartment or suite. Check the number.")},
        {"N",
         QT_TRANSLATE_NOOP(
             "Postdesk",
             "USPS cannot confirm delivery to this house number. Check it with the customer.")}};
    return sentences;
}

const Sentences &deliveryFootnotes()
{
    static const Sentences sentences{
        {"AA",
         QT_TRANSLATE_NOOP("Postdesk", "The street and number range are in USPS's ZIP+4 file.")},
        {"A1",
         QT_TRANSLATE_NOOP("Postdesk",
                           "The address is not in USPS's ZIP+4 file. Check the street and city.")},
        {"BB", QT_TRANSLATE_NOOP("Postdesk", "Every part matches a delivery point.")},
        {"CC",
         QT_TRANSLATE_NOOP("Postdesk", "The apartment or suite number does not match. Check it.")},
        {"C1", QT_TRANSLATE_NOOP(
                   "Postdesk",
                   "The apartment or suite number does not match, and one is needed. Check it.")},
        {"N1", QT_TRANSLATE_NOOP("Postdesk",
                                 "This building needs an apartment or suite number. Ask for it.")},
        {"M1", QT_TRANSLATE_NOOP("Postdesk", "The house number is missing. Ask for it.")},
        {"M3", QT_TRANSLATE_NOOP("Postdesk",
                                 "The house number does not exist on this street. Check it.")},
        {"P1", QT_TRANSLATE_NOOP("Postdesk", "The route's box number is missing. Ask for it.")},
        {"P3", QT_TRANSLATE_NOOP("Postdesk", "The box number does not exist. Check it.")},
        {"F1", QT_TRANSLATE_NOOP("Postdesk",
                                 "This is a military address. A package may need a customs form.")},
        {"G1",
         QT_TRANSLATE_NOOP(
             "Postdesk",
             "This is general delivery: the addressee collects the mail at the post office.")},
        {"U1", QT_TRANSLATE_NOOP("Postdesk", "This ZIP code belongs to one organization, which "
                                             "sorts its own mail. Include the department.")}};
    return sentences;
}

const Sentences &matchFootnotes()
{
    static const Sentences sentences{
        {"A", QT_TRANSLATE_NOOP("Postdesk", "USPS corrected the ZIP code. Use the new one.")},
        {"B", QT_TRANSLATE_NOOP("Postdesk", "USPS corrected the spelling of the city or state.")},
        {"C", QT_TRANSLATE_NOOP(
                  "Postdesk", "Neither the city and state nor the ZIP code is valid. Check them.")},
        {"D",
         QT_TRANSLATE_NOOP(
             "Postdesk",
             "USPS lists this place as one that it does not deliver to. Ask for another address.")},
        {"E", QT_TRANSLATE_NOOP(
                  "Postdesk",
                  "Several addresses match, all in this ZIP code. Add detail to tell them apart.")},
        {"F", QT_TRANSLATE_NOOP("Postdesk",
                                "This address is not in that city or ZIP code. Check each part.")},
        {"G",
         QT_TRANSLATE_NOOP(
             "Postdesk", "Part of the company line belongs to the address, and was moved there.")},
        {"H", QT_TRANSLATE_NOOP("Postdesk",
                                "This building needs an apartment or suite number. Ask for it.")},
        {"I", QT_TRANSLATE_NOOP("Postdesk", "The address is too incomplete for one ZIP+4. Check "
                                            "for a missing direction or suffix.")},
        {"J", QT_TRANSLATE_NOOP("Postdesk", "This holds two addresses, such as a street and a PO "
                                            "box. Keep the one that mail should go to.")},
        {"K", QT_TRANSLATE_NOOP("Postdesk", "It would match only with the opposite direction, such "
                                            "as N for S. Check the direction.")},
        {"L", QT_TRANSLATE_NOOP("Postdesk", "USPS added, changed or dropped a direction or suffix. "
                                            "Check that it is the same street.")},
        {"LI", QT_TRANSLATE_NOOP("Postdesk",
                                 "The address has been renumbered or renamed. Use the new one.")},
        {"M",
         QT_TRANSLATE_NOOP(
             "Postdesk", "USPS changed the street's spelling. Check that it is the same street.")},
        {"N",
         QT_TRANSLATE_NOOP("Postdesk", "USPS put the street into its standard abbreviations.")},
        {"O", QT_TRANSLATE_NOOP(
                  "Postdesk",
                  "Several ZIP+4 codes fit, and the lowest was taken. Add detail if you have it.")},
        {"P", QT_TRANSLATE_NOOP("Postdesk",
                                "USPS delivers here, but prefers another name for the street.")},
        {"Q", QT_TRANSLATE_NOOP("Postdesk", "This ZIP code belongs to one organization, which "
                                            "sorts its own mail. Include the department.")},
        {"R", QT_TRANSLATE_NOOP(
                  "Postdesk",
                  "The address is new, and USPS will soon list it. Confirm it with the customer.")},
        {"S",
         QT_TRANSLATE_NOOP("Postdesk", "The apartment or suite number does not match. Check it.")},
        {"T", QT_TRANSLATE_NOOP("Postdesk", "The street's name is easily confused with another's. "
                                            "Check its direction and suffix.")},
        {"U", QT_TRANSLATE_NOOP(
                  "Postdesk",
                  "USPS does not accept that name for the city. Use the one that it gives.")},
        {"V", QT_TRANSLATE_NOOP(
                  "Postdesk", "The city and state do not go with the ZIP code. Check all three.")},
        {"W", QT_TRANSLATE_NOOP("Postdesk", "USPS does not deliver to streets in this ZIP code. "
                                            "Ask for a PO box, or use general delivery.")},
        {"X",
         QT_TRANSLATE_NOOP(
             "Postdesk", "Only the organization's general ZIP+4 matched. Include the department.")},
        {"Y", QT_TRANSLATE_NOOP("Postdesk",
                                "This is a military address. A package may need a customs form.")},
        {"Z", QT_TRANSLATE_NOOP("Postdesk",
                                "The address has moved to another ZIP code. Use the new one.")}};
    return sentences;
}

void explain(QStringList &notes, const QString &codes, const QString &codePattern,
             const Sentences &sentences)
{
    for (const QRegularExpressionMatch &match :
         QRegularExpression(codePattern).globalMatch(codes.left(64).toUpper())) {
        const QString code = match.captured();
        notes.append(
            sentences.contains(code)
                ? Tr::tr(sentences[code])
                : Tr::tr("USPS added the code %1, which Postdesk does not know.").arg(code));
    }
}

QList<Fact> factsFrom(const FieldReader &field)
{
    static const QList<std::pair<QString, const char *>> labels{
        {"DeliveryPoint", QT_TRANSLATE_NOOP("Postdesk", "Delivery point")},
        {"CarrierRoute", QT_TRANSLATE_NOOP("Postdesk", "Carrier route")},
        {"Business", QT_TRANSLATE_NOOP("Postdesk", "Business")},
        {"Vacant", QT_TRANSLATE_NOOP("Postdesk", "Vacant")},
        {"DPVCMRA", QT_TRANSLATE_NOOP("Postdesk", "Mail drop (CMRA)")},
        {"CentralDeliveryPoint", QT_TRANSLATE_NOOP("Postdesk", "Central delivery")},
        {"Address2Abbreviation", QT_TRANSLATE_NOOP("Postdesk", "Street, short form")},
        {"CityAbbreviation", QT_TRANSLATE_NOOP("Postdesk", "City, short form")},
        {"CountyName", QT_TRANSLATE_NOOP("Postdesk", "County")},
        {"DPVConfirmation", QT_TRANSLATE_NOOP("Postdesk", "DPV code")},
        {"DPVFootnotes", QT_TRANSLATE_NOOP("Postdesk", "DPV footnotes")},
        {"Footnotes", QT_TRANSLATE_NOOP("Postdesk", "Footnotes")},
        {"ReturnText", QT_TRANSLATE_NOOP("Postdesk", "USPS's remark")}};
    QList<Fact> facts;
    for (const auto &[id, label] : labels) {
        const QString text = field(id);
        const bool isFlag =
            (text == u"Y" || text == u"N") && id != u"DPVConfirmation" && id != u"Footnotes";
        addFact(facts, id, Tr::tr(label),
                isFlag ? (text == u"Y" ? Tr::tr("Yes") : Tr::tr("No")) : text);
    }
    return facts;
}

/// Every code in a reply that bears on the status.
class AddressCodes
{
public:
    explicit AddressCodes(const FieldReader &field) : m_field(field)
    {
        for (const auto &[name, pattern] :
             {std::pair("DPVFootnotes", "[A-Z][A-Z0-9]"), std::pair("Footnotes", "LI|[A-Z]\\d?")}) {
            for (const QRegularExpressionMatch &match :
                 QRegularExpression(pattern).globalMatch(code(name)))
                m_footnotes.append(match.captured());
        }
    }

    /// Only DPV's Y makes an address deliverable, and only if no other code speaks against it.
    AddressStatus status() const
    {
        if (is("DPVConfirmation", "N") || is("DPVEnhancedConfirmation", "R"))
            return AddressStatus::NotFound;
        if (is("DPVConfirmation", "D S"))
            return AddressStatus::NeedsUnit;
        const bool confirmed = is("DPVConfirmation", "Y");
        if (hasFootnote("M1 M3 P1 P3 R") || (!confirmed && failedToMatch()))
            return AddressStatus::NotFound;
        if (hasFootnote("N1 CC C1 H S") || (!confirmed && matchedBuildingOnly()))
            return AddressStatus::NeedsUnit;
        if (hasFootnote("E I K") || (!confirmed && matchedSeveral()))
            return AddressStatus::Ambiguous;
        return confirmed ? AddressStatus::Deliverable : AddressStatus::Plausible;
    }

private:
    bool failedToMatch() const
    {
        return hasFootnote("A1 C D F W") || is("DPVEnhancedConfirmation", "N")
               || is("ReturnCode", "10 11 12 13 21");
    }
    bool matchedBuildingOnly() const
    {
        return is("DPVEnhancedConfirmation", "D S") || is("ReturnCode", "32")
               || m_field("ReturnText").startsWith("Default address");
    }
    bool matchedSeveral() const
    {
        return is("ReturnCode", "22") || m_field("ReturnText").startsWith("Multiple");
    }

    QString code(const QString &name) const { return m_field(name).left(64).trimmed().toUpper(); }
    bool is(const QString &name, const QString &codes) const
    {
        return codes.split(u' ').contains(code(name));
    }
    bool hasFootnote(const QString &codes) const
    {
        return std::ranges::find_first_of(m_footnotes, codes.split(u' ')) != m_footnotes.end();
    }

    const FieldReader &m_field;
    QStringList m_footnotes;
};

} // namespace

AddressCheck foundAddress(const Address &typed, const Address &found, const FieldReader &field)
{
    AddressCheck check{found, AddressCodes(field).status(), {}, factsFrom(field)};
    Address &address = check.address;
    separateUnit(address);
    address.name = typed.name;
    address.attention = typed.attention;
    address.phone = typed.phone;
    address.email = typed.email;
    if (address.firm.isEmpty())
        address.firm = typed.firm;

    const QString confirmation = field("DPVConfirmation").trimmed().toUpper();
    const bool hasNoCarrier = field("DPVEnhancedConfirmation") == u"R"
                              || QStringList{"R777", "R779"}.contains(field("CarrierRoute"));
    if (hasNoCarrier)
        check.notes.append(Tr::tr(
            "USPS knows this address, but no carrier goes there. Ask where they get their mail."));
    if (confirmation != u"Y" || (!hasNoCarrier && check.status == AddressStatus::Deliverable))
        explain(check.notes, confirmation, "[A-Z]", confirmations());
    if (confirmation.isEmpty() && check.status == AddressStatus::NeedsUnit)
        check.notes.append(Tr::tr(
            confirmations().value(found.unit.isEmpty() && typed.unit.isEmpty() ? "D" : "S")));
    else if (confirmation.isEmpty() && check.status == AddressStatus::NotFound)
        check.notes.append(Tr::tr("Check each part with the customer."));
    else if (confirmation.isEmpty() && check.status == AddressStatus::Ambiguous)
        check.notes.append(Tr::tr("Add what tells them apart: a direction, a suffix or a suite."));
    else if (check.status == AddressStatus::Plausible)
        check.notes.append(Tr::tr("USPS matched the address, but this reply does not confirm "
                                  "delivery to the very door."));
    explain(check.notes, field("DPVFootnotes"), "[A-Z][A-Z0-9]", deliveryFootnotes());
    explain(check.notes, field("Footnotes"), "LI|[A-Z]", matchFootnotes());
    if (field("Vacant") == u"Y")
        check.notes.append(
            Tr::tr("USPS has it as vacant, so mail may come back. Confirm it with the customer."));
    if (field("DPVCMRA") == u"Y")
        check.notes.append(
            Tr::tr("This is a business that receives mail for others. Include the PMB number."));
    check.notes.removeDuplicates();
    return check;
}

Result<AddressCheck> answerInError(const Address &typed, const Error &error)
{
    const auto says = [&error](const char *pattern) {
        return error.serviceMessage.contains(
            QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
    };
    const QString words = Tr::tr("USPS says: %1").arg(error.serviceMessage);
    if (error.httpStatus != 0 && error.httpStatus != 400 && error.httpStatus != 404)
        return Failure(error);
    if (says("^(multiple (addresses|responses)|more than one address)")
        || QStringList{"010006", "-2147219403"}.contains(error.serviceCode))
        return AddressCheck{
            typed,
            AddressStatus::Ambiguous,
            {Tr::tr("Add what tells them apart: a direction, a suffix or a suite."), words}};
    if (says("^(address not found|there is no match|invalid (address|city|state|zip)|the "
             "(city|state code|address (information|requested)) )")
        || error.serviceCode.contains(
            QRegularExpression("^(01000[1-5]|-214721940[0-2]|-2147219399)$")))
        return AddressCheck{
            typed, AddressStatus::NotFound, {Tr::tr("Check each part with the customer."), words}};
    return Failure(error);
}

Result<void> checkLengths(const QList<std::tuple<QString, QString, int>> &fieldValueLimit)
{
    for (const auto &[field, value, limit] : fieldValueLimit) {
        if (value.size() > limit)
            return badInput(Tr::tr("“%1” has %2 characters, and USPS takes %3. Shorten it.")
                                .arg(excerpt(value))
                                .arg(value.size())
                                .arg(limit),
                            field);
    }
    return {};
}

Result<void> checkSendable(const Address &address)
{
    return checkLengths({{"firm", address.firm, 50},
                         {"street", address.street, 50},
                         {"unit", address.unit, 50},
                         {"city", address.city, 28},
                         {"urbanization", address.urbanization, 28}});
}

} // namespace postdesk
