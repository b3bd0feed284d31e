#include "address_splitter.h"

#include "delivery_lines.h"
#include "last_line.h"
#include "postal_words.h"

#include "address_layouts.h"
#include "country_directory.h"
#include "foreign_splitter.h"
#include <QRegularExpression>

namespace postdesk {

namespace {

QRegularExpression anyCase(const QString &pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption
                                           | QRegularExpression::MultilineOption);
}

/// Removes the first match from `text` and gives its first group.
QString takeMatch(QString &text, const QRegularExpression &pattern)
{
    const auto match = pattern.match(text);
    if (match.hasMatch())
        text.replace(match.capturedStart(), match.capturedLength(), u'\n');
    return match.captured(1).trimmed();
}

/// Cuts the text after the state and ZIP code, and gives what followed on the same line. Later
/// lines, such as a greeting, are dropped.
QString cutAfterZip(QString &text, const ZipDirectory &zips)
{
    static const QRegularExpression lastLine = anyCase(
        R"(([A-Z.]{2,})[ ,]+(\d{5})(?:[- ]{1,3}\d{4})?\b[ .,]*(?:(?:USA?|U\.S\.(?:A\.)?|United States(?: of America)?)(?!\w))?)");
    for (const QRegularExpressionMatch &match : lastLine.globalMatch(text)) {
        const QString state = stateOf(match.captured(1));
        const QString after = text.mid(match.capturedEnd()).section(u'\n', 0, 0).trimmed();
        const auto zip = Zip::parse(match.captured(2));
        if (!state.isEmpty() && (after.isEmpty() || (zip && zips.stateOf(*zip) == state))) {
            text.truncate(match.capturedEnd());
            return after;
        }
    }
    return {};
}

bool endsInUnitedStates(const QString &text, const ZipDirectory &zips)
{
    Words words = typedWords(text);
    Address address;
    takeLastLine(words, address, zips);
    const auto zip = Zip::parse(address.zip);
    // "12 Oak St, Lebanon, TN", and "12 Oak St, Lebanon 37087".
    if (zip && address.state.isEmpty())
        return cityKey(zips.find(*zip).value_or(Place()).city) == cityKey(address.city);
    return !address.state.isEmpty()
           && (zip ? zips.stateOf(*zip) == stateOf(address.state)
                   : !zips.inCity(address.city, stateOf(address.state)).isEmpty());
}

/// Takes a country's name from the end of the text, or from before a final postal code, and gives
/// its code. With none there, or another than the `expected` one, it gives that.
QString takeCountry(QString &text, const QString &expected, const ZipDirectory &zips)
{
    static const QRegularExpression ending(R"(([\s,;.]*+[\d][\d -]{2,10}+)?[\s,;.]*+$)");
    static const QRegularExpression gap(R"([,;\n\t]\s*|\s+)");
    const auto end = ending.match(text);
    const QString head = text.left(end.capturedStart());
    for (const auto &match : gap.globalMatch(head, std::max<qsizetype>(0, head.size() - 60))) {
        const QString name = head.mid(match.capturedEnd());
        const QString before = head.left(match.capturedStart());
        const bool standsAlone =
            !match.captured().trimmed().isEmpty() || match.captured().contains(u'\n');
        // "Georgia" and "CA" are states here, and "Col" or "Can" are no countries' codes.
        const bool isPlainName = name.size() > 3
                                     ? !expected.isEmpty() || stateOf(name).isEmpty()
                                     : name == u"UK" || name == u"UAE"
                                           || (name == expected && standsAlone
                                               && !addressLayoutOf(expected).regionNamed(name));
        if (!isPlainName || name.contains(u'\n') || hasDigit(name)
            || !(standsAlone ? hasDigit(before) || before.count(u',') + before.count(u'\n') > 0
                             : hasDigit(before.right(30))))
            continue;
        thread_local const CountryDirectory countries;
        const auto named = countries.find(name);
        if (!named || named->domesticZip || (!expected.isEmpty() && named->code != expected))
            continue;
        // "New Mexico", "New South Wales" and "Ciudad de Mexico" only end in one.
        const QString last =
            standardWords(before.right(20)).value(standardWords(before.right(20)).size() - 1);
        if ((!standsAlone && QStringList{"NEW", "SOUTH", "DE", "OF"}.contains(last))
            || (expected.isEmpty()
                && (endsInUnitedStates(text, zips)
                    || (!standsAlone && !hasDigit(last) && end.captured(1).isEmpty()
                        && !hasDigit(before.mid(before.indexOf(u' ')))))))
            continue;
        text = before + u'\n' + end.captured(1);
        return named->code;
    }
    return expected;
}

} // namespace

Result<Address> splitAddress(const QString &text, const ZipDirectory &zips, const QString &country)
{
    static const QRegularExpression quoting =
        anyCase(R"(^[ >]+|["“”]|^(?:hi|hello|dear)\b.*,$|^.*: *$)");
    static const QRegularExpression label = anyCase(
        R"(^(?:ship(?:ping)?(?: to| address)?|(?:send|deliver|mail) to|to|from|name|company|(?:street )?address(?: line)?(?: \d)?|street|city|state|province|zip(?: code)?|post(?:al )?code|country) *:)");
    static const QRegularExpression email =
        anyCase(R"((?:e-?mail *:? *)?<?([\w.+-]++@[\w-]++(?:\.[\w-]++)+)>?)");
    static const QRegularExpression phone = anyCase(
        R"((?:\b(?:phone|tel|telephone|ph|cell|mobile)\b[ .:#]*|\b[TMP]: *)?(?<![\w-])((?:\+?1[ .-]?)?(?:\(\d{3}\) ?|\d{3}[ .-])\d{3}[ .-]\d{4}(?: ?(?:x|ext\.?) ?\d+)?|\+\d[\d ()-]{7,}\d|(?<=^|[:,] )1?\d{10}(?= *$))(?![\w-]))");
    if (text.size() > longestAddress)
        return badInput(Tr::tr("An address may have up to %1 characters; this has %2.")
                            .arg(longestAddress)
                            .arg(text.size()),
                        "address");

    Address address{.country = country};
    QString rest = text;
    rest.replace("\r\n", "\n")
        .replace(u'\r', u'\n')
        .replace(QChar::LineSeparator, u'\n')
        .replace(QChar::Nbsp, u' ');
    address.email = takeMatch(rest, email);
    // As people abroad write their own: ten digits or more after a zero, on a line of its own.
    static const QRegularExpression localPhone = anyCase(
        R"(^ *(?:(?:phone|tel|telephone|ph|cell|mobile|mob)\b[ .:#]*)?(\(?0(?:[ .()/-]{0,2}\d){9,12}) *$)");
    address.phone = takeMatch(rest, localPhone);
    if (address.phone.isEmpty())
        address.phone = takeMatch(rest, phone);
    rest.remove(quoting).remove(label);
    address.country = takeCountry(rest, country, zips);
    if (typedWords(rest).isEmpty())
        return badInput(Tr::tr("Type or paste an address."), "address");
    const QString trailing = address.country.isEmpty() ? cutAfterZip(rest, zips) : QString();
    if (address.country.isEmpty())
        address.country = countryByPostcode(rest.trimmed());
    if (!address.country.isEmpty()) {
        splitForeignAddress(rest, address);
        return address;
    }
    Words words = typedWords(rest);
    takeLastLine(words, address, zips);
    readDeliveryLines(words, address);
    address.attention = joinFilled({address.attention, typedText(typedWords(trailing))}, ", ");
    return address;
}

} // namespace postdesk
