#include "delivery_lines.h"

#include "postal_words.h"
#include "street_standard.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

bool isUnitNumber(const QString &word)
{
    return hasDigit(word) || (!word.isEmpty() && word.size() <= 2 && suffixOf(word).isEmpty());
}

/// How many words a unit takes from `at`; zero if none starts there.
qsizetype unitLengthAt(const Words &words, qsizetype at)
{
    static const QRegularExpression ordinal(
        "^(\\d+(ST|ND|RD|TH)|FIRST|SECOND|THIRD|FOURTH|FIFTH|SIXTH|SEVENTH|EIGHTH|NINTH|TENTH)$");
    static const QRegularExpression runTogether("^(APT|STE|SUITE|UNIT|RM)\\d");
    const QString word = words.value(at).standard;
    const QString next = words.value(at + 1).standard;
    if (word.contains(ordinal) && unitOf(next) == u"FL")
        return 2;
    if (word.contains(runTogether))
        return 1;
    if (unitOf(word).isEmpty())
        return QStringList{"CONDO",    "FLAT",  "MSC",   "MS",    "MAILBOX",
                           "MAILSTOP", "TOWER", "LEVEL", "STUDIO"}
                           .contains(word)
                       && hasDigit(next)
                   ? 2
                   : 0;
    if (next == u"#" || next == u"NO")
        return std::min<qsizetype>(3, words.size() - at);
    if (isUnitNumber(next))
        return 2;
    return next.isEmpty() && !unitNeedsNumber(unitOf(word)) ? 1 : 0;
}

/// Whether the last words are a unit with no word for it, or with no number.
bool isBareUnit(const Words &last, const QStringList &street)
{
    static const QStringList numbered{"US",       "SR",  "FM",     "CR",  "PR",    "RR",     "HC",
                                      "BUSINESS", "BUS", "BYPASS", "OLD", "STATE", "COUNTY", "FARM",
                                      "MILE",     "OF",  "AND",    "&",   "NO",    "NUMBER"};
    const QString &word = last.first().standard;
    const qsizetype suffixAt = street.size() - (directionOf(street.last()).isEmpty() ? 1 : 2);
    // In "100 W Avenue 26" the suffix is the name.
    const bool hasName = suffixAt > 2 || (suffixAt == 2 && directionOf(street[1]).isEmpty());
    const bool endsInSuffix = !suffixOf(street[suffixAt]).isEmpty();
    const bool areNumbers = last.size() <= 2 && hasDigit(word) && isUnitNumber(last.last().standard)
                            && (last.size() == 1 || hasDigit(last.last().standard));
    if (!isHouseNumber(street.first()) || !boxAddressOf(street).isEmpty())
        return last.size() == 1 && endsInSuffix && hasDigit(word);
    if (areNumbers)
        return endsInSuffix ? hasName || !directionOf(street.last()).isEmpty()
                                  || street[suffixAt] == u"BROADWAY"
                            : (!directionOf(street.last()).isEmpty() && last.size() == 1)
                                  || (!numbered.contains(street.last()) && !hasDigit(street.last())
                                      && last.size() == 1 && word.size() > 2 && word.toInt() > 0
                                      && stateOf(street.last()).isEmpty());
    return last.size() == 1 && endsInSuffix && hasName
           && ((word.size() == 1 && word[0].isLetter() && directionOf(word).isEmpty())
               || QStringList{"UNIT", "APT", "STE"}.contains(unitOf(word)));
}

/// Where the unit begins in a delivery line; its length if there is none.
qsizetype unitStart(const Words &words)
{
    for (qsizetype at = 2; at < words.size(); ++at) {
        const QStringList before = standardOf(words.first(at));
        const QString word = words[at].standard;
        const bool streetIsWhole =
            at > 2 && (!suffixOf(before.last()).isEmpty() || !directionOf(before.last()).isEmpty());
        const qsizetype length = unitLengthAt(words, at);
        if (word == u"#"
            && (isNumberedRoad(before)
                || (boxAddressOf(before).isEmpty() && !boxAddressOf(standardOf(words)).isEmpty())
                || before.first() == u"RFD"))
            continue;
        // "Oak Ave St 1400" has lost the E of STE.
        if (word == u"ST" && at > 2 && at + 2 == words.size() && hasDigit(words.last().standard)
            && QStringList{"AVE", "BLVD", "RD", "DR", "PKWY"}.contains(suffixOf(before.last())))
            return at;
        if (length > 1 || (length == 1 && (streetIsWhole || hasDigit(word))))
            return at;
        if (at > 2 && !takesNumberAfter(before) && isBareUnit(words.mid(at), before))
            return at;
    }
    return words.size();
}

