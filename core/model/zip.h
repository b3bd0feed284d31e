// A ZIP code: five digits, and sometimes four more.
#pragma once

#include "result.h"

namespace postdesk {

class Zip
{
public:
    /// Reads "94105", "94105-1234", "941051234" or "94105 1234".
    static Result<Zip> parse(const QString &typed);

    const QString &five() const { return m_five; }
    const QString &plusFour() const { return m_plusFour; }
    /// "94105" or "94105-1234".
    QString toString() const;

    /// The first three digits as an index into zone tables.
    int prefix() const { return QStringView(m_five).first(3).toInt(); }
    /// "AE", "AA" or "AP" for an APO, FPO or DPO address; otherwise empty.
    QString militaryState() const;
    bool isMilitary() const { return !militaryState().isEmpty(); }
    /// American Samoa, Guam, the Northern Marianas and the Freely Associated States.
    bool isPacificIsland() const;
    /// Palau, Micronesia and the Marshall Islands.
    bool isFreelyAssociated() const;
    /// Puerto Rico, the Virgin Islands and the Pacific islands.
    bool isTerritory() const;
    /// Mail to or from it may need a customs form, although it is domestic.
    bool isBeyondCustoms() const { return isMilitary() || isPacificIsland(); }

    bool operator==(const Zip &) const = default;

private:
    Zip(QString five, QString plusFour);

    QString m_five;
    QString m_plusFour;
};

} // namespace postdesk
