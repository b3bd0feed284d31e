// Where a domestic quote goes: a ZIP code, or a city for a customer who does not know theirs.
#pragma once

#include "postal_service.h"

namespace postdesk {

struct QuoteDestination {
    /// For a city, one of its ZIP codes that stands for all in the price, and for nothing else.
    /// Empty if their prices differ.
    std::optional<Zip> zip;
    /// Every ZIP code of the city. Empty if a ZIP code was typed.
    QList<Place> city;
    /// Why a city's price holds or its ZIP code is needed, or what is odd about an address.
    QString note;

    bool standsForCity() const { return city.size() > 1; }
};

/// Reads "60606", "Chicago, IL", "Chicago" if only one state has it, or a whole address.
Result<QuoteDestination> destinationNamed(const QString &text, const std::optional<Zip> &from,
                                          const PostalService &service);

/// Cities that the text begins or misspells, as "Chicago, IL".
QStringList citiesSuggestedBy(const QString &text, const ZipDirectory &zips, qsizetype most);

/// Only then may a key complete the text to the first of the suggestions.
bool beginsOnlyTheFirst(const QString &typed, const QStringList &names);
/// Whether the text is a state or a country, which is never taken for a town.
bool namesRegion(const QString &typed, const PostalService &service);

} // namespace postdesk