bool isBox(const Words &words)
{
    return !boxAddressOf(standardOf(words)).isEmpty()
           || !boxAddressOf(standardOf(words.first(unitStart(words)))).isEmpty();
}

bool isStreet(const Words &words)
{
    return isBox(words)
           || (words.size() > 1 && isHouseNumber(words.first().standard)
               && (unitOf(words[1].standard).isEmpty()
                   || (words.size() > 2 && !suffixOf(words[2].standard).isEmpty()))
               && (words.size() > 2 || words[1].standard.size() > 1));
}

bool isFirm(const Words &words)
{
    static const QStringList marks{
        "INC",        "LLC", "LLP", "LTD", "CORP", "CORPORATION", "CO",         "COMPANY", "GROUP",
        "ASSOCIATES", "PLC", "PC",  "PTY", "GMBH", "BANK",        "UNIVERSITY", "SERVICES"};
    return std::ranges::any_of(words,
                               [](const Word &word) { return marks.contains(word.standard); });
}

bool isPlainSuffix(const QString &word)
{
    static const QStringList plain{"ST", "AVE",  "RD",  "DR",  "BLVD", "LN", "CT",
                                   "PL", "PKWY", "WAY", "CIR", "TER",  "HWY"};
    return plain.contains(suffixOf(word));
}

/// Cuts "12 Oak St Maple View Flats" where the street ends.
QList<Words> cutAfterStreet(const Words &part)
{
    static const QStringList goesOn{"OF",       "DE",      "DEL",    "LA",        "THE",      "AND",
                                    "&",        "AT",      "EXT",    "EXTENSION", "BUSINESS", "BUS",
                                    "FRONTAGE", "SERVICE", "ACCESS", "BOX",       "NO"};
    const QStringList names = [&part] {
        QStringList standard;
        std::ranges::transform(part, std::back_inserter(standard), &Word::standard);
        return standard;
    }();
    const qsizetype unit = unitStart(part);
    qsizetype end = directionOf(names.value(1)).isEmpty() ? 2 : 3;
    while (end < unit && !isPlainSuffix(names[end]))
        ++end;
    if (end >= unit || isBox(part) || takesNumberAfter(names.first(end + 1)))
        return {part};
    for (++end; end < unit && (!directionOf(names[end]).isEmpty() || isPlainSuffix(names[end]));)
        ++end;
    const QStringList rest = names.mid(end, unit - end);
    const bool isMoreStreet =
        std::ranges::any_of(rest, isPlainSuffix)
        || std::ranges::all_of(rest, [](const QString &word) {
               return !suffixOf(word).isEmpty() || !directionOf(word).isEmpty();
           });
    const bool isSaint =
        names[end - 1] == u"ST"
        && QStringList{"OLD", "MOUNT", "MT", "PORT", "LAKE", "FORT", "NEW"}.contains(
            names[end - 2]);
    const auto named = std::ranges::count_if(
        rest, [](const QString &word) { return directionOf(word).isEmpty(); });
    if (named < (unit < part.size() ? 1 : 2) || isMoreStreet || isSaint
        || goesOn.contains(rest.first()) || hasDigit(rest.first()))
        return {part};
    return unit < part.size()
               ? QList<Words>{part.first(end), part.mid(end, unit - end), part.mid(unit)}
               : QList<Words>{part.first(end), part.mid(end)};
}

