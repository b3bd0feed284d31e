// A workspace in a folder of its own, on a fixed day, and short ways to ask it for prices.
#pragma once

#include "core/workspace/workspace.h"
#include "fixtures.h"

#include <QTemporaryDir>

namespace postdesk::test {

struct Desk {
    /// Its ledgers are on the ledgerServerOfTests(), if there is one.
    explicit Desk(const Connections &connections = {});

    QTemporaryDir home;
    QDateTime now = testTime();
    Workspace workspace;

    /// The same ledger, as another program would open it.
    std::unique_ptr<Ledger> otherLedger() const;
    /// Reads "weight=2lb zone=8 size=10x8x4 extra=signature". From 10001 to zone 8 unless told.
    QuoteRequest request(const QString &terms) const;
    Quote quote(const QString &terms) const;
    /// Reads and applies price files; gives the error's message, or nothing.
    QString importPrices(const QStringList &files, const ImportTerms &terms);
    QString importZones(const QStringList &files);
};

/// Products are named "priority" or "priority/small-box", with "@commercial" for that level.
const Offer *offerOf(const Quote &quote, const QString &product);
const Price *priceOf(const Quote &quote, const QString &product);
/// "23.15", or "none".
QString totalOf(const Quote &quote, const QString &product);
QString reasonFor(const Quote &quote, const QString &product);

} // namespace postdesk::test
