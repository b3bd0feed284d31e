#include "usps_price_file.h"

#include "core/model/quote_request.h"
#include "tariff.h"
#include "usps_extras_file.h"
#include "usps_letters_file.h"
#include "usps_sheet.h"
#include <QRegularExpression>

namespace postdesk {
namespace {

constexpr int heaviestPounds = 70;
constexpr qsizetype rowsAboveTitle = 10;

/// A row below or above the grid, known by the words that it holds.
struct KnownRow {
    const char *words;
    const char *key;
    const char *table;
};

// The first match wins.
constexpr KnownRow knownRows[] = {
    {"legal flat rate envelope", "legal-envelope", ".flat-rate"},
    {"padded flat rate envelope", "padded-envelope", ".flat-rate"},
    {"flat rate envelope", "envelope", ".flat-rate"},
    {"apo fpo", "military-box", ".flat-rate"},
    {"small flat rate box", "small-box", ".flat-rate"},
    {"medium flat rate box", "medium-box", ".flat-rate"},
    {"large flat rate box", "large-box", ".flat-rate"},
    {"length fee 22", "long", ".fees"},
    {"length fee 30", "very-long", ".fees"},
    {"volume fee", "bulky", ".fees"},
    {"perishable", "perishable", ".fees"},
    {"characteristic", "characteristic", ".fees"},
    {"hazmat handling", "hazmat-handling", ".fees"},
    {"package quality", "package-quality-noncompliance", ".fees"},
    {"dimension noncompliance", "dimension-noncompliance", ".fees"},
    {"dimension and weight noncompliance", "dimension-noncompliance", ".fees"},
    {"label noncompliance", "shipping-label-noncompliance", ".fees"},
    {"hazmat noncompliance", "hazmat-noncompliance", ".fees"},
    {"sunday", "sunday-delivery", ".fees"},
};

/// Reads the file of one class at one price level.
class GridReader
{
public:
    GridReader(Service service, QString table) : m_service(service), m_name(std::move(table))
    {
        PriceTable grid = priceList("up-to");
        if (isZoned()) {
            grid.columns.clear();
            for (int zone = 1; zone <= Zone::highest; ++zone)
                grid.columns.append(QString::number(zone));
        }
        m_tables.insert(m_name, grid);
    }

    Result<void> read(const SheetRow &row)
    {
        const QString first = wordsOf(row.cells.first());
        if (first.startsWith("weight not over")) {
            m_unit = first.contains("ounce") || first.endsWith("oz") ? "oz" : "lb";
            return checkColumns(row);
        }
        if (const auto weight = numberIn(row.cells.first()); weight && !m_unit.isEmpty())
            return readWeightRow(row, decimalText(*weight, 1000, 3) + m_unit);
        if (!isZoned())
            return {};
        if (first == u"oversized")
            return readPrices(row, "oversized").map([&](const PriceRow &prices) {
                m_tables[m_name + ".oversized"] = {"item", grid().columns, {prices}};
            });
        if (first.isEmpty() && wordsOf(row.cells.value(1)).startsWith("zone"))
            return checkColumns(row);
        return readNamedRow(row);
    }

    Result<PriceTables> finish()
    {
        for (const QString &key : requiredWeights()) {
            if (!grid().row(key))
                return incompleteFile(key);
        }
        if (m_service == Service::GroundAdvantage && !m_tables.contains(m_name + ".oversized"))
            return incompleteFile("oversized");
        for (const KnownRow &known : knownRows) {
            if (isRequired(known) && !m_tables.value(m_name + known.table).row(QString(known.key)))
                return incompleteFile(known.words);
        }
        return m_tables;
    }

private:
    PriceTable &grid() { return m_tables[m_name]; }
    bool isZoned() const { return m_service != Service::Media && m_service != Service::Library; }

    QStringList requiredWeights() const
    {
        QStringList keys;
        if (m_service == Service::GroundAdvantage)
            keys = {"4oz", "8oz", "12oz", "15.999oz"};
        if (m_service == Service::PriorityExpress)
            keys = {"0.5lb"};
        for (int pounds = 1; pounds <= heaviestPounds; ++pounds)
            keys.append(QString::number(pounds) + "lb");
        return keys;
    }

    bool isRequired(const KnownRow &known) const
    {
        const QString key = known.key;
        if (key.endsWith("envelope"))
            return m_service == Service::Priority || m_service == Service::PriorityExpress;
        if (key.endsWith("box"))
            return m_service == Service::Priority;
        if (key == u"sunday-delivery")
            return m_service == Service::PriorityExpress;
        // Files from before July 2026 have no hazmat fee, and penalties are never quoted.
        return isZoned() && !key.startsWith("hazmat") && !key.endsWith("noncompliance");
    }

    /// Prices are read by position, so the zones must stand in the usual order.
    Result<void> checkColumns(const SheetRow &row)
    {
        for (qsizetype i = 1; i < row.cells.size(); ++i) {
            const QString heading = wordsOf(row.cells[i]);
            if (heading.startsWith("zone ") && heading != "zone " + QString::number(i))
                return badRow(row, Tr::tr("The columns must be zones 1 to 9, in order."));
        }
        return {};
    }

