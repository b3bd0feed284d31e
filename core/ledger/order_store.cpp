#include "order_store.h"

#include "core/model/tr.h"
#include "stored_label.h"

#include "core/model/label_facts.h"
#include <QJsonArray>
#include <QJsonDocument>
#include <QRandomGenerator>
#include <QUuid>

namespace postdesk {

namespace {

constexpr int formatVersion = 1;
constexpr qsizetype rowsPerStatement = 200;
constexpr auto testPrefix = "test:";
/// Of a key that Postdesk gives. In a package's, a “p” follows.
constexpr qsizetype orderKeySize = 25;

constexpr std::pair<const char *, QString Order::*> orderFields[] = {
    {"id", &Order::id},
    {"layout", &Order::layout},
    {"weight", &Order::weight},
    {"size", &Order::size},
    {"product", &Order::product},
    {"method", &Order::method},
    {"note", &Order::note},
    {"doubt", &Order::doubt},
    {"insurance", &Order::insurance},
    {"signature", &Order::signature},
    {"hazmat", &Order::hazmat},
    {"perishable", &Order::perishable},
    {"extras", &Order::extras},
    {"form", &Order::form},
    {"traits", &Order::traits},
    {"unknown_service", &Order::unknownService},
    {"payment", &Order::payment},
    {"likeness", &Order::likeness},
    {"listed_at", &Order::listedAt}};
constexpr std::pair<const char *, QString OrderItem::*> itemFields[] = {
    {"sku", &OrderItem::sku},
    {"title", &OrderItem::title},
    {"value", &OrderItem::value},
    {"weight", &OrderItem::weight},
    {"tariff_code", &OrderItem::tariffCode},
    {"origin", &OrderItem::origin}};

QJsonObject withTexts(QJsonObject json, const auto &object, const auto &fields)
{
    for (const auto &[name, member] : fields) {
        if (!(object.*member).isEmpty())
            json.insert(QLatin1String(name), object.*member);
    }
    return json;
}

template <typename Object>
Object withTextsOf(const QJsonValue &json, Object object, const auto &fields)
{
    for (const auto &[name, member] : fields)
        object.*member = json[QLatin1String(name)].toString();
    return object;
}

QString storedOrder(const Order &order)
{
    QJsonArray items;
    for (const OrderItem &item : order.items)
        items.append(withTexts({{"quantity", item.quantity}}, item, itemFields));
    QJsonObject json{{"version", formatVersion},
                     {"to", storedAddress(order.to)},
                     {"items", items},
                     {"row", order.row}};
    QJsonArray questions;
    for (const Doubt &question : order.questions)
        questions.append(QJsonObject{{"code", idOf(question.code)}, {"text", question.message}});
    if (!questions.isEmpty())
        json["questions"] = questions;
    const QJsonObject ties = storedTies(order);
    for (auto tie = ties.begin(); tie != ties.end(); ++tie)
        json.insert(tie.key(), *tie);
    return QString::fromUtf8(
        QJsonDocument(withTexts(json, order, orderFields)).toJson(QJsonDocument::Compact));
}

Order orderFromStored(const QVariant &key, const QVariant &content)
{
    const QJsonValue json = QJsonDocument::fromJson(content.toByteArray()).object();
    Order order{.key = key.toString(),
                .to = addressFromStored(json["to"].toObject()),
                .row = json["row"].toInt()};
    for (const auto entry : json["items"].toArray()) {
        const QJsonValue item = entry;
        order.items.append(
            withTextsOf(item, OrderItem{.quantity = item["quantity"].toInt()}, itemFields));
    }
    order = withTextsOf(json, order, orderFields);
    for (const auto entry : json["questions"].toArray()) {
        const QJsonValue question = entry;
        order.questions.append(
            {fromId<DoubtCode>(question["code"].toString()).value_or(DoubtCode::Column),
             question["text"].toString()});
    }
    takeStoredTies(order, json);
    // The first release kept only the sentence, in English or Spanish.
    if (order.payment.isEmpty() && order.doubt.contains(u"pendi"))
        order.payment = "pending";
    if (order.payment.isEmpty()
        && (order.doubt.contains(u"refunded") || order.doubt.contains(u"reembols")))
        order.payment = "partially_refunded";
    return order;
}

/// Runs a statement that ends in IN for the keys, a few at a time.
Result<Rows> forKeys(Database &database, const QString &sql, const QStringList &keys)
{
    Rows all;
    for (qsizetype at = 0; at < keys.size(); at += rowsPerStatement) {
        const QStringList some = keys.mid(at, rowsPerStatement);
        const auto rows =
            database.run(sql + placeholders(some.size()), QVariantList(some.begin(), some.end()));
        if (!rows)
            return rows;
        all += *rows;
    }
    return all;
}

QStringList keysInRows(const Rows &rows)
{
    QStringList keys;
    for (const QVariantList &row : rows)
        keys.append(row[0].toString());
    return keys;
}

constexpr auto combinedEntries = "combined-order";

/// The key and the label of each of these orders that went in another order's parcel.
Result<Rows> sharedLabelRows(Database &database, const QStringList &keys)
{
    const auto entries =
        forKeys(database,
                QString("SELECT name, content FROM entries WHERE kind = '%1' AND name IN ")
                    .arg(combinedEntries),
                database.exists() ? keys : QStringList());
    Rows rows;
    for (const QVariantList &entry : entries.value_or(Rows())) {
        const QJsonDocument share = QJsonDocument::fromJson(entry[1].toByteArray());
        const auto labels = database.run(
            "SELECT content FROM labels WHERE id = ? AND state IN ('created', 'unknown')",
            {share["label"].toString()});
        if (!labels)
            return labels;
        for (const QVariantList &label : *labels) {
            // Its goods are not those that the label's own order had.
            LabelRecord record =
                labelFromStored(QJsonDocument::fromJson(label[0].toByteArray()).object());
            record.extra.remove(kept::orderLikeness);
            record.extra[kept::pieces] = share["pieces"].toInt();
            rows.append({entry[0],
                         QJsonDocument(storedLabel(record, false)).toJson(QJsonDocument::Compact)});
        }
    }
    return entries.map([&rows](const Rows &) { return rows; });
}

} // namespace

QJsonObject storedTies(const Order &order)
{
    QJsonObject json;
    QJsonArray rows;
    std::ranges::transform(order.uploadRows, std::back_inserter(rows), QJsonArray::fromStringList);
    if (!rows.isEmpty())
        json["upload_rows"] = rows;
    if (order.otherKeys.isEmpty())
        return json;
    QJsonArray pieces;
    std::ranges::copy(order.combinedPieces, std::back_inserter(pieces));
    json["other_keys"] = QJsonArray::fromStringList(order.otherKeys);
    json["combined_pieces"] = pieces;
    return json;
}

void takeStoredTies(Order &order, const QJsonValue &json)
{
    order.otherKeys = json["other_keys"].toVariant().toStringList();
    order.uploadRows.clear();
    for (const QJsonValue row : json["upload_rows"].toArray())
        order.uploadRows.append(row.toVariant().toStringList());
    order.combinedPieces.clear();
    for (qsizetype at = 0; !order.otherKeys.isEmpty() && at <= order.otherKeys.size(); ++at)
        order.combinedPieces.append(json["combined_pieces"][at].toInt());
}

Result<void> OrderStore::shareLabel(const QString &labelId, const QStringList &keys,
                                    const QList<int> &pieces)
{
    Result<void> result;
    for (qsizetype at = 0; result && at < keys.size(); ++at) {
        const QJsonObject entry{{"label", labelId}, {"pieces", pieces.value(at)}};
        result = done(m_database.run(
            "INSERT INTO entries (kind, name, content) VALUES (?, ?, ?) ON "
            "CONFLICT (kind, name) DO UPDATE SET content = excluded.content",
            {QString(combinedEntries), orderKeyIn(m_environment, keys[at]),
             QString::fromUtf8(QJsonDocument(entry).toJson(QJsonDocument::Compact))}));
    }
    return result;
}

QString orderKeyOf(const LabelRecord &record)
{
    return record.extra[kept::order].toString();
}

QString orderKeyIn(Environment environment, const QString &key)
{
    return environment == Environment::Test && !key.isEmpty() ? testPrefix + key : key;
}

QString newPackageKey(const QString &key)
{
    const QString unique = QUuid::createUuid().toString(QUuid::Id128).left(orderKeySize - 1);
    const QString whole = wholeOrderKey(key);
    // A key from a file may be any text.
    return whole.size() == orderKeySize ? whole + u'p' + unique : u'k' + unique;
}

QString wholeOrderKey(const QString &key)
{
    return key.size() == 2 * orderKeySize && key[orderKeySize] == u'p' ? key.left(orderKeySize)
                                                                       : key;
}

Result<qsizetype> OrderStore::write(const QList<Order> &orders, const QString &onConflict)
{
    qsizetype written = 0;
    return m_database
        .transact([&]() -> Result<void> {
            const auto last = m_database.run("SELECT COALESCE(MAX(place), 0) FROM orders");
            if (!last)
                return failureOf(last);
            qint64 place = last->first().first().toLongLong();
            for (qsizetype at = 0; at < orders.size(); at += rowsPerStatement) {
                const QList<Order> some = orders.mid(at, rowsPerStatement);
                QVariantList values;
                for (const Order &order : some)
                    values << order.key << ++place << QRandomGenerator::global()->bounded(1 << 30)
                           << storedOrder(order);
                const auto rows = m_database.run(
                    "INSERT INTO orders (order_key, place, revision, content) VALUES "
                        + placeholders(4, some.size()) + " ON CONFLICT (order_key) " + onConflict
                        + " RETURNING place",
                    values);
                if (!rows)
                    return failureOf(rows);
                written += rows->size();
            }
            return {};
        })
        .map([&written] { return written; });
}

Result<qsizetype> OrderStore::add(const QList<Order> &orders)
{
    return write(orders, "DO NOTHING");
}

Result<void> OrderStore::put(const QList<Order> &orders)
{
    return write(orders, "DO UPDATE SET revision = excluded.revision, content = excluded.content")
        .map([](qsizetype) {});
}

Result<void> OrderStore::remove(const QStringList &keys)
{
    return m_database.transact(
        [&] { return done(forKeys(m_database, "DELETE FROM orders WHERE order_key IN ", keys)); });
}

Result<QList<Order>> OrderStore::page(qint64 &place, qsizetype count)
{
    return (m_database.exists() ? m_database.run("SELECT order_key, content, place FROM orders "
                                                 "WHERE place > ? ORDER BY place LIMIT ?",
                                                 {place, count})
                                : Rows())
        .map([&place](const Rows &rows) {
            QList<Order> orders;
            for (const QVariantList &row : rows) {
                orders.append(orderFromStored(row[0], row[1]));
                place = row[2].toLongLong();
            }
            return orders;
        });
}

Result<std::optional<Order>> OrderStore::find(const QString &key)
{
    return m_database.run("SELECT content FROM orders WHERE order_key = ?", {key})
        .map([&key](const Rows &rows) {
            return rows.isEmpty() ? std::nullopt : std::optional(orderFromStored(key, rows[0][0]));
        });
}

Result<QHash<QString, LabelRecord>> OrderStore::labelsOf(const QStringList &keys)
{
    const bool isTest = m_environment == Environment::Test;
    QStringList stored = keys;
    for (const QString &key : isTest ? keys : QStringList())
        stored.append(orderKeyIn(m_environment, key));
    return forKeys(m_database,
                   "SELECT order_key, content FROM labels WHERE state IN ('created', 'unknown') "
                   "AND order_key IN ",
                   m_database.exists() ? stored : QStringList())
        .and_then([&](const Rows &own) {
            return sharedLabelRows(m_database, stored).map([&own](const Rows &shared) {
                return shared + own;
            });
        })
        .map([isTest](const Rows &rows) {
            QHash<QString, LabelRecord> labels;
            for (const QVariantList &row : rows) {
                const LabelRecord label =
                    labelFromStored(QJsonDocument::fromJson(row[1].toByteArray()).object());
                const QString key =
                    isTest ? row[0].toString().remove(testPrefix) : row[0].toString();
                const auto known = labels.constFind(key);
                if ((environmentOf(label) == Environment::Test) == isTest
                    && (known == labels.cend() || known->createdAt <= label.createdAt))
                    labels.insert(key, label);
            }
            return labels;
        });
}

Result<QStringList> OrderStore::packagesOf(const QStringList &keys)
{
    QStringList found;
    for (qsizetype at = 0; at < keys.size() && m_database.exists(); at += rowsPerStatement) {
        // Ranges use the index, which LIKE does not.
        QStringList ranges;
        QVariantList bounds;
        for (const QString &key : keys.mid(at, rowsPerStatement)) {
            ranges << "(order_key > ? AND order_key < ?)";
            bounds << QString(key + u'p') << QString(key + u'q');
        }
        const auto rows =
            m_database.run("SELECT order_key FROM labels WHERE " + ranges.join(" OR "), bounds);
        if (!rows)
            return failureOf(rows);
        found += keysInRows(*rows);
    }
    found.sort();
    found.removeDuplicates();
    return found;
}

Result<QStringList> OrderStore::voided(const QStringList &keys)
{
    return forKeys(
               m_database,
               QString("SELECT order_key FROM labels WHERE state IN ('%1', '%2') AND order_key IN ")
                   .arg(idOf(LabelState::Cancelled), idOf(LabelState::RefundRequested)),
               m_environment == Environment::Test ? QStringList() : keys)
        .map(keysInRows);
}

Result<QStringList> OrderStore::listed(const QStringList &keys)
{
    return forKeys(m_database, "SELECT order_key FROM orders WHERE order_key IN ", keys)
        .map(keysInRows);
}

Result<QString> OrderStore::revision()
{
    if (!m_database.exists())
        return QString();
    return m_database
        .run("SELECT 'orders', COALESCE(SUM(revision), 0) FROM orders UNION ALL SELECT state, "
             "COUNT(*) FROM labels WHERE order_key > '' GROUP BY state ORDER BY 1")
        .map([](const Rows &rows) {
            QString text;
            for (const QVariantList &row : rows)
                text += row[0].toString() + row[1].toString();
            return text;
        });
}

} // namespace postdesk
