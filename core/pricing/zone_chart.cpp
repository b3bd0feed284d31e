#include "zone_chart.h"

#include "core/tables/files.h"

#include <QtMath>

#include <numeric>

namespace postdesk {
namespace {

// packaging/data/fit_zone_points.py uses the same radius and bands.
constexpr double earthMiles = 3959;
constexpr std::array bandEdges{50.0, 150.0, 300.0, 600.0, 1000.0, 1400.0, 1800.0};

constexpr int chicagoPrefix = 606;

} // namespace

ZoneChart::ZoneChart(ImportedZones imported)
    : m_points(prefixCount), m_imported(std::move(imported))
{
    for (const QByteArray &line : builtInFile("prices/zone-points.txt").split('\n')) {
        const QByteArrayList words = line.split(' ');
        if (words[0] == "fixed") {
            m_fixed.append({words[1].toInt(), words[2].toInt(), words[3].toInt(), words[4].toInt(),
                            words[5].toInt()});
        } else if (words[0] == "point") {
            const double latitude = qDegreesToRadians(words[2].toDouble());
            const double longitude = qDegreesToRadians(words[3].toDouble());
            m_points[words[1].toInt()] =
                Point{std::cos(latitude) * std::cos(longitude),
                      std::cos(latitude) * std::sin(longitude), std::sin(latitude)};
        }
    }
    for (const ZoneRule &rule : std::as_const(m_imported.exceptions)) {
        for (int prefix = rule.firstDestination / 100; prefix <= rule.lastDestination / 100;
             ++prefix)
            m_hasExceptions.set(prefix);
    }
}

int ZoneChart::fitted(int origin, int destination) const
{
    const auto &from = m_points[origin];
    const auto &to = m_points[destination];
    if (!from || !to)
        return 0;
    for (const ZoneRule &rule : m_fixed) {
        if (rule.covers(origin, destination))
            return rule.zone;
    }
    const double cosine = std::inner_product(from->begin(), from->end(), to->begin(), 0.0);
    const double miles = earthMiles * std::acos(std::clamp(cosine, -1.0, 1.0));
    return 1 + int(std::ranges::lower_bound(bandEdges, miles) - bandEdges.begin());
}

int ZoneChart::between(int origin, int destination) const
{
    // A prefix that is newer than the imported chart keeps its built-in zones.
    const auto row = m_imported.rows.constFind(origin);
    if (row != m_imported.rows.cend() && row->at(destination) != '0')
        return row->at(destination) - '0';
    return fitted(origin, destination);
}

Zones ZoneChart::between(const Zip &origin, const Zip &destination) const
{
    const int from = origin.five().toInt();
    const int to = destination.five().toInt();
    int standard = between(origin.prefix(), destination.prefix());
    // Zone 9 is Palau, Micronesia and the Marshall Islands; the rest of 969 is zone 8 (DMM 608.9).
    if (standard == 9 && destination.prefix() == 969 && !destination.isFreelyAssociated())
        standard = 8;
    // Mail that flies to the forces in Europe and the Pacific is zoned to Chicago.
    const bool byChicago =
        destination.isMilitary() && destination.militaryState() != u"AA" && !origin.isMilitary();
    int priority = byChicago ? between(origin.prefix(), chicagoPrefix) : 0;
    if (m_hasExceptions.test(destination.prefix())) {
        for (const ZoneRule &rule : m_imported.exceptions) {
            if (rule.covers(from, to))
                (rule.priorityOnly ? priority : standard) = rule.zone;
        }
    }
    return {standard, priority != 0 ? priority : standard};
}

} // namespace postdesk