/// Whether the words before `at` end in one that the number there belongs to.
bool ownsNumberAt(const Words &part, qsizetype at)
{
    // In "10th Floor 312 Main St" the floor has its number.
    const bool hasOwn = at > 1 && unitOf(part[at - 1].standard) == u"FL"
                        && (unitLengthAt(part, at - 2) == 2 || hasDigit(part[at - 2].standard));
    return takesNumberAfter(standardOf(part.first(at)))
           || (unitLengthAt(part, at - 1) > 0 && !hasOwn
               && (at == 1 || part[at - 1].standard != u"TOWER"))
           || part.first().standard == u"CALLE";
}

/// Cuts "Ann Lee 12 Oak St", "Suite 5 12 Oak St" and "Dept 7310 PO Box 5" where the delivery line
/// starts.
QList<Words> cutBeforeStreet(const Words &part)
{
    if (isBox(part) || isPartOfRoute(standardOf(part)))
        return {part};
    for (qsizetype at = 1; at + 1 < part.size(); ++at) {
        if (part[at].standard.startsWith(u'P') && isBox(part.mid(at)))
            return {part.first(at), part.mid(at)};
    }
    // "One Midtown Plaza" may be the name of a building.
    const bool isWhole = isStreet(part);
    if (isWhole && hasDigit(part.first().standard))
        return cutAfterStreet(part);
    for (qsizetype at = std::max<qsizetype>(1, unitLengthAt(part, 0)); at + 1 < part.size(); ++at) {
        const Words tail = part.mid(at);
        const bool hasSuffix =
            tail.size() > 2 && std::ranges::any_of(tail.mid(2), isPlainSuffix, &Word::standard);
        const bool hasNumber = hasDigit(tail.first().standard) ? hasSuffix || !isWhole
                                                               : hasSuffix && !isWhole && at > 1;
        if ((isBox(tail) && !isWhole)
            || (isStreet(tail) && hasNumber && !hasDigit(tail[1].standard.right(1))
                && !ownsNumberAt(part, at)))
            return QList<Words>{part.first(at)} + cutAfterStreet(tail);
    }
    return isWhole ? cutAfterStreet(part) : QList<Words>{part};
}

/// How many words of "NW North Tower" or "S. W. # 2" are the direction of the street before.
qsizetype directionLength(const Words &part)
{
    const QString first = part.first().standard;
    if (first.size() == 2 && directionOf(first) == first)
        return 1;
    return first.size() == 1 && part.size() > 1 && directionOf(first + part[1].standard).size() == 2
               ? 2
               : 0;
}

/// Whether a comma before `part` only seems to end a line, as in "Acme, Inc." and "RR 2, Box 5".
bool continues(const Words &previous, const Words &part)
{
    const QString first = part.first().standard;
    if (part.size() == 1 && (isFirm(part) || first == u"JR" || first == u"SR"))
        return true;
    if (previous.size() == 1 && isHouseNumber(previous.first().standard) && !isStreet(part))
        return true;
    const QString asOneBox = boxAddressOf(standardOf(previous + part));
    if (asOneBox.contains(" BOX ") && !boxAddressOf(standardOf(previous)).contains(" BOX "))
        return true;
    return isStreet(previous) && directionOf(first) == first
           && (part.size() == 1 || unitLengthAt(part, 1) > 0);
}

QList<Words> linesOf(const Words &words)
{
    QList<Words> joined;
    for (const Words &part : partsOf(words)) {
        if (!joined.isEmpty() && continues(joined.last(), part)) {
            joined.last() += part;
            continue;
        }
        const bool followsStreet = !joined.isEmpty() && isStreet(joined.last())
                                   && directionOf(joined.last().last().standard).isEmpty();
        const qsizetype direction = followsStreet ? directionLength(part) : 0;
        if (direction > 0)
            joined.last() += part.first(direction);
        if (direction < part.size())
            joined.append(part.mid(direction));
    }
    QList<Words> lines;
    for (const Words &line : std::as_const(joined))
        lines += cutBeforeStreet(line);
    return lines;
}

void addTo(QString &field, const Words &words, const QString &separator = " ")
{
    field = joinFilled({field, typedText(words)}, separator);
}

