#include "foreign_splitter.h"

#include "address_layouts.h"
#include "core/model/tr.h"
#include "delivery_lines.h"
#include "foreign_address.h"
#include "postal_words.h"

namespace postdesk {

namespace {

/// What stands between two commas, dashes or line breaks.
struct Piece {
    QString text;
    int line = 0;
};

QRegularExpression loosely(const QString &pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption
                                           | QRegularExpression::UseUnicodePropertiesOption);
}

QString plainUpper(const QString &text)
{
    return standardWords(text).join(u' ');
}

/// Without the brackets and separators at its ends. A final period may be an abbreviation's.
QString withoutEdges(const QString &text)
{
    static const QRegularExpression edges(R"(^[\s.:/–—-]+|[\s:/(–—-]+$)");
    QString bare = text.simplified().remove(edges);
    return bare.startsWith(u'(') && bare.indexOf(u')') == bare.size() - 1 ? bare.mid(1).chopped(1)
                                                                          : bare;
}

QList<Piece> piecesOf(const QString &text)
{
    static const QRegularExpression separator(R"([,;|\t，、]|\s[-–—]\s(?!\d+\s+\D))");
    const QStringList lines = text.split(u'\n', Qt::SkipEmptyParts);
    QList<Piece> pieces;
    for (int line = 0; line < lines.size(); ++line) {
        for (const QString &part : lines[line].split(separator)) {
            if (const QString words = part.simplified(); !withoutEdges(words).isEmpty())
                pieces.append({words, line});
        }
    }
    return pieces;
}

bool hasStreetWord(const QString &text)
{
    static const QRegularExpression words(
        R"(\S (?:STREET|ST|ROAD|RD|AVENUE|AVE|LANE|LN|DRIVE|DR|WAY|PLACE|PL|CLOSE|CRESCENT|CRES|TERRACE|TCE|BOULEVARD|BLVD|HIGHWAY|HWY|PARADE|QUAY|WALK|MEWS|SQUARE|GARDENS|CIRCUIT|ESPLANADE|MARG|UTCA)(?: (?:[NSEW]{1,2}|NORTH|SOUTH|EAST|WEST|UPPER|LOWER))?(?:$| \d| #))"
        R"(|(?:^|\d[A-Z]* |BIS )(?:RUE|ROUTE|CHEMIN|ALLEE|IMPASSE|QUAI|COURS|PLACE|AVENUE|BOULEVARD|BD|BOUL|AV|AVE|AVDA|AVENIDA|AVINGUDA|CALLE|CARRER|CARRETERA|CTRA|CAMINO|PASEO|PLAZA|CALZADA|BLVD|VIA|VIALE|CORSO|PIAZZA|STRADA|LARGO|VICOLO|RUA|RODOVIA|ROD|ESTRADA|ALAMEDA|TRAVESSA|PRACA|UL|ULICA|JALAN|JL) \S)"
        R"(|^C/(?!O\b)|(?:STRASSE|STR|WEG|ALLEE|PLATZ|GASSE|STRAAT|LAAN|PLEIN|KADE|GRACHT|GATAN|VAGEN|GATE|GATA|VEIEN|VEJ|GADE|KATU|CHOME)(?: \d|$))"
        R"(|\b(?:P ?O BOX|POSTFACH|POSTBUS|CAIXA POSTAL|APARTADO|BOITE POSTALE|CASELLA POSTALE|PRIVATE BAG|LOCKED BAG) )");
    return plainUpper(text).contains(words);
}

bool isCompany(const QString &text)
{
    static const QRegularExpression form(
        R"(\b(?:INC|LLC|LLP|LTD|LIMITED|LTDA|PLC|CORP|CORPORATION|COMPANY|GROUP|PTY|GMBH|AG|KG|BV|NV|SA|SAS|SARL|SRL|SPA|SL|SLU|AB|OY|APS|KK|UNIVERSITY)$|\b(?:GMBH|PTY|LTD|SA DE CV)\b)");
    return plainUpper(text).contains(form);
}

/// "Berlin" or "Dublin 6", but not "Unit 6" or "Church Lane".
bool canBeCity(const QString &text)
{
    static const QRegularExpression district(R"( (?:CEDEX )?\d{1,2}W?$)");
    static const QRegularExpression notACity(
        R"(^(?:UNIT|FLAT|APT|APARTMENT|SUITE|LEVEL|FLOOR|BLOCK|ROOM|NO|RD|BUILDING|LOT)$|^(?:COL|COLONIA) )");
    const QString name = plainUpper(text).remove(district);
    return !name.isEmpty() && !hasDigit(name) && !name.contains(notACity) && !hasStreetWord(text)
           && !isCompany(text);
}

/// Takes the postcode, the region and the city from the end of the pieces.
class PlaceFinder
{
public:
    PlaceFinder(QList<Piece> &pieces, Address &address)
        : m_pieces(pieces), m_address(address), m_layout(addressLayoutOf(address.country))
    {}

