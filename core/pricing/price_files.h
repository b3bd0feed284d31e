// Reads USPS's prices as they are downloaded: its zip, its workbook, or single CSV files.
#pragma once

#include "usps_price_file.h"

namespace postdesk {

struct UnreadSheet {
    QString name;
    /// Empty for a kind of sheet that Postdesk has no reader for.
    QString fault;
};

struct PriceFiles {
    PriceTables tables;
    QList<UnreadSheet> unread;
    bool asFiled = false;
    /// When USPS made the newest of them, if they say.
    QDate made;
};

/// A single file that cannot be read fails them all. A sheet of a zip, a workbook or a folder is
/// only named. Safe on any thread.
Result<PriceFiles> readPriceFiles(const QStringList &paths);
Result<PriceFiles> readPriceArchive(const QByteArray &content);
/// Goes by the name alone, to tell where a dropped file belongs.
bool isNamedLikePrices(const QString &path);

} // namespace postdesk
