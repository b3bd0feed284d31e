#include "ledger.h"

#include "core/addresses/postal_words.h"
#include "core/addresses/street_standard.h"
#include "core/model/tracking_number.h"
#include "core/tables/files.h"
#include "order_store.h"
#include "stored_label.h"

#include "ledger_text.h"
#include "sale_store.h"
#include <QDir>
#include <QJsonDocument>

namespace postdesk {

namespace {

qsizetype progressOf(LabelState state)
{
    using enum LabelState;
    return QList{Unknown, Dismissed, Created, RefundRequested, Cancelled}.indexOf(state);
}

/// Matches a record whose JSON has `key` with a text that begins with `start`.
QString beginsPattern(const QString &key, const QString &start)
{
    return u'%' + likeEscaped(compact({{key, start}}).chopped(2).sliced(1)) + u'%';
}

} // namespace

Result<void> Ledger::write(const LabelRecord &record)
{
    const QDate day = record.createdAt.toLocalTime().date();
    const QString words =
        joinFilled({record.customer.name, record.customer.firm, record.customer.city,
                    record.reference, record.issued.tracking, day.toString("yyyy-MM-dd M/d/yyyy")});
    auto result = done(m_database.run(
        "INSERT INTO labels (id, created_at, kind, state, tracking, addressee, search, content, "
        "order_key) "
        "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) "
        "ON CONFLICT (id) DO UPDATE SET state = excluded.state, tracking = excluded.tracking, "
        "addressee = excluded.addressee, search = excluded.search, content = excluded.content, "
        "order_key = excluded.order_key",
        {record.id, record.createdAt.toMSecsSinceEpoch(), idOf(record.kind), idOf(record.state),
         record.issued.tracking, addresseeOf(record.customer), searchable(words),
         compact(storedLabel(record, false)), orderKeyOf(record)}));
    if (!record.issued.files.isEmpty())
        result = result.and_then([&] {
            return done(m_database.run("DELETE FROM label_files WHERE label_id = ?", {record.id}));
        });
    int place = 0;
    for (const LabelFile &file : record.issued.files)
        result = result.and_then([&] {
            return done(m_database.run(
                "INSERT INTO label_files (label_id, place, role, bytes) VALUES (?, ?, ?, ?)",
                {record.id, place++, idOf(file.role), file.bytes}));
        });
    return result;
}

Result<QList<LabelRecord>> Ledger::select(const QString &clauses, const QVariantList &values)
{
    if (!m_database.exists())
        return QList<LabelRecord>();
    return m_database.run("SELECT content FROM labels " + clauses, values)
        .map([](const Rows &rows) {
            QList<LabelRecord> records;
            for (const QVariantList &row : rows)
                records.append(labelFromStored(parsed(row[0])));
            return records;
        });
}

Result<std::optional<LabelRecord>> Ledger::begin(const LabelRecord &intent,
                                                 const ObstacleFinder &findObstacle)
{
    adoptRescued();
    std::optional<LabelRecord> obstacle;
    return m_database
        .transact([&] {
            if (const QString order = orderKeyOf(intent); !order.isEmpty()) {
                const auto labels = OrderStore(m_database).labelsOf({order});
                if (!labels || !labels->isEmpty())
                    return labels.map([&](const auto &found) { obstacle = found[order]; });
            }
            return recordsOf(intent.customer).and_then([&](const QList<LabelRecord> &earlier) {
                obstacle = findObstacle(earlier);
                return obstacle ? Result<void>() : write(intent);
            });
        })
        .map([&] { return obstacle; });
}

Result<void> Ledger::storeIf(const LabelRecord &record,
                             const std::function<Result<bool>()> &mayStore)
{
    adoptRescued();
    return m_database.transact([&] {
        return mayStore().and_then([&](bool may) { return may ? write(record) : Result<void>(); });
    });
}

Result<void> Ledger::store(const LabelRecord &record)
{
    return storeAll({record});
}

Result<void> Ledger::storeAll(const QList<LabelRecord> &records)
{
    return m_database.transact([&] {
        Result<void> result;
        for (const LabelRecord &record : records)
            result = result.and_then([&] { return write(record); });
        return result;
    });
}

Result<void> Ledger::storeOrRescue(const LabelRecord &record)
{
    return store(record) ? Result<void>() : rescueRecord(m_database.path(), record);
}

Result<void> rescueRecord(const QString &ledgerPath, const LabelRecord &record)
{
    const QString path = ledgerPath + ".rescued/" + record.id + ".json";
    return createPrivateFile(path).and_then(
        [&] { return writeFile(path, compact(storedLabel(record, true)).toUtf8()); });
}

void Ledger::adoptRescued()
{
    for (const QFileInfo &file :
         QDir(m_database.path() + ".rescued").entryInfoList({"*.json"}, QDir::Files)) {
        const LabelRecord record = labelFromStored(
            parsed(readFile(file.filePath(), 128 * megabyte).value_or(QByteArray())));
        const auto adopt = [&] {
            return select("WHERE id = ?", {record.id})
                .and_then([&](const QList<LabelRecord> &stored) {
                    // Another counter may have recovered or cancelled it meanwhile.
                    const LabelState state = stored.value(0).state;
                    const bool outdated = state != LabelState::Unknown
                                          && progressOf(state) >= progressOf(record.state);
                    return outdated ? Result<void>() : write(record);
                });
        };
        if (!record.id.isEmpty() && m_database.transact(adopt))
            QFile::remove(file.filePath());
    }
}

Result<LabelRecord> Ledger::change(const QString &idOrTracking,
                                   const std::function<void(LabelRecord &)> &edit)
{
    return step(idOrTracking, [&edit](LabelRecord &record) {
        edit(record);
        return Result<void>();
    });
}

Result<LabelRecord> Ledger::step(const QString &idOrTracking,
                                 const std::function<Result<void>(LabelRecord &)> &edit)
{
    LabelRecord record;
    return m_database
        .transact([&] {
            return findRecord(idOrTracking).and_then([&](const LabelRecord &found) {
                record = found;
                return edit(record).and_then([&] { return write(record); });
            });
        })
        .map([&record] { return record; });
}

Result<void> Ledger::remove(const QString &id)
{
    return m_database.transact([&] {
        return done(m_database.run("DELETE FROM labels WHERE id = ? AND state = 'unknown'", {id}));
    });
}

Result<QList<LabelRecord>> Ledger::search(const LabelSearch &search)
{
    adoptRescued();
    // Each condition is tried on every label, so none is there without need.
    QStringList conditions{"1 = 1"};
    QVariantList values;
    if (search.from.isValid()) {
        conditions << "created_at >= ?";
        values << search.from.toMSecsSinceEpoch();
    }
    if (search.until.isValid()) {
        conditions << "created_at < ?";
        values << search.until.toMSecsSinceEpoch();
    }
    if (search.state) {
        conditions << "state = ?";
        values << idOf(*search.state);
    }
    if (search.kind) {
        conditions << "kind = ?";
        values << idOf(*search.kind);
    }
    const auto tracking = trackingNumberIn(search.text);
    if (tracking) {
        conditions << "tracking = ?";
        values << *tracking;
    }
    const QStringList words =
        searchable(tracking ? QString() : search.text.left(200)).split(u' ', Qt::SkipEmptyParts);
    const bool byWordsAlone = values.isEmpty() && !words.isEmpty() && search.limit <= 1000;
    if (const auto rows =
            byWordsAlone ? m_index.rowsWith(words, search.limit, m_database) : std::nullopt)
        return select("WHERE rowid IN (" + rows->join(u',') + ") ORDER BY created_at DESC", {});
    for (const QString &word : words) {
        conditions << "search LIKE ? ESCAPE '!'";
        values << u'%' + likeEscaped(word) + u'%';
    }
    return select("WHERE " + conditions.join(" AND ") + " ORDER BY created_at DESC LIMIT ?",
                  values << search.limit);
}

Result<LabelRecord> Ledger::findRecord(const QString &idOrTracking)
{
    const QString tracking = trackingNumberIn(idOrTracking).value_or(bareNumber(idOrTracking));
    const auto records = select("WHERE id = ? OR tracking = ? ORDER BY created_at DESC LIMIT 1",
                                {idOrTracking, tracking.isEmpty() ? "-" : tracking});
    if (!records || records->isEmpty())
        return records ? badInput(Tr::tr("History has no label “%1”.").arg(excerpt(idOrTracking)))
                       : failureOf(records);
    return records->first();
}

Result<LabelRecord> Ledger::find(const QString &idOrTracking)
{
    adoptRescued();
    const auto found = findRecord(idOrTracking);
    if (!found)
        return found;
    LabelRecord record = *found;
    return m_database
        .run("SELECT role, bytes FROM label_files WHERE label_id = ? ORDER BY place", {record.id})
        .map([&record](const Rows &rows) {
            for (const QVariantList &row : rows)
                record.issued.files.append(
                    {fromId<LabelFile::Role>(row[0].toString()).value_or(LabelFile::Role::Receipt),
                     row[1].toByteArray()});
            return record;
        });
}

Result<QList<LabelRecord>> Ledger::recordsOf(const Address &customer)
{
    return select("WHERE addressee = ? AND addressee <> '' ORDER BY created_at DESC",
                  {addresseeOf(customer)});
}

Result<QList<LabelRecord>> Ledger::recordsNear(const Address &customer, const QString &reference,
                                               const QDateTime &from, const QString &likeness)
{
    const QString &name = customer.name.isEmpty() ? customer.firm : customer.name;
    const auto holding = [](const QString &words) {
        return QString(u'%' + likeEscaped(searchable(words)) + u'%');
    };
    const QString byReference = reference.isEmpty() ? QString() : holding(u' ' + reference + u' ');
    // The first clause is answered from the index, so that few records are read.
    const auto near =
        select("WHERE created_at >= ? AND (search LIKE ? ESCAPE '!' OR search LIKE ? ESCAPE '!' OR "
               "search LIKE ? ESCAPE '!') "
               "AND (search LIKE ? ESCAPE '!' OR (content LIKE ? ESCAPE '!' AND (LOWER(content) "
               "LIKE ? ESCAPE '!' OR LOWER(content) LIKE ? ESCAPE '!'))) ORDER BY created_at DESC",
               {from.toMSecsSinceEpoch(), holding(customer.city), holding(name), byReference,
                byReference, beginsPattern("zip", customer.zip),
                beginsPattern("street", customer.street.section(u' ', 0, 0).toLower()),
                beginsPattern(customer.name.isEmpty() ? "firm" : "name", name.toLower())});
    if (!near || likeness.isEmpty())
        return near;
    return select("WHERE addressee = '' AND content LIKE ?", {holding(likeness)})
        .map([&near](const QList<LabelRecord> &nameless) { return *near + nameless; });
}

Result<QList<LabelRecord>> Ledger::recordsSentBy(const Address &customer)
{
    return select("WHERE content LIKE ? ESCAPE '!'",
                  {"%\"" + likeEscaped(kept::walkIn.toString()) + "\":%"})
        .map([key = addresseeOf(customer)](QList<LabelRecord> records) {
            records.removeIf([&key](const LabelRecord &record) {
                return key.isEmpty() || addresseeOf(walkInOf(record).value_or(Address())) != key;
            });
            return records;
        });
}

Result<int> Ledger::eraseSender(const Address &customer)
{
    return recordsSentBy(customer).and_then([&](const QList<LabelRecord> &records) {
        Result<void> result = SaleStore(m_database).eraseSender(customer);
        for (LabelRecord record : records) {
            record.extra.remove(kept::walkIn);
            record.extra.remove(kept::filesDue);
            record.extra[kept::walkInErased] = true;
            result = result
                         .and_then([&] {
                             return done(m_database.run(
                                 "DELETE FROM label_files WHERE label_id = ?", {record.id}));
                         })
                         .and_then([&] { return write(record); });
        }
        return result.map([&records] { return int(records.size()); });
    });
}

Result<int> Ledger::eraseCustomer(const Address &customer)
{
    adoptRescued();
    int count = 0;
    return m_database
        .transact([&] {
            return recordsOf(customer)
                .and_then([&](const QList<LabelRecord> &records) {
                    Result<void> result;
                    for (const LabelRecord &record : records)
                        result =
                            result
                                .and_then([&] {
                                    return done(m_database.run(
                                        "DELETE FROM label_files WHERE label_id = ?", {record.id}));
                                })
                                .and_then([&] {
                                    return done(
                                        m_database.run("DELETE FROM orders WHERE order_key = ?",
                                                       {orderKeyOf(record)}));
                                })
                                .and_then([&] { return write(withoutCustomer(record)); });
                    count = int(records.size());
                    return result;
                })
                .and_then([&] { return eraseSender(customer); })
                .map([&count](int sent) { count += sent; });
        })
        .map([&count] { return count; });
}

Result<void> Ledger::setEntry(const QString &kind, const QString &name, const QJsonValue &content)
{
    return m_database.transact([&] { return writeEntry(m_database, kind, name, content); });
}

Result<void> Ledger::setEntries(const QString &kind, const QMap<QString, QJsonObject> &contents)
{
    return m_database.transact([&] {
        Result<void> result;
        for (auto entry = contents.begin(); result && entry != contents.end(); ++entry)
            result =
                writeEntry(m_database, kind, entry.key(), entry->isEmpty() ? QJsonValue() : *entry);
        return result;
    });
}

Result<void> Ledger::changeEntry(const QString &kind, const QString &name,
                                 const std::function<void(QJsonObject &)> &edit)
{
    return m_database.transact([&] {
        return m_database
            .run("SELECT content FROM entries WHERE kind = ? AND name = ?", {kind, name})
            .and_then([&](const Rows &rows) {
                const QJsonObject before = parsed(rows.value(0).value(0));
                QJsonObject content = before;
                edit(content);
                return content == before ? Result<void>()
                                         : writeEntry(m_database, kind, name,
                                                      content.isEmpty() ? QJsonValue() : content);
            });
    });
}

Result<QMap<QString, QJsonObject>> Ledger::entries(const QString &kind)
{
    return (m_database.exists()
                ? m_database.run("SELECT name, content FROM entries WHERE kind = ?", {kind})
                : Rows())
        .map([](const Rows &rows) {
            QMap<QString, QJsonObject> found;
            for (const QVariantList &row : rows)
                found.insert(row[0].toString(), parsed(row[1]));
            return found;
        });
}

} // namespace postdesk
