#include "price_book.h"

#include "core/tables/files.h"
#include "edition_file.h"

#include <QDir>

namespace postdesk {
namespace {

void borrowMissingTables(Edition &edition, const Edition &lender)
{
    for (auto table = lender.tables.begin(); table != lender.tables.end(); ++table) {
        const bool groupsLater =
            lender.effective > edition.effective && table.key().startsWith(regroupedPrefix);
        if (groupsLater || edition.tables.contains(table.key()))
            continue;
        PriceTable &borrowed = edition.tables[table.key()] = *table;
        if (!borrowed.carriedFrom.isValid())
            borrowed.carriedFrom = lender.effective;
    }
}

bool hasEveryParcelGrid(const Edition &edition)
{
    for (const QString service : {"ground-advantage", "priority", "priority-express"}) {
        if (!edition.tables.contains(service + ".retail")
            || !edition.tables.contains(service + ".commercial"))
            return false;
    }
    return true;
}

} // namespace

Edition amended(Edition older, const Edition &newer)
{
    older.effective = newer.effective;
    older.tables.insert(newer.tables);
    older.asFiled = newer.asFiled || (older.asFiled && !hasEveryParcelGrid(newer));
    if (newer.lastDay.isValid())
        older.lastDay = newer.lastDay;
    if (newer.surcharge != 0)
        older.surcharge = newer.surcharge;
    return older;
}

PriceBook::PriceBook(const QList<Edition> &published)
{
    QMap<QDate, Edition> byDate;
    for (const Edition &edition : published)
        byDate[edition.effective] = amended(byDate.value(edition.effective), edition);
    m_editions = byDate.values();

    for (qsizetype i = 0; i < m_editions.size(); ++i) {
        Edition &edition = m_editions[i];
        for (PriceTable &table : edition.tables)
            table.surcharge = edition.surcharge;
        // USPS changes prices at least once a year.
        if (!edition.lastDay.isValid())
            edition.lastDay = edition.effective.addYears(1).addDays(-1);
        if (i + 1 < m_editions.size())
            edition.lastDay = std::min(edition.lastDay, m_editions[i + 1].effective.addDays(-1));
        if (i > 0)
            borrowMissingTables(edition, m_editions[i - 1]);
    }
    // An import that is older than the shipped prices can only borrow from later ones.
    for (qsizetype i = m_editions.size() - 1; i > 0; --i)
        borrowMissingTables(m_editions[i - 1], m_editions[i]);
}

QList<Edition> PriceBook::shippedEditions()
{
    QList<Edition> editions;
    for (const QString &name : QDir(":/prices").entryList({"*.prices"}))
        editions.append(parseEdition(QString::fromUtf8(builtInFile("prices/" + name))).value());
    return editions;
}

const Edition &PriceBook::editionFor(QDate date) const
{
    return *std::ranges::min_element(m_editions, {}, [date](const Edition &edition) {
        return std::max({date.daysTo(edition.effective), edition.lastDay.daysTo(date), qint64(0)});
    });
}

} // namespace postdesk
