#include "order_reader.h"

#include "core/addresses/postal_words.h"
#include "core/model/tr.h"
#include "products.h"

#include "column_notes.h"
#include "headings.h"
#include "order_marks.h"
#include "upload_files.h"
#include "whole_address.h"
#include <QCryptographicHash>
#include <QRegularExpression>

namespace postdesk {

namespace {

constexpr qsizetype mostRowsNamed = 5;

void addRows(SkippedRows &skipped, int row, qsizetype count = 1)
{
    skipped.count += count;
    if (count > 0 && skipped.rows.size() < mostRowsNamed)
        skipped.rows.append(row);
}

QString rowsText(const SkippedRows &skipped)
{
    QList<int> rows = skipped.rows;
    std::ranges::sort(rows);
    QStringList numbers;
    for (const int row : std::as_const(rows))
        numbers.append(QString::number(row));
    return numbers.join(", ") + (skipped.count > rows.size() ? QStringLiteral("…") : QString());
}

bool hasPlace(const Address &address)
{
    return !address.street.isEmpty() || !address.city.isEmpty() || !address.zip.isEmpty();
}

bool namesATotal(const QString &cell)
{
    return cell.contains(u"total", Qt::CaseInsensitive)
           || cell.compare(u"sum", Qt::CaseInsensitive) == 0;
}

/// "3.815E+09", which stands for many order numbers.
bool lostItsDigits(const QString &id)
{
    static const QRegularExpression shortened(R"(^\d([.,]\d+)?E\+\d+$)",
                                              QRegularExpression::CaseInsensitiveOption);
    return id.contains(u'+') && id.contains(shortened);
}

QString likenessOfGoods(const Order &order)
{
    // A spreadsheet may spell the same weight in another way.
    const auto weight = Weight::parse(order.weight);
    QStringList parts{weight ? QString::number(weight->steps()) : essence(order.weight),
                      essence(order.size), order.id.isEmpty() ? essence(order.note) : QString(),
                      order.product, Money::parse(order.insurance).value_or(Money()).toString()};
    for (const QString *mark :
         {&order.insurance, &order.signature, &order.perishable, &order.extras})
        parts << QString::number(int(mark->isEmpty()));
    for (const OrderItem &item : order.items)
        parts << essence(item.sku + item.title) << QString::number(item.quantity);
    return QString::fromLatin1(
        QCryptographicHash::hash(parts.join(u'\n').toUtf8(), QCryptographicHash::Sha256)
            .toHex()
            .left(16));
}

void addQuestions(Order &order, const QList<Doubt> &questions)
{
    constexpr qsizetype mostAsked = 6;
    for (const Doubt &question : questions) {
        if (order.questions.size() < mostAsked && !order.questions.contains(question))
            order.questions.append(question);
    }
}

class Joiner
{
public:
    explicit Joiner(const OrderColumns &columns)
        : m_columns(columns),
          m_row(columns),
          m_layout(idOf(columns.layout)),
          m_namesBuyer(
              partyIn(plainHeading(columns.headings.value(columns[OrderField::Name].value(0, -1))))
              == Party::Buyer)
    {}

    Result<void> add(SheetRow &&source)
    {
        const int number = source.number;
        if (number <= m_columns.headingRow || source.cells == m_columns.headings) {
            addRows(m_import.ignored, number, number == m_columns.headingRow ? 0 : 1);
            return {};
        }
        const qsizetype filled = source.cells.size() - source.cells.count(QString());
        const bool isTotal = filled > 0 && namesATotal(source.cells.first());
        m_row.setCells(std::move(source.cells));
        QString id = m_row[OrderField::Id].normalized(QString::NormalizationForm_KC);
        if (lostItsDigits(id))
            return badInput(Tr::tr("Row %1: a spreadsheet has shortened the order number to %2. "
                                   "Use the shop's own export, or format the column as text.")
                                .arg(number)
                                .arg(excerpt(id)));
        if (id.endsWith(u".0") || id.endsWith(u",0"))
            id.chop(2);
        const Address to = m_row.address();
        const int parts =
            int(!to.street.isEmpty()) + int(!to.city.isEmpty()) + int(!to.zip.isEmpty());
        const QString key = m_row[OrderField::Key].left(64);
        const QString &handle = key.isEmpty() ? id : key;
        const bool named = !to.name.isEmpty() && parts > 0;
        if ((filled <= 2 || isTotal) && parts < 2 && !named && !m_byId.contains(handle)) {
            m_perhapsFooter.append(number);
            return {};
        }
        for (const int row : std::exchange(m_perhapsFooter, {}))
            addRows(m_import.skipped[SkipReason::NoAddress], row);
        if (const QString refunded = m_row.refundedId(); !refunded.isEmpty())
            m_refunds.insert(refunded, m_row.amount());
        join(placeOf(handle, {.key = key, .id = id, .layout = m_layout, .row = number}, to), to,
             number);
        return {};
    }

