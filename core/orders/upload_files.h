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
    /// What to say once it is saved.
    QString summary(const QString &path) const;
};

/// storedTies() as one cell, which is empty if there are none.
QString tiesOf(const Order &order);
/// Gives false if the cell is damaged.
bool takeTies(Order &order, const QString &cell);

struct Uploads {
    /// One for each marketplace that has an order with a live label.
    QList<UploadFile> files;
    /// A sentence for each number that is in none of them, and should be.
    QStringList leftOut;
};

/// For orders that have their keys. Fails if there is no file.
Result<Uploads> uploadsFor(const QList<Order> &orders, Ledger &ledger, Environment environment,
                           const QDateTime &now);
/// Whether its number may be given to a shop: it is bought, live, and surely not voided.
bool hasNumberForShop(const OrderLine &line);

} // namespace postdesk
