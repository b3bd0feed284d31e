#include "mail_answer.h"

#include "core/customs/search_words.h"
#include "core/model/address.h"
#include "core/model/quote_text.h"
#include "core/model/tr.h"
#include "goods_reader.h"

namespace postdesk {

namespace {

QString unlistedText(const Country &country)
{
    return Tr::tr("What %1 prohibits or restricts is not known here. Look it up at %2")
        .arg(shortCountryName(country.name), "https://pe.usps.com/text/imm/immctry.htm");
}

QString listDateText()
{
    return Tr::tr("The country's list is USPS's of %1, in English, and may lack entries.")
        .arg(displayDate(CountryLists::builtIn().date));
}

Ruling rulingFor(const Thing &thing, const CountryList *list, const QList<CountryEntry> &entries)
{
    const Ruling general = thing.on(Route::Abroad);
    if (general.mailable == Mailable::No)
        return general;
    if (entries.isEmpty())
        return list ? general : Ruling();
    return {entries.first().listing == Listing::Prohibited ? Mailable::No : Mailable::OnConditions};
}

void addCountry(MailAnswer &answer, const QString &typed, const Country &country)
{
    const CountryList *list = CountryLists::builtIn().find(country.code);
    answer.place = shortCountryName(country.name);
    QStringList shown;
    for (ThingAnswer &one : answer.things) {
        one.entries = list ? list->about(*one.thing) : QList<CountryEntry>();
        one.there = rulingFor(*one.thing, list, one.entries);
        std::ranges::transform(one.entries, std::back_inserter(shown), &CountryEntry::text);
    }
    answer.notes.append(list ? listDateText() : unlistedText(country));
    const QStringList words = searchWordsOf(typed.left(longestGoodsText));
    if (!list || words.isEmpty())
        return;
    answer.countryLink = list->link;
    for (const CountryEntry &entry : list->entries) {
        const QStringList its = searchWordsOf(entry.text);
        if (!shown.contains(entry.text) && std::ranges::all_of(words, [&its](const QString &word) {
                return its.contains(word);
            }))
            answer.otherEntries.append(entry);
    }
}

void addZip(MailAnswer &answer, const Zip &zip)
{
    constexpr int firstOfAlaska = 995;
    answer.place = zip.five();
    if (zip.isMilitary()) {
        for (ThingAnswer &one : answer.things)
            one.there = one.thing->on(Route::Military);
        answer.notes.append(Tr::tr("The host country's rules apply too, and this ZIP code has its "
                                   "own, which are not known here. Look them up at %1")
                                .arg("https://postcalc.usps.com/MilitaryRestrictions"));
    } else if (zip.isTerritory() || zip.prefix() >= firstOfAlaska || zip.prefix() == 967
               || zip.prefix() == 968) {
        answer.notes.append(Tr::tr("Mail may reach this ZIP code only by air. If so, what must go "
                                   "by ground cannot go there."));
    }
}

} // namespace

Result<Destination> mailableDestination(const QString &typed, const CountryDirectory &countries)
{
    const auto asDestination = [](const auto &place) { return Destination(place); };
    if (CountryDirectory::isUnitedStates(typed))
        return Zone();
    return std::ranges::any_of(typed, [](QChar letter) { return letter.isDigit(); })
               ? Zip::parse(typed).map(asDestination)
               : countries.find(typed).map(asDestination);
}

MailAnswer mayItBeMailed(const QString &typed, const std::optional<Destination> &to)
{
    MailAnswer answer;
    for (const Thing *thing : thingsLike(typed))
        answer.things.append({thing});
    const QuoteRequest route{.to = to.value_or(Zone())};
    if (const Country *country = route.foreignCountry())
        addCountry(answer, typed, *country);
    else if (const auto zip = route.toZip())
        addZip(answer, *zip);
    if (answer.things.isEmpty())
        answer.notes.prepend(
            Tr::tr("Not known: Postdesk has no rule of USPS's for “%1”. That does not mean that it "
                   "may be mailed. Try another word, or see %2")
                .arg(excerpt(typed), "https://pe.usps.com/text/pub52/welcome.htm"));
    answer.notes.append(Tr::tr("These rules were gathered on %1, and no postal employee has "
                               "checked them. The linked page decides.")
                            .arg(displayDate(MailRules::builtIn().date)));
    return answer;
}

QList<Fact> rulingsOf(const ThingAnswer &answer, const QString &place)
{
    QList<Fact> facts;
    if (answer.there)
        facts.append(
            {idOf(answer.there->mailable), Tr::tr("To %1").arg(place), answer.there->text()});
    for (const auto &route : namesOf<Route>()) {
        const Ruling ruling = answer.thing->on(route.value);
        if (route.value != Route::Abroad || !answer.there)
            facts.append({idOf(ruling.mailable), labelOf(route.value), ruling.text()});
    }
    return facts;
}

QString entriesText(const QList<CountryEntry> &entries)
{
    QStringList lines;
    for (const CountryEntry &entry : entries)
        lines.append(Tr::tr("%1: %2").arg(labelOf(entry.listing), entry.text));
    return lines.join(u'\n');
}

QString ruleText(const Thing &thing)
{
    const QDate date = QDate::fromString(thing.sourceDate, Qt::ISODate);
    if (thing.section.isEmpty())
        return {};
    return thing.sourceDate.isEmpty()
               ? Tr::tr("Rule: %1, from an undated page").arg(thing.section)
               : Tr::tr("Rule: %1, as of %2")
                     .arg(thing.section, date.isValid() ? displayDate(date) : thing.sourceDate);
}

QList<Fact> countryFacts(const Country &country)
{
    const CountryList *list = CountryLists::builtIn().find(country.code);
    if (!list)
        return {{"CountryList", labelOf(Mailable::Unknown), unlistedText(country)}};
    QList<Fact> facts;
    for (const auto &listing : namesOf<Listing>()) {
        QStringList lines;
        for (const CountryEntry &entry : list->entries) {
            if (entry.listing == listing.value)
                lines.append(QStringLiteral("• ") + entry.text);
        }
        addFact(facts, QLatin1String(listing.label), labelOf(listing.value), lines.join(u'\n'));
    }
    facts.append(
        {"CountryList", Tr::tr("Note"),
         joinFilled({listDateText(), Tr::tr("USPS's own bans apply everywhere."), list->link})});
    return facts;
}

} // namespace postdesk
