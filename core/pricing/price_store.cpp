#include "price_store.h"

#include "core/model/quote.h"
#include "core/tables/files.h"
#include "core/tables/text_file.h"
#include "edition_file.h"

#include "zone_files.h"

#include <QDir>

namespace postdesk {
namespace {

constexpr qint64 largestPriceFile = megabyte;
constexpr qint64 largestZoneFile = 32 * megabyte;

template <typename Parse>
auto parseFile(const QString &path, qint64 limit, Parse parse) -> decltype(parse(QString()))
{
    const auto text = readTextFile(path, limit);
    if (!text)
        return failureOf(text);
    auto parsed = parse(*text);
    if (!parsed)
        return inFile(path, parsed.error());
    return parsed;
}

/// A stored edition may hold new prices for a known table, never rules or another layout.
Result<Edition> checkedAgainst(const Edition &edition, const QList<Edition> &shipped)
{
    for (auto table = edition.tables.begin(); table != edition.tables.end(); ++table) {
        PriceTable known;
        for (const Edition &model : shipped)
            known = model.tables.value(table.key(), known);
        if (table.key() == u"rules" || table.key() == u"sizes" || table->rows.isEmpty()
            || table->heading != known.heading || table->columns != known.columns)
            return badInput(Tr::tr("The table “%1” is not one that can be replaced.")
                                .arg(excerpt(table.key())));
    }
    return edition;
}

int countChangedPairs(const ZoneChart &before, const ZoneChart &after)
{
    int changed = 0;
    for (int origin = 0; origin < prefixCount; ++origin) {
        for (int destination = 0; destination < prefixCount; ++destination)
            changed +=
                before.between(origin, destination) != after.between(origin, destination) ? 1 : 0;
    }
    return changed;
}

} // namespace

QString ZoneImport::headline() const
{
    return Tr::tr("Zones of %1. Origins: %2. Five-digit exceptions: %3. Pairs of prefixes that "
                  "change zone: %4.")
        .arg(displayDate(zones.published))
        .arg(zones.rows.size())
        .arg(zones.exceptions.size())
        .arg(changedPairs);
}

Result<qint64> parseSurcharge(const QString &typed)
{
    const QString text = plainSpelling(typed).remove(u'%').trimmed();
    const auto percent = text.isEmpty() ? 0 : readQuantity(text, 1000, CommaMeans::Decimal);
    if (!percent || *percent > 100'000)
        return badInput(Tr::tr("A surcharge is a percentage from 0 to 100."), "surcharge");
    return *percent;
}

PriceStore::PriceStore(QString folder)
    : m_folder(std::move(folder)), m_shipped(PriceBook::shippedEditions())
{
    load();
}

void PriceStore::load()
{
    m_problems.clear();
    loadEditions();
    loadZones();
    loadFuel();
    loadSuspensions();
}

void PriceStore::report(const Error &error)
{
    m_problems.append(Tr::tr("An import is not in use. %1").arg(error.message));
}

void PriceStore::loadEditions()
{
    m_imported.clear();
    for (const QFileInfo &file : QDir(m_folder).entryInfoList({"*.prices"}, QDir::Files)) {
        const auto edition =
            parseFile(file.filePath(), largestPriceFile, [this](const QString &text) {
                return parseEdition(text).and_then(
                    [this](const Edition &read) { return checkedAgainst(read, m_shipped); });
            });
        if (edition)
            m_imported.insert(edition->effective, *edition);
        else
            report(edition.error());
    }
    m_book = PriceBook(m_shipped + m_imported.values());
}

void PriceStore::loadZones()
{
    if (QFile::exists(zonesPath())) {
        const auto zones = parseFile(zonesPath(), largestZoneFile, parseStoredZones);
        m_zones = ZoneChart(zones.value_or(ImportedZones()));
        if (!zones)
            report(zones.error());
    } else if (m_zones.imported().published.isValid()) {
        m_zones = ZoneChart();
    }
}

void PriceStore::loadFuel()
{
    QList<FuelRate> own;
    for (const QFileInfo &file : QDir(m_folder).entryInfoList({"*.fuel"}, QDir::Files)) {
        if (const auto rates = parseFile(file.filePath(), largestPriceFile, parseFuelRates))
            own += *rates;
        else
            m_problems.append(Tr::tr("A fuel surcharge is not in use. Set it again. %1")
                                  .arg(rates.error().message));
    }
    m_fuel = FuelRates(own);
}

void PriceStore::loadSuspensions()
{
    m_suspensions = Suspensions::builtIn();
    m_hasImportedSuspensions = false;
    if (!QFile::exists(suspensionsPath()))
        return;
    const auto list = parseFile(suspensionsPath(), largestPriceFile, parseSuspensions);
    m_hasImportedSuspensions = list.has_value();
    if (list)
        m_suspensions = *list;
    else
        report(list.error());
}

bool PriceStore::isAsFiled(const Edition &edition, Reach reach) const
{
    if (reach == Reach::Domestic)
        return edition.asFiled;
    const auto shipped = std::ranges::find(m_shipped, edition.effective, &Edition::effective);
    return shipped != m_shipped.end() && shipped->asFiled;
}

Tariff PriceStore::tariffFor(QDate mailingDate) const
{
    return {m_book.editionFor(mailingDate), m_fuel.on(mailingDate)};
}

QString PriceStore::describe(const Edition &edition) const
{
    const QDate first = edition.effective;
    const bool shipped = std::ranges::count(m_shipped, first, &Edition::effective) > 0;
    const bool shippedEnds = std::ranges::any_of(m_shipped, [first](const Edition &one) {
        return one.effective == first && one.lastDay.isValid();
    });
    const bool openEnded = !shippedEnds && !m_imported.value(first).lastDay.isValid()
                           && &edition == &m_book.editions().last();
    QStringList parts{
        openEnded
            ? Tr::tr("Prices from %1").arg(displayDate(first))
            : Tr::tr("Prices from %1 to %2").arg(displayDate(first), displayDate(edition.lastDay))};
    if (edition.asFiled)
        parts.append(Tr::tr("as filed"));
    if (shipped)
        parts.append(Tr::tr("built in"));
    if (isImported(first))
        parts.append(Tr::tr("imported"));
    if (edition.surcharge != 0)
        parts.append(Tr::tr("%1% surcharge").arg(localDecimalText(edition.surcharge, 1000, 3)));
    return parts.join(QStringLiteral(" · "));
}

QString PriceStore::describeZones() const
{
    const ImportedZones &imported = m_zones.imported();
    QStringList parts{Tr::tr("Zones of %1").arg(displayDate(m_zones.date())),
                      imported.rows.isEmpty() ? Tr::tr("built in") : Tr::tr("imported")};
    if (!imported.exceptions.isEmpty())
        parts.append(Tr::tr("with imported five-digit exceptions"));
    return parts.join(QStringLiteral(" · "));
}

QString PriceStore::describeSuspensions() const
{
    return Tr::tr("Suspended countries as of %1").arg(displayDate(m_suspensions.asOf))
           + QStringLiteral(" · ")
           + (m_hasImportedSuspensions ? Tr::tr("imported") : Tr::tr("built in"));
}

Result<SuspensionImport> PriceStore::readSuspensions(const QString &file, QDate asOf,
                                                     const CountryFinder &find) const
{
    return readSheet(file, largestPriceFile).and_then([&](const Sheet &sheet) {
        auto import = readSuspensionSheet(sheet, asOf, m_suspensions, find);
        return import ? import : inFile(file, import.error());
    });
}

Result<ZoneImport> PriceStore::readZones(const QStringList &files) const
{
    if (files.isEmpty())
        return badInput(Tr::tr("Choose USPS's zone chart, its file of exceptions, or both."));
    ImportedZones found;
    for (const QString &file : files) {
        const auto read = parseFile(file, largestZoneFile, parseUspsZones);
        if (!read)
            return failureOf(read);
        const bool isChart = !read->rows.isEmpty();
        if (isChart ? !found.rows.isEmpty() : !found.exceptions.isEmpty())
            return inFile(file, {.message = Tr::tr(
                                     "Import one chart and one file of exceptions at a time.")});
        found.rows.insert(read->rows);
        found.exceptions.append(read->exceptions);
        if (isChart || !found.published.isValid())
            found.published = read->published;
    }

    ZoneImport import{.zones = found};
    if (found.published < ZoneChart::builtInDate())
        import.notes.append(Tr::tr("These files are older than the built-in zones of %1.")
                                .arg(displayDate(ZoneChart::builtInDate())));
    // The two files may come one at a time.
    const ImportedZones &stored = m_zones.imported();
    if (found.exceptions.isEmpty())
        import.zones.exceptions = stored.exceptions;
    if (found.rows.isEmpty() && !stored.rows.isEmpty()) {
        import.zones.rows = stored.rows;
        import.zones.published = stored.published;
    }
    import.changedPairs = countChangedPairs(m_zones, ZoneChart(import.zones));
    return import;
}

Result<void> PriceStore::apply(const PriceImport &import)
{
    const QDate effective = import.edition.effective;
    // Another program may have imported since this one started.
    load();
    if (QFile::exists(editionPath(effective)) && !isImported(effective))
        return storeFailure(
            Tr::tr("%1 cannot be read, so it was not replaced. Remove that import first.")
                .arg(QDir::toNativeSeparators(editionPath(effective))));
    const Edition edition = amended(m_imported.value(effective), import.edition);
    return writeFile(editionPath(effective), editionText(edition).toUtf8()).map([this] { load(); });
}

Result<void> PriceStore::apply(const ZoneImport &import)
{
    return writeFile(zonesPath(), storedZonesText(import.zones).toUtf8()).map([this] { load(); });
}

Result<void> PriceStore::removePrices(QDate effective)
{
    return remove(editionPath(effective));
}

Result<void> PriceStore::removeZones()
{
    return remove(zonesPath());
}

Result<void> PriceStore::apply(const SuspensionImport &import)
{
    return writeFile(suspensionsPath(), suspensionsText(import.list).toUtf8()).map([this] {
        load();
    });
}

Result<void> PriceStore::removeSuspensions()
{
    return remove(suspensionsPath());
}

Result<void> PriceStore::setFuelRates(const QList<FuelRate> &rates)
{
    if (rates.isEmpty())
        return badInput(Tr::tr("Give the percentage for ground, for air, or for both."));
    for (const FuelRate &rate : rates) {
        if (!rate.from.isValid())
            return badInput(Tr::tr("Give the first day of the new surcharge."), "effective");
        if (rate.percent > 0 && rate.percent < 1000)
            return badInput(Tr::tr("Type the surcharge as a percentage: 12 for 12%, not 0.12."));
        if (rate.from < m_fuel.firstDay())
            return badInput(Tr::tr("The fuel surcharge begins on %1. Earlier prices have their "
                                   "surcharge inside them.")
                                .arg(displayDate(m_fuel.firstDay())),
                            "effective");
    }
    // A file for each rate, so that counters that change different ones lose neither.
    Result<void> written;
    for (const FuelRate &rate : rates)
        written = written.and_then(
            [&] { return writeFile(fuelPath(rate), fuelRatesText({rate}).toUtf8()); });
    load();
    return written;
}

Result<void> PriceStore::removeFuelRate(const FuelRate &rate)
{
    return remove(fuelPath(rate));
}

Result<void> PriceStore::remove(const QString &path)
{
    QFile file(path);
    if (!file.exists())
        return badInput(Tr::tr("There is no such import to remove."));
    if (!file.remove())
        return storeFailure(Tr::tr("%1 cannot be removed: %2.")
                                .arg(QDir::toNativeSeparators(path), file.errorString()));
    load();
    return {};
}

QString PriceStore::editionPath(QDate effective) const
{
    return QDir(m_folder).filePath(effective.toString(Qt::ISODate) + ".prices");
}

QString PriceStore::zonesPath() const
{
    return QDir(m_folder).filePath("imported.zones");
}

QString PriceStore::suspensionsPath() const
{
    return QDir(m_folder).filePath("imported.suspensions");
}

QString PriceStore::fuelPath(const FuelRate &rate) const
{
    return QDir(m_folder).filePath(rate.from.toString(Qt::ISODate) + u'-' + idOf(rate.fuel)
                                   + ".fuel");
}

} // namespace postdesk