    OrderImport finish()
    {
        for (const int row : std::as_const(m_perhapsFooter))
            addRows(m_import.ignored, row);
        m_import.layout = m_columns.layout;
        QList<Order> &orders = m_import.orders;
        qsizetype kept = 0;
        for (qsizetype i = 0; i < orders.size(); ++i) {
            const auto reason = settle(orders[i], m_drafts[i]);
            if (!reason) {
                if (kept != i)
                    orders.swapItemsAt(kept, i);
                ++kept;
                continue;
            }
            addRows(m_import.skipped[*reason], orders[i].row, m_drafts[i].rows);
            if ((reason == SkipReason::Shipped || reason == SkipReason::Cancelled)
                && !orders[i].id.isEmpty())
                m_import.closed.append(
                    {.id = orders[i].id,
                     .to = {.name = orders[i].to.name, .firm = orders[i].to.firm}});
        }
        orders.resize(kept);
        askAboutUnnumberedItems();
        m_import.notes = columnNotes(m_columns, m_row.filledColumns(), m_row.holdingColumns());
        m_import.holdingColumns = m_row.holdingColumns();
        m_import.skipped.removeIf([](const auto &entry) { return entry.value().count == 0; });
        return std::move(m_import);
    }

private:
    struct Draft {
        int rows = 0;
        std::optional<SkipReason> skip;
        QString amount;
        /// A row of it that has its own address is still to ship.
        bool hasOpenRow = false;
    };

    /// With no number to join them by, a customer's rows may be one order or several.
    void askAboutUnnumberedItems()
    {
        if (!m_columns.has(OrderField::Item) && !m_columns.has(OrderField::Sku))
            return;
        QList<Order> &orders = m_import.orders;
        const Doubt question{DoubtCode::Column,
                             Tr::tr("The next or the last row has the same recipient, and no order "
                                    "number says whether they are one order.")};
        for (qsizetype at = 1; at < orders.size(); ++at) {
            Order &before = orders[at - 1];
            if (!orders[at].id.isEmpty() || !orders[at].key.isEmpty() || orders[at].to != before.to)
                continue;
            addQuestions(before, {question});
            addQuestions(orders[at], {question});
        }
    }

    /// A number that comes again with another address is another parcel.
    qsizetype placeOf(const QString &handle, Order &&fresh, const Address &to)
    {
        QList<Order> &orders = m_import.orders;
        if (const qsizetype known = m_byId.value(handle, -1); known >= 0) {
            const Address &first = orders[known].to;
            if (to.street.isEmpty() || first.street.isEmpty()
                || (essence(to.street + to.unit) == essence(first.street + first.unit)
                    && essence(to.name) == essence(first.name)))
                return known;
        }
        if (!handle.isEmpty())
            m_byId.insert(handle, orders.size());
        orders.append(std::move(fresh));
        m_drafts.emplace_back();
        return orders.size() - 1;
    }

