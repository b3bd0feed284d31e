// The record of every label: written before it is asked for, and kept.
#pragma once

#include "core/model/label.h"
#include "database.h"
#include "search_index.h"

namespace postdesk {

struct LabelSearch {
    /// Words of a name, reference, product or date, or a tracking number as typed or scanned.
    QString text;
    std::optional<LabelState> state;
    /// When it was made: from, and up to but not including.
    QDateTime from;
    QDateTime until;
    static constexpr qsizetype all = 1'000'000'000;
    qsizetype limit = 200;
    std::optional<LabelKind> kind;
};

class Ledger
{
public:
    explicit Ledger(const QString &path) : m_database(path) {}

    Database &database() { return m_database; }

    /// Commits `intent`, unless `findObstacle` picks one of the customer's earlier records,
    /// or its order has a label already. That record is then given back. No other program can slip
    /// in between the two.
    using ObstacleFinder =
        std::function<std::optional<LabelRecord>(const QList<LabelRecord> &earlier)>;
    Result<std::optional<LabelRecord>> begin(const LabelRecord &intent,
                                             const ObstacleFinder &findObstacle);

    /// Stores the record if `mayStore`, which runs in the same transaction, says so.
    Result<void> storeIf(const LabelRecord &record, const std::function<Result<bool>()> &mayStore);
    /// Stores the record as it now is. Files are replaced only if it has any.
    Result<void> store(const LabelRecord &record);

    /// All of them or none.
    Result<void> storeAll(const QList<LabelRecord> &records);
    /// The same for a label that was paid for. If the ledger fails, the record waits in a file
    /// beside it.
    Result<void> storeOrRescue(const LabelRecord &record);

    /// Enters the records that wait so. Searching and buying do it too.
    void adoptRescued();

    /// Reads, changes and stores a record in one step, so that nobody else's change is lost.
    Result<LabelRecord> change(const QString &idOrTracking,
                               const std::function<void(LabelRecord &)> &edit);

    /// The same, where `edit` may refuse.
    Result<LabelRecord> step(const QString &idOrTracking,
                             const std::function<Result<void>(LabelRecord &)> &edit);
    /// For an intent that the service refused.
    Result<void> remove(const QString &id);

    /// Newest first, without their files.
    Result<QList<LabelRecord>> search(const LabelSearch &search);

    /// Makes searches by words fast until the ledger next changes. For an idle moment.
    void prepareSearch() { m_index.refresh(m_database); }

    /// With its files, by id or tracking number.
    Result<LabelRecord> find(const QString &idOrTracking);

    /// Every record of the same name and address, newest first.
    Result<QList<LabelRecord>> recordsOf(const Address &customer);

    /// Records since `from` that may be for the same customer or order: those with the reference,
    /// those in the ZIP code with the house number or the name, and those with the likeness.
    Result<QList<LabelRecord>> recordsNear(const Address &customer, const QString &reference,
                                           const QDateTime &from, const QString &likeness);
    /// Those that have this customer at the counter as their sender.
    Result<QList<LabelRecord>> recordsSentBy(const Address &customer);

    /// Takes the name, address, reference and files from all of this customer's records, and
    /// counts them. The date, tracking number and price stay, for the accounts. As a sender, the
    /// customer leaves labels and sales too.
    Result<int> eraseCustomer(const Address &customer);

    /// Small things that are kept by name, such as customs items. Null content removes one.
    Result<void> setEntry(const QString &kind, const QString &name, const QJsonValue &content);
    Result<QMap<QString, QJsonObject>> entries(const QString &kind);

    /// Reads, changes and stores an entry in one step. One that is left empty is removed.
    Result<void> changeEntry(const QString &kind, const QString &name,
                             const std::function<void(QJsonObject &)> &edit);

    /// Stores several by name, all or none. An empty one is removed.
    Result<void> setEntries(const QString &kind, const QMap<QString, QJsonObject> &contents);

private:
    Result<void> write(const LabelRecord &record);
    Result<int> eraseSender(const Address &customer);

    Result<QList<LabelRecord>> select(const QString &clauses, const QVariantList &values);
    Result<LabelRecord> findRecord(const QString &idOrTracking);

    Database m_database;
    SearchIndex m_index;
};

/// Keeps the record in a file beside the ledger at `ledgerPath`, which takes it in later.
Result<void> rescueRecord(const QString &ledgerPath, const LabelRecord &record);

} // namespace postdesk
