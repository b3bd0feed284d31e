#include "upload_files.h"

#include "core/model/label_facts.h"
#include "core/model/shipment.h"
#include "core/model/tr.h"
#include "headings.h"
#include <QJsonArray>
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

QString tiesOf(const Order &order)
{
    if (order.uploadRows.isEmpty() && order.otherKeys.isEmpty())
        return {};
    QJsonArray rows;
    std::ranges::transform(order.uploadRows, std::back_inserter(rows), QJsonArray::fromStringList);
    const QJsonObject ties{{"version", tiesVersion},
                           {"upload_rows", rows},
                           {"other_keys", QJsonArray::fromStringList(order.otherKeys)}};
    return QString::fromUtf8(QJsonDocument(ties).toJson(QJsonDocument::Compact));
}

bool takeTies(Order &order, const QString &cell)
{
    const QJsonObject ties = QJsonDocument::fromJson(cell.toUtf8()).object();
    if (ties["version"].toInt() != tiesVersion)
        return false;
    order.otherKeys = ties["other_keys"].toVariant().toStringList();
    order.uploadRows.clear();
    for (const QJsonValue row : ties["upload_rows"].toArray())
        order.uploadRows.append(row.toVariant().toStringList());
    return true;
}

bool hasNumberForShop(const OrderLine &line)
{
    return line.state() == OrderLine::State::Bought
           && environmentOf(*line.label) == Environment::Live && !isCancelUnsettled(*line.label);
}

Result<QList<UploadFile>> uploadFilesFor(const QList<OrderLine> &lines, QDate today)
{
    QMap<Marketplace, UploadFile> files;
    for (const OrderLine &line : lines) {
        std::set<Marketplace> counted;
        const QList<QStringList> &rows = line.order.uploadRows;
        for (const QStringList &row : hasNumberForShop(line) ? rows : QList<QStringList>()) {
            const auto marketplace = fromId<Marketplace>(row.value(0));
            if (!marketplace || isOnlyASummary(row, rows))
                continue;
            UploadFile &file = files[*marketplace];
            if (file.content.isEmpty())
                file = {*marketplace, uploadHeading(*marketplace)};
            file.content +=
                uploadLine(uploadCells(*marketplace, row.mid(1), *line.label, today), *marketplace);
            file.orders += counted.insert(*marketplace).second ? 1 : 0;
        }
    }
    if (files.isEmpty())
        return badInput(Tr::tr("No order from an export of Amazon, eBay or TCGplayer has a real "
                               "label, so there is nothing to upload.")
                        + u' ' + Tr::tr("Practice and test labels do not count."));
    return files.values();
}

} // namespace postdesk
