#include "postal_words.h"

#include "core/tables/files.h"

#include "core/model/tr.h"
#include <QHash>
#include <QRegularExpression>

namespace postdesk {

namespace {

using Table = QHash<QString, QString>;

struct Suffixes {
    Suffixes()
    {
        for (const QString &line : QString::fromUtf8(builtInFile("places/street-suffixes.tsv"))
                                       .split(u'\n', Qt::SkipEmptyParts)) {
            const QStringList spellings = line.split(u'\t');
            if (line.startsWith(u'#'))
                continue;
            if (!inFull.contains(spellings[0]))
                inFull.insert(spellings[0], spellings[1]);
            for (const QString &spelling : spellings)
                abbreviations.insert(spelling, spellings[0]);
        }
        // MDW is also listed as a spelling of MDWS. An abbreviation stays as it is.
        for (auto standard = inFull.keyBegin(); standard != inFull.keyEnd(); ++standard)
            abbreviations.insert(*standard, *standard);
    }

    Table abbreviations;
    Table inFull;
};

const Suffixes &suffixes()
{
    static const Suffixes table;
    return table;
}

} // namespace

bool isPlainAscii(const QString &text)
{
    return std::ranges::all_of(text, [](QChar letter) { return letter.unicode() < 128; });
}

QString inPlainLetters(const QString &text)
{
    static const QHash<QChar, QString> spelt{
        {u'ß', "ss"},   {u'æ', "ae"}, {u'Æ', "AE"}, {u'œ', "oe"}, {u'Œ', "OE"},   {u'ø', "o"},
        {u'Ø', "O"},    {u'ł', "l"},  {u'Ł', "L"},  {u'đ', "d"},  {u'Đ', "D"},    {u'ı', "i"},
        {u'ʻ', ""},     {u'‘', ""},   {u'’', "'"},  {u'ʼ', "'"},  {u'“', "\""},   {u'”', "\""},
        {u'–', "-"},    {u'—', "-"},  {u'‐', "-"},  {u'‑', "-"},  {u'½', " 1/2"}, {u'¼', " 1/4"},
        {u'¾', " 3/4"}, {u'°', "o"},  {u'´', "'"},  {u'ð', "d"},  {u'þ', "th"},   {u'Þ', "Th"}};
    if (isPlainAscii(text))
        return text;
    QString plain;
    for (const QChar letter : text.normalized(QString::NormalizationForm_C)) {
        QString parts = QString(letter).normalized(QString::NormalizationForm_KD);
        parts.removeIf(
            [](QChar part) { return part.isMark() || part.category() == QChar::Other_Format; });
        plain += spelt.value(letter, isPlainAscii(parts) ? parts : QString(letter));
    }
    return plain;
}

QString withoutSymbols(const QString &text)
{
    // Qt's tables do not know the newest emoji, so their blocks are named too.
    static const QRegularExpression symbol(
        R"((?![\x00-\x7f°№])[\p{So}\p{Sk}\p{Sm}\p{Me}\x{fe0f}\x{200d}•·\x{1f000}-\x{1faff}\x{e0020}-\x{e007f}](?<!\x{fffd}|´))");
    return isPlainAscii(text) ? text : QString(text).replace(symbol, " ").simplified();
}

Address withoutSymbols(Address address)
{
    for (QString *field : {&address.name, &address.firm, &address.attention})
        *field = withoutSymbols(*field);
    return address;
}

bool hasSymbols(const QString &text)
{
    return !isPlainAscii(text) && withoutSymbols(text) != text.simplified();
}

QString symbolsNote()
{
    return Tr::tr("An emoji or symbol in the name is left off the label.");
}

QStringList standardWords(const QString &text)
{
    static const QRegularExpression silent(R"(['"`]|(?<=\b[A-Z])\.(?=[A-Z]\b))");
    static const QRegularExpression apart(R"((?<!\d)\.|\.(?!\d)|[,;:()*\s]|(?<=\s)-(?=\s))");
    return inPlainLetters(text)
        .toUpper()
        .remove(silent)
        .replace(apart, " ")
        .replace(u'#', " # ")
        .split(u' ', Qt::SkipEmptyParts);
}

QString cityKey(const QString &city)
{
    static const Table shortened = spellingTable(
        "ST=SAINT;STE=SAINTE;FT=FORT;MT=MOUNT;HTS=HEIGHTS;TWP=TOWNSHIP;SPGS=SPRINGS;PT="
        "PORT;N=NORTH;S=SOUTH,SO;E=EAST;W=WEST");
    QString key;
    QString word;
    for (const QChar letter : QString(inPlainLetters(city) + u' ')) {
        if (letter.isLetterOrNumber()) {
            word += letter.toUpper();
        } else if (letter != u'\'') {
            key += shortened.value(word, word);
            word.clear();
        }
    }
    return key;
}

QString suffixOf(const QString &word)
{
    return suffixes().abbreviations.value(word);
}

QString suffixInFull(const QString &abbreviation)
{
    return suffixes().inFull.value(abbreviation);
}

QString directionOf(const QString &word)
{
    static const Table directions = spellingTable(
        "N=NORTH;S=SOUTH;E=EAST;W=WEST;NE=NORTHEAST,NORTH-EAST;NW=NORTHWEST,NORTH-WEST;SE="
        "SOUTHEAST,SOUTH-EAST;SW=SOUTHWEST,SOUTH-WEST");
    return directions.value(word);
}

QString unitOf(const QString &word)
{
    static const Table units = spellingTable(
        "APT=APARTMENT,APARTAMENTO,APTO;BSMT=BASEMENT;BLDG=BUILDING,BLD,BLG;DEPT=DEPARTMENT;FL="
        "FLOOR,FLR;FRNT=FRONT;HNGR=HANGER,HANGAR;KEY;LBBY=LOBBY;LOT;"
        "LOWR=LOWER;OFC=OFFICE;PH=PENTHOUSE;PIER;REAR;RM=ROOM;SIDE;SLIP;SPC=SPACE;STOP;STE="
        "SUITE,SUIT;TRLR=TRAILER;UNIT;UPPR=UPPER;PMB;#");
    return units.value(word);
}

bool unitNeedsNumber(const QString &abbreviation)
{
    static const QStringList alone{"BSMT", "FRNT", "LBBY", "LOWR", "OFC",
                                   "PH",   "REAR", "SIDE", "UPPR"};
    return !alone.contains(abbreviation);
}

QString stateOf(const QString &text)
{
    static const Table states = spellingTable(
        "AL=ALABAMA,ALA;AK=ALASKA;AS=AMERICANSAMOA;AZ=ARIZONA,ARIZ;AR=ARKANSAS,ARK;CA=CALIFORNIA,"
        "CALIF;CO=COLORADO,COLO;CT=CONNECTICUT,CONN;DE=DELAWARE;"
        "DC=DISTRICTOFCOLUMBIA;FM=FEDERATEDSTATESOFMICRONESIA,MICRONESIA;FL=FLORIDA,FLA;GA=GEORGIA;"
        "GU=GUAM;HI=HAWAII;ID=IDAHO;IL=ILLINOIS,ILL;IN=INDIANA,IND;IA=IOWA;KS=KANSAS,KAN;"
        "KY=KENTUCKY;LA=LOUISIANA;ME=MAINE;MH=MARSHALLISLANDS;MD=MARYLAND;MA=MASSACHUSETTS,MASS;MI="
        "MICHIGAN,MICH;MN=MINNESOTA,MINN;MS=MISSISSIPPI,MISS;MO=MISSOURI;MT=MONTANA,MONT;"
        "NE=NEBRASKA,NEB,NEBR;NV=NEVADA,NEV;NH=NEWHAMPSHIRE;NJ=NEWJERSEY;NM=NEWMEXICO;NY=NEWYORK;"
        "NC=NORTHCAROLINA;ND=NORTHDAKOTA;MP=NORTHERNMARIANAISLANDS;OH=OHIO;OK=OKLAHOMA,OKLA;"
        "OR=OREGON,ORE;PW=PALAU;PA=PENNSYLVANIA,PENN,PENNA;PR=PUERTORICO;RI=RHODEISLAND;SC="
        "SOUTHCAROLINA;SD=SOUTHDAKOTA;TN=TENNESSEE,TENN;TX=TEXAS,TEX;UT=UTAH;VT=VERMONT;"
        "VI=VIRGINISLANDS,USVIRGINISLANDS,USVI;VA=VIRGINIA;WA=WASHINGTON,WASH;WV=WESTVIRGINIA,WVA;"
        "WI=WISCONSIN,WIS,WISC;WY=WYOMING,WYO;"
        "AE=ARMEDFORCESEUROPE;AP=ARMEDFORCESPACIFIC;AA=ARMEDFORCESAMERICAS");
    return states.value(standardWords(text).join(QString()));
}

bool hasDigit(const QString &word)
{
    return std::ranges::any_of(word, [](QChar letter) { return letter.isDigit(); });
}

QHash<QString, QString> spellingTable(const QString &entries)
{
    Table table;
    for (const QString &entry : entries.split(u';')) {
        const QStringList spellings = QString(entry).replace(u'=', u',').split(u',');
        for (const QString &spelling : spellings)
            table.insert(spelling, spellings.first());
    }
    return table;
}

} // namespace postdesk
