// How values become the text that the ledger stores and searches.
#pragma once

#include "core/model/address.h"
#include "database.h"
#include <QJsonObject>
#include <QVariant>

namespace postdesk {

/// Equal however the address was spelled.
QString addresseeOf(const Address &customer);
QString searchable(const QString &text);
/// For LIKE … ESCAPE '!'.
QString likeEscaped(QString text);
QString compact(const QJsonObject &json);
QJsonObject parsed(const QVariant &text);

/// Null content removes the entry. It must run in a transaction.
Result<void> writeEntry(Database &database, const QString &kind, const QString &name,
                        const QJsonValue &content);

} // namespace postdesk
