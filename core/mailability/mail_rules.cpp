#include "mail_rules.h"

#include "core/model/tr.h"
#include "core/tables/built_in_table.h"

namespace postdesk {

namespace {

QString inUsersLanguage(const QStringList &texts)
{
    return texts.value(Tr::tr("en", "the code of this language") == u"es" ? 1 : 0);
}

void takeRule(Thing &thing, const QStringList &row)
{
    for (size_t route = 0; route < thing.rulings.size(); ++route) {
        const QString cell = row.value(qsizetype(route) + 1);
        thing.rulings.at(route) = {
            fromId<Mailable>(cell.section(u'?', 0, 0)).value_or(Mailable::Unknown),
            cell.endsWith(u'?')};
    }
    thing.section = row.value(5);
    thing.link = row.value(6);
    thing.sourceDate = row.value(7);
}

void takeWording(Thing &thing, const QString &key, const QString &value)
{
    static const QHash<QString, QStringList Thing::*> lists{
        {"words", &Thing::words}, {"also", &Thing::searchWords}, {"unless", &Thing::unless}};
    if (lists.contains(key)) {
        thing.*lists[key] = value.split(", ");
    } else if (key == u"name" || key == u"condition") {
        (key == u"name" ? thing.names : thing.conditions) = value.split(" | ");
    } else if (key == u"codes") {
        thing.codes = value.split(u' ');
    } else if (key == u"listed") {
        thing.listed = QRegularExpression(value, QRegularExpression::CaseInsensitiveOption);
    } else if (key == u"becomes") {
        thing.becomesFrom = value.section(": ", 0, 0);
        thing.becomingWords = value.section(": ", 1).split(", ");
    }
}

MailRules readMailRules()
{
    QHash<QString, QStringList> rows;
    for (const QStringList &row : builtInRows("mailability/rules.tsv"))
        rows.insert(row.first(), row);
    MailRules rules{.date = QDate::fromString(rows.value("date").value(1), Qt::ISODate)};
    for (const auto &[key, value] : builtInPairs("mailability/goods.txt")) {
        if (key != u"thing") {
            takeWording(rules.things.last(), key, value);
            continue;
        }
        const QStringList parts = value.split(u' ');
        const QString ruleId = parts.value(2, parts.first());
        Thing thing{parts.first(), Thing::Asked(QStringList{"listed", "abroad", "always"}.indexOf(
                                       parts.value(1)))};
        takeRule(thing, rows.value(ruleId));
        if (const Thing *general = rules.find(ruleId))
            thing.conditions = general->conditions;
        rules.things.append(thing);
    }
    return rules;
}

CountryLists readCountryLists()
{
    CountryLists all;
    for (const QStringList &row : builtInRows("mailability/countries.tsv")) {
        if (row.first() == u"date") {
            all.date = QDate::fromString(row.value(1), Qt::ISODate);
            continue;
        }
        CountryList &list = all.lists[row.first()];
        list.link = row.value(2);
        list.entries.append(
            {fromId<Listing>(row.value(1)).value_or(Listing::Prohibited), row.value(3)});
    }
    return all;
}

} // namespace

POSTDESK_NAMED_ENUM(Mailable)
{
    static const Name<Mailable> names[] = {
        {Mailable::Unknown, "unknown", QT_TRANSLATE_NOOP("Postdesk", "Not known")},
        {Mailable::Yes, "yes", QT_TRANSLATE_NOOP("Postdesk", "Yes")},
        {Mailable::OnConditions, "conditions", QT_TRANSLATE_NOOP("Postdesk", "Only on conditions")},
        {Mailable::No, "no", QT_TRANSLATE_NOOP("Postdesk", "No")},
    };
    return names;
}

POSTDESK_NAMED_ENUM(Route)
{
    static const Name<Route> names[] = {
        {Route::Ground, "ground", QT_TRANSLATE_NOOP("Postdesk", "By ground")},
        {Route::Air, "air", QT_TRANSLATE_NOOP("Postdesk", "By air")},
        {Route::Military, "military", QT_TRANSLATE_NOOP("Postdesk", "To a military address")},
        {Route::Abroad, "abroad", QT_TRANSLATE_NOOP("Postdesk", "Abroad")},
    };
    return names;
}

POSTDESK_NAMED_ENUM(Listing)
{
    static const Name<Listing> names[] = {
        {Listing::Prohibited, "prohibited", QT_TRANSLATE_NOOP("Postdesk", "Prohibitions")},
        {Listing::Restricted, "restricted", QT_TRANSLATE_NOOP("Postdesk", "Restrictions")},
        {Listing::Observation, "observation", QT_TRANSLATE_NOOP("Postdesk", "Observations")},
    };
    return names;
}

QString Ruling::text() const
{
    return isInferred ? Tr::tr("%1 (inferred from a general rule)").arg(labelOf(mailable))
                      : labelOf(mailable);
}

QString Thing::name() const
{
    return inUsersLanguage(names);
}

QString Thing::condition() const
{
    return inUsersLanguage(conditions);
}

QList<CountryEntry> CountryList::about(const Thing &thing) const
{
    QList<CountryEntry> found;
    if (!thing.listed.pattern().isEmpty())
        std::ranges::copy_if(
            entries, std::back_inserter(found), [&thing](const CountryEntry &entry) {
                return entry.listing != Listing::Observation && entry.text.contains(thing.listed);
            });
    std::ranges::stable_sort(found, {}, &CountryEntry::listing);
    return found;
}

const MailRules &MailRules::builtIn()
{
    static const MailRules rules = readMailRules();
    return rules;
}

const Thing *MailRules::find(const QString &id) const
{
    const auto found = std::ranges::find(things, id, &Thing::id);
    return found == things.end() ? nullptr : &*found;
}

const CountryLists &CountryLists::builtIn()
{
    static const CountryLists all = readCountryLists();
    return all;
}

const CountryList *CountryLists::find(const QString &code) const
{
    const auto found = lists.find(code);
    return found == lists.end() ? nullptr : &*found;
}

QList<std::pair<QString, QString>> builtInPairs(const QString &name)
{
    QList<std::pair<QString, QString>> pairs;
    for (const QStringList &row : builtInRows(name))
        pairs.append({row.first().section(u' ', 0, 0), row.first().section(u' ', 1)});
    return pairs;
}

} // namespace postdesk
