#include "address_checker.h"

#include "delivery_lines.h"
#include "postal_words.h"
#include "street_standard.h"

#include "core/model/spelling.h"
#include "foreign_check.h"
#include <QRegularExpression>

namespace postdesk {

namespace {

QString standardText(const QString &text)
{
    return standardWords(text).join(u' ');
}

class Checker
{
public:
    Checker(const Address &typed, const ZipDirectory &zips)
        : m_zips(zips), m_check{typed, AddressStatus::Plausible}, m_address(m_check.address)
    {}

    AddressCheck run(AddressQuestion question)
    {
        const bool hadSymbols = hasSymbols(m_address.name + m_address.firm + m_address.attention);
        for (QString *field :
             {&m_address.name, &m_address.firm, &m_address.attention, &m_address.city})
            *field = standardText(withoutSymbols(*field));
        if (hadSymbols)
            note(symbolsNote());
        checkState();
        if (m_address.zip.isEmpty())
            findZip();
        else
            checkZip();
        if (question == AddressQuestion::Verify || !m_address.street.isEmpty())
            checkStreet();
        if (!isPlainAscii(m_address.lines().join(u' ')))
            note(Tr::tr(
                "USPS prints Latin letters only. Spell the rest in them before buying a label."));
        return m_check;
    }

private:
    void note(const QString &text) { m_check.notes.append(text); }

    void fault(const QString &text)
    {
        m_check.status = AddressStatus::Implausible;
        note(text);
    }

    void checkState()
    {
        if (const QString code = stateOf(m_address.state); !code.isEmpty())
            m_address.state = code;
        else if (!m_address.state.isEmpty())
            fault(Tr::tr("“%1” is not a US state or territory.").arg(excerpt(m_address.state)));
    }

    void findZip()
    {
        const QList<Place> places = m_zips.inCity(m_address.city, m_address.state);
        QStringList states;
        for (const Place &place : places) {
            m_check.zips.append(place.zip);
            states.append(place.state);
        }
        states.removeDuplicates();
        if (m_address.city.isEmpty() || (m_address.state.isEmpty() && states.isEmpty())) {
            fault(Tr::tr("Add the ZIP code, or the city and state."));
        } else if (states.size() > 1) {
            fault(Tr::tr("Add the state. There is a %1 in: %2.")
                      .arg(m_address.city, states.join(", ")));
        } else if (const QStringList near =
                       places.isEmpty() ? m_zips.citiesLike(m_address.city, m_address.state, 3)
                                        : QStringList();
                   !near.isEmpty()) {
            note(Tr::tr("Postdesk knows no %1 in %2. Did you mean %3?")
                     .arg(m_address.city, m_address.state, near.join(Tr::tr(" or "))));
        } else if (places.isEmpty()) {
            note(Tr::tr("Postdesk knows no %1 in %2. Check the spelling, and add the ZIP code.")
                     .arg(m_address.city, m_address.state));
        } else if (m_address.state = states.first(); places.size() == 1) {
            m_address.zip = places.first().zip;
            note(Tr::tr("The ZIP code was filled in, since the city has only this one."));
        } else if (places.size() <= mostZipsInNote) {
            note(Tr::tr("Add the ZIP code. %1 has these: %2.")
                     .arg(m_address.city, m_check.zips.join(", ")));
        } else {
            note(Tr::tr("Add the ZIP code. %1 has %2 of them, from %3 to %4.")
                     .arg(m_address.city, QString::number(places.size()), places.first().zip,
                          places.last().zip));
        }
    }

