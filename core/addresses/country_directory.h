// Finds a country by USPS's name, an ISO code, or a common English or Spanish name.
#pragma once

#include "core/model/quote_request.h"

#include <QHash>

namespace postdesk {

class CountryDirectory
{
public:
    CountryDirectory();

    /// An unknown name fails with its near matches in the message.
    Result<Country> find(const QString &typed) const;
    /// Countries that the text begins, is part of, or misspells; the best first.
    QList<Country> nearMatches(const QString &typed, qsizetype most) const;
    /// Whether it names a country with international prices, and no US state. Quicker than find().
    bool isAbroad(const QString &typed) const;

    /// The list has no entry for it.
    static bool isUnitedStates(const QString &typed);

    const QList<Country> &all() const { return m_countries; }

private:
    struct Spelling {
        QString folded;
        qsizetype country;
        bool isUspsName;
    };

    QList<Country> m_countries;
    QList<Spelling> m_spellings;
    QHash<QString, qsizetype> m_byKey;
};

} // namespace postdesk
