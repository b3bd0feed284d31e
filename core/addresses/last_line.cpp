#include "last_line.h"

#include "postal_words.h"
#include "street_standard.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

constexpr qsizetype longestName = 5;

/// "HUNTINGDONVY" for "HUNTINGDONVALLEY": the same start, and most of the letters in order.
bool isShortFor(const QString &typed, const QString &name)
{
    qsizetype at = 0;
    for (const QChar letter : typed) {
        at = name.indexOf(letter, at) + 1;
        if (at == 0)
            return false;
    }
    return typed.size() * 10 >= name.size() * 6 && typed.left(2) == name.left(2);
}

class LastLine
{
public:
    LastLine(Words &words, Address &address, const ZipDirectory &zips)
        : m_words(words), m_address(address), m_zips(zips)
    {}

    void take()
    {
        takeCountry();
        takeZip();
        takeCountry();
        takeState();
        // "Athens 30601, Georgia".
        if (const auto zip = Zip::parse(fromEnd(0)); m_address.zip.isEmpty() && !m_state.isEmpty()
                                                     && zip && m_zips.stateOf(*zip) == m_state
                                                     && m_words.size() > 2)
            takeZip();
        dropRepeatedState();
        const qsizetype length = withOwnDirection(cityLength(m_words));
        m_address.city = typedText(m_words.last(length));
        m_words.resize(m_words.size() - length);
    }

private:
    QString fromEnd(qsizetype index) const
    {
        return m_words.value(m_words.size() - 1 - index).standard;
    }

    /// In "Wealthy St SE E Grand Rapids" the street has its direction already.
    qsizetype withOwnDirection(qsizetype length) const
    {
        const bool hasTwo =
            length > 0 && m_words.size() > length + 3
            && !m_words[m_words.size() - length - 1].endsPart
            && directionOf(fromEnd(length)).size() == 1
            && (directionOf(fromEnd(length + 1)).size() == 2
                || (fromEnd(length + 1).size() == 1
                    && !directionOf(fromEnd(length + 2) + fromEnd(length + 1)).isEmpty()));
        return length + (hasTwo ? 1 : 0);
    }

    void takeCountry()
    {
        static const QStringList names{"UNITED STATES OF AMERICA", "UNITED STATES", "U S A", "USA",
                                       "US"};
        for (const QString &name : names) {
            const qsizetype length = name.count(u' ') + 1;
            if (m_words.size() > length && standardOf(m_words.last(length)).join(u' ') == name) {
                m_words.resize(m_words.size() - length);
                return;
            }
        }
    }

    void takeZip()
    {
        static const QRegularExpression whole(R"(^(\d{5})(?:[- ]{0,2}(\d{4})|-)?$)");
        static const QRegularExpression lostZero(R"(^(\d{3,4})(?:-(\d{4}))?$)");
        for (const qsizetype length : {2, 1}) {
            if (m_words.size() < length)
                continue;
            const QString text = standardOf(m_words.last(length)).join(u' ');
            const QString before = fromEnd(length);
            auto match = whole.match(text);
            if (!match.hasMatch() && before.size() == 2 && !stateOf(before).isEmpty()
                && m_words.size() > 2)
                match = lostZero.match(text);
            const auto zip = Zip::parse(match.captured(1).rightJustified(5, u'0'));
            if (!match.hasMatch() || !zip)
                continue;
            const bool inItsState =
                !stateOf(before).isEmpty() && m_zips.stateOf(*zip) == stateOf(before);
            const bool isOtherNumber =
                before == u"BOX" || (!unitOf(before).isEmpty() && stateOf(before).isEmpty());
            if (isOtherNumber || (match.capturedLength(1) < 5 && !inItsState))
                return;
            m_address.zip = match.captured(1);
            m_address.zip4 = match.captured(2);
            m_place = m_zips.find(*zip);
            m_state = m_zips.stateOf(*zip);
            m_words.resize(m_words.size() - length);
            return;
        }
    }

    void takeState()
    {
        for (qsizetype length = std::min<qsizetype>(4, m_words.size()); length > 0; --length) {
            const QString typed = typedText(m_words.last(length));
            const QString code = stateOf(typed);
            if (code.isEmpty() || !isState(code, length))
                continue;
            m_address.state = typed;
            m_state = code;
            m_words.resize(m_words.size() - length);
            return;
        }
    }

    /// "Roswell, Georgia, GA", as forms with two fields for it give.
    void dropRepeatedState()
    {
        if (m_words.size() > 1 && !m_address.state.isEmpty() && stateOf(fromEnd(0)) == m_state
            && knownCityLength(m_words, m_state) == 0
            && knownCityLength(m_words.first(m_words.size() - 1), m_state) > 0)
            m_words.removeLast();
    }