    void checkZip()
    {
        if (m_address.zip.size() < 5 && m_address.zip.size() > 2 && m_address.zip.toInt() > 0) {
            m_address.zip = m_address.zip.rightJustified(5, u'0');
            note(Tr::tr("The ZIP code's leading zero was restored."));
        }
        const auto zip = Zip::parse(m_address.postalCode());
        const QString state = zip ? m_zips.stateOf(*zip) : QString();
        if (state.isEmpty()) {
            fault(zip ? Tr::tr("No ZIP code begins with %1.").arg(zip->five().left(3))
                      : zip.error().message);
            return;
        }
        m_address.zip = zip->five();
        m_address.zip4 = zip->plusFour();
        if (m_address.state.isEmpty())
            m_address.state = state;
        const auto place = m_zips.find(*zip);
        if (m_address.state != state)
            fault(Tr::tr("The ZIP code %1 is in %2, not %3. Check both.")
                      .arg(zip->five(), place && !zip->isMilitary() ? place->display() : state,
                           excerpt(m_address.state)));
        else if (zip->isMilitary())
            checkMilitary();
        else if (!place)
            note(Tr::tr("Postdesk does not know the ZIP code %1. It may be new, so check it.")
                     .arg(zip->five()));
        else if (m_address.city.isEmpty())
            m_address.city = standardText(place->city);
        else if (misspellsCity(m_address.city, *place, m_zips))
            note(Tr::tr("%1 looks like a misspelling of %2, the city of %3.")
                     .arg(std::exchange(m_address.city, standardText(place->city)), place->city,
                          zip->five()));
        else if (cityKey(m_address.city) != cityKey(place->city))
            note(Tr::tr("The usual city for %2 is %1. USPS accepts other names too, so check the "
                        "ZIP code.")
                     .arg(place->city, zip->five()));
    }

    void checkMilitary()
    {
        if (!QStringList{"APO", "FPO", "DPO"}.contains(m_address.city))
            fault(Tr::tr("A military address has APO, FPO or DPO in place of a city."));
        note(Tr::tr("Military mail goes at domestic prices, and may need a customs form."));
    }

    void checkStreet()
    {
        static const QRegularExpression urbanization("^(URB|URBANIZA[CT]ION) ");
        separateUnit(m_address);
        const QStringList typed = standardWords(m_address.street);
        m_address.street = standardStreet(m_address.street, m_address.state);
        m_address.unit = standardUnit(m_address.unit);
        if (const QString name = standardText(m_address.urbanization).remove(urbanization);
            !name.isEmpty())
            m_address.urbanization =
                standsWithoutUrb(name.section(u' ', 0, 0)) ? name : "URB " + name;

        const QStringList words = m_address.street.split(u' ');
        if (m_address.street.isEmpty())
            fault(Tr::tr("Add the street and number, or a PO box."));
        else if (isPartOfRoute(typed))
            fault(Tr::tr("A route needs its number and a box number, like RR 2 BOX 15."));
        else if (words.contains("&") || words.contains("AND"))
            note(Tr::tr("USPS delivers to house numbers, not to corners. Check that this is one."));
        else if (boxAddressOf(words).isEmpty() && !isHouseNumber(words.first())
                 && m_address.state != u"PR")
            fault(Tr::tr("The street has no house number."));
        else if (words.size() == 1)
            fault(Tr::tr("The house number has no street."));
        if (words.contains("BOX") && words.size() == 4 && typed.size() > 4
            && typed.last() != words.last())
            note(Tr::tr("A route and box need no street name, so it was left out."));
        if (const QString last = m_address.unit.section(u' ', -1);
            !unitOf(last).isEmpty() && unitNeedsNumber(last))
            note(Tr::tr("%1 needs its number.").arg(last));
    }

    const ZipDirectory &m_zips;
    AddressCheck m_check;
    Address &m_address;
};

} // namespace

bool misspellsCity(const QString &city, const Place &place, const ZipDirectory &zips)
{
    // "North Haven" is no slip for "South Haven", nor is any other town of the state.
    const QStringList typed = standardWords(city);
    const QStringList known = standardWords(place.city);
    const bool differsInDirection = directionOf(typed.value(0)) != directionOf(known.value(0))
                                    && !directionOf(typed.value(0)).isEmpty();
    // USPS itself shortens long names, as in "Evergreen Pk".
    static const QRegularExpression shortened("^[^AEIOU]{2}$");
    return isNearMiss(cityKey(city), cityKey(place.city)) && !differsInDirection
           && typed.mid(1).indexOf(shortened) < 0 && zips.inCity(city, place.state).isEmpty();
}

AddressCheck checkAddressOffline(const Address &typed, AddressQuestion question,
                                 const ZipDirectory &zips)
{
    if (!typed.country.isEmpty())
        return checkForeignAddress(typed);
    return Checker(typed, zips).run(question);
}

QString headlineOf(const AddressCheck &check)
{
    return check.status == AddressStatus::Plausible && !check.notes.isEmpty()
               ? Tr::tr("Please check")
               : labelOf(check.status);
}

} // namespace postdesk
