// The countries that USPS does not serve for now. See docs/formats.md for the files.
#pragma once

#include "core/model/quote_request.h"
#include "core/tables/sheet.h"

#include <functional>

namespace postdesk {

struct Suspensions {
    enum class Status { Suspended, Uncertain };

    QDate asOf;
    /// By ISO code.
    QMap<QString, Status> countries;

    static Suspensions builtIn();
    /// Empty for a country that is not listed.
    QString warningFor(const Country &country) const;
    bool operator==(const Suspensions &) const = default;
};

/// A list that was read and checked, and not yet applied.
struct SuspensionImport {
    Suspensions list;
    /// Countries, by name.
    QStringList added;
    QStringList removed;
    QStringList notes;

    QString headline() const;
};

using CountryFinder = std::function<Result<Country>(const QString &)>;

Result<Suspensions> parseSuspensions(const QString &text);
QString suspensionsText(const Suspensions &list);
/// Reads a sheet with a country on each row, and perhaps a status and a date. `asOf` comes before
/// the sheet's own date.
Result<SuspensionImport> readSuspensionSheet(const Sheet &sheet, QDate asOf,
                                             const Suspensions &current, const CountryFinder &find);

} // namespace postdesk
