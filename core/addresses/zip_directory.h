// The city and state of each ZIP code.
#pragma once

#include "core/model/address.h"
#include "core/model/geo_point.h"
#include "core/model/zip.h"

#include "core/model/pending.h"
#include <QMultiHash>
#include <optional>

namespace postdesk {

struct Place {
    QString zip;
    QString city;
    QString state;
    double latitude = 0;
    double longitude = 0;

    GeoPoint position() const { return {latitude, longitude}; }

    /// "San Francisco, CA".
    QString display() const { return city + ", " + state; }
};

using Places = QList<Result<Place>>;

class ZipDirectory
{
public:
    ZipDirectory();

    /// Empty for a ZIP code that the table lacks, which may still be real.
    std::optional<Place> find(const Zip &zip) const;

    /// For a ZIP code that the table lacks, the state of its prefix. Empty if the prefix is not in
    /// use.
    QString stateOf(const Zip &zip) const;

    /// With no `state`, in every state.
    QList<Place> inCity(const QString &city, const QString &state) const;

    /// "Chicago, IL" for text that begins the city's name or misspells it, the largest city first.
    /// With no `state`, in every state.
    QStringList citiesLike(const QString &city, const QString &state, qsizetype most) const;

    /// Reads the table on a thread of its own, so that no later question waits for that.
    Reply<void> prepare() const;

    std::optional<GeoPoint> centreOf(const QString &zip) const;
    /// The centre of its ZIP code, or else of its city's ZIP codes.
    std::optional<GeoPoint> centreOf(const Address &address) const;

    /// Sorted by ZIP code. Read on first use.
    const QList<Place> &all() const;

private:
    struct Index {
        QList<Place> places;
        QHash<QString, QList<qsizetype>> byCity;
    };

    static Index indexOf(QByteArrayView rows);

    QByteArray m_file;
    /// The sorted rows. They are searched where they lie, so start-up reads none of them.
    QByteArrayView m_rows;
    mutable Index m_index;
};

} // namespace postdesk
