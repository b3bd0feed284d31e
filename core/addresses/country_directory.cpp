#include "country_directory.h"

#include "core/tables/files.h"

#include "core/model/quote_text.h"
#include "core/model/spelling.h"
#include "postal_words.h"
#include <numeric>

namespace postdesk {
namespace {

/// Lower-case words with no accents, punctuation or filler: "St. Kitts & Nevis" is "saint kitts
/// nevis".
QString fold(const QString &name)
{
    QString letters;
    for (const QChar letter : name.normalized(QString::NormalizationForm_KD)) {
        if (letter.isLetterOrNumber())
            letters += letter.toLower();
        else if (!letter.isMark() && !QStringView(u".'’").contains(letter))
            letters += u' ';
    }
    QStringList words = letters.split(u' ', Qt::SkipEmptyParts);
    if (words.size() > 1) {
        words.removeIf([](const QString &word) { return word == u"the" || word == u"and"; });
        std::ranges::replace(words, QStringLiteral("st"), QStringLiteral("saint"));
    }
    return words.join(u' ');
}

QString keyOf(QString folded)
{
    return folded.remove(u' ');
}

/// Lower is nearer; empty is no match.
std::optional<qsizetype> nearness(const QString &typed, const QString &name)
{
    if (name == typed)
        return 0;
    if (name.startsWith(typed))
        return 1;
    if (name.contains(u' ' + typed))
        return 2;
    const qsizetype allowed = typed.size() < 4 ? 0 : typed.size() < 5 ? 1 : 2;
    if (qAbs(name.size() - typed.size()) > allowed)
        return {};
    const qsizetype distance = editDistance(typed, name);
    return distance <= allowed ? std::optional(2 + distance) : std::nullopt;
}

} // namespace

CountryDirectory::CountryDirectory()
{
    const QString file = QString::fromUtf8(builtInFile("places/countries.tsv"));
    for (const QString &line : file.split(u'\n', Qt::SkipEmptyParts)) {
        if (line.startsWith(u'#'))
            continue;
        const QStringList cells = line.split(u'\t');
        Country country{
            .code = cells[0], .name = cells[1], .pricedAs = cells[0], .pricedAsName = cells[1]};
        if (cells[2].size() == 2) {
            country.pricedAs = cells[2];
            country.pricedAsName =
                file.section(u'\n' + cells[2] + u'\t', 1, 1).section(u'\t', 0, 0);
        } else if (cells[2].size() == 5)
            country.domesticZip = *Zip::parse(cells[2]);

        const QStringList others = cells.value(3).split(u'|', Qt::SkipEmptyParts);
        for (const QString &name :
             QStringList{country.code, country.name, shortCountryName(country.name)} + others) {
            m_spellings.append({fold(name), m_countries.size(), name == country.name});
            m_byKey.insert(keyOf(m_spellings.last().folded), m_countries.size());
        }
        m_countries.append(country);
    }
}

Result<Country> CountryDirectory::find(const QString &typed) const
{
    if (typed.trimmed().isEmpty())
        return badInput(Tr::tr("Type a country's name or code."), "country");
    const auto found = m_byKey.constFind(keyOf(fold(typed.left(longestTypedValue))));
    if (found != m_byKey.cend() && typed.size() <= longestTypedValue) {
        if (m_countries[*found].code == u"US")
            return badInput(Tr::tr("Mail within the United States is domestic: give a ZIP code."),
                            "country");
        return m_countries[*found];
    }
    QStringList names;
    for (const Country &country : nearMatches(typed, 3))
        names.append(shortCountryName(country.name));
    if (names.isEmpty())
        return badInput(Tr::tr("No country is called “%1”.").arg(excerpt(typed)), "country");
    return badInput(Tr::tr("No country is called “%1”. Did you mean %2?")
                        .arg(excerpt(typed), names.join(Tr::tr(" or "))),
                    "country");
}

QList<Country> CountryDirectory::nearMatches(const QString &typed, qsizetype most) const
{
    const QString folded = fold(typed.left(longestTypedValue));
    if (folded.isEmpty())
        return {};
    QList<std::tuple<qsizetype, bool, qsizetype>> ranks;
    for (const Spelling &spelling : m_spellings) {
        const auto rank = nearness(folded, spelling.folded);
        // A code matches whole or not at all.
        if (rank && (*rank == 0 || spelling.folded.size() > 3))
            ranks.append({*rank, !spelling.isUspsName, spelling.country});
    }
    std::ranges::sort(ranks);
    QList<Country> matches;
    for (const auto &[rank, isOtherName, index] : ranks) {
        const bool misspelling = rank > 2;
        if (matches.size() == most || (misspelling && std::get<0>(ranks.first()) <= 2))
            break;
        if (!matches.contains(m_countries[index]))
            matches.append(m_countries[index]);
    }
    return matches;
}

bool CountryDirectory::isAbroad(const QString &typed) const
{
    const qsizetype index = m_byKey.value(keyOf(fold(typed.left(longestTypedValue))), -1);
    return index >= 0 && m_countries[index].code != u"US" && !m_countries[index].domesticZip
           && stateOf(typed).isEmpty();
}

bool CountryDirectory::isUnitedStates(const QString &typed)
{
    return QStringList{"us",  "usa", "unitedstates", "unitedstatesofamerica", "estadosunidos",
                       "eeuu"}
        .contains(keyOf(fold(typed.left(100))));
}

} // namespace postdesk
