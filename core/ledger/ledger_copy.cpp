#include "ledger_copy.h"

#include "core/model/tr.h"
#include "schema.h"

#include <QSet>

namespace postdesk {

namespace {

/// Small enough for a page of label files, and for other counters to write in between.
constexpr int pageRows = 100;

/// The databases give the same value as different types.
QByteArrayList comparable(const QVariantList &row)
{
    QByteArrayList cells;
    std::ranges::transform(row, std::back_inserter(cells), &QVariant::toByteArray);
    return cells;
}

QString keyColumns(const LedgerTable &table)
{
    return table.columns.first(table.keyColumns).join(", ");
}

QString selectAll(const LedgerTable &table)
{
    return "SELECT " + table.columns.join(", ") + " FROM " + table.name;
}

Result<void> copyPage(const LedgerTable &table, const Rows &page, Database &to, LedgerCopy &copy)
{
    QVariantList values;
    QVariantList keys;
    for (const QVariantList &row : page) {
        values += row;
        keys += row.first(table.keyColumns);
    }
    const auto added =
        to.run(QString("INSERT INTO %1 (%2) VALUES %3 ON CONFLICT DO NOTHING RETURNING %4")
                   .arg(table.name, table.columns.join(", "),
                        placeholders(table.columns.size(), page.size()), keyColumns(table)),
               values);
    const auto stored = added.and_then([&](const Rows &) {
        const QString match =
            u'(' + table.columns.first(table.keyColumns).join(" = ? AND ") + " = ?)";
        return to.run(selectAll(table) + " WHERE " + QStringList(page.size(), match).join(" OR "),
                      keys);
    });
    if (!stored)
        return failureOf(stored);
    QSet<QByteArrayList> addedKeys;
    QSet<QByteArrayList> storedRows;
    for (const QVariantList &key : *added)
        addedKeys.insert(comparable(key));
    for (const QVariantList &row : *stored)
        storedRows.insert(comparable(row));
    const bool differs = std::ranges::any_of(page, [&](const QVariantList &row) {
        return addedKeys.contains(comparable(row.first(table.keyColumns)))
               && !storedRows.contains(comparable(row));
    });
    if (differs || stored->size() != page.size())
        return storeFailure(Tr::tr("The copy of the table “%1” differs from the original. Check "
                                   "that the database's encoding is UTF-8.")
                                .arg(table.name));
    copy.copied[table.name] += added->size();
    copy.alreadyThere += page.size() - added->size();
    return {};
}

Result<void> copyTable(const LedgerTable &table, Database &from, Database &to, LedgerCopy &copy)
{
    copy.copied[table.name] = 0;
    for (QVariantList last;;) {
        const QString after = last.isEmpty()
                                  ? QString()
                                  : QString(" WHERE (%1) > %2")
                                        .arg(keyColumns(table), placeholders(table.keyColumns));
        const auto page =
            from.run(selectAll(table) + after
                         + QString(" ORDER BY %1 LIMIT %2").arg(keyColumns(table)).arg(pageRows),
                     last);
        if (!page || page->isEmpty())
            return done(page);
        if (const auto copied = to.transact([&] { return copyPage(table, *page, to, copy); });
            !copied)
            return copied;
        last = page->last().first(table.keyColumns);
    }
}

} // namespace

QString LedgerCopy::text() const
{
    return Tr::
        tr("Copied and checked: labels %1, orders %2, other entries %3. Already on the server: %4.")
            .arg(copied["labels"])
            .arg(copied["orders"])
            .arg(copied["entries"])
            .arg(alreadyThere);
}

Result<LedgerCopy> copyRows(Database &from, Database &to)
{
    LedgerCopy copy;
    Result<void> result = to.transact([] { return Result<void>(); });
    for (const LedgerTable &table : ledgerTables())
        result = result.and_then([&] { return copyTable(table, from, to, copy); });
    return result.map([&copy] { return copy; });
}

Result<LedgerCopy> copyLedger(Database &from, Database &to)
{
    LedgerCopy copy;
    const auto copyAll = [&] {
        return copyRows(from, to).map([&copy](const LedgerCopy &made) { copy = made; });
    };
    // Nobody writes to the original meanwhile, so the copy is of one moment.
    return (from.exists() ? from.transact(copyAll) : to.transact([] { return Result<void>(); }))
        .map([&copy] { return copy; });
}

} // namespace postdesk
