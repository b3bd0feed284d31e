// A post office, and the search that finds it.
#pragma once

#include "address.h"
#include "geo_point.h"
#include "request_tag.h"

#include <array>

namespace postdesk {

/// With no `open`, a time by which something happens, such as the last collection.
struct TimeSpan {
    QTime open;
    QTime close;

    bool operator==(const TimeSpan &) const = default;
};

using DayHours = QList<TimeSpan>;

struct OfficeService {
    /// USPS's keyword, such as "RETAIL" or "LAST_COLLECTION".
    QString id;
    /// From Monday. Empty for a service that has no hours of its own.
    std::optional<std::array<DayHours, 7>> week;
    /// Set for hours that hold only for a while.
    QDate from;
    QDate until;
};

struct Office {
    QString name;
    Address address;
    std::optional<GeoPoint> position;
    std::optional<double> miles;
    /// The position and distance are those of the ZIP code's centre.
    bool approximate = false;
    QString phone;
    QList<OfficeService> services;
    /// Holidays and other days that differ. No hours means closed.
    QMap<QDate, DayHours> specialDays;
    bool temporarilyClosed = false;
    QDate closedSince;
    /// An IANA name, or empty.
    QString timeZone;
    QList<Fact> details;
    /// An annex, a unit for carriers or PO boxes, or a sorting plant.
    bool mayLackCounter = false;
    /// The ZIP table has only a stand-in for where its ZIP code lies.
    bool placeIsUnsure = false;
};

struct OfficeSearch {
    Address near;
    int radiusMiles = 10;
    int count = 10;
    TagValues filters;
};

constexpr int widestRadius = 100;
constexpr int mostOffices = 200;

struct OfficeResults {
    /// Nearest first, then those that may have no counter.
    QList<Office> offices;
    /// The centre of the ZIP code or city that was searched near.
    std::optional<GeoPoint> centre;
    QStringList notes;
    Provenance from;
    /// Set when the built-in list answered: the date of USPS's file.
    QDate builtInDate;
};

} // namespace postdesk