    /// Tells "Hartford CT" from "Oak Ct", and "Seattle Washington" from "Washington 20001".
    bool isState(const QString &code, qsizetype length) const
    {
        const Words before = m_words.first(m_words.size() - length);
        const bool afterCity = knownCityLength(before, code) > 0;
        if (m_place && cityKey(typedText(m_words.last(length))) == cityKey(m_place->city)
            && !afterCity)
            return false;
        if (length > 1 && fromEnd(0).size() <= 2 && stateOf(fromEnd(0)) == m_state
            && !m_state.isEmpty())
            return false;
        const bool isStreetWord =
            !suffixOf(fromEnd(0)).isEmpty() || !directionOf(fromEnd(0)).isEmpty();
        if (afterCity || before.isEmpty() || before.last().endsPart
            || (code == m_state && !isStreetWord))
            return true;
        if (length > 1 && !stateOf(fromEnd(0)).isEmpty()
            && knownCityLength(m_words.first(m_words.size() - 1), stateOf(fromEnd(0))) > 0)
            return false;
        // What is left must still hold a street and a city.
        return before.size() > (isStreetWord ? 3 : 2)
               && (isStreetWord ? code == m_state
                                : !m_address.zip.isEmpty() || fromEnd(0).size() == 2);
    }

    /// How many words at the end name the ZIP code's city, or else any city of the state.
    qsizetype knownCityLength(const Words &words, const QString &state) const
    {
        // A house number keeps the word after it.
        const qsizetype room =
            words.size() - (words.size() > 1 && hasDigit(words.first().standard) ? 2 : 0);
        qsizetype longest = 0;
        for (qsizetype length = 1; length <= std::min(room, longestName); ++length) {
            if (length > 1 && words[words.size() - length].endsPart)
                break;
            const QString name = typedText(words.last(length));
            if (m_place && m_place->state == state && cityKey(name) == cityKey(m_place->city))
                return length;
            if (!m_zips.inCity(name, state).isEmpty()
                || (m_place && isShortFor(cityKey(name), cityKey(m_place->city))))
                longest = length;
        }
        return longest;
    }

    qsizetype cityLength(const Words &words) const
    {
        static const QStringList military{"APO", "FPO", "DPO"};
        if (words.isEmpty() || military.contains(words.last().standard))
            return std::min<qsizetype>(1, words.size());
        const QList<Words> parts = partsOf(words);
        const Words &part = parts.last();
        const QStringList names = standardOf(part);
        if (!m_zips.inCity(typedText(part), m_state).isEmpty())
            return part.size();
        const qsizetype known = knownCityLength(words, m_state);
        const bool hasNumber = std::ranges::any_of(names, hasDigit);
        const bool isUnit =
            !unitOf(names.first()).isEmpty() && (names.size() == 1 || names[1].size() <= 2);
        // "NW Washington" and "Hwy 31, W White House" begin with the street's direction.
        const QStringList before = standardOf(words.first(words.size() - part.size()));
        const bool followsRoad = before.size() > 2 && known + 1 == part.size()
                                 && isNumberedRoad(before.first(before.size() - 1));
        const bool endsStreet = directionOf(names.first()) == names.first()
                                && (names.first().size() == 2 || (known > 0 && followsRoad));
        if (part.size() < longestName && !hasNumber && !isUnit && !endsStreet
            && boxAddressOf(names).isEmpty() && (parts.size() > 1 || known == 0)
            && (parts.size() > 1 || !m_address.state.isEmpty()))
            return part.size();
        return known > 0 || m_address.state.isEmpty() ? known
                                                      : wordsAfterStreet(names, part.size());
    }

    /// For a city that the table lacks: what follows the street's suffix, or the last number.
    static qsizetype wordsAfterStreet(const QStringList &names, qsizetype most)
    {
        static const QStringList common{"ST",  "AVE", "RD",  "DR",   "BLVD", "LN",
                                        "CT",  "PL",  "WAY", "PKWY", "HWY",  "CIR",
                                        "TER", "TRL", "SQ",  "PLZ",  "PIKE", "LOOP"};
        static const QRegularExpression ordinal("\\d(ST|ND|RD|TH)$");
        qsizetype start = 0;
        for (qsizetype i = 0; i < names.size(); ++i) {
            const bool afterUnit = i > 0 && !unitOf(names[i - 1]).isEmpty() && names[i].size() <= 2;
            const bool isSaint =
                names[i] == u"ST" && i == start && i > 2 && !names[i - 1].contains(ordinal);
            const bool afterStreet = i == start && i > 2 && directionOf(names[i]) == names[i];
            const bool afterRoad =
                i == start && i > 2 && hasDigit(names[i - 1])
                && QStringList{"BUSINESS", "BUS", "BYPASS", "BYP"}.contains(names[i]);
            if (hasDigit(names[i]) || afterUnit || afterStreet || afterRoad
                || (i > 1 && !isSaint && common.contains(suffixOf(names[i]))))
                start = i + 1;
        }
        return std::min(most, start > 1 ? names.size() - start : qsizetype(names.size() > 2));
    }

    Words &m_words;
    Address &m_address;
    const ZipDirectory &m_zips;
    std::optional<Place> m_place;
    /// The state that was typed, or else the ZIP code's.
    QString m_state;
};

} // namespace

void takeLastLine(Words &words, Address &address, const ZipDirectory &zips)
{
    LastLine(words, address, zips).take();
}

} // namespace postdesk
