#include "street_standard.h"

#include "postal_words.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

struct Rewrite {
    QRegularExpression pattern;
    QString standard;
};

/// Spells out the names that the patterns below use for lists of spellings.
QRegularExpression patternOf(QString text)
{
    return QRegularExpression(text.replace("{road}", "(?:ROAD|RD)")
                                  .replace("{route}", "(?:ROUTE|RTE|RT)")
                                  .replace("{highway}", "(?:HIGHWAY|HIGHWY|HIWAY|HIWY|HWAY|HWY)")
                                  .replace("{county}", "(?:COUNTY|CNTY|CO)")
                                  .replace("{state}", "(?:STATE|ST)")
                                  .replace("{no}", "(?: (?:#|NO|NUM|NUMBER))?"));
}

/// Appendix F: "COUNTY ROAD 441". `rest` gets the words after the number.
QString highwayOf(const QString &name, QStringList &rest)
{
    static const QList<Rewrite> kinds = [] {
        const QString lettered = "{no} (\\d\\S*|[A-Z]|([A-Z])\\2)(?: |$)";
        const QString numbered = "{no}[ -]?(\\d\\S*)(?: |$)";
        const auto kind = [](const QString &pattern, const char *standard) {
            return Rewrite{patternOf(u'^' + pattern), standard};
        };
        return QList{kind("{county} {highway}" + lettered, "COUNTY HIGHWAY"),
                     kind("(?:{county} {road}|CR)" + lettered, "COUNTY ROAD"),
                     kind("CR" + numbered, "COUNTY ROAD"),
                     kind("{county} {road} ([A-Z]{2})$", "COUNTY ROAD"),
                     kind("{county} {route}" + lettered, "COUNTY ROUTE"),
                     kind("(?:(?:{highway} )?FM|FARM TO MARKET(?: {road})?)" + numbered, "FM"),
                     kind("(?:INTERSTATE(?: {highway})?|IH|I)" + numbered, "INTERSTATE"),
                     kind("{state} {highway}" + lettered, "STATE HIGHWAY"),
                     kind("(?:{state} {road}|SR)" + numbered, "STATE ROAD"),
                     kind("{state} {road}" + lettered, "STATE ROAD"),
                     kind("(?:{state} {route}|SR)" + lettered, "STATE ROUTE"),
                     kind("(?:(?:TOWNSHIP|TWP) {road}|TSR)" + lettered, "TOWNSHIP ROAD"),
                     kind("(?:US|U S) {route}" + numbered, "US ROUTE"),
                     kind("(?:US|U S)(?: {highway})?" + numbered, "US HIGHWAY"),
                     kind("RANCH {road}" + numbered, "RANCH ROAD"),
                     kind("(?:PRIVATE|PVT) {road}" + numbered, "PRIVATE ROAD"),
                     kind("FARM {road}" + numbered, "FARM ROAD"),
                     kind("FOREST {road}" + numbered, "FOREST ROAD"),
                     // Often a slip for County Road, which only USPS can tell.
                     kind("COUNTRY {road}{no} (\\d\\d\\S*)(?: |$)", "COUNTRY ROAD"),
                     kind("{highway}" + lettered, "HIGHWAY"), kind("{route}" + lettered, "ROUTE"),
                     kind("{road}" + numbered, "ROAD"),
                     kind("(?:EXPRESSWAY|EXPY)" + numbered, "EXPRESSWAY"),
                     kind("LOOP" + numbered, "LOOP")};
    }();
    for (const Rewrite &kind : kinds) {
        if (const auto match = kind.pattern.match(name); match.hasMatch()) {
            rest = name.mid(match.capturedEnd()).split(u' ', Qt::SkipEmptyParts);
            return kind.standard + u' ' + match.captured(1);
        }
    }
    return {};
}

/// The same, also with a state in front: "KENTUCKY 440" is "KY HIGHWAY 440".
QString numberedRoadOf(const QStringList &words, const QString &state, QStringList &rest)
{
    if (const QString highway = highwayOf(words.join(u' '), rest); !highway.isEmpty())
        return highway;
    for (const qsizetype length : {2, 1}) {
        const QString code =
            words.size() > length ? stateOf(words.first(length).join(u' ')) : QString();
        if (code.isEmpty())
            continue;
        const QString after = words.mid(length).join(u' ');
        // Outside Puerto Rico it is a private road.
        if (words.first() == u"PR" && state != u"PR" && !state.isEmpty() && hasDigit(words[1])) {
            rest = words.mid(2);
            return "PR " + words[1];
        }
        // "WASHINGTON 5" is more likely a street and a flat, unless it is in Washington.
        const bool bare = words[length].toInt() > (code == state || state.isEmpty() ? 0 : 99);
        if (const QString highway = highwayOf(bare ? "HWY " + after : after, rest);
            !highway.isEmpty())
            return code + u' ' + highway;
    }
    return {};
}