bool isUrbanization(const Words &line, const Address &address)
{
    const QString &first = line.first().standard;
    const bool isInPuertoRico = stateOf(address.state) == u"PR"
                                || (address.zip.size() == 5 && address.zip >= u"00600"
                                    && address.zip < u"01000" && !address.zip.startsWith("008"));
    return first == u"URB" || first.startsWith("URBANIZA")
           || (isInPuertoRico && line.size() > 1 && standsWithoutUrb(first) && !isFirm(line)
               && !hasDigit(standardOf(line).join(u' ')));
}

void placeOtherLine(const Words &line, bool afterStreet, Address &address)
{
    const QString first = line.first().standard;
    // "File 31877" is a mail code, but a recipient may be "Studio54" or "Troop 12".
    const bool endsInCode = address.name.isEmpty() ? line.last().standard.toInt() > 999
                                                   : hasDigit(line.last().standard);
    const bool isAttention =
        first == u"ATTN" || first == u"C/O" || afterStreet || isStreet(line) || endsInCode;
    if (unitLengthAt(line, 0) > 0
        || (afterStreet && line.size() <= 2 && isUnitNumber(first) && !isStreet(line)))
        addTo(address.unit, line);
    else if (isUrbanization(line, address))
        addTo(address.urbanization, line);
    else if (!isAttention && !isFirm(line) && address.name.isEmpty())
        address.name = typedText(line);
    else if (!isAttention && address.firm.isEmpty())
        address.firm = typedText(line);
    else
        addTo(address.attention, line, ", ");
}

} // namespace

void readDeliveryLines(const Words &words, Address &address)
{
    const QList<Words> lines = linesOf(words);
    // Of two delivery lines, USPS uses the lower. With none, the lowest other line stands for one.
    qsizetype street = -1;
    for (const bool strictly : {true, false}) {
        for (qsizetype i = lines.size() - 1; i >= 0 && street < 0; --i) {
            if (strictly ? isStreet(lines[i])
                         : unitLengthAt(lines[i], 0) == 0 && !isUrbanization(lines[i], address))
                street = i;
        }
    }
    // But "500 North Breakers" after "1470 Wood Ave" is a place in it.
    const auto hasSuffix = [](const Words &line) {
        return std::ranges::any_of(line.mid(1), isPlainSuffix, &Word::standard)
               || (line.size() > 3 && directionOf(line.last().standard).size() == 2);
    };
    if (street > 0 && isStreet(lines[street - 1]) && hasSuffix(lines[street - 1])
        && !hasSuffix(lines[street]) && !isBox(lines[street])
        && !takesNumberAfter(standardOf(lines[street]).mid(0, lines[street].size() - 1)))
        --street;
    for (qsizetype i = 0; i < lines.size(); ++i) {
        if (i == street)
            address.street = typedText(lines[i]);
        else
            placeOtherLine(lines[i], street >= 0 && i > street, address);
    }
    separateUnit(address);
}

void separateUnit(Address &address)
{
    const Words words = typedWords(address.street);
    const qsizetype start = unitStart(words);
    if (start == words.size())
        return;
    address.street = typedText(words.first(start));
    address.unit = joinFilled({typedText(words.mid(start)), address.unit});
}

bool standsWithoutUrb(const QString &word)
{
    static const QStringList names =
        QString("ALTURA ALTURAS ALT ALTS BARRIADA BDA BARRIO BO BOSQUE BRISA BRISAS CIUDAD COLINA "
                "COLINAS CHALETS COMUNIDAD ESTANCIAS EST EXTENSION EXT HACIENDA "
                "JARDINES JARD INDUSTRIAL IND LOMA LOMAS MANSIONES MANS PARQUE PARQ PARCELA "
                "PARCELAS PASEO PRADERA PORTAL PORTALES QUINTAS RESIDENCIAL RES REPARTO REPTO "
                "RIBERAS SECTOR SECT TERRAZA TERR VALLE VILLA VILLAS VISTA VISTAS")
            .split(u' ');
    return names.contains(word);
}

} // namespace postdesk
