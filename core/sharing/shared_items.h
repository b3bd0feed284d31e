// Presets and imported prices, which each counter keeps a copy of so that it can quote with no
// server.
#pragma once

#include "core/config/settings.h"
#include "core/ledger/ledger.h"
#include "core/pricing/price_store.h"

namespace postdesk {

/// By name. Empty content stands for an item that is not there.
using SharedItems = QMap<QString, QByteArray>;

/// The steps of exchangeSharedItems(). Only the middle one touches the ledger, on any thread.
class ItemExchange
{
public:
    static Result<ItemExchange> begin(const QString &home, Settings &settings,
                                      const PriceStore &prices);
    Result<ItemExchange> meet(Ledger &ledger) const;
    Result<void> finish(Settings &settings, PriceStore &prices) const;

private:
    QString m_home;
    SharedItems m_local;
    SharedItems m_taken;
    /// The hashes that both sides last had.
    QJsonObject m_before;
    QJsonObject m_agreed;
};

/// Sends what changed here since the last exchange, and takes what changed there. If both changed,
/// the server's wins, and a price file that loses is kept as NAME.replaced.
Result<void> exchangeSharedItems(const QString &home, Ledger &ledger, Settings &settings,
                                 PriceStore &prices);

/// The next exchange is then a first one, which removes nothing on either side.
void forgetSharedItems(const QString &home);

} // namespace postdesk
