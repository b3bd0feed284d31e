#include "tariff_directory.h"

#include "core/model/spelling.h"
#include "core/tables/built_in_table.h"
#include "search_words.h"

#include <QRegularExpression>
#include <QSet>
#include <bit>

namespace postdesk {

namespace {

constexpr qsizetype longestSearch = 200;
constexpr qsizetype longestPhrase = 3;

// A named material lifts a code of the right goods over the usual one, and no code of other goods.
constexpr int mainGoodsScore = 100;
constexpr int sameHeadingScore = 35;
constexpr int otherGoodsScore = 30;
constexpr int wordScore = 50;

QString digitsOf(QString typed)
{
    static const QRegularExpression digits(R"(\A[0-9]+\z)");
    return typed.remove(u'.').remove(u' ').contains(digits) ? typed : QString();
}

} // namespace

TariffDirectory::TariffDirectory()
{
    for (const QStringList &row : builtInRows("customs/tariff-codes.tsv")) {
        QStringList words = searchWordsOf(whatItAffirms(row[1]));
        words.removeDuplicates();
        for (const QString &word : std::as_const(words))
            m_byOfficialWord[word].append(m_codes.size());
        m_codes.append({row[0], QString(row[1]).replace("n.e.c.", "not listed elsewhere")});
    }
    for (const QStringList &row : builtInRows("customs/everyday-words.tsv")) {
        for (const QString &phrase : row[1].split(u'|')) {
            QList<qsizetype> &places = m_byEverydayWords[searchWordsOf(phrase).join(u' ')];
            for (const QString &code : row[0].split(u' '))
                places.append(placeOf(code));
        }
    }
}

qsizetype TariffDirectory::placeOf(const QString &digits) const
{
    return std::ranges::lower_bound(m_codes, digits, {}, &TariffCode::code) - m_codes.begin();
}

QList<TariffCode> TariffDirectory::beginningWith(const QString &digits, qsizetype most) const
{
    QList<TariffCode> found = m_codes.mid(placeOf(digits), most);
    found.removeIf([&digits](const TariffCode &one) { return !one.code.startsWith(digits); });
    return found;
}

std::optional<TariffCode> TariffDirectory::find(const QString &code) const
{
    const QString digits = digitsOf(code.left(longestSearch)).left(6);
    const QList<TariffCode> found = beginningWith(digits, 1);
    return digits.size() == 6 && !found.isEmpty() ? std::optional(found.first()) : std::nullopt;
}

/// A last word that is unknown may be half typed, or misspelled.
QStringList TariffDirectory::completed(QStringList words) const
{
    const QString last = words.value(words.size() - 1);
    if (last.size() < 3 || isFiller(last) || m_byEverydayWords.contains(last)
        || m_byOfficialWord.contains(last) || officialWordsFor(last).size() > 1
        || m_byEverydayWords.contains(words.mid(words.size() - 2).join(u' ')))
        return words;
    QList<std::tuple<bool, qsizetype, QString>> near;
    for (auto known = m_byEverydayWords.keyBegin(); known != m_byEverydayWords.keyEnd(); ++known) {
        if (!known->contains(u' ')
            && (known->startsWith(last) || (last.size() > 4 && isNearMiss(last, *known))))
            near.append({!known->startsWith(last), known->size(), *known});
    }
    if (!near.isEmpty())
        words.last() = std::get<QString>(std::ranges::min(near));
    return words;
}

void TariffDirectory::scoreEverydayWords(QStringList &words, Scores &scores) const
{
    // English names the goods last ("coffee mug"), unless an aside follows ("mug for coffee").
    const qsizetype aside = std::ranges::find_if(words, beginsAside) - words.begin();
    std::optional<std::tuple<bool, qsizetype, qsizetype>> main;
    for (qsizetype start = 0; start < words.size(); ++start) {
        for (qsizetype length = 1; length <= std::min(longestPhrase, words.size() - start);
             ++length) {
            const auto places = m_byEverydayWords.value(words.mid(start, length).join(u' '));
            for (qsizetype rank = 0; rank < places.size(); ++rank)
                scores[places[rank]] = otherGoodsScore - int(rank);
            if (!places.isEmpty())
                main = std::max(main,
                                std::optional(std::tuple(start <= aside, start + length, length)));
        }
    }
    if (!main)
        return;
    const auto [isBeforeAside, end, length] = *main;
    const auto places = m_byEverydayWords.value(words.mid(end - length, length).join(u' '));
    for (const qsizetype place : places) {
        const QString heading = m_codes[place].code.left(4);
        for (qsizetype near = placeOf(heading);
             near < m_codes.size() && m_codes[near].code.startsWith(heading); ++near)
            scores[near] = sameHeadingScore;
    }
    for (qsizetype rank = places.size() - 1; rank >= 0; --rank)
        scores[places[rank]] = mainGoodsScore - int(rank);
    words.remove(end - length, length);
}

void TariffDirectory::scoreDescriptions(const QStringList &words, Scores &scores) const
{
    // Once the goods are known, a word such as "cotton" only picks among their codes.
    const bool knowsGoods = !scores.isEmpty();
    for (const QString &word : words) {
        QSet<qsizetype> places;
        for (const QString &official : isFiller(word) ? QStringList() : officialWordsFor(word)) {
            for (const qsizetype place : m_byOfficialWord.value(official))
                places.insert(place);
        }
        // A rare word says more than a common one.
        const int score = wordScore - int(std::bit_width(size_t(places.size())));
        for (const qsizetype place : std::as_const(places)) {
            if (!knowsGoods || scores.contains(place))
                scores[place] += score;
        }
    }
}

QList<TariffCode> TariffDirectory::search(const QString &typed, qsizetype most) const
{
    if (const QString digits = digitsOf(typed.left(longestSearch)); !digits.isEmpty())
        return beginningWith(digits.left(6), most);
    QStringList words = completed(searchWordsOf(typed.left(longestSearch)));
    Scores scores;
    scoreEverydayWords(words, scores);
    scoreDescriptions(words, scores);

    QList<std::tuple<int, qsizetype, qsizetype>> ranks;
    for (auto score = scores.cbegin(); score != scores.cend(); ++score)
        ranks.append({-*score, m_codes[score.key()].description.size(), score.key()});
    std::ranges::sort(ranks);
    QList<TariffCode> found;
    for (const auto &[score, length, place] : ranks.mid(0, most))
        found.append(m_codes[place]);
    return found;
}

} // namespace postdesk