    void find()
    {
        QList<Piece> after = takePostcode();
        // "Region 12345 City" is rare, so what follows the code is a city only where it belongs.
        const bool cityFollows =
            !after.isEmpty() && canBeCity(withoutRegion(after.first().text).first)
            && (m_layout.putsPostcodeFirst() || !m_layout.regionNamed(after.first().text)
                || (after.size() > 1 && m_address.country != u"GB"
                    && m_layout.regionNamed(after[1].text)))
            && (m_followsOnItsLine || !endsWithCity()
                || (m_layout.putsPostcodeFirst() && !m_precedesOnItsLine));
        if (cityFollows)
            takeCity(after.takeFirst().text);
        for (const Piece &piece : std::as_const(after))
            addRegion(piece.text);
        if (!cityFollows)
            takeCityFromEnd();
        // A city-state, or a city that has its region's name.
        if (m_address.city.isEmpty() && !m_address.state.isEmpty() && m_address.state.size() > 3)
            m_address.city = std::exchange(m_address.state, {});
    }

private:
    /// Gives the pieces that followed it.
    QList<Piece> takePostcode()
    {
        // People give a code for countries that are listed with none, too.
        if (m_layout.postcode.isEmpty())
            return m_pieces.size() < 2 ? QList<Piece>()
                                       : takePostcodeFrom(m_pieces.size() - 1,
                                                          loosely(R"((?<!\S)(\d{4,6})$)"), false)
                                             .value_or(QList<Piece>());
        const QString lead =
            R"((?<![\w/#-])(?:(?:C\.? ?P|CEP|CAP|PLZ|PIN|Post(?:al)? ?code|ZIP|Eircode)[.: -]*|〒 ?|[A-Z]{1,2}-(?=\d{4}))?()";
        // One that is mistyped is still the postcode.
        for (
            const QString &pattern :
            {m_layout.postcode,
             QString(
                 R"(\d{2}\.\d{3}-\d{3}|\d{2} \d{3}$|^\d{2} \d{3}|\d{3} \d{3}$|[A-Z\d]{2,4} \d[A-Z\d]{2}$|\d[\d-]{2,9})")}) {
            const bool isExact = pattern == m_layout.postcode;
            const QRegularExpression code = loosely(lead + pattern + R"()(?![\w/]|-\d)\.?)");
            for (qsizetype at = m_pieces.size() - 1;
                 at >= std::max<qsizetype>(0, m_pieces.size() - (isExact ? 5 : 2)); --at) {
                if (const auto after = takePostcodeFrom(at, code, isExact))
                    return *after;
            }
        }
        return {};
    }

