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
    /// The ids of its labels that are for another address or fewer items than the shop has.
    QStringList ignoredLabels;
    /// The number of the package that went before, if this is a further one.
    QString follows;

    /// Hashes by which its row in an export is known.
    QStringList clues;
    /// Hashes of its address and of its other parts as they were read, so that what the shop has
    /// changed can be told from what a clerk has.
    QString place;
    QStringList asRead;
    int pieces = 0;

    /// The numbers that the shop is known to show.
    QStringList told;
    /// Every number that may have reached the shop, and has not been taken back.
    QStringList sent;
    /// The program that is telling the shop, and when anyone last began to.
    QString claim;
    QDateTime triedAt;
    /// Until then, a write that got no answer may still be at work in the shop.
    QDateTime unsureUntil;
    /// Why the last try failed, and the numbers for which that is final.
    QString problem;
    QStringList refused;

    /// The numbers that the shop should show, one for each package, and their labels' addresses.
    /// Unset while a label is unsettled. They are not stored.
    std::optional<QStringList> wanted;
    QList<Address> addresses;

    QString kind() const { return shop.section(u' ', 0, 0); }
    QString shopName() const { return shop.section(u' ', 1); }
    bool isDue() const;
    /// Why the shop has not been told of this label, which may be none, if that is a fault.
    QString problemWith(const QString &labelId) const;
    bool isTold() const { return !told.isEmpty() && wanted == told && !isDue(); }
    bool isRefused() const { return !refused.isEmpty() && wanted == refused; }
    /// It has no live label, and the shop has none of its numbers.
    bool isUnshipped() const { return wanted == QStringList() && sent.isEmpty(); }
};

/// Nothing is queued when a label is bought or voided. What is due follows from the labels
/// themselves, so no crash can lose it. Only live labels count.
class LinkedOrders
{
public:
    explicit LinkedOrders(Ledger &ledger) : m_database(ledger.database()) {}

    Result<QList<LinkedOrder>> all();
    /// Without `wanted`, which is quicker.
    Result<QList<LinkedOrder>> asStored();
    Result<QList<LinkedOrder>> withKeys(const QStringList &keys);
    /// These two must run in a transaction.
    Result<void> put(const LinkedOrder &order);
    Result<void> remove(const QString &key);
    /// Reads, changes and stores one in a transaction. `edit` gives false to leave it as it is.
    Result<std::optional<LinkedOrder>> change(const QString &key,
                                              const std::function<bool(LinkedOrder &)> &edit);

private:
    Result<QList<LinkedOrder>> select(const QString &clauses, const QVariantList &values);
    Result<QList<LinkedOrder>> withWanted(const Result<QList<LinkedOrder>> &stored);

    Database &m_database;
};

} // namespace postdesk
