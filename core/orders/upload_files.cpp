#include "upload_files.h"

#include "core/ledger/order_store.h"
#include "core/model/label_facts.h"
#include "core/model/shipment.h"
#include "core/model/tr.h"
#include "headings.h"
#include <QJsonDocument>

namespace postdesk {

namespace {

constexpr int tiesVersion = 1;

QStringList keptHeadings(Marketplace marketplace)
{
    switch (marketplace) {
    case Marketplace::Amazon:
        return {"order-id", "order-item-id", "quantity-to-ship", "quantity-purchased"};
    case Marketplace::Ebay:
        return {"Order Number", "Item Number", "Item Title", "Custom Label", "Transaction ID"};
    case Marketplace::TcgPlayer: break;
    }
    return {"Order #",    "FirstName",         "LastName",
            "Address1",   "Address2",          "City",
            "State",      "PostalCode",        "Country",
            "Order Date", "Product Weight",    "Shipping Method",
            "Item Count", "Value Of Products", "Shipping Fee Paid"};
}

/// Plain, as a program reads it. A cell that a spreadsheet would run is marked as text.
QByteArray uploadLine(QStringList cells, Marketplace marketplace)
{
    for (QString &cell : cells) {
        cell.replace(u'\t', u' ').replace(u'\r', u' ').replace(u'\n', u' ');
        if (cell.size() > 1 && QStringLiteral("=+-@").contains(cell.front()))
            cell.prepend(u'\'');
        if (marketplace != Marketplace::Amazon && (cell.contains(u',') || cell.contains(u'"')))
            cell = u'"' + cell.replace("\"", "\"\"") + u'"';
    }
    return cells.join(marketplace == Marketplace::Amazon ? u'\t' : u',').toUtf8() + "\r\n";
}

QByteArray uploadHeading(Marketplace marketplace)
{
    switch (marketplace) {
    case Marketplace::Amazon:
        return uploadLine({"order-id", "order-item-id", "quantity", "ship-date", "carrier-code",
                           "carrier-name", "tracking-number", "ship-method"},
                          marketplace);
    case Marketplace::Ebay:
        return "#INFO\r\n"
               + uploadLine(QStringList{"Shipping Status"} + keptHeadings(marketplace)
                                + QStringList{"Shipping Carrier Used", "Tracking Number"},
                            marketplace);
    case Marketplace::TcgPlayer: break;
    }
    return uploadLine(keptHeadings(marketplace) + QStringList{"Tracking #", "Carrier"},
                      marketplace);
}

QStringList uploadCells(Marketplace marketplace, const QStringList &cells, const LabelRecord &label,
                        QDate today)
{
    const QString &tracking = label.issued.tracking;
    if (marketplace == Marketplace::Ebay)
        return QStringList{"Shipped"} + cells + QStringList{"USPS", tracking};
    if (marketplace == Marketplace::TcgPlayer)
        return cells + QStringList{tracking, "USPS"};
    const QString quantity = cells.value(2).isEmpty() ? cells.value(3) : cells.value(2);
    // Amazon refuses a date that is still to come.
    const QDate shipped =
        mailingDateOf(label).isValid() ? std::min(mailingDateOf(label), today) : today;
    return {cells.value(0),
            cells.value(1),
            cells.value(1).isEmpty() ? QString() : quantity,
            shipped.toString(Qt::ISODate),
            "USPS",
            {},
            tracking,
            label.product.section(u',', 0, 0)};
}

/// eBay begins an order of several items with a row that has none.
bool isOnlyASummary(const QStringList &row, const QList<QStringList> &rows)
{
    return row.first() == idOf(Marketplace::Ebay) && row.value(2).isEmpty()
           && row.value(3).isEmpty()
           && std::ranges::count(rows, row.value(1), [](const QStringList &other) {
                  return other.value(1);
              }) > 1;
}

void addToUploadFiles(QMap<Marketplace, UploadFile> &files, const OrderLine &line, QDate today)
{
    std::set<Marketplace> counted;
    for (const QStringList &row : line.order.uploadRows) {
        const auto marketplace = fromId<Marketplace>(row.value(0));
        if (!marketplace || isOnlyASummary(row, line.order.uploadRows))
            continue;
        UploadFile &file = files[*marketplace];
        if (file.content.isEmpty())
            file = {*marketplace, uploadHeading(*marketplace)};
        file.content +=
            uploadLine(uploadCells(*marketplace, row.mid(1), *line.label, today), *marketplace);
        file.orders += counted.insert(*marketplace).second ? 1 : 0;
    }
}

} // namespace

POSTDESK_NAMED_ENUM(Marketplace)
{
    static const Name<Marketplace> names[] = {
        {Marketplace::Amazon, "amazon", QT_TRANSLATE_NOOP("Postdesk", "Amazon")},
        {Marketplace::Ebay, "ebay", QT_TRANSLATE_NOOP("Postdesk", "eBay")},
        {Marketplace::TcgPlayer, "tcgplayer", QT_TRANSLATE_NOOP("Postdesk", "TCGplayer")},
    };
    return names;
}

std::optional<UploadColumns> UploadColumns::of(const OrderColumns &columns)
{
    QStringList keys;
    std::ranges::transform(columns.headings, std::back_inserter(keys), headingKey);
    UploadColumns upload{columns.layout == Layout::Amazon ? Marketplace::Amazon
                         : columns.layout == Layout::Ebay ? Marketplace::Ebay
                                                          : Marketplace::TcgPlayer};
    for (const QString &heading : keptHeadings(upload.marketplace))
        upload.places.append(int(keys.indexOf(headingKey(heading))));
    if (upload.places.first() < 0
        || (upload.marketplace == Marketplace::TcgPlayer && upload.places.last(2).contains(-1)))
        return {};
    return upload;
}

QStringList UploadColumns::rowOf(const OrderRow &row) const
{
    QStringList cells{idOf(marketplace)};
    for (const int column : places)
        cells.append(column < 0 ? QString() : row.cell(column));
    return cells;
}

QString UploadFile::name() const
{
    return idOf(marketplace)
           + (marketplace == Marketplace::Amazon ? "-tracking.txt" : "-tracking.csv");
}

QString UploadFile::summary(const QString &path) const
{
    return Tr::tr("Orders in the file for %1: %2.").arg(labelOf(marketplace)).arg(orders) + u' '
           + Tr::tr("Saved as %1.").arg(path) + u' '
           + Tr::tr("Upload it where you got the export.");
}

QString tiesOf(const Order &order)
{
    QJsonObject ties = storedTies(order);
    if (ties.isEmpty())
        return {};
    ties["version"] = tiesVersion;
    return QString::fromUtf8(QJsonDocument(ties).toJson(QJsonDocument::Compact));
}

bool takeTies(Order &order, const QString &cell)
{
    const QJsonObject ties = QJsonDocument::fromJson(cell.toUtf8()).object();
    if (ties["version"].toInt() != tiesVersion)
        return false;
    takeStoredTies(order, ties);
    return true;
}

bool hasNumberForShop(const OrderLine &line)
{
    return line.state() == OrderLine::State::Bought
           && environmentOf(*line.label) == Environment::Live && !isCancelUnsettled(*line.label);
}

Result<Uploads> uploadsFor(const QList<Order> &orders, Ledger &ledger, Environment environment,
                           const QDateTime &now)
{
    QHash<QString, const Order *> byKey;
    for (const Order &order : orders) {
        if (!order.uploadRows.isEmpty())
            byKey.insert(order.key, &order);
    }
    OrderStore store(ledger.database(), environment);
    const auto packages = store.packagesOf(byKey.keys());
    const auto labels = packages.and_then(
        [&](const QStringList &more) { return store.labelsOf(byKey.keys() + more); });
    if (!labels)
        return failureOf(labels);
    const auto lineOf = [&labels](const Order &order, const QString &key) {
        return OrderLine{.order = order,
                         .label = labels->contains(key)
                                      ? std::make_shared<LabelRecord>(labels->value(key))
                                      : nullptr};
    };
    QMap<Marketplace, UploadFile> files;
    QStringList leftOut;
    for (const Order &order : orders) {
        const OrderLine line = lineOf(order, order.key);
        if (order.uploadRows.isEmpty() || !hasNumberForShop(line))
            continue;
        if (doubtAboutOwnLabel(*line.label, linkOf(order, !order.listedAt.isEmpty()), now))
            leftOut.append(
                Tr::tr("Order %1 is left out of the upload file, since its label %2 no longer fits "
                       "its row. Correct the row, or give the shop that number by hand.")
                    .arg(excerpt(order.id), line.label->issued.tracking));
        else
            addToUploadFiles(files, line, now.date());
    }
    for (const QString &key : *packages) {
        if (const Order *order = byKey.value(wholeOrderKey(key));
            order && hasNumberForShop(lineOf(*order, key)))
            leftOut.append(
                Tr::tr("The file takes one number for an order. Give the shop %2, the further "
                       "package of order %1, by hand.")
                    .arg(excerpt(order->id), labels->value(key).issued.tracking));
    }
    if (!files.isEmpty())
        return Uploads{files.values(), leftOut};
    return badInput(
        !leftOut.isEmpty()
            ? leftOut.join(u' ')
            : Tr::tr("None of these orders is from Amazon, eBay or TCGplayer and has a real "
                     "label. For orders that you bought earlier, open their export again.")
                  + u' ' + Tr::tr("Practice and test labels do not count."));
}

} // namespace postdesk