    void join(qsizetype place, const Address &to, int number)
    {
        Order &order = m_import.orders[place];
        Draft &draft = m_drafts[place];
        if (!hasPlace(order.to) && (hasPlace(to) || order.to.name.isEmpty()))
            order.to = to;
        const auto skip = m_row.orderSkip();
        if (!draft.skip)
            draft.skip = skip;
        draft.hasOpenRow = draft.hasOpenRow || (!skip && !to.street.isEmpty() && !m_row.rowSkip());
        const auto fill = [](QString &field, const QString &text) {
            if (field.isEmpty())
                field = text;
        };
        const QString service = m_row[OrderField::Service];
        fill(order.method, m_row[OrderField::Method]);
        takeProduct(order, service, m_row[OrderField::Packaging]);
        fill(order.payment, m_row.payment());
        fill(order.size, m_row.size());
        fill(order.note, m_row[OrderField::Note]);
        fill(order.doubt, m_row.doubt());
        if (const auto reason = m_row.rowSkip()) {
            addRows(m_import.skipped[*reason], number);
            return;
        }
        ++draft.rows;
        // Its goods are not in the parcel, even if other rows of the order are.
        if (skip)
            return;
        takeMarks(order);
        addQuestions(order, m_row.questions());
        draft.amount = m_row.amount();
        order.items += m_row.items();
        if (const QString ties = m_row[OrderField::Ties]; !ties.isEmpty() && !takeTies(order, ties))
            addQuestions(order,
                         {{DoubtCode::Column,
                           Tr::tr("Its cell “Postdesk Shop Data” was changed, so its shop may "
                                  "not get the tracking number. Export the file again.")}});
        if (m_upload)
            order.uploadRows.append(m_upload->rowOf(m_row));
        if (const QString weight = m_row.weight(); order.weight.isEmpty())
            order.weight = weight;
        else if (!weight.isEmpty())
            order.weight += " + " + weight;
    }

    static void takeProduct(Order &order, const QString &service, const QString &packaging)
    {
        if (!order.product.isEmpty() || !order.unknownService.isEmpty()
            || (service.isEmpty() && packaging.isEmpty()))
            return;
        const QString box = headingKey(packaging);
        if (box.contains("tube") || box.contains("roll"))
            order.form = idOf(Form::Tube);
        const bool isUspsBox = box.contains("flatrate") || box.contains("regionalrate");
        const bool leavesItOpen = service.isEmpty() || headingKey(service) == u"cheapest";
        if (leavesItOpen && !isUspsBox)
            return;
        // Only Priority Mail has boxes, but Express has the envelopes too.
        const QString id = productIdIn(leavesItOpen && box.contains("box") ? "priority" : service,
                                       isUspsBox ? packaging : QString());
        if (!id.isEmpty() && (!isUspsBox || id.contains(u'/'))) {
            order.product = id;
            return;
        }
        order.unknownService = joinFilled({service, isUspsBox ? packaging : QString()}, ", ");
        if (order.method.isEmpty())
            order.method = service;
    }

    /// What any of its rows asks for holds for the parcel. Values that differ are then not
    /// understood.
    void takeMarks(Order &order) const
    {
        const auto gather = [](QString &field, const QString &text) {
            if (!meansNo(text) && !field.split(" + ").contains(text))
                field = joinFilled({field, text}, " + ");
        };
        gather(order.insurance, m_row.insurance());
        gather(order.signature, m_row.signature());
        gather(order.hazmat, m_row[OrderField::Hazmat]);
        gather(order.perishable, m_row[OrderField::Perishable]);
        gather(order.extras, m_row[OrderField::Extras]);
        gather(order.form, m_row[OrderField::Form]);
        gather(order.traits, m_row[OrderField::Traits]);
    }

    std::optional<SkipReason> settle(Order &order, const Draft &draft)
    {
        if ((draft.skip && !draft.hasOpenRow) || draft.rows == 0)
            return draft.skip.value_or(SkipReason::NothingToShip);
        if (draft.skip)
            addQuestions(
                order, {{DoubtCode::Status,
                         Tr::tr("Some of its rows were left out: %1. Check what is still to ship.")
                             .arg(labelOf(*draft.skip))}});
        if (!hasPlace(order.to))
            return SkipReason::NoAddress;
        if (m_refunds.contains(order.id, draft.amount))
            return SkipReason::Cancelled;
        if (m_refunds.contains(order.id)) {
            order.payment = "partially_refunded";
            order.doubt = Tr::tr("Part of its payment was refunded.");
        }
        if (draft.rows > 1 && order.weight.contains(u" + "))
            settleWeights(order);
        if (order.to.city.isEmpty() && order.to.zip.isEmpty())
            addQuestions(order, splitWholeAddress(order.to, m_namesBuyer));
        return {};
    }

