// The sales in a ledger, and the customers who have sent something.
#pragma once

#include "core/model/sale.h"
#include "database.h"

namespace postdesk {

/// Each sale comes with its labels as they now are. Whatever writes must run in a transaction.
class SaleStore
{
public:
    explicit SaleStore(Database &database) : m_database(database) {}

    /// With no id if there is none.
    Result<Sale> find(const QString &id);
    /// Those of every counter that have not ended, the latest first.
    Result<QList<Sale>> open();
    /// By the day on which they began, the latest first.
    Result<QList<Sale>> between(QDate first, QDate last);
    Result<bool> hasAnySince(QDate day);
    /// The latest that have every word in their sender, their number or a line's number.
    Result<QList<Sale>> search(const QString &text, int most);

    /// Changes the stored sale of `seen`'s id, or stores `seen`, changed, if there is none.
    Result<void> change(const Sale &seen, const std::function<void(Sale &)> &edit);

    /// Those whose names have words that begin as `typed`'s do, or whose phone has these digits.
    Result<QList<Address>> senders(const QString &typed);
    Result<void> eraseSender(const Address &sender);

private:
    Result<Rows> contentsOf(const QString &kind, const QString &clauses,
                            const QVariantList &values);
    Result<QList<Sale>> select(const QString &clauses, const QVariantList &values);
    Result<void> readLabel(SaleLine &line);
    Result<void> write(const Sale &sale);
    Result<void> setEntry(const QString &kind, const QString &name, const QJsonObject &content);

    Database &m_database;
};

} // namespace postdesk