/// Takes a direction of one or two words from either end, leaving at least `keep` words.
QString takeDirection(QStringList &words, bool fromEnd, qsizetype keep)
{
    for (const qsizetype length : {2, 1}) {
        if (words.size() < length + keep)
            continue;
        const qsizetype at = fromEnd ? words.size() - length : 0;
        const QString direction = directionOf(
            length == 1 ? words[at] : directionOf(words[at]) + directionOf(words[at + 1]));
        if (!direction.isEmpty() && direction.size() >= length
            && (length == 1 || directionOf(words[at]).size() == 1)) {
            words.remove(at, length);
            return direction;
        }
    }
    return {};
}

/// Section 234: the last word is the suffix, and one before it is part of the name, in full.
QString takeSuffix(QStringList &words, qsizetype keep)
{
    static const QStringList plainlySuffixes{"ST",  "AVE", "RD", "DR",  "CT",  "LN",  "BLVD",
                                             "BYP", "HWY", "PL", "CIR", "TER", "TRL", "PKWY"};
    if (words.size() <= keep || suffixOf(words.last()).isEmpty())
        return {};
    const QString suffix = suffixOf(words.takeLast());
    if (words.size() > keep && plainlySuffixes.contains(words.last()))
        words.last() = suffixInFull(words.last());
    return suffix;
}

bool isSpanishStreet(const QString &first)
{
    static const QStringList types{"CALLE", "AVENIDA",  "CAMINO", "CARRETERA", "CARR",
                                   "PASEO", "CALLEJON", "VIA",    "URB"};
    return types.contains(first);
}

/// Section 295: the house number goes first, without the words that only introduce it.
QString puertoRicanStreet(QString line)
{
    static const QList<Rewrite> rewrites{
        {patternOf("^(CALLE .+) (?:BLOQUE|BLQ) (\\d+){no} (\\d+)$"), "\\2-\\3 \\1"},
        {patternOf(
             "^((?:CALLE|AVENIDA|AVE) .+?)(?: (?:#|NO|NUM|CASA|LOTE))? ([A-Z]{0,2}-?\\d+[A-Z]?)$"),
         "\\2 \\1"},
        {patternOf("^([A-Z]{1,2})-(\\d)"), "\\1\\2"},
        {patternOf("\\bURBANIZA[CT]ION\\b"), "URB"}};
    for (const Rewrite &rewrite : rewrites)
        line.replace(rewrite.pattern, rewrite.standard);
    return line;
}

QStringList standardName(QStringList words, const QString &state)
{
    QStringList rest;
    for (const bool directed : {false, true}) {
        QStringList name = words;
        const QString before = directed ? takeDirection(name, false, 1) : QString();
        if (const QString road = numberedRoadOf(name, state, rest); !road.isEmpty()) {
            const QString after = takeDirection(rest, true, 0);
            const QString suffix = takeSuffix(rest, 0);
            return QStringList{before, road} + rest + QStringList{suffix, after};
        }
    }

    // Section 233: from right to left, and whatever is left alone is the name.
    const QString after = takeDirection(words, true, 1);
    const bool spanish =
        isSpanishStreet(words.value(0))
        && !QStringList{"ST", "DR", "RD", "AVE", "LN", "CT"}.contains(suffixOf(words.last()));
    const QString suffix = spanish ? QString() : takeSuffix(words, 1);
    const QString before = takeDirection(words, false, 1);
    if (suffix.isEmpty() && words.size() <= 2 && suffixOf(words.value(0)) == u"AVE"
        && (words.size() == 2 || !after.isEmpty()))
        words.first() = "AVENUE";
    return QStringList{before} + words + QStringList{suffix, after};
}

} // namespace

bool isHouseNumber(const QString &word)
{
    static const QRegularExpression number(
        R"(^(?:(?!\d+(?:ST|ND|RD|TH)$)\d[\dA-Z./-]*|(?:[NSEW]\d+)+|[A-HJ-Z]-?\d+[A-Z]?|ONE|TWO|THREE|FOUR|FIVE|SIX|SEVEN|EIGHT|NINE|TEN)$)");
    return word.contains(number);
}

bool takesNumberAfter(const QStringList &words)
{
    static const QStringList types{"HIGHWAY", "HWY",  "ROUTE",     "RTE", "RT",
                                   "CALLE",   "CARR", "CARRETERA", "KM",  "BOX"};
    QStringList name = words;
    if (name.size() > 1 && isHouseNumber(name.first()))
        name.removeFirst();
    takeDirection(name, false, 1);
    QStringList rest;
    return !name.isEmpty()
           && (types.contains(name.last())
               || (!numberedRoadOf(name + QStringList{"100"}, {}, rest).isEmpty()
                   && rest.isEmpty()));
}

bool isNumberedRoad(const QStringList &words)
{
    QStringList name = words.mid(words.size() > 1 && isHouseNumber(words.first()) ? 1 : 0);
    takeDirection(name, false, 1);
    QStringList rest;
    const bool isStateAlone =
        name.size() <= 2 && name.join(QString()).size() > 2 && !stateOf(name.join(u' ')).isEmpty();
    return !isStateAlone && takesNumberAfter(words)
           && (!QStringList{"HIGHWAY", "HWY"}.contains(words.last()) || name.first() == u"OLD"
               || !numberedRoadOf(name << "100", {}, rest).isEmpty());
}

