#include "core/orders/order_results.h"

#include "core/model/counter_setup.h"
#include "core/model/tr.h"
#include "core/tables/table_writer.h"

namespace postdesk {

POSTDESK_NAMED_ENUM(OrderLine::State)
{
    using enum OrderLine::State;
    static const Name<OrderLine::State> names[] = {
        {Problem, "problem", QT_TRANSLATE_NOOP("Postdesk", "Problem")},
        {Unknown, "unknown", QT_TRANSLATE_NOOP("Postdesk", "Outcome unknown")},
        {Ready, "ready", QT_TRANSLATE_NOOP("Postdesk", "Ready")},
        {Bought, "bought", QT_TRANSLATE_NOOP("Postdesk", "Bought")}};
    return names;
}

namespace {

const QStringList &addressHeadings()
{
    static const QStringList headings{"Order ID",  "Name",      "Company",      "Address 1",
                                      "Address 2", "Address 3", "Urbanization", "City",
                                      "State",     "ZIP",       "Country"};
    return headings;
}

QStringList addressCells(const OrderLine &line)
{
    const Address &to = line.order.to;
    return {line.order.id,   to.name, to.firm,  to.street,        to.unit,   to.attention,
            to.urbanization, to.city, to.state, line.verdict.zip, to.country};
}

} // namespace

OrderLine::State OrderLine::state() const
{
    if (label)
        return label->state == LabelState::Created ? State::Bought : State::Unknown;
    return verdict.isReady() && refusal.isEmpty() ? State::Ready : State::Problem;
}

void OrderLine::take(const Result<LabelRecord> &bought)
{
    label = bought ? std::make_shared<LabelRecord>(*bought) : nullptr;
    refusal = bought ? QString() : bought.error().message;
}

QString OrderLine::trouble() const
{
    if (state() == State::Unknown)
        return Tr::tr("Its label may have been made, so no other is bought. In History, get it "
                      "from USPS or dismiss it.");
    return label ? QString() : verdict.isReady() ? refusal : verdict.obstacle();
}

std::optional<Money> OrderLine::price() const
{
    if (label)
        return label->issued.price;
    return verdict.price ? std::optional(verdict.price->price) : std::nullopt;
}

QString OrderLine::productName() const
{
    return label ? label->product : verdict.price ? verdict.price->product.name() : QString();
}

BatchTotals::BatchTotals(const QList<OrderLine> &lines)
{
    for (const OrderLine &line : lines) {
        const OrderLine::State state = line.state();
        ++(state == OrderLine::State::Bought  ? bought
           : state == OrderLine::State::Ready ? ready
                                              : troubled);
        if (line.label) {
            paid = paid + line.price().value_or(Money());
        } else if (const auto &price = line.verdict.price;
                   price && line.verdict.problem.isEmpty()) {
            ++priced;
            total = total + price->price;
            saving = saving + price->retail - price->price;
            estimated = estimated || price->estimated;
        }
    }
}

QString BatchTotals::text() const
{
    QStringList parts;
    if (priced > 0)
        parts.append(
            Tr::tr("%n order(s) for %1, which is %2 less than retail", nullptr, int(priced))
                .arg(estimated ? Tr::tr("about %1").arg(total.display()) : total.display(),
                     saving.display()));
    if (bought > 0)
        parts.append(Tr::tr("%n label(s) bought for %1", nullptr, int(bought)).arg(paid.display()));
    return parts.join(QStringLiteral(" · "));
}

Result<void> writeResults(const QString &path, const QList<OrderLine> &lines)
{
    QList<QStringList> rows{addressHeadings()
                            + QStringList{"Weight", "Size", "Service", "Price", "Tracking Number",
                                          "Status", "Source", "Problem"}};
    rows.reserve(lines.size() + 1);
    // Few differ, and spelling them is slow.
    QHash<qint64, QString> weights;
    QHash<int, QString> products;
    std::pair<std::optional<Size>, QString> size;
    const QStringList states = idsOf<OrderLine::State>();
    const QString offline = "offline";
    for (const OrderLine &line : lines) {
        const OrderVerdict &verdict = line.verdict;
        QString &weight = weights[verdict.weight.value_or(Weight()).steps()];
        if (weight.isEmpty() && verdict.weight)
            weight = typedWeight(*verdict.weight);
        QString &product = products[verdict.price ? 100 * int(verdict.price->product.service)
                                                        + int(verdict.price->product.packaging)
                                                  : -1];
        if (product.isEmpty() && verdict.price)
            product = verdict.price->product.name();
        if (size.first != verdict.size)
            size = {verdict.size, verdict.size ? typedSize(*verdict.size) : QString()};
        rows.append(addressCells(line)
                    + QStringList{weight, size.second, line.label ? line.label->product : product,
                                  line.price() ? line.price()->toString() : QString(),
                                  line.label ? line.label->issued.tracking : QString(),
                                  states[int(line.state())],
                                  line.label ? line.label->source : offline, line.trouble()});
    }
    return writeTable(path, rows, {int(rows.first().indexOf("Price"))});
}

Result<void> writeOrdersToFix(const QString &path, const QList<OrderLine> &lines)
{
    QList<QStringList> rows{QStringList{"Problem"} + addressHeadings()
                            + QStringList{"Phone", "Email", "Weight", "Size", "Service",
                                          "Shipping Method", "Note", "Postdesk Key", "SKU", "Item",
                                          "Quantity", "Item Value", "Item Weight", "Tariff Code",
                                          "Origin"}};
    for (const OrderLine &line : lines) {
        if (line.trouble().isEmpty())
            continue;
        const Order &order = line.order;
        QStringList cells = QStringList{line.trouble()} + addressCells(line)
                            + QStringList{order.to.phone, order.to.email, order.weight, order.size,
                                          order.product,  order.method,   order.note,   order.key};
        if (order.items.isEmpty())
            rows.append(cells);
        for (const OrderItem &item : order.items) {
            rows.append(cells
                        + QStringList{item.sku, item.title, QString::number(item.quantity),
                                      item.value, item.weight, item.tariffCode, item.origin});
            // Later rows hold only what joins them to the first.
            cells = QStringList(cells.size());
            cells[1] = order.id;
            cells.last() = order.key;
        }
    }
    return writeTable(path, rows);
}

Result<LabelRecord> withFiles(const LabelRecord &label, Ledger &ledger)
{
    return label.issued.files.isEmpty() ? ledger.find(label.id) : label;
}

bool wasPrinted(const LabelRecord &label)
{
    return label.extra["printed"].toBool();
}

Result<void> markPrinted(const LabelRecord &label, Ledger &ledger)
{
    return ledger.change(label.id, [](LabelRecord &record) { record.extra["printed"] = true; })
        .map([](const LabelRecord &) {});
}

} // namespace postdesk
