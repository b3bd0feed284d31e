// What USPS and other countries say may be mailed. See docs/formats.md.
#pragma once

#include "core/model/names.h"
#include <QDate>
#include <QHash>
#include <QRegularExpression>
#include <array>

namespace postdesk {

enum class Mailable { Unknown, Yes, OnConditions, No };
POSTDESK_NAMED_ENUM(Mailable);

enum class Route { Ground, Air, Military, Abroad };
POSTDESK_NAMED_ENUM(Route);

struct Ruling {
    Mailable mailable = Mailable::Unknown;
    /// A general rule was applied: USPS does not say so of this very thing.
    bool isInferred = false;

    /// "No (inferred)".
    QString text() const;
};

/// A kind of goods that has a rule.
struct Thing {
    /// Where a label is questioned for it, beside the routes on which it is forbidden.
    enum class Asked { WhereListed, Abroad, Always };

    QString id;
    Asked asked = Asked::WhereListed;
    /// In English and in Spanish.
    QStringList names, conditions;
    std::array<Ruling, 4> rulings;
    QString section, link;
    /// Of the linked page, as far as it is known.
    QString sourceDate;

    QStringList words;
    /// Too vague to question a label, but good for a search.
    QStringList searchWords;
    /// With one of these in it, a description is of something else.
    QStringList unless;
    /// With one of `becomingWords`, the thing of this id is this one instead.
    QString becomesFrom;
    QStringList becomingWords;
    /// The beginnings of its tariff codes.
    QStringList codes;
    /// Finds it in a country's list. Empty if none names it.
    QRegularExpression listed;

    QString name() const;
    QString condition() const;
    Ruling on(Route route) const { return rulings.at(size_t(route)); }
};

enum class Listing { Prohibited, Restricted, Observation };
POSTDESK_NAMED_ENUM(Listing);

struct CountryEntry {
    Listing listing = Listing::Prohibited;
    /// USPS's words, in English.
    QString text;
};

struct CountryList {
    QString link;
    QList<CountryEntry> entries;

    /// Its prohibitions and restrictions of the thing, the prohibitions first.
    QList<CountryEntry> about(const Thing &thing) const;
};

/// Read on first use.
struct MailRules {
    static const MailRules &builtIn();

    const Thing *find(const QString &id) const;

    QList<Thing> things;
    QDate date;
};

struct CountryLists {
    static const CountryLists &builtIn();

    /// Null for a country whose list is not known.
    const CountryList *find(const QString &code) const;

    QHash<QString, CountryList> lists;
    QDate date;
};

/// The keys and values of a file whose lines are a key, a space and a value.
QList<std::pair<QString, QString>> builtInPairs(const QString &name);

} // namespace postdesk
