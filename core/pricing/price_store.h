// The prices and zones in use: what ships, plus what the user imported into a folder.
#pragma once

#include "price_book.h"
#include "price_changes.h"
#include "zone_chart.h"

namespace postdesk {

struct ImportTerms {
    QDate effective;
    QDate lastDay;
    /// In thousandths of a percent.
    qint64 surcharge = 0;
};

/// Price files that were read and checked, and not yet applied.
struct PriceImport {
    Edition edition;
    /// The edition that the date uses now, which `changes` compare with.
    QDate comparedWith;
    QList<TableChanges> changes;
    QStringList notes;

    QString headline() const;
};

struct ZoneImport {
    ImportedZones zones;
    int changedPairs = 0;
    QStringList notes;

    QString headline() const;
};

/// Reads "11" or "7.5%", in thousandths of a percent.
Result<qint64> parseSurcharge(const QString &typed);

class PriceStore
{
public:
    explicit PriceStore(QString folder);

    const PriceBook &book() const { return m_book; }
    const ZoneChart &zones() const { return m_zones; }
    /// Stored files that could not be read, and so are not in use.
    const QStringList &problems() const { return m_problems; }
    bool isImported(QDate effective) const { return m_imported.contains(effective); }

    /// Its dates and where it came from, in a line.
    QString describe(const Edition &edition) const;
    QString describeZones() const;

    /// Reading changes nothing; one bad file fails them all.
    Result<PriceImport> readPrices(const QStringList &files, const ImportTerms &terms) const;
    Result<ZoneImport> readZones(const QStringList &files) const;

    Result<void> apply(const PriceImport &import);
    Result<void> apply(const ZoneImport &import);
    Result<void> removePrices(QDate effective);
    Result<void> removeZones();

    /// Where the imports are, and reading them again after another program or counter changed them.
    const QString &folder() const { return m_folder; }
    void load();

private:
    QString editionPath(QDate effective) const;
    QString zonesPath() const;
    Result<void> remove(const QString &path);

    QString m_folder;
    QList<Edition> m_shipped;
    QMap<QDate, Edition> m_imported;
    PriceBook m_book{{}};
    ZoneChart m_zones;
    QStringList m_problems;
};

} // namespace postdesk
