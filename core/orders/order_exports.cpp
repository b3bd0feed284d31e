#include "order_exports.h"

#include "core/model/counter_setup.h"
#include "upload_files.h"

namespace postdesk {

namespace {

const QStringList &exportedAddressHeadings()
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

/// Both files can be read again as orders, so they keep what a label must not lose.
QStringList markHeadingsOfExports()
{
    return {"Financial Status", "Insurance", "Signature", "Hazmat",        "Perishable",
            "Extra Services",   "Form",      "Traits",    "Open Questions"};
}

QStringList markCells(const Order &order)
{
    return {order.payment, order.insurance,  order.signature,
            order.hazmat,  order.perishable, order.extras,
            order.form,    order.traits,     messagesOf(order.questions).join(u' ')};
}

QStringList resultHeadings()
{
    return exportedAddressHeadings()
           + QStringList{"Weight", "Size",   "Service", "Price",          "Tracking Number",
                         "Status", "Source", "Problem", "Shipping Method"}
           + markHeadingsOfExports() + QStringList{"Doubt"};
}

template <typename Spell>
QString speltOnce(QString &known, Spell spell)
{
    if (known.isEmpty())
        known = spell();
    return known;
}

Result<void> saveAll(auto file, const QList<OrderLine> &lines)
{
    for (const OrderLine &line : lines)
        file.add(line);
    return file.save();
}

} // namespace

ResultsFile::ResultsFile(const QString &path)
    : m_table(path, {int(resultHeadings().indexOf("Price"))})
{
    m_table.add(resultHeadings());
}

void ResultsFile::add(const OrderLine &line)
{
    const OrderVerdict &verdict = line.verdict;
    QString weight;
    QString size;
    QString product = line.label                     ? line.label->product
                      : line.order.product.isEmpty() ? line.order.unknownService
                                                     : line.order.product;
    if (verdict.weight)
        weight = speltOnce(m_weights[verdict.weight->steps()],
                           [&] { return typedWeight(*verdict.weight); });
    if (verdict.size)
        size = speltOnce(m_sizes[verdict.size->sides()], [&] { return typedSize(*verdict.size); });
    if (verdict.price && !line.label) {
        const Product &quoted = verdict.price->product;
        product = speltOnce(m_products[100 * int(quoted.service) + int(quoted.packaging)],
                            [&quoted] { return quoted.name(); });
    }
    const auto price = line.price();
    m_table.add(addressCells(line)
                + QStringList{weight, size, product, price ? price->toString() : QString(),
                              line.label ? line.label->issued.tracking : QString(),
                              m_states.at(int(line.state())),
                              line.label ? line.label->source + (line.hasTestLabel() ? "-test" : "")
                                         : QStringLiteral("offline"),
                              line.trouble(), line.order.method}
                + markCells(line.order) + QStringList{line.doubtText()});
}

OrdersToFixFile::OrdersToFixFile(const QString &path) : m_table(path)
{
    m_table.add(
        QStringList{"Problem"} + exportedAddressHeadings()
        + QStringList{"Phone", "Email", "Weight", "Size", "Service", "Shipping Method", "Note"}
        + markHeadingsOfExports()
        + QStringList{"Postdesk Key", "SKU", "Item", "Quantity", "Item Value", "Item Weight",
                      "Tariff Code", "Origin", "Postdesk Shop Data"});
}

void OrdersToFixFile::add(const OrderLine &line)
{
    if (line.trouble().isEmpty())
        return;
    const Order &order = line.order;
    QStringList cells =
        QStringList{line.trouble()} + addressCells(line)
        + QStringList{order.to.phone,
                      order.to.email,
                      order.weight,
                      order.size,
                      order.product.isEmpty() ? order.unknownService : order.product,
                      order.method,
                      order.note}
        + markCells(order) + QStringList{order.key};
    constexpr qsizetype cellsOfAnItem = 7;
    QString ties = tiesOf(order);
    if (order.items.isEmpty())
        m_table.add(cells + QStringList(cellsOfAnItem) + QStringList{ties});
    for (const OrderItem &item : order.items) {
        m_table.add(cells
                    + QStringList{item.sku, item.title, QString::number(item.quantity), item.value,
                                  item.weight, item.tariffCode, item.origin,
                                  std::exchange(ties, {})});
        // Later rows hold only what joins them to the first.
        cells = QStringList(cells.size());
        cells[1] = order.id;
        cells.last() = order.key;
    }
}

Result<void> writeResults(const QString &path, const QList<OrderLine> &lines)
{
    return saveAll(ResultsFile(path), lines);
}

Result<void> writeOrdersToFix(const QString &path, const QList<OrderLine> &lines)
{
    return saveAll(OrdersToFixFile(path), lines);
}

} // namespace postdesk