    /// Different weights are the items'. The same one on each row is more likely the parcel's.
    void settleWeights(Order &order) const
    {
        const QStringList weights = order.weight.split(" + ");
        if (weights.count(weights.first()) < weights.size())
            return;
        order.weight = weights.first();
        order.doubt = Tr::tr("Each of its rows gives the same weight, which was counted once.");
        if (m_row.mayWeighEachItem())
            addQuestions(order, {{DoubtCode::Unit, order.doubt}});
    }

    const OrderColumns &m_columns;
    OrderRow m_row;
    QString m_layout;
    bool m_namesBuyer;
    std::optional<UploadColumns> m_upload = UploadColumns::of(m_columns);
    OrderImport m_import;
    QList<Draft> m_drafts;
    QHash<QString, qsizetype> m_byId;
    QMultiHash<QString, QString> m_refunds;
    QList<int> m_perhapsFooter;
};

} // namespace

qsizetype OrderImport::skippedCount() const
{
    qsizetype count = leftOut;
    for (const SkippedRows &rows : skipped)
        count += rows.count;
    return count;
}

QStringList OrderImport::explanations() const
{
    QStringList lines;
    for (auto entry = skipped.begin(); entry != skipped.end(); ++entry)
        lines.append(Tr::tr("%n row(s) skipped: %1 (row %2).", nullptr, int(entry->count))
                         .arg(labelOf(entry.key()), rowsText(*entry)));
    if (ignored.count > 0)
        lines.append(Tr::tr("Taken for a title or a footer: row %1.").arg(rowsText(ignored)));
    if (orders.isEmpty() && skipped.isEmpty())
        lines.append(Tr::tr("The file has headings but no orders."));
    return lines + notes;
}

Result<OrderImport> readOrders(const OrderTable &table)
{
    Joiner joiner(table.columns());
    Result<void> added;
    return table.checkEncoding()
        .and_then([&table] { return table.columns().check(); })
        .and_then([&] {
            return table.forEachRow([&](SheetRow &&row) {
                added = joiner.add(std::move(row));
                return added.has_value();
            });
        })
        .and_then([&added] { return added; })
        .map([&] {
            OrderImport import = joiner.finish();
            for (const int row : table.hiddenRows())
                addRows(import.skipped[SkipReason::Hidden], row);
            if (!table.sheetNote().isEmpty())
                import.notes.prepend(table.sheetNote());
            for (qsizetype at = 0; table.isSheetUnsure() && at < import.orders.size(); ++at)
                addQuestions(
                    import.orders[at],
                    {{DoubtCode::Column, Tr::tr("Several sheets of the workbook have orders, and "
                                                "this may be the wrong one.")}});
            return import;
        });
}

void assignKeys(QList<Order> &orders)
{
    QHash<QByteArray, int> seen;
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (Order &order : orders) {
        // Two shops may use the same number. An address that the buyer mends must not make a second
        // order.
        QString identity = essence(order.id) + u'\n' + essence(order.to.name + order.to.firm);
        if (order.id.isEmpty())
            identity += u'\n' + essence(order.to.street);
        // A file of orders to fix differs from the shop's, and yet has the same orders.
        if (order.id.isEmpty() || order.key.isEmpty())
            order.likeness = likenessOfGoods(order);
        const QByteArray bytes = (order.key.isEmpty() ? identity : order.key).toUtf8();
        const int earlier = seen[bytes]++;
        if (!order.key.isEmpty() && earlier == 0)
            continue;
        hash.reset();
        hash.addData(bytes);
        hash.addData(QByteArray('\n' + QByteArray::number(earlier)));
        // The letter keeps a spreadsheet from reading it as a number.
        order.key = u'k' + QString::fromLatin1(hash.resultView().toByteArray().toHex().left(24));
    }
}

} // namespace postdesk
