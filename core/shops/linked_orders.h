// The orders that came from a linked shop, and what that shop has been told. This is the outbox.
#pragma once

#include "core/ledger/ledger.h"
#include "shop.h"

namespace postdesk {

struct LinkedOrder {
    /// As in the list of orders, and on its label.
    QString key;
    /// ShopAccount::id().
    QString shop;
    QString shopsId;
    QString number;
    QString fingerprint;
    QJsonObject packed;
    QDateTime linkedAt;
    /// A label that has the key, and is for another address than the shop has.
    QString ignoredLabel;
    /// The number of the package that went before, if this is a further one.
    QString follows;

    /// The number that the shop is known to show.
    QString told;
    /// Every number that may have reached the shop, and has not been taken back.
    QStringList sent;
    /// The program that is telling the shop, and when anyone last began to.
    QString claim;
    QDateTime triedAt;
    /// Why the last try failed, and the number for which that is final.
    QString problem;
    QString refused;

    /// The number that the shop should show. Unset while its label is unsettled. It is not stored.
    std::optional<QString> wanted;

    bool isDue() const;
    bool isTold() const { return !told.isEmpty() && wanted == told && !isDue(); }
    bool isRefused() const { return !refused.isEmpty() && wanted == refused; }
};

/// Nothing is queued when a label is bought or voided. What is due follows from the labels
/// themselves, so no crash can lose it. Only live labels count.
class LinkedOrders
{
public:
    explicit LinkedOrders(Ledger &ledger) : m_database(ledger.database()) {}

    Result<QList<LinkedOrder>> all();
    Result<QList<LinkedOrder>> withKeys(const QStringList &keys);
    /// These two must run in a transaction.
    Result<void> put(const LinkedOrder &order);
    Result<void> remove(const QString &key);
    /// Reads, changes and stores one in a transaction. `edit` gives false to leave it as it is.
    Result<std::optional<LinkedOrder>> change(const QString &key,
                                              const std::function<bool(LinkedOrder &)> &edit);

private:
    Result<QList<LinkedOrder>> select(const QString &clauses, const QVariantList &values);

    Database &m_database;
};

} // namespace postdesk
