#include "goods_reader.h"

#include "core/addresses/postal_words.h"
#include "core/customs/search_words.h"
#include "core/tables/built_in_table.h"
#include <QSet>

namespace postdesk {

namespace {

constexpr qsizetype longestPhrase = 4;

struct Term {
    /// Null for a harmless phrase.
    const Thing *thing = nullptr;
    /// Food or soap that is made with it still holds it.
    bool isPotent = false;
    /// Set if only this spelling counts: "matches", and not "match".
    QString exactly;
};

QString phraseOf(const QString &text)
{
    return searchWordsOf(text).join(u' ');
}

bool hasPhrase(const QString &words, const QStringList &phrases)
{
    const QString padded = u' ' + words + u' ';
    return std::ranges::any_of(phrases, [&padded](const QString &phrase) {
        return padded.contains(u' ' + phraseOf(phrase) + u' ');
    });
}

struct Vocabulary {
    Vocabulary()
    {
        const QHash<QString, QSet<QString> *> sets{{"objects", &objects},
                                                   {"consumables", &consumables},
                                                   {"likenesses", &likenesses},
                                                   {"disclaimers", &disclaimers},
                                                   {"containers", &containers}};
        for (const auto &[key, value] : builtInPairs("mailability/look-alikes.txt")) {
            for (const QString &word : value.split(", ")) {
                if (QSet<QString> *set = sets.value(key))
                    set->insert(phraseOf(word));
                else
                    terms.insert(phraseOf(word), {});
            }
        }
        for (const Thing &thing : MailRules::builtIn().things) {
            for (const QString &word : thing.words)
                terms.insert(phraseOf(word), {&thing, word.startsWith(u'!'),
                                              word.startsWith(u'=') ? word.sliced(1) : QString()});
        }
        addEverydayGoods();
    }

    /// The tariff search knows many more harmless goods by name.
    void addEverydayGoods()
    {
        constexpr int lastChapterOfConsumables = 38;
        for (const QStringList &row : builtInRows("customs/everyday-words.tsv")) {
            if (!thingsWithCode(row.first().left(6)).isEmpty())
                continue;
            for (const QString &name : row.value(1).split(u'|')) {
                const QString word = phraseOf(name);
                if (!word.contains(u' ') && !containers.contains(word) && !terms.contains(word))
                    (row.first().left(2).toInt() <= lastChapterOfConsumables ? consumables
                                                                             : objects)
                        .insert(word);
            }
        }
    }

