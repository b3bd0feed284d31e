// Answers "Can I mail this?", the same in the window and on the command line.
#pragma once

#include "core/addresses/country_directory.h"
#include "core/model/quote.h"
#include "core/model/quote_request.h"
#include "mail_rules.h"

namespace postdesk {

struct ThingAnswer {
    const Thing *thing = nullptr;
    /// For the country or the military address that was named.
    std::optional<Ruling> there;
    QList<CountryEntry> entries;
};

struct MailAnswer {
    QList<ThingAnswer> things;
    /// "Mexico", or the ZIP code.
    QString place;
    /// The country's entries that have the typed words, and belong to none of the things.
    QList<CountryEntry> otherEntries;
    QString countryLink;
    /// What is not known, and how old the rest is.
    QStringList notes;
};

/// A ZIP code or a country. The US itself is a zone.
Result<Destination> mailableDestination(const QString &typed, const CountryDirectory &countries);

/// Finding nothing is never a yes.
MailAnswer mayItBeMailed(const QString &typed, const std::optional<Destination> &to);

/// Each route with its ruling.
QList<Fact> rulingsOf(const ThingAnswer &answer, const QString &place);
QString entriesText(const QList<CountryEntry> &entries);
/// The section, and the date of its page.
QString ruleText(const Thing &thing);

/// For an international quote, with the ids that a live IntlRateV2 reply has.
QList<Fact> countryFacts(const Country &country);

} // namespace postdesk