    std::optional<QList<Piece>> takePostcodeFrom(qsizetype at, const QRegularExpression &code,
                                                 bool isExact)
    {
        static const QRegularExpression ownsNumber = loosely(
            R"((?:\b(?:box|bag|suite|unit|flat|room|no|n°|nº|postfach|postbus|postal|bp|cs|km)\.?|#) ?$)");
        const Piece piece = m_pieces[at];
        QRegularExpressionMatch match;
        for (const auto &found : code.globalMatch(piece.text))
            match = found;
        const QString before = withoutEdges(piece.text.left(match.capturedStart()));
        const QString after = withoutEdges(piece.text.mid(match.capturedEnd()));
        const bool isPlainNumber = match.captured(1).toInt() > 0;
        const bool hasOtherNumber =
            hasDigit(before) || std::ranges::any_of(m_pieces.first(at), hasDigit, &Piece::text);
        const bool isHouseNumber =
            isPlainNumber
            && (before.contains(ownsNumber) || hasStreetWord(match.captured(1) + u' ' + after)
                || (!hasOtherNumber && at + 1 < m_pieces.size()
                    && (!isExact || (after.isEmpty() && hasStreetWord(before)))));
        if (!match.hasMatch() || !hasDigit(match.captured(1)) || isHouseNumber
            || (!isExact && (!hasOtherNumber || hasStreetWord(piece.text))))
            return {};

        m_address.zip = match.captured(1);
        m_followsOnItsLine = !after.isEmpty();
        m_precedesOnItsLine = !before.isEmpty() && !hasDigit(before);
        QList<Piece> rest = m_pieces.mid(at + 1);
        if (!after.isEmpty())
            rest.prepend({after, piece.line});
        m_pieces.resize(at);
        if (!before.isEmpty())
            m_pieces.append({before, piece.line});
        return rest;
    }

    /// The first piece may be the recipient, and another must be left for the street.
    bool endsWithCity() const
    {
        if (m_pieces.size() < 2)
            return false;
        const auto [city, region] = withoutRegion(m_pieces.last().text);
        // "Carleton Place" is a town if a region follows it, and a street came before.
        const bool followsStreet =
            hasDigit(m_pieces[m_pieces.size() - 2].text) && !hasDigit(city) && city.count(u' ') < 2;
        return canBeCity(city)
               || (followsStreet && m_layout.needs('S') && !(region + m_address.state).isEmpty()
                   && m_pieces.last().line != m_pieces[m_pieces.size() - 2].line);
    }

    void addRegion(const QString &text)
    {
        m_address.state = joinFilled({m_address.state, withoutEdges(text)}, ", ");
    }

    /// "Subiaco WA" as the two. A text that is a region's whole name stays as it is.
    std::pair<QString, QString> withoutRegion(const QString &text) const
    {
        static const QRegularExpression gap(R"(\s*\(|\.\s+|[\s/-]+)");
        static const QRegularExpression linking = loosely(
            R"(\b(?:de|del|di|do|da|la|el|of|on|upon|am|im|in|an|sur|san|sao|santa|new|port|mount)$)");
        if (m_layout.regionNamed(text) && standsAlone(text))
            return {text, {}};
        for (const auto &match : gap.globalMatch(text)) {
            const QString city = text.left(match.capturedStart());
            const QString region = text.mid(match.capturedEnd());
            const bool isBracketed = match.captured().contains(u'(') && region.endsWith(u')');
            const QString name = isBracketed ? region.chopped(1) : region;
            // "Castelar del Valles" does not end in a region, and "West Yorkshire" is one whole.
            const bool isRegion = m_layout.regionNamed(name) && !city.contains(linking)
                                  && standsAlone(name)
                                  && (match.captured() != u"-" || name.size() == 2);
            if (!city.isEmpty() && ((isBracketed && !m_layout.regions.isEmpty()) || isRegion))
                return {city, name};
        }
        return {text, {}};
    }

    void takeCity(const QString &text)
    {
        const auto [city, region] = withoutRegion(text);
        m_address.city = withoutEdges(city);
        m_address.state = joinFilled({region, m_address.state}, ", ");
    }

    void takeCityFromEnd()
    {
        // Britain has counties within nations. Elsewhere a second region is the city of that name.
        while (m_pieces.size() > 1 && m_layout.regionNamed(withoutEdges(m_pieces.last().text))
               && (m_address.state.isEmpty() || m_address.country == u"GB")
               && standsAlone(m_pieces.last().text))
            m_address.state =
                joinFilled({withoutEdges(m_pieces.takeLast().text), m_address.state}, ", ");
        if (m_pieces.isEmpty())
            return;
        if (const qsizetype count = m_pieces.size();
            m_address.state.isEmpty() && m_layout.needs('S') && count > 2 && endsWithCity()
            && withoutRegion(m_pieces.last().text).second.isEmpty()
            && m_pieces[count - 2].line == m_pieces.last().line
            && m_pieces[count - 3].line != m_pieces.last().line
            && canBeCity(m_pieces[count - 2].text))
            m_address.splitDoubt =
                Tr::tr("“%1” was taken for the city, but it may be the region. Check both.")
                    .arg(m_pieces.last().text);
        if (endsWithCity()
            || (m_pieces.size() == 1 && canBeCity(withoutRegion(m_pieces.last().text).first)
                && !m_address.zip.isEmpty()))
            takeCity(m_pieces.takeLast().text);
        else if (m_address.state.size() <= 3
                 || !withoutRegion(m_pieces.last().text).second.isEmpty())
            cutCityFromStreet();
    }