    Result<PriceRow> readPrices(const SheetRow &row, const QString &key)
    {
        if (row.cells.size() != grid().columns.size() + 1)
            return badRow(row, Tr::tr("It has %1 prices where %2 belong.")
                                   .arg(row.cells.size() - 1)
                                   .arg(grid().columns.size()));
        PriceRow prices{key, {}, limitOf(key).value_or(0)};
        for (const QString &cell : row.cells.sliced(1)) {
            const auto price = priceIn(cell, row);
            if (!price)
                return failureOf(price);
            prices.cells.append(*price);
        }
        return prices;
    }

    Result<void> readWeightRow(const SheetRow &row, const QString &key)
    {
        const auto prices = readPrices(row, key);
        if (!prices)
            return failureOf(prices);
        if (!grid().rows.isEmpty()) {
            const PriceRow &lighter = grid().rows.last();
            if (prices->limit <= lighter.limit)
                return badRow(row, Tr::tr("The weights are repeated or out of order."));
            // A dropped digit, as in a file cut off inside a number, shows as a steep fall.
            for (qsizetype i = 0; i < lighter.cells.size(); ++i) {
                if (prices->cells[i]->thousandths * 2 < lighter.cells[i]->thousandths)
                    return badRow(row, Tr::tr("“%1” is far below the price of a lighter package.")
                                           .arg(excerpt(row.cells[i + 1])));
            }
        }
        grid().rows.append(*prices);
        return {};
    }

    Result<void> readNamedRow(const SheetRow &row)
    {
        const QString label = labelOfRow(row);
        const auto *known = std::ranges::find_if(
            knownRows, [&](const KnownRow &candidate) { return label.contains(candidate.words); });
        if (known == std::end(knownRows))
            return {};
        const QString name = m_name + known->table;
        if (!m_tables.contains(name))
            m_tables.insert(name, priceList("item"));
        if (m_tables[name].row(QString(known->key)))
            return badRow(row, Tr::tr("“%1” stands twice in the file.").arg(known->words));
        return priceIn(row.cells.last(), row, name.endsWith(".fees")).map([&](Figure price) {
            m_tables[name].rows.append({known->key, {price}});
        });
    }

    Service m_service;
    QString m_name;
    QString m_unit;
    PriceTables m_tables;
};

std::optional<Service> serviceTitled(const QString &title)
{
    static const QList<std::pair<QStringList, Service>> titles{
        {{"usps ground advantage", "ground advantage"}, Service::GroundAdvantage},
        {{"priority mail"}, Service::Priority},
        {{"priority mail express"}, Service::PriorityExpress},
        {{"media mail"}, Service::Media},
        {{"library mail"}, Service::Library}};
    const QString name = QString(title).remove(" retail").remove(" commercial");
    for (const auto &[names, service] : titles) {
        if (names.contains(name))
            return service;
    }
    return {};
}

Result<PriceTables> parseGrid(const Sheet &rows, Service service)
{
    QString table = idOf(service);
    if (service != Service::Media && service != Service::Library) {
        // Ground Advantage names its level on the row below the title.
        const QString heading = wordsOf(rows[0].cells[0] + u' ' + rows.value(1).cells.value(0));
        if (heading.contains("retail") == heading.contains("commercial"))
            return badRow(
                rows[0],
                Tr::tr("The title does not say whether these are retail or commercial prices."));
        table = tableName(service,
                          heading.contains("retail") ? PriceLevel::Retail : PriceLevel::Commercial);
    }
    GridReader reader(service, table);
    for (const SheetRow &row : rows.sliced(1)) {
        if (const auto read = reader.read(row); !read)
            return failureOf(read);
    }
    return reader.finish();
}

constexpr QStringView extrasTitle = u"domestic extra services";
constexpr QStringView lettersTitle = u"first class mail and eddm retail";

/// The sheet from its title on, or nothing if the title is not a known one.
Sheet fromKnownTitle(const Sheet &sheet)
{
    for (qsizetype i = 0; i < std::min(sheet.size(), rowsAboveTitle); ++i) {
        const QString title = wordsOf(sheet[i].cells.first());
        if (title == extrasTitle || title == lettersTitle || serviceTitled(title))
            return sheet.sliced(i);
    }
    return {};
}

} // namespace

bool hasKnownPriceTitle(const Sheet &sheet)
{
    return !fromKnownTitle(sheet).isEmpty();
}

QDate dayMadeOf(const Sheet &sheet)
{
    return dateInCell(
               fromKnownTitle(sheet).value(0).cells.filter(QRegularExpression("^\\d")).value(0))
        .value_or(QDate());
}

bool isMarkedProposed(const Sheet &sheet)
{
    return fromKnownTitle(sheet).value(0).cells.contains("proposed", Qt::CaseInsensitive);
}

Result<PriceTables> parseUspsPrices(const Sheet &sheet)
{
    if (sheet.isEmpty())
        return badInput(Tr::tr("The file is empty."));
    const Sheet rows = withoutRemarks(fromKnownTitle(sheet));
    if (rows.isEmpty())
        return badInput(
            Tr::tr("This is not one of USPS's price files for Ground Advantage, Priority Mail, "
                   "Priority Mail Express, First-Class, Media or Library Mail, or domestic extra "
                   "services."));
    const QString title = wordsOf(rows.first().cells.first());
    if (const auto service = serviceTitled(title))
        return parseGrid(rows, *service);
    return title == extrasTitle ? parseUspsExtras(rows.sliced(1)) : parseUspsLetters(rows);
}

} // namespace postdesk
