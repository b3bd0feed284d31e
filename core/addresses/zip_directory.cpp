#include "zip_directory.h"

#include "core/model/background.h"
#include "core/model/spelling.h"
#include "core/tables/files.h"
#include "postal_words.h"
#include <QStringList>

namespace postdesk {
namespace {

Place placeOf(QByteArrayView row)
{
    const auto next = [&row] {
        const QByteArrayView cell = row.first(row.indexOf('\t'));
        row = row.sliced(cell.size() + 1);
        return cell;
    };
    return {QString::fromUtf8(next()), QString::fromUtf8(next()), QString::fromUtf8(next()),
            next().toDouble(), row.toDouble()};
}

} // namespace

ZipDirectory::ZipDirectory() : m_file(builtInFile("places/zips.tsv")), m_rows(m_file)
{
    while (m_rows.startsWith('#'))
        m_rows = m_rows.sliced(m_rows.indexOf('\n') + 1);
}

std::optional<Place> ZipDirectory::find(const Zip &zip) const
{
    if (zip.isMilitary())
        return Place{zip.five(), "APO/FPO/DPO", zip.militaryState()};
    const QByteArray wanted = zip.five().toLatin1();
    QByteArrayView rows = m_rows;
    while (!rows.isEmpty()) {
        const qsizetype start = rows.first(rows.size() / 2).lastIndexOf('\n') + 1;
        const qsizetype end = rows.indexOf('\n', start);
        const int order = rows.sliced(start, wanted.size()).compare(wanted);
        if (order == 0)
            return placeOf(rows.sliced(start, end - start));
        rows = order < 0 ? rows.sliced(end + 1) : rows.first(start);
    }
    return {};
}

ZipDirectory::Index ZipDirectory::indexOf(QByteArrayView rows)
{
    Index index;
    while (!rows.isEmpty()) {
        const qsizetype end = rows.indexOf('\n');
        index.places.append(placeOf(rows.first(end)));
        index.byCity[cityKey(index.places.last().city)].append(index.places.size() - 1);
        rows = rows.sliced(end + 1);
    }
    return index;
}

const QList<Place> &ZipDirectory::all() const
{
    if (m_index.places.isEmpty())
        m_index = indexOf(m_rows);
    return m_index.places;
}

Reply<void> ZipDirectory::prepare() const
{
    // The copy of the file keeps its rows alive.
    auto read = inBackground<Index>([file = m_file, rows = m_rows] { return indexOf(rows); });
    return onSuccess(std::move(read), [this](const Index &index) {
        if (m_index.places.isEmpty())
            m_index = index;
        return Result<void>();
    });
}

QStringList ZipDirectory::citiesLike(const QString &city, const QString &state,
                                     qsizetype most) const
{
    const QList<Place> &places = all();
    const QString typed = cityKey(city.left(longestAddress));
    QHash<QString, int> zipCounts;
    const auto gather = [&](const auto &matches) {
        for (auto known = m_index.byCity.cbegin(); known != m_index.byCity.cend(); ++known) {
            for (const qsizetype at : matches(known.key()) ? *known : QList<qsizetype>()) {
                if (state.isEmpty() || places[at].state == state)
                    ++zipCounts[places[at].display()];
            }
        }
    };
    if (typed.size() >= 2)
        gather([&typed](const QString &name) { return name.startsWith(typed); });
    if (typed.size() >= 4 && zipCounts.isEmpty())
        gather([&typed](const QString &name) {
            return name.startsWith(typed.front()) && isNearMiss(typed, name);
        });
    QList<std::pair<int, QString>> ranks;
    for (auto count = zipCounts.cbegin(); count != zipCounts.cend(); ++count)
        ranks.append({-*count, count.key()});
    std::ranges::sort(ranks);
    QStringList names;
    for (const auto &rank : ranks.mid(0, most))
        names.append(rank.second);
    return names;
}

QString ZipDirectory::stateOf(const Zip &zip) const
{
    if (const auto place = find(zip))
        return place->state;
    const QString prefix = zip.five().left(3);
    const auto first = std::ranges::lower_bound(all(), prefix, {}, &Place::zip);
    return first != all().end() && first->zip.startsWith(prefix) ? first->state : QString();
}

QList<Place> ZipDirectory::inCity(const QString &city, const QString &state) const
{
    const QList<Place> &places = all();
    QList<Place> found;
    for (const qsizetype index : m_index.byCity.value(cityKey(city))) {
        if (state.isEmpty() || places[index].state == state)
            found.append(places[index]);
    }
    return found;
}

std::optional<GeoPoint> ZipDirectory::centreOf(const QString &zip) const
{
    const auto place = std::ranges::lower_bound(all(), zip, {}, &Place::zip);
    if (place == all().end() || place->zip != zip || place->latitude == 0)
        return {};
    return place->position();
}

std::optional<GeoPoint> ZipDirectory::centreOf(const Address &address) const
{
    if (const auto centre = centreOf(address.zip))
        return centre;
    // The median, since a few of a city's ZIP codes are placed far off.
    QList<Place> places = inCity(address.city, address.state);
    if (places.isEmpty())
        return {};
    const auto median = [&places](double Place::*axis) {
        std::ranges::sort(places, {}, axis);
        return places[places.size() / 2].*axis;
    };
    return GeoPoint{median(&Place::latitude), median(&Place::longitude)};
}

} // namespace postdesk