    /// False for "Leeds West Yorkshire", which only ends in one.
    bool standsAlone(const QString &text) const
    {
        static const QRegularExpression county =
            loosely(R"(^(?:(?:north|south|east|west|mid|[nsew])\.? (?:riding of )?)?\S+$)");
        return m_address.country != u"GB" || !text.endsWith("shire", Qt::CaseInsensitive)
               || text.contains(county);
    }

    /// With no comma to go by: what follows the street's last word or number.
    void cutCityFromStreet()
    {
        const auto [text, region] = withoutRegion(m_pieces.last().text);
        const QStringList words = text.split(u' ');
        qsizetype start = words.size();
        for (qsizetype count = words.size(); count > 1; --count) {
            const bool endsStreet = hasDigit(words[count - 1])
                                    || hasStreetWord(words[count - 2] + u' ' + words[count - 1]);
            const bool isSaint = plainUpper(words[count - 1]) == u"ST"
                                 && hasStreetWord(words.first(count - 1).join(u' '));
            const bool beginsName = hasStreetWord(words.mid(count - 2, 2).join(u' '))
                                    && hasDigit(words[count - 2]) && !hasDigit(words[count - 1]);
            if (endsStreet && !isSaint && !beginsName) {
                start = count;
                break;
            }
            start = 0;
        }
        static const QRegularExpression direction(R"(^(?:[NSEW]|[NS][EW])\.?$)");
        if (start > 0 && start + 1 < words.size() && words[start].contains(direction))
            ++start;
        const bool isSure = start > 0;
        if (!isSure && words.size() > 2)
            start = words.size() - 1;
        if (start == 0 || start == words.size()) {
            if (!region.isEmpty()) {
                m_address.state = joinFilled({region, m_address.state}, ", ");
                m_pieces.last().text = text;
            }
            return;
        }
        m_address.city = words.mid(start).join(u' ');
        m_address.state = joinFilled({region, m_address.state}, ", ");
        m_pieces.last().text = words.first(start).join(u' ');
        if (!isSure || start + 2 < words.size())
            m_address.splitDoubt = Tr::tr("Nothing separates the street from the city, so “%1” was "
                                          "taken for the city. Check both.")
                                       .arg(m_address.city);
    }

