// The prices and zones in use: what ships, plus what the user imported into a folder.
#pragma once

#include "fuel_rates.h"
#include "price_book.h"
#include "price_changes.h"
#include "price_files.h"
#include "suspensions.h"
#include "tariff.h"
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
    QList<UnreadSheet> unread;
    /// Applying it would change a price, a date or the mark "as filed".
    bool isNews = true;

    QString headline() const;
    /// A sentence for each sheet that should have been read and was not.
    QStringList faults() const;
    /// Names the sheets that Postdesk has no reader for; empty if there are none.
    QString otherSheets() const;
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
    const FuelRates &fuel() const { return m_fuel; }
    const Suspensions &suspensions() const { return m_suspensions; }
    /// The edition and the fuel surcharge of that day. It lasts until the store next changes.
    Tariff tariffFor(QDate mailingDate) const;
    /// Stored files that could not be read, and so are not in use.
    const QStringList &problems() const { return m_problems; }
    bool isImported(QDate effective) const { return m_imported.contains(effective); }

    /// No import replaces the prices for abroad, so they stay as they were shipped.
    bool isAsFiled(const Edition &edition, Reach reach) const;
    /// Its dates and where it came from, in a line.
    QString describe(const Edition &edition) const;
    QString describeZones() const;
    QString describeSuspensions() const;
    bool hasImportedSuspensions() const { return m_hasImportedSuspensions; }

    /// Reading changes nothing; one bad file fails them all.
    Result<PriceImport> readPrices(const QStringList &files, const ImportTerms &terms) const;
    Result<PriceImport> review(const PriceFiles &files, const ImportTerms &terms) const;
    /// The first day of a known edition in the month that a name such as "January 2027 Price
    /// Change.zip" gives. Invalid if there is not exactly one.
    QDate dateSuggestedBy(const QString &path) const;
    Result<SuspensionImport> readSuspensions(const QString &file, QDate asOf,
                                             const CountryFinder &find) const;
    Result<ZoneImport> readZones(const QStringList &files) const;

    Result<void> apply(const PriceImport &import);
    Result<void> apply(const ZoneImport &import);
    Result<void> removePrices(QDate effective);
    Result<void> removeZones();
    Result<void> apply(const SuspensionImport &import);
    Result<void> removeSuspensions();
    /// Checks them all before it stores any.
    Result<void> setFuelRates(const QList<FuelRate> &rates);
    /// Removes the user's rate for that fuel and day.
    Result<void> removeFuelRate(const FuelRate &rate);

    /// Where the imports are, and reading them again after another program or counter changed them.
    const QString &folder() const { return m_folder; }
    void load();

private:
    QString editionPath(QDate effective) const;
    QString zonesPath() const;
    QString suspensionsPath() const;
    QString fuelPath(const FuelRate &rate) const;
    void loadEditions();
    void loadZones();
    void loadFuel();
    void loadSuspensions();
    void report(const Error &error);
    Result<void> remove(const QString &path);

    QString m_folder;
    QList<Edition> m_shipped;
    QMap<QDate, Edition> m_imported;
    PriceBook m_book{{}};
    ZoneChart m_zones;
    FuelRates m_fuel;
    Suspensions m_suspensions;
    bool m_hasImportedSuspensions = false;
    QStringList m_problems;
};

} // namespace postdesk