bool isPartOfRoute(const QStringList &words)
{
    static const QRegularExpression lacking =
        patternOf("^(?:RR|R R|RFD|HC|HCR|(?:RURAL |STAR )?{route})(?: {route})?(?: "
                  "(?:BOX|BX){no}(?: \\S+)?|{no} \\d+ (?:BOX|BX){no})$");
    return words.join(u' ').contains(lacking);
}

QString boxAddressOf(const QStringList &words)
{
    static const QString box = "(?: (?:(?:PO |P O )?BOX|BX|BUZON|BZN){no}| #) ?(\\S+)";
    static const QList<Rewrite> kinds{
        {patternOf("^(?:HC|HCR|HIGHWAY CONTRACT|STAR)(?: {route})?{no} ?0*(\\d+)" + box),
         "HC %1 BOX %2"},
        {patternOf("^(?:(?:RR|R R|RFD|RURAL FREE DELIVERY|RUTA RURAL|RURAL)(?: "
                   "{route})?|RD|{route}){no} ?0*(\\d+)"
                   + box),
         "RR %1 BOX %2"},
        {patternOf("^(?:RR|R R|RFD|RURAL {route}){no} ?0*(\\d+)$"), "RR %1"},
        {patternOf("^(PSC|CMR|CPR|OPC|UPR|UNIT){no} ?(\\d+)" + box), "%1 %2 BOX %3"},
        {patternOf(
             "^(?:(?:G?PO|P O|P0|POST OFFICE|CALL|LOCK) ?(?:BOX|BX)|(?:(?:PO|P O|POST OFFICE) "
             ")?(?:DRAWER|BIN)|(?:FIRM )?CALLER(?: BOX)?|POB|BOX|APARTADO|APTDO|BUZON){no}(?: "
             "?(-?\\d\\S*)| ([A-Z]{1,2}(?:-?\\d+)?))$"),
         "PO BOX %1"},
        {patternOf("^GEN(?:ERAL)? DEL(?:IVERY)?$"), "GENERAL DELIVERY"}};
    const QString line = words.join(u' ');
    for (const Rewrite &kind : kinds) {
        const auto match = kind.pattern.match(line);
        if (!match.hasMatch())
            continue;
        QString standard = kind.standard;
        for (QString part : match.capturedTexts().mid(1)) {
            // Section 282: a hyphen in front stands for a zero.
            if (!part.isEmpty())
                standard = standard.arg(part.startsWith(u'-') ? part.replace(0, 1, u'0') : part);
        }
        return standard;
    }
    return {};
}

QString standardStreet(const QString &street, const QString &state)
{
    QStringList words = standardWords(street);
    if (const QString box = boxAddressOf(words); !box.isEmpty() || words.isEmpty())
        return box;
    if (state == u"PR")
        return puertoRicanStreet(words.join(u' '));

    QStringList parts;
    if (words.size() > 1 && isHouseNumber(words.first()))
        parts.append(words.takeFirst());
    static const QRegularExpression numberGoesOn(R"(^(?:\d/\d|[NSEW]\d{3,})$)");
    if (words.size() > 1 && words.first().contains(numberGoesOn))
        parts.append(words.takeFirst());
    parts += standardName(words, state);
    parts.removeAll(QString());
    return parts.join(u' ');
}

QString standardUnit(const QString &unit)
{
    static const QRegularExpression ordinal("^(\\d+)(?:ST|ND|RD|TH)$");
    static const QRegularExpression runTogether("\\b(APT|STE|SUITE|UNIT|RM)(\\d)");
    static const QStringList spelt{"FIRST", "SECOND",  "THIRD",  "FOURTH", "FIFTH",
                                   "SIXTH", "SEVENTH", "EIGHTH", "NINTH",  "TENTH"};
    const QStringList words = standardWords(unit.toUpper().replace(runTogether, "\\1 \\2"));
    QStringList standard;
    for (const QString &word : words) {
        const QString designator = unitOf(word);
        const QString previous = standard.value(standard.size() - 1);
        const int floor = previous.contains(ordinal) ? previous.chopped(2).toInt()
                                                     : int(spelt.indexOf(previous)) + 1;
        if (designator == u"FL" && floor > 0)
            standard.last() = "FL " + QString::number(floor);
        else if (word == u"#" || word == u"NO" || word == u"NUMBER")
            standard.append(unitOf(previous).isEmpty() ? "#" : QString());
        else
            standard.append(designator.isEmpty() ? word : designator);
    }
    standard.removeAll(QString());
    if (standard.size() == 1 && unitOf(standard.first().section(u' ', 0, 0)).isEmpty())
        standard.prepend("#");
    return standard.join(u' ');
}

} // namespace postdesk