    QHash<QString, Term> terms;
    QSet<QString> objects, consumables, likenesses, disclaimers, containers;
};

const Vocabulary &vocabulary()
{
    static const Vocabulary known;
    return known;
}

/// The longest term that begins at `at`, and how many words it has.
std::pair<const Term *, qsizetype> termAt(const QStringList &words, qsizetype at)
{
    const auto &terms = vocabulary().terms;
    for (qsizetype length = std::min(longestPhrase, words.size() - at); length > 0; --length) {
        if (const auto found = terms.constFind(words.mid(at, length).join(u' '));
            found != terms.cend())
            return {&*found, length};
    }
    return {nullptr, 1};
}

bool isDisclaimed(const QStringList &before)
{
    const auto &disclaimers = vocabulary().disclaimers;
    return !before.isEmpty()
           && (before.last() == u"no" || before.contains("empty")
               || disclaimers.contains(before.last())
               || disclaimers.contains(before.value(before.size() - 2)));
}

/// In English the last noun says what a thing is: a "wine glass" is a glass.
bool onlyQualifies(const Term &term, const QStringList &after)
{
    const Vocabulary &known = vocabulary();
    if (known.likenesses.contains(after.value(0)) || after.contains("empty"))
        return true;
    for (qsizetype at = 0; at < after.size();) {
        const auto [later, length] = termAt(after, at);
        const QString &word = after[at];
        // "Vodka 750 ml glass bottle" and "beer case of 12" name the packing.
        const QString next = after.value(at + 1);
        const bool isPacking =
            next == u"of" || next == u"bottle" || next == u"jar" || word == u"in";
        if (isPacking)
            return false;
        const bool isOtherGoods = later && later->thing && later->thing != term.thing
                                  && later->thing->asked == Thing::Asked::WhereListed
                                  && !known.containers.contains(word);
        if ((length == 1 && known.objects.contains(word)
             && (!term.isPotent || term.thing->asked == Thing::Asked::Always))
            || (!term.isPotent
                && (isOtherGoods || (length == 1 && known.consumables.contains(word)))))
            return true;
        at += length;
    }
    return false;
}

/// `part` names one thing, such as "red wine" or "wine glass".
void readPart(const QString &part, bool potentOnly, QList<const Thing *> &found)
{
    const QStringList words = searchWordsOf(part);
    for (qsizetype at = 0; at < words.size();) {
        const auto [term, length] = termAt(words, at);
        if (term && term->thing && (term->isPotent || !potentOnly) && part.contains(term->exactly)
            && !isDisclaimed(words.first(at)) && !onlyQualifies(*term, words.sliced(at + length)))
            found.append(term->thing);
        at += length;
    }
}

/// What follows "case for" or "sweater -" only says more of the goods that came first.
void readClause(const QString &clause, QList<const Thing *> &found)
{
    static const QRegularExpression aside(
        R"( [-–] |[(/|:]|\b(?:for|about|featuring|para)\b|(?<=picture|photo|print|painting|poster|history|model) of\b|(?<!eau|polvo|arma|gel|bateria|esmalte|bolsa|pistola|boleto|desinfectante) de\b)");
    const Vocabulary &known = vocabulary();
    const QStringList parts = clause.split(aside);
    const QString head =
        searchWordsOf(parts.first()).value(searchWordsOf(parts.first()).size() - 1);
    const bool isObject = known.objects.contains(head)
                          && (!known.containers.contains(head) || clause.contains(" for "));
    readPart(parts.first(), false, found);
    for (const QString &part : isObject ? QStringList() : parts.sliced(1))
        readPart(part, known.consumables.contains(head), found);
}

const Thing *refined(const Thing *thing, const QString &words)
{
    for (const Thing &other : MailRules::builtIn().things) {
        if (other.becomesFrom == thing->id && hasPhrase(words, other.becomingWords))
            return &other;
    }
    return thing;
}

/// A yes is for the thing alone, and not for whatever has its word in it.
bool namesOnly(const Thing &thing, const QString &words)
{
    const QString own = u' ' + phraseOf((thing.words + thing.names).join(u' '));
    return std::ranges::all_of(words.split(u' '), [&own](const QString &word) {
        return own.contains(u' ' + word) || word.toInt() > 0 || word == u"of" || word == u"box";
    });
}

void addOnce(QList<const Thing *> &things, const Thing *thing)
{
    if (!things.contains(thing))
        things.append(thing);
}

} // namespace

QList<const Thing *> thingsDescribed(const QString &description)
{
    static const QRegularExpression next(
        R"([,;+&]|\b(?:and|with|plus|including|includes|containing|y|con)\b)");
    const QString text = inPlainLetters(description.left(longestGoodsText)).toLower();
    QList<const Thing *> named;
    for (const QString &clause : text.split(next))
        readClause(clause, named);
    QList<const Thing *> things;
    const QString words = named.isEmpty() ? QString() : phraseOf(text);
    for (const Thing *thing : std::as_const(named)) {
        if (!hasPhrase(words, thing->unless))
            addOnce(things, refined(thing, words));
    }
    return things;
}

QList<const Thing *> thingsWithCode(const QString &tariffCode)
{
    QString digits = tariffCode.left(longestGoodsText);
    digits.removeIf([](QChar letter) { return !letter.isDigit(); });
    const Thing *closest = nullptr;
    qsizetype longest = 0;
    for (const Thing &thing : MailRules::builtIn().things) {
        for (const QString &code : thing.codes) {
            if (code.size() > longest && digits.startsWith(code))
                std::tie(closest, longest) = std::pair(&thing, code.size());
        }
    }
    return closest ? QList{closest} : QList<const Thing *>();
}

QList<const Thing *> thingsLike(const QString &typed)
{
    constexpr qsizetype shortestBeginning = 3;
    QList<const Thing *> things = thingsDescribed(typed);
    const QString wanted = phraseOf(typed.left(longestGoodsText));
    const auto addThoseWith = [&things](const QString &piece) {
        for (const Thing &thing : MailRules::builtIn().things) {
            if (std::ranges::any_of(
                    thing.words + thing.searchWords + thing.names, [&piece](const QString &word) {
                        return QString(u' ' + phraseOf(word) + u' ').contains(piece);
                    }))
                addOnce(things, &thing);
        }
    };
    if (!wanted.isEmpty() && things.isEmpty())
        addThoseWith(u' ' + wanted + u' ');
    if (wanted.size() >= shortestBeginning && things.isEmpty())
        addThoseWith(u' ' + wanted);
    // Whoever types "laptop" may mean a used one.
    for (const Thing &other : MailRules::builtIn().things) {
        if (std::ranges::count(things, other.becomesFrom, &Thing::id) > 0)
            addOnce(things, &other);
    }
    things.removeIf([&wanted](const Thing *thing) {
        return thing->on(Route::Air).mailable == Mailable::Yes && !namesOnly(*thing, wanted);
    });
    return things;
}

} // namespace postdesk
