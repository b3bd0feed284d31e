// The files that give tracking numbers back to Amazon, eBay and TCGplayer.
#pragma once

#include "order_results.h"
#include "order_row.h"

namespace postdesk {

enum class Marketplace { Amazon, Ebay, TcgPlayer };
POSTDESK_NAMED_ENUM(Marketplace);

/// The columns of an export that its marketplace wants back.
struct UploadColumns {
    static std::optional<UploadColumns> of(const OrderColumns &columns);

    /// For Order::uploadRows.
    QStringList rowOf(const OrderRow &row) const;

    Marketplace marketplace = Marketplace::Amazon;
    /// -1 for one that the export lacks.
    QList<int> places;
};

struct UploadFile {
    Marketplace marketplace = Marketplace::Amazon;
    QByteArray content;
    qsizetype orders = 0;

    /// "amazon-tracking.txt".
    QString name() const;
};

/// One cell that keeps what ties an order to its shop: its upload rows, and the orders that were
/// combined into it. Empty if there is neither.
QString tiesOf(const Order &order);
/// Gives false if the cell is damaged.
bool takeTies(Order &order, const QString &cell);

/// One for each marketplace that has an order with a live label. Fails if none has.
Result<QList<UploadFile>> uploadFilesFor(const QList<OrderLine> &lines, QDate today);
/// Whether its number may be given to a shop: it is bought, live, and surely not voided.
bool hasNumberForShop(const OrderLine &line);

} // namespace postdesk
