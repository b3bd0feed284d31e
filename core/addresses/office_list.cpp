#include "office_list.h"

#include "built_in_offices.h"
#include "core/model/background.h"
#include "core/tables/files.h"
#include "core/tables/sheet.h"
#include "core/tables/text_file.h"
#include "office_counters.h"
#include "postal_words.h"

#include <QDir>
#include <QFileInfo>
#include <QSet>

namespace postdesk {

namespace {

constexpr qint64 largestFile = 64 * megabyte;
constexpr auto heading = "postdesk-offices 1";

using Row = OfficeImport::Row;

/// Where each field of a Row is, in its order; -1 if the sheet lacks it.
QList<qsizetype> columnsIn(const QStringList &headings)
{
    QStringList keys;
    for (const QString &title : headings)
        keys.append(headingKey(title));
    QList<qsizetype> columns;
    for (const char *key : {"localename", "physicaldelvaddr", "physicalcity", "physicalstate",
                            "physicalzip", "physicalzip4", "deliveryzipcode"})
        columns.append(keys.indexOf(QLatin1String(key)));
    return columns;
}

void addRows(const Sheet &sheet, OfficeImport &import, QSet<QString> &seen)
{
    QList<qsizetype> columns;
    for (const SheetRow &line : sheet) {
        if (line.cells.join(u' ').contains("locale", Qt::CaseInsensitive)) {
            if (const auto found = columnsIn(line.cells); !found.first(5).contains(-1)) {
                columns = found;
                continue;
            }
        }
        if (columns.isEmpty())
            continue;
        ++import.rows;
        const auto cell = [&](int field) {
            return line.cells.value(columns[field]).simplified().toUpper();
        };
        const Row row{cell(0),
                      cell(1),
                      cell(2),
                      cell(3),
                      paddedDigits(cell(4), 5),
                      paddedDigits(cell(5), 4),
                      paddedDigits(cell(6), 5)};
        const QString key = QStringList{row.name, row.street, row.zip}.join(u'\t');
        if (row.name.isEmpty() || row.zip.isEmpty()) {
            ++import.skipped;
        } else if (!seen.contains(key)) {
            seen.insert(key);
            import.offices.append(row);
        }
    }
}

using PlacedOffices = QList<std::pair<GeoPoint, Row>>;

/// Leaves out an office that the ZIP table cannot place.
PlacedOffices placeOffices(const QList<Row> &rows, const ZipDirectory &zips)
{
    // Unlike centreOf(), find() fills no cache, so any thread may call it.
    const auto centreOf = [&zips](const QString &text) -> std::optional<GeoPoint> {
        const auto zip = Zip::parse(text);
        const auto place = zip ? zips.find(*zip) : std::nullopt;
        return place && place->latitude != 0 ? std::optional(place->position()) : std::nullopt;
    };
    PlacedOffices offices;
    for (const Row &row : rows) {
        if (const auto own = centreOf(row.zip), centre = own ? own : centreOf(row.deliveryZip);
            centre)
            offices.append({*centre, row});
    }
    return offices;
}

Result<PlacedOffices> loadOffices(const QString &path, const ZipDirectory &zips)
{
    if (!QFile::exists(path))
        return placeOffices(builtInOffices(), zips);
    const QStringList lines =
        readTextFile(path, largestFile).value_or(QString()).split(u'\n', Qt::SkipEmptyParts);
    if (lines.size() < 2 || lines.first() != QLatin1String(heading) || lines.last() != u"end")
        return inFile(path,
                      {.kind = Error::Kind::Store,
                       .message = Tr::tr(
                           "The list of post offices is damaged, or from a "
                           "newer Postdesk. Import it again, or go back to the built-in list.")});
    QList<Row> rows;
    for (const QString &line : lines.mid(1, lines.size() - 2)) {
        const QStringList cells = line.split(u'\t');
        rows.append({cells.value(0), cells.value(1), cells.value(2), cells.value(3), cells.value(4),
                     cells.value(5), cells.value(6)});
    }
    return placeOffices(rows, zips);
}

/// The nearest few. Annexes never crowd out the nearest counter.
/// In a large city, ZIP codes that have no streets are all given one point, such as its center.
bool hasStandInPlace(const Address &address, const GeoPoint &position, const ZipDirectory &zips)
{
    const QList<Place> city = zips.inCity(address.city, address.state);
    const auto sharing = std::ranges::count_if(city, [&position](const Place &place) {
        return place.latitude == position.latitude && place.longitude == position.longitude;
    });
    return city.size() >= 15 && sharing >= 2 && sharing < city.size();
}

QList<Office> nearestOffices(QList<Office> offices, const OfficeSearch &search)
{
    std::ranges::stable_sort(offices, {}, [&search](const Office &office) {
        return std::tuple(office.miles, office.mayLackCounter,
                          office.address.zip != search.near.zip);
    });
    if (const auto counter = std::ranges::find(offices, false, &Office::mayLackCounter);
        counter != offices.end())
        std::rotate(offices.begin(), counter, counter + 1);
    offices = offices.mid(0, search.count);
    putCountersFirst(offices);
    return offices;
}

} // namespace

QString OfficeImport::headline() const
{
    return Tr::
        tr("Post offices: %L1. Rows read: %L2. Rows skipped for lack of a name or ZIP code: %L3.")
            .arg(offices.size())
            .arg(rows)
            .arg(skipped);
}

Result<OfficeImport> readOfficeFile(const QString &path)
{
    return readSheets(path, largestFile)
        .and_then([&path](const QList<Sheet> &sheets) -> Result<OfficeImport> {
            OfficeImport import;
            QSet<QString> seen;
            for (const Sheet &sheet : sheets)
                addRows(sheet, import, seen);
            if (import.offices.isEmpty())
                return inFile(
                    path, {.message = Tr::tr("No post offices were found. USPS's ZIP Locale Detail "
                                             "has the columns LOCALE NAME, PHYSICAL DELV ADDR, "
                                             "PHYSICAL CITY, PHYSICAL STATE and PHYSICAL ZIP.")});
            return import;
        });
}

bool OfficeList::exists() const
{
    return QFile::exists(m_path);
}

Result<void> OfficeList::apply(const OfficeImport &import)
{
    QStringList lines{heading};
    for (const Row &row : import.offices)
        lines.append(QStringList{row.name, row.street, row.city, row.state, row.zip, row.zip4,
                                 row.deliveryZip}
                         .join(u'\t'));
    return writeFile(m_path, lines.join(u'\n').toUtf8() + "\nend\n").map([&] {
        m_offices = placeOffices(import.offices, ZipDirectory());
        m_loadedVersion = version();
    });
}

Result<void> OfficeList::useBuiltIn()
{
    if (QFile file(m_path); file.exists() && !file.remove())
        return storeFailure(Tr::tr("%1 cannot be written: %2.")
                                .arg(QDir::toNativeSeparators(m_path), file.errorString()));
    return {};
}

QDateTime OfficeList::version() const
{
    return QFileInfo(m_path).lastModified();
}

bool OfficeList::isLoaded() const
{
    return m_loadedVersion == version();
}

Reply<void> OfficeList::prepare()
{
    if (isLoaded())
        return readyReply<void>({});
    auto reply = std::make_unique<Pending<void>>();
    m_waiting.append(reply.get());
    if (!m_loading)
        startLoading();
    return reply;
}

void OfficeList::startLoading()
{
    const QDateTime asked = version();
    m_loading = inBackground<Placed>([path = m_path] { return loadOffices(path, ZipDirectory()); });
    m_loading->then([this, asked](const Result<Placed> &offices) {
        // The list may have been replaced meanwhile.
        if (asked != version()) {
            startLoading();
            return;
        }
        if (offices) {
            m_offices = *offices;
            m_loadedVersion = asked;
        }
        for (const QPointer<Pending<void>> &waiting : std::exchange(m_waiting, {})) {
            if (waiting)
                waiting->finish(offices.map([](const Placed &) {}));
        }
        m_loading.reset();
    });
}

Result<QList<Office>> OfficeList::near(const GeoPoint &centre, const OfficeSearch &search,
                                       const ZipDirectory &zips)
{
    if (const QDateTime current = version(); m_loadedVersion != current) {
        const auto offices = loadOffices(m_path, zips);
        if (!offices)
            return failureOf(offices);
        m_offices = *offices;
        m_loadedVersion = current;
    }
    QList<Office> found;
    for (const auto &[position, row] : std::as_const(m_offices)) {
        const double miles = position.milesTo(centre);
        if (miles > search.radiusMiles)
            continue;
        found.append({.name = row.name,
                      .address = {.street = row.street,
                                  .city = row.city,
                                  .state = row.state,
                                  .zip = row.zip,
                                  .zip4 = row.zip4},
                      .position = position,
                      .miles = miles,
                      .approximate = true});
        markIfNoCounter(found.last());
    }
    found = nearestOffices(found, search);
    for (Office &office : found)
        office.placeIsUnsure = office.address.zip != search.near.zip
                               && hasStandInPlace(office.address, *office.position, zips);
    return found;
}

} // namespace postdesk