    QList<Piece> &m_pieces;
    Address &m_address;
    const AddressLayout &m_layout;
    bool m_followsOnItsLine = false;
    bool m_precedesOnItsLine = false;
};

/// The lines as they were typed. In a paste of one line each piece is one, with its bare numbers.
QStringList linesOfPieces(const QList<Piece> &pieces)
{
    static const QRegularExpression bareNumber =
        loosely(R"(^(?:n[°ºo.]*\s*)?\d+\s?\w?(?:[-/]\w+)?$|^s/n$)");
    static const QRegularExpression legalForm =
        loosely(R"(^(?:inc|ltd|llc|s\.?[al]|s\.?a\.? de c\.?v)\.?$)");
    const bool isOneLine = !pieces.isEmpty() && pieces.last().line == 0;
    QStringList lines;
    for (qsizetype at = 0; at < pieces.size(); ++at) {
        const QString &text = pieces[at].text;
        const bool numbersLast =
            text.contains(bareNumber)
            && (at + 1 == pieces.size() || hasStreetWord(lines.value(lines.size() - 1))
                || !hasStreetWord(pieces[at + 1].text));
        const bool continues = at > 0
                               && (isOneLine ? numbersLast || lines.last().contains(bareNumber)
                                                   || text.contains(legalForm)
                                             : pieces[at].line == pieces[at - 1].line);
        if (continues)
            lines.last() += ", " + text;
        else
            lines.append(text);
    }
    return lines;
}

int streetScoreOf(const QString &line)
{
    static const QRegularExpression within = loosely(
        R"(^(?:(?:unit|flat|apt|apartment|suite|level|floor|room|block|piso|planta|bat|bâtiment)\b|\d+(?:st|nd|rd|th)? ?/?(?:f|fl|floor|og|etage|étage)$))");
    const bool isStreet = std::ranges::any_of(line.split(u','), hasStreetWord);
    if (isCompany(line) && !isStreet)
        return -1;
    return (isStreet ? 3 : 0) + (hasDigit(line) ? (line.contains(within) && !isStreet ? 1 : 2) : 0);
}

void placeLines(QStringList lines, Address &address)
{
    constexpr qsizetype longestLine = 50;
    if (lines.isEmpty())
        return;
    // With nothing to tell them apart, the first line is the recipient and the second the street.
    qsizetype street = std::min<qsizetype>(1, lines.size() - 1);
    for (qsizetype at = 0; at < lines.size(); ++at) {
        if (streetScoreOf(lines[at]) > streetScoreOf(lines[street]) + (at == 0 ? 1 : 0)
            || (streetScoreOf(lines[street]) < 0 && at > street))
            street = at;
    }
    address.street = lines[street];
    for (qsizetype at = 0; at < lines.size(); ++at) {
        const QString &line = lines[at];
        if (at > street
            || (at < street && streetScoreOf(line) == 1
                && (!line.contains(u',') || street + 1 == lines.size())))
            address.unit = joinFilled({address.unit, line}, ", ");
        else if (at < street && at == 0 && streetScoreOf(line) == 0)
            address.name = line;
        else if (at < street && address.firm.isEmpty()
                 && (at == 0
                         ? !hasDigit(line) || isCompany(line)
                         : streetScoreOf(line) != 1 && !line.contains("c/o", Qt::CaseInsensitive)))
            address.firm = line;
        else if (at < street)
            address.attention = joinFilled({address.attention, line}, ", ");
    }
    // A line too long for a label gives up its ends, but never the street itself.
    while (address.street.size() > longestLine && address.street.contains(", ")) {
        QStringList parts = address.street.split(", ");
        if (streetScoreOf(parts.first()) < 3 && streetScoreOf(parts.mid(1).join(", ")) >= 3)
            address.attention = joinFilled({address.attention, parts.takeFirst()}, ", ");
        else
            address.unit = joinFilled({parts.takeLast(), address.unit}, ", ");
        address.street = parts.join(", ");
    }
}

} // namespace

void splitForeignAddress(const QString &text, Address &address)
{
    QList<Piece> pieces = piecesOf(text);
    PlaceFinder(pieces, address).find();
    QStringList lines = linesOfPieces(pieces);
    // "Ann Lee 12 High St", on one line.
    static const QRegularExpression nameThenStreet(
        R"(^(\p{Lu}[\p{L}.'’-]+(?: \p{Lu}[\p{L}.'’-]*){1,2}) (\d.* .*)$)");
    if (const auto match = nameThenStreet.match(lines.size() == 1 ? lines.first() : QString());
        match.hasMatch() && hasStreetWord(match.captured(2)) && !hasStreetWord(match.captured(1)))
        lines = {match.captured(1), match.captured(2)};
    placeLines(lines, address);
    if (address.country == u"CA" && !address.street.contains(u','))
        separateUnit(address);
}

QString countryByPostcode(const QString &text)
{
    static const QRegularExpression ending = loosely(
        R"((?:^|[\s,])(?:(?<letters>[A-Z]{1,2}\d[A-Z\d]?[ -]?\d[A-Z][A-Z\d])|(?<digits>\d{4}))[\s,.]*$)");
    const auto match = ending.match(text);
    if (const QString code = match.captured("letters"); !code.isEmpty())
        return !foreignPostalCode(code, "CA").isEmpty()                    ? "CA"
               : addressLayoutOf("GB").isPostcode(code) && code.size() > 5 ? "GB"
                                                                           : "";
    const QStringList words =
        standardWords(text.left(std::max<qsizetype>(0, match.capturedStart())));
    for (qsizetype count = std::min<qsizetype>(3, words.size()); count > 0; --count) {
        if (!provinceOf(words.last(count).join(u' '), "AU").isEmpty())
            return "AU";
    }
    return {};
}

} // namespace postdesk
