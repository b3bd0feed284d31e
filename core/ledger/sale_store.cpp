#include "sale_store.h"

#include "core/model/label_facts.h"
#include "core/model/tracking_number.h"
#include "ledger_text.h"
#include "stored_label.h"
#include "stored_sale.h"

namespace postdesk {

namespace {

constexpr auto saleEntries = "sale";
constexpr auto openSaleEntries = "open-sale";
constexpr auto senderEntries = "sender";

QString onlyDigits(QString text)
{
    return text.removeIf([](QChar letter) { return !letter.isDigit(); });
}

/// " ann lee 7755550142".
QString wordsFor(const Address &sender)
{
    return u' ' + searchable(joinFilled({sender.name, sender.firm, onlyDigits(sender.phone)}));
}

/// A number may be typed with any spaces and dashes.
QStringList soughtWords(const QString &typed)
{
    const QString text = searchable(typed.left(longestTypedValue));
    if (std::ranges::none_of(text, [](QChar letter) { return letter.isLetter(); }))
        return onlyDigits(text).isEmpty() ? QStringList() : QStringList{onlyDigits(text)};
    return text.split(u' ', Qt::SkipEmptyParts);
}

/// "words" is the last key of an entry, so only its value can match.
QString likeClauses(const QStringList &words, QVariantList &values)
{
    for (const QString &word : words)
        values.append("%\"words\":\"%" + likeEscaped(word) + u'%');
    return QString(" AND content LIKE ? ESCAPE '!'").repeated(words.size());
}

SaleLine::State lineStateOf(const LabelRecord &label)
{
    switch (label.state) {
    case LabelState::Dismissed: return SaleLine::State::Absent;
    case LabelState::Cancelled:
    case LabelState::RefundRequested: return SaleLine::State::Voided;
    default: break;
    }
    if (environmentOf(label) == Environment::Test)
        return SaleLine::State::TestLabel;
    return label.state == LabelState::Created && !isCancelUnsettled(label)
               ? SaleLine::State::Good
               : SaleLine::State::Unconfirmed;
}

} // namespace

Result<Rows> SaleStore::contentsOf(const QString &kind, const QString &clauses,
                                   const QVariantList &values)
{
    return m_database.exists()
               ? m_database.run("SELECT content FROM entries WHERE kind = ? " + clauses,
                                QVariantList{kind} + values)
               : Rows();
}

Result<void> SaleStore::readLabel(SaleLine &line)
{
    if (line.kind != SaleLine::Kind::Label && line.kind != SaleLine::Kind::Return)
        return {};
    return m_database.run("SELECT content FROM labels WHERE id = ?", {line.id})
        .map([&line](const Rows &rows) {
            line.state = SaleLine::State::Absent;
            if (!rows.isEmpty())
                line.state =
                    lineStateOf(line.label.emplace(labelFromStored(parsed(rows.first().first()))));
        });
}

Result<QList<Sale>> SaleStore::select(const QString &clauses, const QVariantList &values)
{
    return contentsOf(saleEntries, clauses, values)
        .and_then([this](const Rows &rows) -> Result<QList<Sale>> {
            QList<Sale> sales;
            for (const QVariantList &row : rows) {
                auto sale = saleFromStored(parsed(row.first()));
                if (!sale)
                    return failureOf(sale);
                for (SaleLine &line : sale->entries) {
                    if (const auto read = readLabel(line); !read)
                        return failureOf(read);
                }
                sales.append(*sale);
            }
            std::ranges::stable_sort(sales, std::greater(), &Sale::startedAt);
            return sales;
        });
}

Result<Sale> SaleStore::find(const QString &id)
{
    return select("AND name = ?", {id}).map([](const QList<Sale> &sales) {
        return sales.value(0);
    });
}

Result<QList<Sale>> SaleStore::open()
{
    return select("AND name IN (SELECT name FROM entries WHERE kind = ?)", {openSaleEntries})
        .map([](QList<Sale> sales) {
            // A backup may have brought back the mark of one that has ended since.
            sales.removeIf(
                [](const Sale &sale) { return sale.endedAt.isValid() || !sale.isBegun(); });
            return sales;
        });
}

Result<QList<Sale>> SaleStore::between(QDate first, QDate last)
{
    return select("AND name >= ? AND name < ?",
                  {first.toString("yyyyMMdd"), last.addDays(1).toString("yyyyMMdd")});
}

Result<bool> SaleStore::hasAnySince(QDate day)
{
    return contentsOf(saleEntries, "AND name >= ? LIMIT 1", {day.toString("yyyyMMdd")})
        .map([](const Rows &rows) { return !rows.isEmpty(); });
}

Result<QList<Sale>> SaleStore::search(const QString &text, int most)
{
    QVariantList values;
    const QString clauses = likeClauses(soughtWords(text), values);
    return select(clauses + " ORDER BY name DESC LIMIT ?", values << most)
        .map([](QList<Sale> sales) {
            sales.removeIf([](const Sale &sale) { return !sale.isBegun(); });
            return sales;
        });
}

Result<void> SaleStore::setEntry(const QString &kind, const QString &name,
                                 const QJsonObject &content)
{
    return writeEntry(m_database, kind, name, content.isEmpty() ? QJsonValue() : content);
}

Result<void> SaleStore::write(const Sale &sale)
{
    const bool isKept = sale.sender || !sale.entries.isEmpty();
    QStringList words{sale.id, bareNumber(sale.id), wordsFor(sale.sender.value_or(Address()))};
    for (const SaleLine &line : sale.entries)
        words += line.numbers;
    QJsonObject json = storedSale(sale);

    json["words"] = searchable(words.join(u' '));
    return setEntry(saleEntries, sale.id, isKept ? json : QJsonObject()).and_then([&] {
        return setEntry(openSaleEntries, sale.id,
                        isKept && !sale.endedAt.isValid() ? QJsonObject{{"version", 1}}
                                                          : QJsonObject());
    });
}

Result<void> SaleStore::change(const Sale &seen, const std::function<void(Sale &)> &edit)
{
    return find(seen.id).and_then([&](const Sale &stored) {
        Sale sale = stored.id.isEmpty() ? seen : stored;
        edit(sale);
        if (!sale.sender || sale.sender == stored.sender)
            return write(sale);
        return write(sale).and_then([&] {
            return setEntry(senderEntries, addresseeOf(*sale.sender),
                            {{"version", 1},
                             {"address", storedAddress(*sale.sender)},
                             {"words", wordsFor(*sale.sender)}});
        });
    });
}

Result<QList<Address>> SaleStore::senders(const QString &typed)
{
    constexpr int mostOffered = 7;
    constexpr qsizetype fewestDigits = 4;
    QStringList words = soughtWords(typed);
    const bool isPhone = words.size() == 1 && words.first() == onlyDigits(words.first());
    if (words.join(QString()).size() < (isPhone ? fewestDigits : 2))
        return QList<Address>();
    for (QString &word : words)
        word = isPhone ? word.right(10) : u' ' + word;
    QVariantList values;
    const QString clauses = likeClauses(words, values);
    return contentsOf(senderEntries, clauses + " LIMIT ?", values << mostOffered)
        .map([](const Rows &rows) {
            QList<Address> found;
            for (const QVariantList &row : rows)
                found.append(addressFromStored(parsed(row.first())["address"].toObject()));
            return found;
        });
}

Result<void> SaleStore::eraseSender(const Address &sender)
{
    const QString key = addresseeOf(sender);
    if (key.isEmpty())
        return {};
    return select("AND content LIKE ?", {"%\"" + key + "\"%"})
        .and_then([&](const QList<Sale> &sales) {
            // An empty entry stays, so that no backup brings the address back.
            Result<void> result = setEntry(senderEntries, key, {{"version", 1}});
            for (Sale sale : sales) {
                sale.sender.reset();
                result = result.and_then([&] { return write(sale); });
            }
            return result;
        });
}

} // namespace postdesk
