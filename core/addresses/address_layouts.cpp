#include "address_layouts.h"

#include "core/tables/built_in_table.h"
#include "foreign_address.h"
#include "postal_words.h"

namespace postdesk {

namespace {

/// Equal for "Co. Cork" and "County Cork", and for "Guangdong Sheng" and "Guangdong Province".
QString regionKey(const QString &text)
{
    static const QRegularExpression dressing(
        R"(^(?:CO|COUNTY|PROVINCE OF|PROVINCIA DE|PROVINCIA DI|PROV|STATE OF) (?=\S\S\S)|[ -](?:PREFECTURE|PREF|PROVINCE|STATE|SHENG|KEN|FU)$|(?<=TOKYO)[ -]TO$|[^A-Z0-9])");
    return standardWords(text.left(100)).join(u' ').remove(dressing);
}

QHash<QString, AddressLayout> readLayouts()
{
    QHash<QString, AddressLayout> layouts;
    QString country;
    for (const QStringList &cells : builtInRows("places/address-layouts.tsv")) {
        if (!cells[0].isEmpty()) {
            country = cells[0];
            layouts[country] = {country,  cells[1], cells[2], cells[3], cells[4],
                                cells[5], cells[6], cells[7], cells[8]};
            continue;
        }
        AddressLayout &layout = layouts[country];
        const Region &region = layout.regions.emplace_back(Region{cells[1], cells[2]});
        for (const QString &name :
             cells[3].split(u'|', Qt::SkipEmptyParts) + QStringList{region.name})
            layout.spellings.insert(regionKey(name), region);
    }
    for (const QStringList &cells : builtInRows("places/other-regions.tsv")) {
        for (const QString &name : cells[1].split(u'|'))
            layouts[cells[0]].spellings.insert(regionKey(name), {name});
    }
    // Older and shorter names that are still in use.
    QHash<QString, Region> &mexico = layouts["MX"].spellings;
    for (const auto &[other, known] : {std::pair("DF", "CDMX"),
                                       {"DISTRITOFEDERAL", "CDMX"},
                                       {"COAHUILA", "COAH"},
                                       {"EDOMEX", "MEX"},
                                       {"EDODEMEXICO", "MEX"}})
        mexico.insert(other, mexico.value(known));
    return layouts;
}

} // namespace

bool AddressLayout::isPostcode(const QString &text) const
{
    thread_local QHash<QString, QRegularExpression> patterns;
    if (!patterns.contains(country))
        patterns.insert(country, QRegularExpression(QRegularExpression::anchoredPattern(postcode)));
    const QString code = text.left(20).toUpper().simplified();
    return !code.isEmpty()
           && (code.contains(patterns[country])
               || QString(code).remove(u' ').contains(patterns[country]));
}

std::optional<Region> AddressLayout::regionNamed(const QString &text) const
{
    const QString key = regionKey(text);
    if (spellings.contains(key))
        return spellings[key];
    if (const QString code =
            country == u"CA" || country == u"AU" ? provinceOf(text, country) : QString();
        !code.isEmpty())
        return spellings.value(code, {code});
    return country == u"GB" && key.endsWith("SHIRE") && !hasDigit(key) ? std::optional(Region{text})
                                                                       : std::nullopt;
}

QStringList AddressLayout::regionsOf(const QString &code) const
{
    QStringList names;
    const QString bare = code.toUpper().remove(u' ');
    for (const Region &region : regions) {
        thread_local QHash<QString, QRegularExpression> beginnings;
        if (!beginnings.contains(region.postcodes))
            beginnings.insert(region.postcodes,
                              QRegularExpression("^(?:" + region.postcodes + u')'));
        if (!region.postcodes.isEmpty() && bare.contains(beginnings[region.postcodes]))
            names.append(region.name);
    }
    return names;
}

QString AddressLayout::cityLabel() const
{
    return QHash<QString, QString>{{"district", Tr::tr("District")},
                                   {"post_town", Tr::tr("Post town")},
                                   {"suburb", Tr::tr("Suburb")}}
        .value(cityKind, Tr::tr("City"));
}

QString AddressLayout::regionLabel() const
{
    return QHash<QString, QString>{{"state", Tr::tr("State")},
                                   {"province", has('S') ? Tr::tr("Province") : Tr::tr("Region")},
                                   {"county", Tr::tr("County")},
                                   {"prefecture", Tr::tr("Prefecture")},
                                   {"area", Tr::tr("Area")},
                                   {"island", Tr::tr("Island")},
                                   {"parish", Tr::tr("Parish")},
                                   {"emirate", Tr::tr("Emirate")},
                                   {"district", Tr::tr("District")},
                                   {"department", Tr::tr("Department")}}
        .value(country == u"GB" ? "county" : regionKind, Tr::tr("Region"));
}

QString AddressLayout::postcodeLabel() const
{
    return QHash<QString, QString>{{"eircode", Tr::tr("Eircode")}, {"pin", Tr::tr("PIN code")}}
        .value(postcodeKind, Tr::tr("Postal code"));
}

const AddressLayout &addressLayoutOf(const QString &country)
{
    static const QHash<QString, AddressLayout> layouts = readLayouts();
    static const AddressLayout plain{.lines = "%N%n%O%n%A%n%C", .required = "AC"};
    const auto found = layouts.constFind(country);
    return found == layouts.cend() ? plain : *found;
}

QStringList printedLines(const Address &address)
{
    static const QRegularExpression part("%[A-Z]|[^%]+");
    if (address.country.isEmpty())
        return address.lines();
    const AddressLayout &layout = addressLayoutOf(address.country);
    // What was typed is printed, even where the country has no place for it.
    QString order = layout.lines.mid(std::max(layout.lines.indexOf("%A"), qsizetype(0)) + 2);
    for (const char field : {'C', 'S', 'Z'}) {
        if (const QString mark = QString(u'%') + field; !order.contains(mark))
            order = field == 'C' ? "%n%C" + order
                    : field == 'S' && order.contains("%n%Z") && !layout.putsPostcodeFirst()
                        ? order.replace("%n%Z", "%n%S%n%Z")
                        : order + "%n" + mark;
    }
    const QHash<QString, QString> values{
        {"%C", address.city}, {"%S", address.state}, {"%Z", address.zip}};
    QStringList lines{address.name, address.firm, address.attention, address.street, address.unit};
    for (const QString &line : order.split("%n")) {
        QString text;
        QString between;
        for (const auto &match : part.globalMatch(line)) {
            if (const QString piece = match.captured(); !piece.startsWith(u'%'))
                between = piece;
            else if (const QString value = values.value(piece); !value.isEmpty())
                text += (text.isEmpty() ? QString() : between) + value;
        }
        lines.append(text);
    }
    lines.append(layout.name.isEmpty() ? address.country : layout.name);
    lines.removeAll(QString());
    return lines;
}

} // namespace postdesk
